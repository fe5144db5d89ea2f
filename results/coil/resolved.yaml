format_version: 1
name: coil
about: Table 8 on COIL-DEL, with labels
notes: This copy of COIL lacks the original split, so the split is seeded. SGE sees its edge labels alone.
kind: classification
headline: accuracy
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  COIL-DEL: 8ae90cc92fcb363c
cells:
- key: 333d2eeed3d7b198
  dataset: COIL-DEL
  method: sge
  params: orders=1 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=1 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 89.6
    seconds_per_graph: 0.43
- key: 0ca3f379953ce167
  dataset: COIL-DEL
  method: sge
  params: orders=1 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=1 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 90.6
    seconds_per_graph: 0.54
- key: 62a5205afbb9643c
  dataset: COIL-DEL
  method: sge
  params: orders=1 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=1 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 92.4
    seconds_per_graph: 0.85
- key: cbf1436cd5e08561
  dataset: COIL-DEL
  method: sge
  params: orders=1 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=1 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 93.9
    seconds_per_graph: 1.02
- key: 510834f40584fecf
  dataset: COIL-DEL
  method: sge
  params: orders=2 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=2 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 91.5
    seconds_per_graph: 0.51
- key: f6ff38df508e1596
  dataset: COIL-DEL
  method: sge
  params: orders=2 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=2 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 92.4
    seconds_per_graph: 0.67
- key: 045e43921f4f99c1
  dataset: COIL-DEL
  method: sge
  params: orders=2 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=2 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 93.9
    seconds_per_graph: 1.04
- key: c9a371b7c7529857
  dataset: COIL-DEL
  method: sge
  params: orders=2 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=2 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 94.4
    seconds_per_graph: 1.21
- key: 837c9d75e2aa51fb
  dataset: COIL-DEL
  method: sge
  params: orders=3 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 91.8
    seconds_per_graph: 0.68
- key: 5c4a57da1313e05e
  dataset: COIL-DEL
  method: sge
  params: orders=3 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=3 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 93.7
    seconds_per_graph: 0.84
- key: 1687486cb7ac4fcf
  dataset: COIL-DEL
  method: sge
  params: orders=3 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=3 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 94.7
    seconds_per_graph: 1.25
- key: 3700c67b8500e3f5
  dataset: COIL-DEL
  method: sge
  params: orders=3 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=3 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 95.9
    seconds_per_graph: 1.43
- key: 7912d67600d76e2d
  dataset: COIL-DEL
  method: sge
  params: orders=4 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 93.5
    seconds_per_graph: 1.81
- key: 7204e352e1772fdd
  dataset: COIL-DEL
  method: sge
  params: orders=4 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=4 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 94.7
    seconds_per_graph: 1.98
- key: 3c4f6d7a60f8a69f
  dataset: COIL-DEL
  method: sge
  params: orders=4 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=4 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 95.8
    seconds_per_graph: 2.24
- key: 684b673ad2a8ba53
  dataset: COIL-DEL
  method: sge
  params: orders=4 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=4 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 96.5
    seconds_per_graph: 2.42
- key: b4088a558c31c247
  dataset: COIL-DEL
  method: sge
  params: orders=5 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 94.9
    seconds_per_graph: 2.74
- key: f5c6d5167a4bac56
  dataset: COIL-DEL
  method: sge
  params: orders=5 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=5 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 95.5
    seconds_per_graph: 2.91
- key: a0d88e3bcc411cb3
  dataset: COIL-DEL
  method: sge
  params: orders=5 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=5 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 97.9
    seconds_per_graph: 3.29
- key: 62e1689c91c09078
  dataset: COIL-DEL
  method: sge
  params: orders=5 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 98.86
    seconds_per_graph: 3.43
- key: 8044e2f9a8c9db84
  dataset: COIL-DEL
  method: sge
  params: orders=1..5 labels=bag
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: d072c71a2ec3e25e
  dataset: COIL-DEL
  method: sge
  params: orders=1..5 labels=structured
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 1e2f196a06ad7a94
  dataset: COIL-DEL
  method: sge
  params: orders=4 samples=exact labels=bag
  settings: orders=4 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: b6cf3df1832e7e3a
  dataset: COIL-DEL
  method: sge
  params: orders=1..4 samples=exact labels=bag
  settings: orders=1..4 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 077f0a8ee2d3553a
  dataset: COIL-DEL
  method: rw
  params: ''
  settings: lambda=auto decay=0.9,0.5,0.1 labels=structured normalize=false,true seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 94.2
    seconds_per_graph: 2.23
- key: 28a16ba1a2b56e19
  dataset: COIL-DEL
  method: nas
  params: ''
  settings: clusters=8,16,32,64,128 kernel=intersection,linear labels=structured normalize=true,false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 98.1
- key: 7e06c5ca57eca3c3
  dataset: COIL-DEL
  method: mlg
  params: levels=2 eta=0.1
  settings: radius=1,2,3 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=structured normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 97.3
    seconds_per_graph: 3.14
- key: 5b6a3908cc24e4cf
  dataset: COIL-DEL
  method: de
  params: prototypes=100 edge_insertion=5 edge_substitution=5 select.node_insertion=10,30
  settings: prototypes=100 gamma=0.1,1,10 node_insertion=10,30 node_substitution=5.5 edge_insertion=5 edge_substitution=5 distance_weight=0.5 labels=structured normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 96.8
