about: Table 8 on ENZYMES, with labels
also: [table8, all]
table: 8
data: ENZYMES

repeats: 3
inner_folds: 3

methods:
  - { method: sge, labels: bag, orders: [1, 2, 3, 4, 5], epsilon: [0.1, 0.05], delta: [0.1, 0.05] }
  - { method: sge, labels: [bag, structured], orders: 1..5 }
  - { method: sge, labels: bag, orders: [5, 1..5], samples: exact }
  - method: [rw, mlg]
