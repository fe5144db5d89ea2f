about: Accuracy as edges are deleted or added
also: [all]
data: [MUTAG, PTC, ENZYMES]
noise: [0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2] # tau: the share of edges
labels: none

repeats: 2
inner_folds: 3

methods:
  - { method: sge, orders: 1..7, epsilon: 0.1, delta: 0.1 }
  - method: [rw, sp, gk]
  - { method: mlg, levels: 2, eta: 0.1, select: { radius: [1, 2] } }
