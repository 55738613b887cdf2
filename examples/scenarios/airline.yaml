# yaml-language-server: $schema=../../schemas/scenario.schema.json
#
# An airline cannot tell its passengers apart, so it lets them sort themselves. The business fare
# must be low enough that an executive does not slip into a cheaper seat.
kind: pricing
description: Three cabins, priced so that passengers sort themselves

goods: [economy, premium, business]
costs: [40, 70, 150] # of flying one passenger

types:
  - { name: student, prior: 50%, values: [110, 125, 140] }
  - { name: tourist, prior: 30%, values: [130, 215, 250] }
  - { name: executive, prior: 20%, values: [160, 260, 520] }

offers:
  - { goods: economy, price: 100 }
  - { goods: premium, price: 180 }
  - { goods: business, price: 420 }
  - { goods: business, price: 500 }
