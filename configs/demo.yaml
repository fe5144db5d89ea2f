about: A quick tour on generated graphs, with no download
notes: The data is generated. One class has a ring of N, O and S, which graphlets of order 3 can see.
data: demo
repeats: 3

methods:
  - { method: sge, orders: [1, 2, 3, 4, 1..4] }
  - method: [sge-plus, sp, wl-oa]
