format_version: 1
name: nci109
about: Table 6 on NCI109, without labels
notes: ''
kind: classification
headline: accuracy
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  NCI109: 99b90d8d3bed5717
cells:
- key: 58536a832f63ef24
  dataset: NCI109
  method: sge
  params: orders=3 epsilon=0.1 delta=0.1 labels=none
  settings: orders=3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 71.66
    seconds_per_graph: 0.28
    std: 0.25
- key: 83d56dabcc2aec25
  dataset: NCI109
  method: sge
  params: orders=3 epsilon=0.1 delta=0.05 labels=none
  settings: orders=3 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 74.66
    seconds_per_graph: 0.42
    std: 0.67
- key: 9c8aee79429f559e
  dataset: NCI109
  method: sge
  params: orders=3 epsilon=0.05 delta=0.1 labels=none
  settings: orders=3 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 74.9
    seconds_per_graph: 0.91
    std: 0.62
- key: 9997cb782fac200c
  dataset: NCI109
  method: sge
  params: orders=3 epsilon=0.05 delta=0.05 labels=none
  settings: orders=3 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 76.21
    seconds_per_graph: 1.05
    std: 0.82
- key: dd16247f0c817d2b
  dataset: NCI109
  method: sge
  params: orders=4 epsilon=0.1 delta=0.1 labels=none
  settings: orders=4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 78.05
    seconds_per_graph: 1.15
    std: 0.22
- key: 8b1ea34fd4538fbf
  dataset: NCI109
  method: sge
  params: orders=4 epsilon=0.1 delta=0.05 labels=none
  settings: orders=4 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 76.55
    seconds_per_graph: 1.26
    std: 0.41
- key: 2fc2590fc55a2c34
  dataset: NCI109
  method: sge
  params: orders=4 epsilon=0.05 delta=0.1 labels=none
  settings: orders=4 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 78.82
    seconds_per_graph: 1.86
    std: 0.6
- key: acbd27397d8b4568
  dataset: NCI109
  method: sge
  params: orders=4 epsilon=0.05 delta=0.05 labels=none
  settings: orders=4 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 78.48
    seconds_per_graph: 1.97
    std: 0.8
- key: 3bb95b8397a59fa4
  dataset: NCI109
  method: sge
  params: orders=5 epsilon=0.1 delta=0.1 labels=none
  settings: orders=5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 79.89
    seconds_per_graph: 2.36
    std: 0.33
- key: f69a2cda093e8e15
  dataset: NCI109
  method: sge
  params: orders=5 epsilon=0.1 delta=0.05 labels=none
  settings: orders=5 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 79.74
    seconds_per_graph: 2.5
    std: 0.23
- key: ff5a86c63141b320
  dataset: NCI109
  method: sge
  params: orders=5 epsilon=0.05 delta=0.1 labels=none
  settings: orders=5 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 79.02
    seconds_per_graph: 2.77
    std: 0.8
- key: 7736b44e2b936aeb
  dataset: NCI109
  method: sge
  params: orders=5 epsilon=0.05 delta=0.05 labels=none
  settings: orders=5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 79.89
    seconds_per_graph: 2.87
    std: 0.85
- key: cda1cf90c90a5abc
  dataset: NCI109
  method: sge
  params: orders=6 epsilon=0.1 delta=0.1 labels=none
  settings: orders=6 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 80.65
    seconds_per_graph: 2.71
    std: 0.29
- key: 438fe7fda79c40f4
  dataset: NCI109
  method: sge
  params: orders=6 epsilon=0.1 delta=0.05 labels=none
  settings: orders=6 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 80.94
    seconds_per_graph: 2.87
    std: 0.92
- key: e26b6df9fb358a5b
  dataset: NCI109
  method: sge
  params: orders=6 epsilon=0.05 delta=0.1 labels=none
  settings: orders=6 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 81.22
    seconds_per_graph: 3.04
    std: 0.54
- key: 2552696af27e27aa
  dataset: NCI109
  method: sge
  params: orders=6 epsilon=0.05 delta=0.05 labels=none
  settings: orders=6 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 81.25
    seconds_per_graph: 3.32
    std: 0.56
- key: 73f90b789677d854
  dataset: NCI109
  method: sge
  params: orders=7 epsilon=0.1 delta=0.1 labels=none
  settings: orders=7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 81.38
    seconds_per_graph: 3.15
    std: 0.8
- key: f6e6fa4d1fbd58f6
  dataset: NCI109
  method: sge
  params: orders=7 epsilon=0.1 delta=0.05 labels=none
  settings: orders=7 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 81.22
    seconds_per_graph: 3.37
    std: 0.15
- key: b3e3b12182dfc383
  dataset: NCI109
  method: sge
  params: orders=7 epsilon=0.05 delta=0.1 labels=none
  settings: orders=7 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 82.62
    seconds_per_graph: 5.36
    std: 0.42
- key: e25f7259075cfbea
  dataset: NCI109
  method: sge
  params: orders=7 epsilon=0.05 delta=0.05 labels=none
  settings: orders=7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 82.32
    seconds_per_graph: 5.64
    std: 0.65
- key: 6e7e96635ee3ed24
  dataset: NCI109
  method: sge
  params: orders=1..5 labels=none
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 290d5adfd12cb253
  dataset: NCI109
  method: sge
  params: orders=1..7 labels=none
  settings: orders=1..7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6cf6d18eeb2df724
  dataset: NCI109
  method: sge
  params: orders=7 samples=exact labels=none
  settings: orders=7 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: dabe0e0f8979b33f
  dataset: NCI109
  method: sge
  params: orders=1..7 samples=exact labels=none
  settings: orders=1..7 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 9f26c2712ce8239d
  dataset: NCI109
  method: sge
  params: orders=1..7 labels=bag
  settings: orders=1..7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 330e0af86feddd73
  dataset: NCI109
  method: sge
  params: orders=1..7 labels=structured
  settings: orders=1..7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a0410208fb00e14c
  dataset: NCI109
  method: sge
  params: orders=1..7 samples=exact alpha=0 labels=bag
  settings: orders=1..7 samples=exact epsilon=0.05 delta=0.05 alpha=0 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 7a64483b21413d36
  dataset: NCI109
  method: rw
  params: labels=none
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 8334dd2e01e1f4df
  dataset: NCI109
  method: sp
  params: labels=none
  settings: labels=none normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 73.23
    seconds_per_graph: 0.07
    std: 0.26
- key: 6d3f2a52df8b6f08
  dataset: NCI109
  method: gk
  params: labels=none
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 62.0
    seconds_per_graph: 0.48
    std: 0.87
- key: 9aeac771112c1ecf
  dataset: NCI109
  method: wl
  params: labels=none
  settings: iterations=1,2,3,4,5,0 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 1d6165fafd772987
  dataset: NCI109
  method: wl-oa
  params: labels=none
  settings: iterations=1,2,3,4,5,0 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: f72d3cdb081606e4
  dataset: NCI109
  method: mlg
  params: levels=2 eta=0.1 labels=none select.radius=1,2,3
  settings: radius=1,2,3 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 81.31
    seconds_per_graph: 2.45
    std: 0.22
