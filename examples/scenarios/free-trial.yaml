# yaml-language-server: $schema=../../schemas/scenario.schema.json
#
# A software firm lets customers try one part of its product before they decide. A customer learns
# only whether that part impressed. Analysts need speed and designers need looks, and neither buys
# untried, so the firm does best by letting each choose the trial.
kind: persuasion
description: A vendor lets each customer choose what a trial reveals

states: [fast, handsome, both, neither] # what the product turns out to be, for this customer
prior: [0.3, 0.3, 0.1, 0.3]
signals: [let down, impressed]
receiverActions: [leave, buy]
senderPayoffs: [[0, 1], [0, 1], [0, 1], [0, 1]] # a sale is a sale

types:
  - name: analyst
    receiverPayoffs: [[0, 4], [0, -5], [0, 5], [0, -5]] # of leaving and buying, in each state
  - name: designer
    receiverPayoffs: [[0, -4], [0, 3], [0, 4], [0, -4]]

schemes: # a row for each state, a column for each signal
  - name: speed test
    signalProbabilities: [[0, 1], [0.6, 0.4], [0, 1], [0.6, 0.4]]
  - name: gallery
    signalProbabilities: [[0.6, 0.4], [0, 1], [0, 1], [0.6, 0.4]]
  - name: brochure
    signalProbabilities: 1/2 # the same in every state, so it tells him nothing
