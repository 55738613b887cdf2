# yaml-language-server: $schema=../../schemas/scenario.schema.json
#
# A stall sells tea and cake. One customer wants only tea, one only cake, and one wants both and
# has money. Any fixed price list earns at most 7/3 a customer, because the third customer takes
# whichever cheap offer there is. Selling the tea only half the time keeps him on the bundle, and
# earns 5/2.
kind: pricing
description: A lottery over offers earns more than every fixed price list

goods: [tea, cake]

types:
  - { name: thirsty, values: [1, 0] } # of tea and of cake
  - { name: hungry, values: [0, 2] }
  - { name: both, values: [3, 3] }

offers:
  - { name: no sale, goods: [], price: 0 }
  - { goods: tea, price: 1 }
  - { goods: cake, price: 2 }
  - { goods: [tea, cake], price: 5 }
