about: MNIST on the first 6,000 training and 2,000 test digits
data: MNIST
train_limit: 6000
test_limit: 2000

labels: bag
samples: auto
codebooks: 20 # k-means labels for the shape contexts, fitted on training digits
multiclass: one-against-all
inner_splits: 1
select:
  c: [1, 10, 100]

methods:
  - { method: sge, orders: [1..2, 1..5] }
  - { method: sge, orders: 1..2, solver: linear }
