# yaml-language-server: $schema=../../schemas/scenario.schema.json
#
# A firm cannot watch its salesperson, so it pays for results. There is one type, and so no menu:
# the only question is how large a bonus makes hard work worth his while.
kind: contract
description: The smallest bonus that makes a salesperson work hard

outcomes: [no sale, small sale, big sale]
revenues: [0, 1, 7]
efforts: [idle, work, work hard]

types:
  - name: salesperson
    costs: [0, 1, 2]
    outcomeProbabilities: # a row for each effort, a column for each outcome
      - [1, 0, 0]
      - [0, 1/2, 1/2]
      - [0, 1/6, 5/6]

contracts:
  - { name: unpaid, payments: 0 } # one number stands for all three
  - { name: small bonus, payments: [0, 0, 2] }
  - { name: large bonus, payments: [0, 0, 3] }
  - { name: generous, payments: [0, 1, 4] }
