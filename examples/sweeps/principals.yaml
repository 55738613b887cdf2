# yaml-language-server: $schema=../../schemas/sweep.schema.json
description: The learners and the baselines against an agent who looks ahead
scenarios: [freelancers]
principals: [practical, "paper:confidence=0.05", paper, pooling, uniform]
agents: ["lookahead:gamma=0.9"]
rounds: [1e4, 1e5, 1e6, 1e7]
seeds: 5
