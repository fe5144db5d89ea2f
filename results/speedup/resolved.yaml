format_version: 1
name: speedup
about: Table 3, hash codes against an isomorphism test
notes: Both bin the same graphlets of 8 graphs, with no cache; times are for one graph. The isomorphism test is petgraph's. The tuned path's time also covers drawing the graphlets.
kind: speedup
headline: speedup
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  MUTAG: 74588f6e6f2ad0e2
cells:
- key: 44daafa38c76ec7e
  dataset: MUTAG
  method: sge
  params: orders=3 epsilon=0.1 delta=0.1
  settings: orders=3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 121.0
- key: 82476b5ea75bc236
  dataset: MUTAG
  method: sge
  params: orders=3 epsilon=0.1 delta=0.05
  settings: orders=3 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 124.0
- key: bd314213a1f572b6
  dataset: MUTAG
  method: sge
  params: orders=3 epsilon=0.05 delta=0.1
  settings: orders=3 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 163.0
- key: d934b319ea00ca98
  dataset: MUTAG
  method: sge
  params: orders=3 epsilon=0.05 delta=0.05
  settings: orders=3 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 173.0
- key: 24f66a0a5c3f48b7
  dataset: MUTAG
  method: sge
  params: orders=4 epsilon=0.1 delta=0.1
  settings: orders=4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 154.0
- key: 4921cc920b9ca6a3
  dataset: MUTAG
  method: sge
  params: orders=4 epsilon=0.1 delta=0.05
  settings: orders=4 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 161.0
- key: 5dc2900ee228fc92
  dataset: MUTAG
  method: sge
  params: orders=4 epsilon=0.05 delta=0.1
  settings: orders=4 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 214.0
- key: 114855b60859f875
  dataset: MUTAG
  method: sge
  params: orders=4 epsilon=0.05 delta=0.05
  settings: orders=4 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 242.0
- key: 4d8d0b739ebbd1f5
  dataset: MUTAG
  method: sge
  params: orders=5 epsilon=0.1 delta=0.1
  settings: orders=5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 239.0
- key: 800fce7df067f5ed
  dataset: MUTAG
  method: sge
  params: orders=5 epsilon=0.1 delta=0.05
  settings: orders=5 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 252.0
- key: 76d614772cc6fb52
  dataset: MUTAG
  method: sge
  params: orders=5 epsilon=0.05 delta=0.1
  settings: orders=5 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 297.0
- key: 76d0281f122d3e8f
  dataset: MUTAG
  method: sge
  params: orders=5 epsilon=0.05 delta=0.05
  settings: orders=5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 318.0
- key: f1c107c25395bc01
  dataset: MUTAG
  method: sge
  params: orders=6 epsilon=0.1 delta=0.1
  settings: orders=6 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 303.0
- key: 1bb2f85d67c3d88d
  dataset: MUTAG
  method: sge
  params: orders=6 epsilon=0.1 delta=0.05
  settings: orders=6 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 319.0
- key: bf3da138228c8f8d
  dataset: MUTAG
  method: sge
  params: orders=6 epsilon=0.05 delta=0.1
  settings: orders=6 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 356.0
- key: 34c29105d4577370
  dataset: MUTAG
  method: sge
  params: orders=6 epsilon=0.05 delta=0.05
  settings: orders=6 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    speedup: 371.0
