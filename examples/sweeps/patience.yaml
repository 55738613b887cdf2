# yaml-language-server: $schema=../../schemas/sweep.schema.json
description: How long must she wait, for an agent of each patience?
scenarios: [freelancers]
principals:
  - practical:
      delay: [0, 10, 100]
agents:
  - myopic
  - lookahead:
      gamma: { from: 0.5, to: 0.9, step: 0.2 }
rounds: [1e6]
seeds: 10
