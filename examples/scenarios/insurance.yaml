# yaml-language-server: $schema=../../schemas/scenario.schema.json
#
# An insurer offers cover to drivers whose risk it cannot see. A driver who signs pays the premium,
# and after a crash the insurer pays what the policy covers of a loss of 1000. Drivers dread losses:
# each counts what he pays himself for a crash at one and a half times its size.
#
# Only risky drivers will pay for full cover. A cheap, partial policy also wins the safe ones, as
# long as it does not tempt the risky ones away.
kind: general
description: Full or partial cover, written out as general tables

types: [safe, risky]
prior: [0.6, 0.4]
principalActions: [full cover, partial cover] # all of the loss for 380, or 200 of it for 28
agentActions: [decline, sign]
outcomes: [no crash, crash]

# Each table is indexed [type][principal action][agent action][outcome].
# A number in place of a list stands for all of that list's entries.
outcomeProbabilities:
  - [&safe [[0.9, 0.1], [0.9, 0.1]], *safe]
  - [&risky [[0.7, 0.3], [0.7, 0.3]], *risky]

principalRewards:
  - &insurer # the same for both types; *insurer repeats it
    - [0, [380, -620]]
    - [0, [28, -172]]
  - *insurer

agentRewards:
  - &driver
    - [[0, -1500], -380]
    - [[0, -1500], [-28, -1228]]
  - *driver
