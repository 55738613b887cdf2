# yaml-language-server: $schema=../../schemas/scenario.schema.json
#
# One guard covers either the gate or the dock. An intruder watches long enough to know how often,
# and then picks where to break in. A thief gains nothing at the dock; a smuggler does.
kind: stackelberg
description: A guard divides her time against two kinds of intruder

leaderActions: [guard gate, guard dock]
followerActions: [try gate, try dock]
leaderPayoffs: # a row for each of her actions, a column for each of his
  - [1, -1]
  - [0, 1]

types:
  - name: thief
    prior: 0.84
    followerPayoffs: [[-1, 0], [1, -1]]
  - name: smuggler
    prior: 0.16
    followerPayoffs: [[-1, 1], [1, -1]]

grid: 6 # she mixes in sixths
