about: Table 6 on DD, without labels
also: [table6, all]
table: 6
data: DD
labels: none

# A large set: three repeats, and settings chosen on a single inner split.
repeats: 3
inner_splits: 1

methods:
  - { method: sge, orders: [3, 4, 5, 6, 7], epsilon: [0.1, 0.05], delta: [0.1, 0.05] }
  - { method: sge, orders: [1..5, 1..7] }
  # These graphs are too dense for exact mode, or for labelled graphlets, at order 7.
  - { method: sge, orders: [3, 1..3], samples: exact }
  - { method: sge, orders: 1..3, labels: [bag, structured] }
  - method: [rw, sp, gk, wl, wl-oa]
  - { method: mlg, levels: 2, eta: 0.1, select: { radius: [1, 2] } }
