about: sge-plus on all of MNIST, as skeleton graphs
data: MNIST
memory: 5GB
multiclass: one-against-all
inner_splits: 1
method: sge-plus
