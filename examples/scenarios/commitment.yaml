# yaml-language-server: $schema=../../schemas/scenario.schema.json
#
# A market leader launches either a premium or a budget model, and a rival then fights or yields.
# Premium pays the leader more whatever the rival does, but it invites a fight. By committing to
# budget half of the time, she makes yielding his best reply, and earns 3.5 instead of 2.
kind: stackelberg
description: A leader gains by committing to a mixed strategy

leaderActions: [premium, budget]
followerActions: [fight, yield]
leaderPayoffs: # a row for each of her actions, a column for each of his
  - [2, 4]
  - [1, 3]

types:
  - name: rival
    followerPayoffs:
      - [1, 0]
      - [0, 1]

grid: 4 # she mixes in quarters
