format_version: 1
name: mnist
about: Table 10, MNIST as skeleton graphs
notes: The paper samples at theorem 1's bound. Here each histogram is the exact limit of that sampling, wherever that is cheaper.
kind: classification
headline: accuracy
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  MNIST: d0cb21cecf5b6344
cells:
- key: ed76183a199ea280
  dataset: MNIST
  method: sge
  params: orders=1..2 samples=auto labels=bag codebooks=20
  settings: orders=1..2 samples=auto epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=20 engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=1,10,100 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 93.75
    seconds_per_graph: 1.37
- key: 3d56f6a16a83b9e5
  dataset: MNIST
  method: sge
  params: orders=1..3 samples=auto labels=bag codebooks=20
  settings: orders=1..3 samples=auto epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=20 engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=1,10,100 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 95.08
    seconds_per_graph: 1.65
- key: c3e2658f5c3748ba
  dataset: MNIST
  method: sge
  params: orders=1..4 samples=auto labels=bag codebooks=20
  settings: orders=1..4 samples=auto epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=20 engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=1,10,100 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 96.15
    seconds_per_graph: 2.45
- key: 7e040d741121027a
  dataset: MNIST
  method: sge
  params: orders=1..5 samples=auto labels=bag codebooks=20
  settings: orders=1..5 samples=auto epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=20 engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=1,10,100 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 97.32
    seconds_per_graph: 3.51
- key: bb9df026419a55ea
  dataset: MNIST
  method: sge
  params: orders=1..6 samples=auto labels=bag codebooks=20
  settings: orders=1..6 samples=auto epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=20 engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=1,10,100 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 98.67
    seconds_per_graph: 3.95
- key: 1c21c47b62514d4c
  dataset: MNIST
  method: sge
  params: orders=1..7 samples=auto labels=bag codebooks=20
  settings: orders=1..7 samples=auto epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=20 engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=1,10,100 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.2
    seconds_per_graph: 6.27
- key: f52e39417ea5eadf
  dataset: MNIST
  method: sge
  params: orders=1..2 samples=auto labels=bag codebooks=20 solver=linear
  settings: orders=1..2 samples=auto epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=20 engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=1,10,100 rescale=false solver=linear multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 99dc724b8d609157
  dataset: MNIST
  method: sge
  params: orders=1..3 samples=auto labels=bag codebooks=20 solver=linear
  settings: orders=1..3 samples=auto epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=20 engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=1,10,100 rescale=false solver=linear multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
