format_version: 1
name: aids
about: Table 8 on AIDS, with labels
notes: ''
kind: classification
headline: accuracy
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  AIDS: bc3c862cec53b452
cells:
- key: 60356f5fa87dcb53
  dataset: AIDS
  method: sge
  params: orders=1 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=1 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 95.45
    seconds_per_graph: 0.42
- key: fa16625c5e9e669a
  dataset: AIDS
  method: sge
  params: orders=1 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=1 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 94.56
    seconds_per_graph: 0.51
- key: 44b8d4c494b24b6d
  dataset: AIDS
  method: sge
  params: orders=1 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=1 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 94.54
    seconds_per_graph: 0.81
- key: fd3ef789c47af4ff
  dataset: AIDS
  method: sge
  params: orders=1 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=1 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 95.87
    seconds_per_graph: 1.05
- key: 29b9455faf9148f0
  dataset: AIDS
  method: sge
  params: orders=2 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=2 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 95.54
    seconds_per_graph: 0.49
- key: b199cf270acfe98e
  dataset: AIDS
  method: sge
  params: orders=2 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=2 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 96.87
    seconds_per_graph: 0.66
- key: ad2cc631696a43ea
  dataset: AIDS
  method: sge
  params: orders=2 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=2 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 97.76
    seconds_per_graph: 1.05
- key: 0bb20ae3e04a3a89
  dataset: AIDS
  method: sge
  params: orders=2 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=2 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 97.87
    seconds_per_graph: 1.24
- key: 65ac7aaf1ac243a8
  dataset: AIDS
  method: sge
  params: orders=3 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 97.51
    seconds_per_graph: 0.64
- key: fb107b3a6a5dc8d8
  dataset: AIDS
  method: sge
  params: orders=3 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=3 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 98.01
    seconds_per_graph: 0.83
- key: fe7ac384a26b6fb7
  dataset: AIDS
  method: sge
  params: orders=3 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=3 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 97.98
    seconds_per_graph: 1.26
- key: 63773a9b1b264293
  dataset: AIDS
  method: sge
  params: orders=3 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=3 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 97.88
    seconds_per_graph: 1.38
- key: b19dbf00cd7591a8
  dataset: AIDS
  method: sge
  params: orders=4 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 97.98
    seconds_per_graph: 1.78
- key: fbfe9e2600665e3b
  dataset: AIDS
  method: sge
  params: orders=4 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=4 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 98.18
    seconds_per_graph: 1.93
- key: 2654fe8c83a00b92
  dataset: AIDS
  method: sge
  params: orders=4 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=4 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 98.32
    seconds_per_graph: 2.22
- key: 69f17d6a279cec93
  dataset: AIDS
  method: sge
  params: orders=4 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=4 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 98.16
    seconds_per_graph: 2.44
- key: 917176d7eb86529e
  dataset: AIDS
  method: sge
  params: orders=5 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 98.76
    seconds_per_graph: 2.76
- key: e84189bff378f464
  dataset: AIDS
  method: sge
  params: orders=5 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=5 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 98.82
    seconds_per_graph: 2.92
- key: 8ab10400a2fcf7a5
  dataset: AIDS
  method: sge
  params: orders=5 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=5 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.12
    seconds_per_graph: 3.32
- key: 4bfd1519864da9a2
  dataset: AIDS
  method: sge
  params: orders=5 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 98.92
    seconds_per_graph: 3.41
- key: db956669c4d7b694
  dataset: AIDS
  method: sge
  params: orders=1..5 labels=bag
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 2add688fa79ee3a9
  dataset: AIDS
  method: sge
  params: orders=1..5 labels=structured
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: c6fb6ec8e36577c2
  dataset: AIDS
  method: sge
  params: orders=5 samples=exact labels=bag
  settings: orders=5 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a6dfa0c2292a7f6f
  dataset: AIDS
  method: sge
  params: orders=1..5 samples=exact labels=bag
  settings: orders=1..5 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 9ffa535e80c49b1e
  dataset: AIDS
  method: rw
  params: ''
  settings: lambda=auto decay=0.9,0.5,0.1 labels=structured normalize=false,true seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 98.5
    seconds_per_graph: 1.89
- key: 700a1338f63c5405
  dataset: AIDS
  method: de
  params: ''
  settings: prototypes=25,100 gamma=0.1,1,10 node_insertion=2.75 node_substitution=5.5 edge_insertion=0.825 edge_substitution=0.825 distance_weight=0.5 labels=structured normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 98.1
- key: 68aea8920b916071
  dataset: AIDS
  method: nas
  params: ''
  settings: clusters=8,16,32,64,128 kernel=intersection,linear labels=structured normalize=true,false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 98.3
- key: ec2dc8ae8faeac2d
  dataset: AIDS
  method: mlg
  params: ''
  settings: radius=1,2,3 levels=2,3 eta=0.1,0.01 gamma=0.1,0.01 landmarks=50 rank=10 labels=structured normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 94.7
    seconds_per_graph: 1.89
