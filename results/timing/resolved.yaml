format_version: 1
name: timing
about: Table 4, one thread against several
notes: Seconds for one graph. The paper used MATLAB on its own machine, with 4 workers.
kind: timing
headline: serial_seconds
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  MUTAG: 74588f6e6f2ad0e2
cells:
- key: 7c294a8e6b46d078
  dataset: MUTAG
  method: sge
  params: orders=3 samples=877 labels=none
  settings: orders=3 samples=877 epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    parallel_seconds: 0.27
    serial_seconds: 0.23
- key: 96d4b47e8ef0a7f6
  dataset: MUTAG
  method: sge
  params: orders=3 samples=4061 labels=none
  settings: orders=3 samples=4061 epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    parallel_seconds: 1.01
    serial_seconds: 1.13
- key: dec0b4edc85ec1a5
  dataset: MUTAG
  method: sge
  params: orders=5 samples=2125 labels=none
  settings: orders=5 samples=2125 epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    parallel_seconds: 2.42
    serial_seconds: 3.18
- key: e8ee0614d1b7a2c5
  dataset: MUTAG
  method: sge
  params: orders=5 samples=9051 labels=none
  settings: orders=5 samples=9051 epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    parallel_seconds: 2.83
    serial_seconds: 10.76
- key: a7a7bd22ecbd20d6
  dataset: MUTAG
  method: sge
  params: orders=7 samples=11413 labels=none
  settings: orders=7 samples=11413 epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    parallel_seconds: 3.14
    serial_seconds: 6.13
- key: 29a358386a4351e6
  dataset: MUTAG
  method: sge
  params: orders=7 samples=46204 labels=none
  settings: orders=7 samples=46204 epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    parallel_seconds: 5.62
    serial_seconds: 22.57
