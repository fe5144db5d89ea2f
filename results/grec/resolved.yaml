format_version: 1
name: grec
about: Table 8 on GREC, with labels
notes: ''
kind: classification
headline: accuracy
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  GREC: e21fdfcc4c7d8a23
cells:
- key: 3b3c4e386520dfd6
  dataset: GREC
  method: sge
  params: orders=1 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=1 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 98.67
    seconds_per_graph: 0.4
- key: 370b883b83172813
  dataset: GREC
  method: sge
  params: orders=1 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=1 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.05
    seconds_per_graph: 0.52
- key: 84edecc72b643557
  dataset: GREC
  method: sge
  params: orders=1 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=1 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.43
    seconds_per_graph: 0.84
- key: 4f63e996629e9064
  dataset: GREC
  method: sge
  params: orders=1 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=1 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.43
    seconds_per_graph: 1.06
- key: 381871b9235a334b
  dataset: GREC
  method: sge
  params: orders=2 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=2 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.24
    seconds_per_graph: 0.53
- key: 1e519a5cc13d457d
  dataset: GREC
  method: sge
  params: orders=2 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=2 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.24
    seconds_per_graph: 0.62
- key: 4de092d003d7f857
  dataset: GREC
  method: sge
  params: orders=2 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=2 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.43
    seconds_per_graph: 1.07
- key: f99d48b83cc358a8
  dataset: GREC
  method: sge
  params: orders=2 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=2 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.43
    seconds_per_graph: 1.23
- key: 0877a0f702f4ce4f
  dataset: GREC
  method: sge
  params: orders=3 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.43
    seconds_per_graph: 0.67
- key: 9df3135c9e8b0b35
  dataset: GREC
  method: sge
  params: orders=3 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=3 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.24
    seconds_per_graph: 0.82
- key: 175215e378a21f50
  dataset: GREC
  method: sge
  params: orders=3 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=3 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.43
    seconds_per_graph: 1.22
- key: a3ad7e85758c6378
  dataset: GREC
  method: sge
  params: orders=3 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=3 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.43
    seconds_per_graph: 1.41
- key: 77f7a6948c4c1e32
  dataset: GREC
  method: sge
  params: orders=4 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.24
    seconds_per_graph: 1.83
- key: 056838cd0c43483f
  dataset: GREC
  method: sge
  params: orders=4 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=4 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.43
    seconds_per_graph: 1.97
- key: d2993ecb3f1bea35
  dataset: GREC
  method: sge
  params: orders=4 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=4 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.43
    seconds_per_graph: 2.26
- key: 7f6abdf50b65fd70
  dataset: GREC
  method: sge
  params: orders=4 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=4 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.24
    seconds_per_graph: 2.43
- key: 843faf65c683b655
  dataset: GREC
  method: sge
  params: orders=5 epsilon=0.1 delta=0.1 labels=bag
  settings: orders=5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.05
    seconds_per_graph: 2.71
- key: 818fd98e6f03ecc3
  dataset: GREC
  method: sge
  params: orders=5 epsilon=0.1 delta=0.05 labels=bag
  settings: orders=5 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.05
    seconds_per_graph: 2.93
- key: 01a8c467543b1810
  dataset: GREC
  method: sge
  params: orders=5 epsilon=0.05 delta=0.1 labels=bag
  settings: orders=5 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.43
    seconds_per_graph: 3.31
- key: adf4012d497891f6
  dataset: GREC
  method: sge
  params: orders=5 epsilon=0.05 delta=0.05 labels=bag
  settings: orders=5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.62
    seconds_per_graph: 3.39
- key: 9f20340575d025c7
  dataset: GREC
  method: sge
  params: orders=1..5 labels=bag
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: fd955f9560668283
  dataset: GREC
  method: sge
  params: orders=1..5 labels=structured
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 9ebee28ea4573754
  dataset: GREC
  method: sge
  params: orders=5 samples=exact labels=bag
  settings: orders=5 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 23b4ae9985c01151
  dataset: GREC
  method: sge
  params: orders=1..5 samples=exact labels=bag
  settings: orders=1..5 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 033c1c3aaaaa8696
  dataset: GREC
  method: rw
  params: ''
  settings: lambda=auto decay=0.9,0.5,0.1 labels=structured normalize=false,true seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 96.2
    seconds_per_graph: 1.67
- key: acd6ab1ce318c824
  dataset: GREC
  method: nas
  params: ''
  settings: clusters=8,16,32,64,128 kernel=intersection,linear labels=structured normalize=true,false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 99.2
- key: 6ccb2aa1d49ee3d9
  dataset: GREC
  method: mlg
  params: ''
  settings: radius=1,2,3 levels=2,3 eta=0.1,0.01 gamma=0.1,0.01 landmarks=50 rank=10 labels=structured normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 96.3
    seconds_per_graph: 1.67
- key: 89dab7656c30d365
  dataset: GREC
  method: de
  params: node_insertion=45 node_substitution=90 edge_insertion=7.5 edge_substitution=15
  settings: prototypes=25,100 gamma=0.1,1,10 node_insertion=45 node_substitution=90 edge_insertion=7.5 edge_substitution=15 distance_weight=0.5 labels=structured normalize=false seed=0 noise=1 protocol=given folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 95.1
