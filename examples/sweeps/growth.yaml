# yaml-language-server: $schema=../../schemas/sweep.schema.json
description: How regret grows with the horizon, on random scenarios of two sizes
scenarios:
  - random:
      types: [2, 3]
      actions: 4
      seed: { from: 1, to: 3 }
principals: [practical, "paper:confidence=0.05", pooling]
agents: [myopic]
rounds: { from: 1e5, to: 1e7, factor: 10 }
seeds: 5
