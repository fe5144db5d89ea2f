about: Table 6 on ENZYMES, without labels
also: [table6, all]
table: 6
data: ENZYMES
labels: none

repeats: 3
inner_folds: 3

methods:
  - { method: sge, orders: [3, 4, 5, 6, 7], epsilon: [0.1, 0.05], delta: [0.1, 0.05] }
  - { method: sge, orders: [1..5, 1..7] }
  # These graphs are too dense for exact mode, or for labelled graphlets, at order 7.
  - { method: sge, orders: [5, 1..5], samples: exact }
  - { method: sge, orders: 1..5, labels: [bag, structured] }
  - method: [rw, sp, gk, mlg, wl, wl-oa]
