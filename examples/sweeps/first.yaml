# yaml-language-server: $schema=../../schemas/sweep.schema.json
description: A learner beside two baselines, at two horizons
scenarios: [freelancers]
principals: [practical, pooling, uniform]
agents: [myopic]
rounds: [1e5, 1e6]
seeds: 5
