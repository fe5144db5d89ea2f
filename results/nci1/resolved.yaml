format_version: 1
name: nci1
about: Table 6 on NCI1, without labels
notes: ''
kind: classification
headline: accuracy
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  NCI1: c38b13bf5ff12625
cells:
- key: 12ea2d705ea1a7d2
  dataset: NCI1
  method: sge
  params: orders=3 epsilon=0.1 delta=0.1 labels=none
  settings: orders=3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 72.6
    seconds_per_graph: 0.31
    std: 0.31
- key: d909b24631d7abfd
  dataset: NCI1
  method: sge
  params: orders=3 epsilon=0.1 delta=0.05 labels=none
  settings: orders=3 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 74.59
    seconds_per_graph: 0.39
    std: 0.75
- key: a36b954d68ec5cf1
  dataset: NCI1
  method: sge
  params: orders=3 epsilon=0.05 delta=0.1 labels=none
  settings: orders=3 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 76.15
    seconds_per_graph: 0.89
    std: 0.72
- key: 91b4c02a5aa9ddd7
  dataset: NCI1
  method: sge
  params: orders=3 epsilon=0.05 delta=0.05 labels=none
  settings: orders=3 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 76.15
    seconds_per_graph: 1.02
    std: 0.24
- key: 828f50dab1a6e307
  dataset: NCI1
  method: sge
  params: orders=4 epsilon=0.1 delta=0.1 labels=none
  settings: orders=4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 76.05
    seconds_per_graph: 1.17
    std: 0.61
- key: 18e5195e423c6357
  dataset: NCI1
  method: sge
  params: orders=4 epsilon=0.1 delta=0.05 labels=none
  settings: orders=4 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 75.86
    seconds_per_graph: 1.25
    std: 0.65
- key: 9eb3e36d061ad45f
  dataset: NCI1
  method: sge
  params: orders=4 epsilon=0.05 delta=0.1 labels=none
  settings: orders=4 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 77.71
    seconds_per_graph: 1.85
    std: 0.91
- key: fe7af8eeef3c0600
  dataset: NCI1
  method: sge
  params: orders=4 epsilon=0.05 delta=0.05 labels=none
  settings: orders=4 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 77.37
    seconds_per_graph: 1.94
    std: 0.67
- key: 3f09a95af26f9532
  dataset: NCI1
  method: sge
  params: orders=5 epsilon=0.1 delta=0.1 labels=none
  settings: orders=5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 78.49
    seconds_per_graph: 2.35
    std: 0.49
- key: 6a3b23f3e6051401
  dataset: NCI1
  method: sge
  params: orders=5 epsilon=0.1 delta=0.05 labels=none
  settings: orders=5 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 79.51
    seconds_per_graph: 2.48
    std: 0.67
- key: e6cf16d64f229ded
  dataset: NCI1
  method: sge
  params: orders=5 epsilon=0.05 delta=0.1 labels=none
  settings: orders=5 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 81.26
    seconds_per_graph: 2.78
    std: 0.13
- key: a43afc3d89867ff5
  dataset: NCI1
  method: sge
  params: orders=5 epsilon=0.05 delta=0.05 labels=none
  settings: orders=5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 81.75
    seconds_per_graph: 2.84
    std: 0.29
- key: 24b971eb0d9b4002
  dataset: NCI1
  method: sge
  params: orders=6 epsilon=0.1 delta=0.1 labels=none
  settings: orders=6 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 81.84
    seconds_per_graph: 2.7
    std: 0.84
- key: f79d99cc8cd501c0
  dataset: NCI1
  method: sge
  params: orders=6 epsilon=0.1 delta=0.05 labels=none
  settings: orders=6 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 81.7
    seconds_per_graph: 2.85
    std: 0.94
- key: f05c26c0e7f3fa3b
  dataset: NCI1
  method: sge
  params: orders=6 epsilon=0.05 delta=0.1 labels=none
  settings: orders=6 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 82.4
    seconds_per_graph: 3.05
    std: 0.88
- key: 0bd2e919942af03b
  dataset: NCI1
  method: sge
  params: orders=6 epsilon=0.05 delta=0.05 labels=none
  settings: orders=6 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 82.48
    seconds_per_graph: 3.3
    std: 0.87
- key: 528de2d76e7b9a11
  dataset: NCI1
  method: sge
  params: orders=7 epsilon=0.1 delta=0.1 labels=none
  settings: orders=7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 81.13
    seconds_per_graph: 3.17
    std: 0.74
- key: f570fc3b73639f7c
  dataset: NCI1
  method: sge
  params: orders=7 epsilon=0.1 delta=0.05 labels=none
  settings: orders=7 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 82.03
    seconds_per_graph: 3.36
    std: 0.55
- key: f87953c3588297e7
  dataset: NCI1
  method: sge
  params: orders=7 epsilon=0.05 delta=0.1 labels=none
  settings: orders=7 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 82.49
    seconds_per_graph: 5.35
    std: 0.91
- key: 46aa0c7c4b135b6f
  dataset: NCI1
  method: sge
  params: orders=7 epsilon=0.05 delta=0.05 labels=none
  settings: orders=7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 82.1
    seconds_per_graph: 5.62
    std: 1.04
- key: 89731dd23b42f907
  dataset: NCI1
  method: sge
  params: orders=1..5 labels=none
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: ba1f357169796a94
  dataset: NCI1
  method: sge
  params: orders=1..7 labels=none
  settings: orders=1..7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 4b28958a638d5151
  dataset: NCI1
  method: sge
  params: orders=7 samples=exact labels=none
  settings: orders=7 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 88a340d4b3bc3b74
  dataset: NCI1
  method: sge
  params: orders=1..7 samples=exact labels=none
  settings: orders=1..7 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 2c61ec6a005d385c
  dataset: NCI1
  method: sge
  params: orders=1..7 labels=bag
  settings: orders=1..7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 3be6ff2630b0c1dc
  dataset: NCI1
  method: sge
  params: orders=1..7 labels=structured
  settings: orders=1..7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 3b75ec9b01a70d75
  dataset: NCI1
  method: sge
  params: orders=1..7 samples=exact alpha=0 labels=bag
  settings: orders=1..7 samples=exact epsilon=0.05 delta=0.05 alpha=0 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: b6a96cfa3dac0e7a
  dataset: NCI1
  method: rw
  params: labels=none
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5012496f9cb7f944
  dataset: NCI1
  method: sp
  params: labels=none
  settings: labels=none normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 73.61
    seconds_per_graph: 0.07
    std: 0.36
- key: 381e3d3a0332170c
  dataset: NCI1
  method: gk
  params: labels=none
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 56.56
    seconds_per_graph: 0.49
    std: 0.98
- key: 813758bc2113f116
  dataset: NCI1
  method: wl
  params: labels=none
  settings: iterations=1,2,3,4,5,0 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 03b6fdded9d95414
  dataset: NCI1
  method: wl-oa
  params: labels=none
  settings: iterations=1,2,3,4,5,0 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 9f528e243f4534a8
  dataset: NCI1
  method: mlg
  params: levels=2 eta=0.1 labels=none select.radius=1,2,3
  settings: radius=1,2,3 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 81.75
    seconds_per_graph: 2.42
    std: 0.24
