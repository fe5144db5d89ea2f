format_version: 1
name: enzymes-labelled
about: Table 8 on ENZYMES, with labels
notes: ''
kind: classification
headline: accuracy
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  ENZYMES: ace0d778876a118d
cells:
- key: 181115b0270084fe
  dataset: ENZYMES
  method: sge
  params: orders=1 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=1 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 31.67
    seconds_per_graph: 0.45
    std: 0.89
- key: f2be400607bcd252
  dataset: ENZYMES
  method: sge
  params: orders=1 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=1 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 33.33
    seconds_per_graph: 0.53
    std: 0.39
- key: cfa86a69515daf8b
  dataset: ENZYMES
  method: sge
  params: orders=1 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=1 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 34.0
    seconds_per_graph: 0.86
    std: 0.56
- key: 67dac4f9c4210cc8
  dataset: ENZYMES
  method: sge
  params: orders=1 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=1 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 35.33
    seconds_per_graph: 1.05
    std: 0.26
- key: b92990043979d587
  dataset: ENZYMES
  method: sge
  params: orders=2 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=2 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 37.0
    seconds_per_graph: 0.52
    std: 0.81
- key: 2877b0751fe0901a
  dataset: ENZYMES
  method: sge
  params: orders=2 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=2 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 38.33
    seconds_per_graph: 0.69
    std: 0.74
- key: c89fbfc216cf88b1
  dataset: ENZYMES
  method: sge
  params: orders=2 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=2 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 39.67
    seconds_per_graph: 1.03
    std: 0.05
- key: 3b1418e1ebbe0415
  dataset: ENZYMES
  method: sge
  params: orders=2 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=2 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 38.0
    seconds_per_graph: 1.22
    std: 0.89
- key: 69b4acf26dc9d12b
  dataset: ENZYMES
  method: sge
  params: orders=3 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 47.33
    seconds_per_graph: 0.67
    std: 0.3
- key: f20e481fb30f3a7c
  dataset: ENZYMES
  method: sge
  params: orders=3 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=3 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 45.0
    seconds_per_graph: 0.82
    std: 0.62
- key: 20e530395236982e
  dataset: ENZYMES
  method: sge
  params: orders=3 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=3 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 53.33
    seconds_per_graph: 1.26
    std: 0.97
- key: 4f1e42c4800a70bb
  dataset: ENZYMES
  method: sge
  params: orders=3 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=3 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 51.0
    seconds_per_graph: 1.45
    std: 0.67
- key: 3e3a5bd4890a5264
  dataset: ENZYMES
  method: sge
  params: orders=4 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 45.33
    seconds_per_graph: 1.82
    std: 0.93
- key: adedb273a6b55699
  dataset: ENZYMES
  method: sge
  params: orders=4 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=4 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 45.0
    seconds_per_graph: 2.02
    std: 0.62
- key: da7328d74276bc3f
  dataset: ENZYMES
  method: sge
  params: orders=4 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=4 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 56.0
    seconds_per_graph: 2.25
    std: 0.4
- key: 1e227a64b4936f87
  dataset: ENZYMES
  method: sge
  params: orders=4 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=4 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 54.67
    seconds_per_graph: 2.42
    std: 0.52
- key: f3d653961eec6d2a
  dataset: ENZYMES
  method: sge
  params: orders=5 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 56.33
    seconds_per_graph: 2.76
    std: 0.52
- key: 9de9557cf7163a89
  dataset: ENZYMES
  method: sge
  params: orders=5 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=5 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 54.0
    seconds_per_graph: 2.93
    std: 0.73
- key: 6219693e7543fe1f
  dataset: ENZYMES
  method: sge
  params: orders=5 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=5 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 60.33
    seconds_per_graph: 3.27
    std: 0.45
- key: f523c298791ee9e9
  dataset: ENZYMES
  method: sge
  params: orders=5 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 62.33
    seconds_per_graph: 3.42
    std: 0.14
- key: 5ded638642966f9e
  dataset: ENZYMES
  method: sge
  params: orders=1..5 labels=bag
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 58c2e99633a0a0f8
  dataset: ENZYMES
  method: sge
  params: orders=1..5 labels=structured
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: f126b9d421dc4a4e
  dataset: ENZYMES
  method: sge
  params: orders=5 samples=exact labels=bag
  settings: orders=5 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6fa64fd3781a96dd
  dataset: ENZYMES
  method: sge
  params: orders=1..5 samples=exact labels=bag
  settings: orders=1..5 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 15fcca15b40e13b4
  dataset: ENZYMES
  method: rw
  params: ''
  settings: lambda=auto decay=0.9,0.5,0.1 labels=structured normalize=false,true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 28.17
    seconds_per_graph: 3.14
    std: 0.76
- key: 9f14c9975bbc01e5
  dataset: ENZYMES
  method: mlg
  params: ''
  settings: radius=1,2,3 levels=2,3 eta=0.1,0.01 gamma=0.1,0.01 landmarks=50 rank=10 labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 61.81
    seconds_per_graph: 3.16
    std: 0.99
