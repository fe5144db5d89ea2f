about: Table 10, MNIST as skeleton graphs
also: [table10, all]
notes: The paper samples at theorem 1's bound. Here each histogram is the exact limit of that sampling, wherever that is cheaper.
table: 10
data: MNIST
memory: 5GB

labels: bag
samples: auto
codebooks: 20 # k-means labels for the shape contexts, fitted on training digits
multiclass: one-against-all
inner_splits: 1
select:
  c: [1, 10, 100]

methods:
  - { method: sge, orders: [1..2, 1..3, 1..4, 1..5, 1..6, 1..7] }
  # What the explicit feature map costs in accuracy.
  - { method: sge, orders: [1..2, 1..3], solver: linear }
