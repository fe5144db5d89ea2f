format_version: 1
name: noise
about: Accuracy as edges are deleted or added
notes: ''
kind: classification
headline: accuracy
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  ENZYMES: ace0d778876a118d
  MUTAG: 74588f6e6f2ad0e2
  PTC: 53bbcb8585693650
cells:
- key: 27defdf1aef800aa
  dataset: MUTAG
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=0.2
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 17621acb3f857004
  dataset: MUTAG
  method: rw
  params: labels=none noise=0.2
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: f18f9014d453c1a1
  dataset: MUTAG
  method: sp
  params: labels=none noise=0.2
  settings: labels=none normalize=true,false seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: cbc699ee22baeb86
  dataset: MUTAG
  method: gk
  params: labels=none noise=0.2
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 07ef0dc053cf325c
  dataset: MUTAG
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=0.2 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: b55c196ab81ca4e1
  dataset: MUTAG
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=0.4
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: be5e040b3b22787b
  dataset: MUTAG
  method: rw
  params: labels=none noise=0.4
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: ba2c992f8266f7e6
  dataset: MUTAG
  method: sp
  params: labels=none noise=0.4
  settings: labels=none normalize=true,false seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 3707eeb4e5b9d504
  dataset: MUTAG
  method: gk
  params: labels=none noise=0.4
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 2181547318c2e4d0
  dataset: MUTAG
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=0.4 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 98e5cd517850f922
  dataset: MUTAG
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=0.6
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 0d708b0d5b974597
  dataset: MUTAG
  method: rw
  params: labels=none noise=0.6
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 1c612bbaf17d7f6a
  dataset: MUTAG
  method: sp
  params: labels=none noise=0.6
  settings: labels=none normalize=true,false seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 3eae6634d22c72b0
  dataset: MUTAG
  method: gk
  params: labels=none noise=0.6
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e954c845020b37d1
  dataset: MUTAG
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=0.6 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 54b0fe1173328275
  dataset: MUTAG
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=0.8
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5e84319d00e95b13
  dataset: MUTAG
  method: rw
  params: labels=none noise=0.8
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 278f8e86be528154
  dataset: MUTAG
  method: sp
  params: labels=none noise=0.8
  settings: labels=none normalize=true,false seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 86e9caffbf3ad595
  dataset: MUTAG
  method: gk
  params: labels=none noise=0.8
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 28d19719092f82cc
  dataset: MUTAG
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=0.8 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 1ce888c84252eaac
  dataset: MUTAG
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 4f96741dff1de101
  dataset: MUTAG
  method: rw
  params: labels=none noise=1
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6ed70b3a0e721d4d
  dataset: MUTAG
  method: sp
  params: labels=none noise=1
  settings: labels=none normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 12c628c4222bacf9
  dataset: MUTAG
  method: gk
  params: labels=none noise=1
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 2823f133f9cf3d56
  dataset: MUTAG
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: d0f43d358328394e
  dataset: MUTAG
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1.2
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 208a1bc7c4e419b7
  dataset: MUTAG
  method: rw
  params: labels=none noise=1.2
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 4ab88b09721a50fc
  dataset: MUTAG
  method: sp
  params: labels=none noise=1.2
  settings: labels=none normalize=true,false seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 8e3c4e5d911f6034
  dataset: MUTAG
  method: gk
  params: labels=none noise=1.2
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 9c7245368e3d5081
  dataset: MUTAG
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1.2 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 8ef1968654873204
  dataset: MUTAG
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1.4
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 559efdaafbcf1c38
  dataset: MUTAG
  method: rw
  params: labels=none noise=1.4
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 21f01cfa75f61ffb
  dataset: MUTAG
  method: sp
  params: labels=none noise=1.4
  settings: labels=none normalize=true,false seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: d40727234c297cea
  dataset: MUTAG
  method: gk
  params: labels=none noise=1.4
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 4e2bde2ea6161066
  dataset: MUTAG
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1.4 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 02ec6bdbfe9981e3
  dataset: MUTAG
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1.6
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e428246dfc26fca3
  dataset: MUTAG
  method: rw
  params: labels=none noise=1.6
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5ae712dfc376fb3f
  dataset: MUTAG
  method: sp
  params: labels=none noise=1.6
  settings: labels=none normalize=true,false seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 93d086e4be604ff0
  dataset: MUTAG
  method: gk
  params: labels=none noise=1.6
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: cfa31840f11330de
  dataset: MUTAG
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1.6 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: cd990b6e4f4a28fc
  dataset: MUTAG
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1.8
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 34e2937e1915a6a8
  dataset: MUTAG
  method: rw
  params: labels=none noise=1.8
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: b8293700297afcdb
  dataset: MUTAG
  method: sp
  params: labels=none noise=1.8
  settings: labels=none normalize=true,false seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e63e9832ba2fda5a
  dataset: MUTAG
  method: gk
  params: labels=none noise=1.8
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 3ab0631882e66198
  dataset: MUTAG
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1.8 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 4756b20191095206
  dataset: MUTAG
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=2
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 61ffdbc1411d30b8
  dataset: MUTAG
  method: rw
  params: labels=none noise=2
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: efc40a1811ab3537
  dataset: MUTAG
  method: sp
  params: labels=none noise=2
  settings: labels=none normalize=true,false seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: eb1dc783cc3d6629
  dataset: MUTAG
  method: gk
  params: labels=none noise=2
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 7915ee451f46247c
  dataset: MUTAG
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=2 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 56c8ce70b7ccdf3e
  dataset: PTC
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=0.2
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: b1c81b13eff6d25c
  dataset: PTC
  method: rw
  params: labels=none noise=0.2
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 0801de67fe2885c6
  dataset: PTC
  method: sp
  params: labels=none noise=0.2
  settings: labels=none normalize=true,false seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6586e56718afa0fa
  dataset: PTC
  method: gk
  params: labels=none noise=0.2
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 63bb9363d6ac621d
  dataset: PTC
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=0.2 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: c7308b0105fbdada
  dataset: PTC
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=0.4
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 1da4b7a0c23ea006
  dataset: PTC
  method: rw
  params: labels=none noise=0.4
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 521fb062d0d56f10
  dataset: PTC
  method: sp
  params: labels=none noise=0.4
  settings: labels=none normalize=true,false seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 65bdeeb50548c03b
  dataset: PTC
  method: gk
  params: labels=none noise=0.4
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: eb7f26e399f7c7b0
  dataset: PTC
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=0.4 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 34723ec9cbd3a3ca
  dataset: PTC
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=0.6
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 9e0b8fc0f0511374
  dataset: PTC
  method: rw
  params: labels=none noise=0.6
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: b1f89f41f599a4ef
  dataset: PTC
  method: sp
  params: labels=none noise=0.6
  settings: labels=none normalize=true,false seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 425fce0e9b93ab1a
  dataset: PTC
  method: gk
  params: labels=none noise=0.6
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: f8fe07ac220f6ed0
  dataset: PTC
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=0.6 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e01c91a7624023cf
  dataset: PTC
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=0.8
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: bb24653520211c24
  dataset: PTC
  method: rw
  params: labels=none noise=0.8
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 3997e815320637b8
  dataset: PTC
  method: sp
  params: labels=none noise=0.8
  settings: labels=none normalize=true,false seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 1d2828a294ad4bb8
  dataset: PTC
  method: gk
  params: labels=none noise=0.8
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 3a93b6369855f93c
  dataset: PTC
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=0.8 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: f508bcc2d9644f3a
  dataset: PTC
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 020d5b32389a4247
  dataset: PTC
  method: rw
  params: labels=none noise=1
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 425b7fbd5b6a7011
  dataset: PTC
  method: sp
  params: labels=none noise=1
  settings: labels=none normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 164601b6ec24a868
  dataset: PTC
  method: gk
  params: labels=none noise=1
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 156715a3d7922f24
  dataset: PTC
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: c61391fe3e00789a
  dataset: PTC
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1.2
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 1771d4812741b903
  dataset: PTC
  method: rw
  params: labels=none noise=1.2
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 3bc1a2c59ab75f6b
  dataset: PTC
  method: sp
  params: labels=none noise=1.2
  settings: labels=none normalize=true,false seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 11d9de381925b7ac
  dataset: PTC
  method: gk
  params: labels=none noise=1.2
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 7f5abd336b1617f2
  dataset: PTC
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1.2 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: eb192a70dca80bb7
  dataset: PTC
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1.4
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 58a3f37125f3db24
  dataset: PTC
  method: rw
  params: labels=none noise=1.4
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a4e6b881f0fbbcfc
  dataset: PTC
  method: sp
  params: labels=none noise=1.4
  settings: labels=none normalize=true,false seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e785edf2dfaa80e6
  dataset: PTC
  method: gk
  params: labels=none noise=1.4
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: bb718ad280763da9
  dataset: PTC
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1.4 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 99c3bbef18064066
  dataset: PTC
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1.6
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: efe5869cfc153a0c
  dataset: PTC
  method: rw
  params: labels=none noise=1.6
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5ba197767e3bb2d0
  dataset: PTC
  method: sp
  params: labels=none noise=1.6
  settings: labels=none normalize=true,false seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 43e532f56496ff21
  dataset: PTC
  method: gk
  params: labels=none noise=1.6
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: b86ff89e9d7349ba
  dataset: PTC
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1.6 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6e5ada0d1202136c
  dataset: PTC
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1.8
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 86d6b10d9a394774
  dataset: PTC
  method: rw
  params: labels=none noise=1.8
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: d963ff1ff4cdfd73
  dataset: PTC
  method: sp
  params: labels=none noise=1.8
  settings: labels=none normalize=true,false seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: c969d8e87640a048
  dataset: PTC
  method: gk
  params: labels=none noise=1.8
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 8ffd00bb1016ce4e
  dataset: PTC
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1.8 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: c52430cbc01deaf0
  dataset: PTC
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=2
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6958d9167137aa46
  dataset: PTC
  method: rw
  params: labels=none noise=2
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: d7e3aa9cb3357ac6
  dataset: PTC
  method: sp
  params: labels=none noise=2
  settings: labels=none normalize=true,false seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: f306abfea0717a03
  dataset: PTC
  method: gk
  params: labels=none noise=2
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6c83423fbd37170d
  dataset: PTC
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=2 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5aabcc88b840032c
  dataset: ENZYMES
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=0.2
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 872ed3facec460b1
  dataset: ENZYMES
  method: rw
  params: labels=none noise=0.2
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: dbad2b35e93b8384
  dataset: ENZYMES
  method: sp
  params: labels=none noise=0.2
  settings: labels=none normalize=true,false seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5028fe5d85ee41b8
  dataset: ENZYMES
  method: gk
  params: labels=none noise=0.2
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: aa7db8fd0d61a254
  dataset: ENZYMES
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=0.2 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=0.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 254e05453dafa0a8
  dataset: ENZYMES
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=0.4
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 4e178c6f86c19973
  dataset: ENZYMES
  method: rw
  params: labels=none noise=0.4
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 28a7640b46b29241
  dataset: ENZYMES
  method: sp
  params: labels=none noise=0.4
  settings: labels=none normalize=true,false seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 8f7b36538c40121a
  dataset: ENZYMES
  method: gk
  params: labels=none noise=0.4
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 779ec1cbe3e7f69b
  dataset: ENZYMES
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=0.4 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=0.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 1b4970cdeebfea8c
  dataset: ENZYMES
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=0.6
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 88ed528185e8a41c
  dataset: ENZYMES
  method: rw
  params: labels=none noise=0.6
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 35212df0d4f961eb
  dataset: ENZYMES
  method: sp
  params: labels=none noise=0.6
  settings: labels=none normalize=true,false seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 545c54ffb9a788d4
  dataset: ENZYMES
  method: gk
  params: labels=none noise=0.6
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 0dd0774afb077cef
  dataset: ENZYMES
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=0.6 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=0.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: d5e48c2a7669f26d
  dataset: ENZYMES
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=0.8
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 2abf75cf8f9c342d
  dataset: ENZYMES
  method: rw
  params: labels=none noise=0.8
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: ca27aa2722247fe8
  dataset: ENZYMES
  method: sp
  params: labels=none noise=0.8
  settings: labels=none normalize=true,false seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: b6d13da1ff4e297b
  dataset: ENZYMES
  method: gk
  params: labels=none noise=0.8
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 7f7f529aea4ac52a
  dataset: ENZYMES
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=0.8 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=0.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: be68a2bc79063646
  dataset: ENZYMES
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 65bba7c376990411
  dataset: ENZYMES
  method: rw
  params: labels=none noise=1
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6e278cf7ffb7f2f3
  dataset: ENZYMES
  method: sp
  params: labels=none noise=1
  settings: labels=none normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 48dd93ff550ff180
  dataset: ENZYMES
  method: gk
  params: labels=none noise=1
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 3df61d800fedb867
  dataset: ENZYMES
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5251d6bff86b5dd6
  dataset: ENZYMES
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1.2
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 73fff0054a19df10
  dataset: ENZYMES
  method: rw
  params: labels=none noise=1.2
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a616fe1b94a730f0
  dataset: ENZYMES
  method: sp
  params: labels=none noise=1.2
  settings: labels=none normalize=true,false seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 4a074d60c7aebcc9
  dataset: ENZYMES
  method: gk
  params: labels=none noise=1.2
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 112b7c9d397ca0ce
  dataset: ENZYMES
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1.2 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1.2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: d939b5329b56ccd9
  dataset: ENZYMES
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1.4
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 8caf98219752c437
  dataset: ENZYMES
  method: rw
  params: labels=none noise=1.4
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: bf231973f91dde3a
  dataset: ENZYMES
  method: sp
  params: labels=none noise=1.4
  settings: labels=none normalize=true,false seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 32741693c262a4e4
  dataset: ENZYMES
  method: gk
  params: labels=none noise=1.4
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: bab9df2c9610cdf9
  dataset: ENZYMES
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1.4 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1.4 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e33bdfcf387af5f1
  dataset: ENZYMES
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1.6
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 15ac11919fbb7b50
  dataset: ENZYMES
  method: rw
  params: labels=none noise=1.6
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: eb3af0be2d843b34
  dataset: ENZYMES
  method: sp
  params: labels=none noise=1.6
  settings: labels=none normalize=true,false seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: d01bbdd3e2e2012a
  dataset: ENZYMES
  method: gk
  params: labels=none noise=1.6
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a5b36877c17d0533
  dataset: ENZYMES
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1.6 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1.6 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: c0469b12c39e24ec
  dataset: ENZYMES
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=1.8
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 57584ab14676c77b
  dataset: ENZYMES
  method: rw
  params: labels=none noise=1.8
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 69c5752181537d32
  dataset: ENZYMES
  method: sp
  params: labels=none noise=1.8
  settings: labels=none normalize=true,false seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: d7c8780110bfd2cb
  dataset: ENZYMES
  method: gk
  params: labels=none noise=1.8
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 546e77f5c78c1243
  dataset: ENZYMES
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=1.8 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1.8 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: f902042ee2814f15
  dataset: ENZYMES
  method: sge
  params: orders=1..7 epsilon=0.1 delta=0.1 labels=none noise=2
  settings: orders=1..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: db8cf45787a9e4b8
  dataset: ENZYMES
  method: rw
  params: labels=none noise=2
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: d6b254e8fb3995e0
  dataset: ENZYMES
  method: sp
  params: labels=none noise=2
  settings: labels=none normalize=true,false seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a581f1370ef88118
  dataset: ENZYMES
  method: gk
  params: labels=none noise=2
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 7f300034a64fba17
  dataset: ENZYMES
  method: mlg
  params: levels=2 eta=0.1 labels=none noise=2 select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=2 protocol=auto folds=10 repeats=2 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
