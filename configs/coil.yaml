about: Table 8 on COIL-DEL, with labels
also: [table8, all]
table: 8
data: COIL-DEL
notes: This copy of COIL lacks the original split, so the split is seeded. SGE sees its edge labels alone.

protocol: per-class
train_per_class: 24
validation_per_class: 5
repeats: 1

methods:
  - { method: sge, labels: bag, orders: [1, 2, 3, 4, 5], epsilon: [0.1, 0.05], delta: [0.1, 0.05] }
  - { method: sge, labels: [bag, structured], orders: 1..5 }
  - { method: sge, labels: bag, orders: [4, 1..4], samples: exact }
  - method: [rw, nas]
  - { method: mlg, levels: 2, eta: 0.1 }
  - method: de
    prototypes: 100
    edge_insertion: 5
    edge_substitution: 5
    select: { node_insertion: [10, 30] }
