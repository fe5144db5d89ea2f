format_version: 1
name: mutag
about: Table 6 on MUTAG, without labels
notes: ''
kind: classification
headline: accuracy
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  MUTAG: 74588f6e6f2ad0e2
cells:
- key: e4801caa9259edae
  dataset: MUTAG
  method: sge
  params: orders=3 epsilon=0.1 delta=0.1 labels=none
  settings: orders=3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 71.67
    seconds_per_graph: 0.27
    std: 0.86
- key: 083fcef738666c8c
  dataset: MUTAG
  method: sge
  params: orders=3 epsilon=0.1 delta=0.05 labels=none
  settings: orders=3 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 75.56
    seconds_per_graph: 0.39
    std: 0.52
- key: 49de815b1196b488
  dataset: MUTAG
  method: sge
  params: orders=3 epsilon=0.05 delta=0.1 labels=none
  settings: orders=3 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 86.11
    seconds_per_graph: 0.91
    std: 0.0
- key: 8b826f78c4ddd309
  dataset: MUTAG
  method: sge
  params: orders=3 epsilon=0.05 delta=0.05 labels=none
  settings: orders=3 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 84.44
    seconds_per_graph: 1.02
    std: 0.74
- key: 660d3e4aaade5893
  dataset: MUTAG
  method: sge
  params: orders=4 epsilon=0.1 delta=0.1 labels=none
  settings: orders=4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 77.78
    seconds_per_graph: 1.16
    std: 0.41
- key: 60f4ccdcc936eab8
  dataset: MUTAG
  method: sge
  params: orders=4 epsilon=0.1 delta=0.05 labels=none
  settings: orders=4 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 78.89
    seconds_per_graph: 1.24
    std: 0.41
- key: 7a83e4345f5174f6
  dataset: MUTAG
  method: sge
  params: orders=4 epsilon=0.05 delta=0.1 labels=none
  settings: orders=4 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 82.22
    seconds_per_graph: 1.82
    std: 0.31
- key: f81a80c9f5140613
  dataset: MUTAG
  method: sge
  params: orders=4 epsilon=0.05 delta=0.05 labels=none
  settings: orders=4 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 81.67
    seconds_per_graph: 1.93
    std: 0.89
- key: df8fea7f7a9264f6
  dataset: MUTAG
  method: sge
  params: orders=5 epsilon=0.1 delta=0.1 labels=none
  settings: orders=5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 86.11
    seconds_per_graph: 2.39
    std: 0.05
- key: bf13be560a71f537
  dataset: MUTAG
  method: sge
  params: orders=5 epsilon=0.1 delta=0.05 labels=none
  settings: orders=5 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 86.11
    seconds_per_graph: 2.5
    std: 0.05
- key: 72a728bb7c3ea7f2
  dataset: MUTAG
  method: sge
  params: orders=5 epsilon=0.05 delta=0.1 labels=none
  settings: orders=5 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 85.56
    seconds_per_graph: 2.79
    std: 0.52
- key: d176b646e8d7bb0e
  dataset: MUTAG
  method: sge
  params: orders=5 epsilon=0.05 delta=0.05 labels=none
  settings: orders=5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 85.0
    seconds_per_graph: 2.85
    std: 0.89
- key: cba17ba086892c1c
  dataset: MUTAG
  method: sge
  params: orders=6 epsilon=0.1 delta=0.1 labels=none
  settings: orders=6 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 87.78
    seconds_per_graph: 2.68
    std: 0.31
- key: e1db3fee5f0fc9c4
  dataset: MUTAG
  method: sge
  params: orders=6 epsilon=0.1 delta=0.05 labels=none
  settings: orders=6 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 88.33
    seconds_per_graph: 2.83
    std: 0.15
- key: 7e5b45f5da560445
  dataset: MUTAG
  method: sge
  params: orders=6 epsilon=0.05 delta=0.1 labels=none
  settings: orders=6 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 88.89
    seconds_per_graph: 3.05
    std: 0.7
- key: cebd12c7bfd3a660
  dataset: MUTAG
  method: sge
  params: orders=6 epsilon=0.05 delta=0.05 labels=none
  settings: orders=6 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 89.75
    seconds_per_graph: 3.29
    std: 0.24
- key: b5e78c2633bbdc8d
  dataset: MUTAG
  method: sge
  params: orders=7 epsilon=0.1 delta=0.1 labels=none
  settings: orders=7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 85.56
    seconds_per_graph: 3.16
    std: 0.68
- key: 589a44e8d7cb68a4
  dataset: MUTAG
  method: sge
  params: orders=7 epsilon=0.1 delta=0.05 labels=none
  settings: orders=7 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 86.11
    seconds_per_graph: 3.34
    std: 0.93
- key: cf1dedc531580bbf
  dataset: MUTAG
  method: sge
  params: orders=7 epsilon=0.05 delta=0.1 labels=none
  settings: orders=7 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 86.67
    seconds_per_graph: 5.39
    std: 0.37
- key: fc515c1506a76d03
  dataset: MUTAG
  method: sge
  params: orders=7 epsilon=0.05 delta=0.05 labels=none
  settings: orders=7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 87.22
    seconds_per_graph: 5.62
    std: 0.27
- key: 9a9b0d6a3bf676f1
  dataset: MUTAG
  method: sge
  params: orders=1..5 labels=none
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 4e3b6675bde2ab40
  dataset: MUTAG
  method: sge
  params: orders=1..7 labels=none
  settings: orders=1..7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5d8addb633260bb5
  dataset: MUTAG
  method: sge
  params: orders=7 samples=exact labels=none
  settings: orders=7 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5f2dcf7c7e1b6d7a
  dataset: MUTAG
  method: sge
  params: orders=1..7 samples=exact labels=none
  settings: orders=1..7 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 040cce231f5deda7
  dataset: MUTAG
  method: sge
  params: orders=1..7 labels=bag
  settings: orders=1..7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: f7426cbd840f7d1c
  dataset: MUTAG
  method: sge
  params: orders=1..7 labels=structured
  settings: orders=1..7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 38e3793a5a0f349a
  dataset: MUTAG
  method: rw
  params: labels=none
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 71.89
    seconds_per_graph: 0.23
    std: 0.66
- key: 0a9e30034f4192a3
  dataset: MUTAG
  method: sp
  params: labels=none
  settings: labels=none normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 81.28
    seconds_per_graph: 0.13
    std: 0.45
- key: 18ae9075feec9911
  dataset: MUTAG
  method: gk
  params: labels=none
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 83.5
    seconds_per_graph: 2.32
    std: 0.6
- key: 020d659b04959daf
  dataset: MUTAG
  method: mlg
  params: labels=none
  settings: radius=1,2,3 levels=2,3 eta=0.1,0.01 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 87.94
    seconds_per_graph: 1.86
    std: 1.61
- key: 399ca3330e1770f4
  dataset: MUTAG
  method: wl
  params: labels=none
  settings: iterations=1,2,3,4,5,0 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 58a4f0baa50dee40
  dataset: MUTAG
  method: wl-oa
  params: labels=none
  settings: iterations=1,2,3,4,5,0 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
