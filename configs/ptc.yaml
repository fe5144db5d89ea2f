about: Table 6 on PTC, without labels
also: [table6, all]
table: 6
data: PTC
labels: none

methods:
  - { method: sge, orders: [3, 4, 5, 6, 7], epsilon: [0.1, 0.05], delta: [0.1, 0.05] }
  - { method: sge, orders: [1..5, 1..7] }
  - { method: sge, orders: [7, 1..7], samples: exact }
  - { method: sge, orders: 1..7, labels: [bag, structured] }
  - method: [rw, sp, gk, mlg, wl, wl-oa]
