# yaml-language-server: $schema=../../schemas/scenario.schema.json
#
# A publisher pays an author a share of what the book earns. A larger share buys more care, but a
# newcomer needs a larger one than a veteran before the extra work pays.
kind: contract
description: A publisher picks a royalty rate from a grid of linear contracts

outcomes: [flop, hit]
revenues: [10, 100]
efforts: [draft, rewrite]

types: # without priors, the types are equally likely
  - name: veteran
    costs: [0, 7]
    outcomeProbabilities: [[0.8, 0.2], [0.3, 0.7]]
  - name: newcomer
    costs: [0, 17]
    outcomeProbabilities: [[0.9, 0.1], [0.4, 0.6]]

grid: 5 # shares of 0%, 20%, … 100%; try --grid 20
