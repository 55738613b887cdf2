# yaml-language-server: $schema=../../schemas/scenario.schema.json
#
# A prosecutor wants a conviction; the judge wants the right verdict. Three defendants in ten are
# guilty. She commits to how the case is investigated, and he hears the result. By accusing all of
# the guilty and 3/7 of the innocent, she gets six in ten convicted.
kind: persuasion
description: A prosecutor designs an investigation to persuade a judge

states: [innocent, guilty]
prior: [0.7, 0.3]
signals: [cleared, accused]
receiverActions: [acquit, convict]
senderPayoffs: # a row for each state, a column for each of his actions
  - [0, 1]
  - [0, 1]

types:
  - name: judge
    receiverPayoffs:
      - [1, 0]
      - [0, 1]

grid: 7 # every scheme whose probabilities are sevenths
