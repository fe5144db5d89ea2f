about: Table 6 on NCI109, without labels
also: [table6, all]
table: 6
data: NCI109
labels: none

# A large set: one repeat, and settings chosen on a single inner split.
repeats: 1
inner_splits: 1
select:
  c: [0.01, 0.1, 1, 10, 100] # 1000 would take three times as long as all of these

methods:
  - { method: sge, orders: [3, 4, 5, 6, 7], epsilon: [0.1, 0.05], delta: [0.1, 0.05] }
  - { method: sge, orders: [1..5, 1..7] }
  - { method: sge, orders: [7, 1..7], samples: exact }
  - { method: sge, orders: 1..7, labels: [bag, structured] }
  - { method: sge, orders: 1..7, labels: bag, samples: exact, alpha: 0 }
  - method: [rw, sp, gk, wl, wl-oa]
  - { method: mlg, levels: 2, eta: 0.1, select: { radius: [1, 2, 3] } }
