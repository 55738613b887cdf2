# yaml-language-server: $schema=../../schemas/scenario.schema.json
#
# A studio hires a freelancer for one job at a time. Ordinary work is worth little to it; early or
# polished work is worth a lot. It sees the result, but neither who it hired nor how they worked.
#
# No single contract suits everyone, so a menu earns more. But the best menu gives the sprinter and
# the artisan only just enough to pick their own rows, so a patient freelancer has a reason to
# mislead a studio that is still learning.
kind: contract
description: A studio pays for speed or polish without knowing who is good at which

outcomes: [ordinary, early, polished]
revenues: [20, 80, 120]
efforts: [coast, hurry, refine]

types:
  - name: sprinter
    prior: 35%
    costs: [0, 10, 30] # of coasting, hurrying and refining
    outcomeProbabilities: # a row for each effort, a column for each outcome
      - [0.8, 0.1, 0.1]
      - [0.2, 0.7, 0.1]
      - [0.4, 0.1, 0.5]
  - name: artisan
    prior: 35%
    costs: [0, 25, 10]
    outcomeProbabilities:
      - [0.8, 0.1, 0.1]
      - [0.4, 0.5, 0.1]
      - [0.1, 0.1, 0.8]
  - name: novice
    prior: 30%
    costs: [0, 20, 20]
    outcomeProbabilities:
      - [0.8, 0.1, 0.1]
      - [0.6, 0.3, 0.1]
      - [0.3, 0.1, 0.6]

contracts: # what the studio pays after each outcome
  - { name: flat, payments: [15, 15, 15] }
  - { name: speed, payments: [0, 35, 0] }
  - { name: quality, payments: [0, 0, 50] }
  - { name: either, payments: [0, 35, 35] }
