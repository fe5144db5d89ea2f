format_version: 1
name: mnist-small
about: MNIST on the first 6,000 training and 2,000 test digits
notes: ''
kind: classification
headline: accuracy
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  MNIST: ab6aa781ea0788ad
cells:
- key: 8fa80696b6a601d4
  dataset: MNIST
  method: sge
  params: orders=1..2 samples=auto labels=bag codebooks=20
  settings: orders=1..2 samples=auto epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=20 engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=1,10,100 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e1f181eeaccdc758
  dataset: MNIST
  method: sge
  params: orders=1..5 samples=auto labels=bag codebooks=20
  settings: orders=1..5 samples=auto epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=20 engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=1,10,100 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6cfa0cc5054cfc4f
  dataset: MNIST
  method: sge
  params: orders=1..2 samples=auto labels=bag codebooks=20 solver=linear
  settings: orders=1..2 samples=auto epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=20 engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=1,10,100 rescale=false solver=linear multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
