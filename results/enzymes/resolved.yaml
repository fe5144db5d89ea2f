format_version: 1
name: enzymes
about: Table 6 on ENZYMES, without labels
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
- key: 1e81a7ce86569c55
  dataset: ENZYMES
  method: sge
  params: orders=3 epsilon=0.1 delta=0.1 labels=none
  settings: orders=3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 24.17
    seconds_per_graph: 0.3
    std: 0.54
- key: 74dc2fe1a40deeaa
  dataset: ENZYMES
  method: sge
  params: orders=3 epsilon=0.1 delta=0.05 labels=none
  settings: orders=3 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 25.33
    seconds_per_graph: 0.4
    std: 0.75
- key: 866d646c739802b6
  dataset: ENZYMES
  method: sge
  params: orders=3 epsilon=0.05 delta=0.1 labels=none
  settings: orders=3 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 29.17
    seconds_per_graph: 0.9
    std: 0.03
- key: 7d91fcf4017f1dfa
  dataset: ENZYMES
  method: sge
  params: orders=3 epsilon=0.05 delta=0.05 labels=none
  settings: orders=3 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 29.17
    seconds_per_graph: 1.02
    std: 0.1
- key: 5e67bb2adcb6a007
  dataset: ENZYMES
  method: sge
  params: orders=4 epsilon=0.1 delta=0.1 labels=none
  settings: orders=4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 24.0
    seconds_per_graph: 1.16
    std: 0.92
- key: f795b0d3f16c8e6c
  dataset: ENZYMES
  method: sge
  params: orders=4 epsilon=0.1 delta=0.05 labels=none
  settings: orders=4 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 26.0
    seconds_per_graph: 1.22
    std: 0.26
- key: 13f8859e89b33209
  dataset: ENZYMES
  method: sge
  params: orders=4 epsilon=0.05 delta=0.1 labels=none
  settings: orders=4 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 30.67
    seconds_per_graph: 1.83
    std: 0.85
- key: faa22fc57bab06a4
  dataset: ENZYMES
  method: sge
  params: orders=4 epsilon=0.05 delta=0.05 labels=none
  settings: orders=4 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 30.17
    seconds_per_graph: 1.94
    std: 0.72
- key: e707b0abe370b0a0
  dataset: ENZYMES
  method: sge
  params: orders=5 epsilon=0.1 delta=0.1 labels=none
  settings: orders=5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 30.5
    seconds_per_graph: 2.35
    std: 0.43
- key: 636deb9ff06dc50f
  dataset: ENZYMES
  method: sge
  params: orders=5 epsilon=0.1 delta=0.05 labels=none
  settings: orders=5 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 30.17
    seconds_per_graph: 2.48
    std: 0.46
- key: baf051e2badaecdc
  dataset: ENZYMES
  method: sge
  params: orders=5 epsilon=0.05 delta=0.1 labels=none
  settings: orders=5 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 32.17
    seconds_per_graph: 2.75
    std: 0.27
- key: 0b9521174d9a2879
  dataset: ENZYMES
  method: sge
  params: orders=5 epsilon=0.05 delta=0.05 labels=none
  settings: orders=5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 31.17
    seconds_per_graph: 2.86
    std: 0.85
- key: 95849c363e0cb595
  dataset: ENZYMES
  method: sge
  params: orders=6 epsilon=0.1 delta=0.1 labels=none
  settings: orders=6 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 28.67
    seconds_per_graph: 2.72
    std: 0.22
- key: 2217a73216d002af
  dataset: ENZYMES
  method: sge
  params: orders=6 epsilon=0.1 delta=0.05 labels=none
  settings: orders=6 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 28.5
    seconds_per_graph: 2.86
    std: 0.66
- key: a501abafc1159a56
  dataset: ENZYMES
  method: sge
  params: orders=6 epsilon=0.05 delta=0.1 labels=none
  settings: orders=6 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 36.33
    seconds_per_graph: 3.07
    std: 0.28
- key: 16833f7ee0f9a6b9
  dataset: ENZYMES
  method: sge
  params: orders=6 epsilon=0.05 delta=0.05 labels=none
  settings: orders=6 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 35.17
    seconds_per_graph: 3.28
    std: 0.26
- key: 7aa09f3fd1951d14
  dataset: ENZYMES
  method: sge
  params: orders=7 epsilon=0.1 delta=0.1 labels=none
  settings: orders=7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 37.33
    seconds_per_graph: 3.14
    std: 0.46
- key: 7aa1567c8b06911e
  dataset: ENZYMES
  method: sge
  params: orders=7 epsilon=0.1 delta=0.05 labels=none
  settings: orders=7 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 36.67
    seconds_per_graph: 3.33
    std: 0.85
- key: 0ecc93c8a0ce3dfc
  dataset: ENZYMES
  method: sge
  params: orders=7 epsilon=0.05 delta=0.1 labels=none
  settings: orders=7 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 40.0
    seconds_per_graph: 5.38
    std: 0.5
- key: 646129b21b4f01f0
  dataset: ENZYMES
  method: sge
  params: orders=7 epsilon=0.05 delta=0.05 labels=none
  settings: orders=7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 40.67
    seconds_per_graph: 5.6
    std: 0.4
- key: ad9ad482b569ea96
  dataset: ENZYMES
  method: sge
  params: orders=1..5 labels=none
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: b387ef5036f33832
  dataset: ENZYMES
  method: sge
  params: orders=1..7 labels=none
  settings: orders=1..7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 212227d001ffe572
  dataset: ENZYMES
  method: sge
  params: orders=5 samples=exact labels=none
  settings: orders=5 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 60d5062805cfa928
  dataset: ENZYMES
  method: sge
  params: orders=1..5 samples=exact labels=none
  settings: orders=1..5 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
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
- key: e5e0e9e25526b347
  dataset: ENZYMES
  method: rw
  params: labels=none
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 14.97
    seconds_per_graph: 1.08
    std: 0.28
- key: 6fe3715128a0864c
  dataset: ENZYMES
  method: sp
  params: labels=none
  settings: labels=none normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 27.53
    seconds_per_graph: 0.5
    std: 0.29
- key: 33ef64f1c0d7e6dd
  dataset: ENZYMES
  method: gk
  params: labels=none
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 30.64
    seconds_per_graph: 122.61
    std: 0.26
- key: 02b15f3049e24c8d
  dataset: ENZYMES
  method: mlg
  params: labels=none
  settings: radius=1,2,3 levels=2,3 eta=0.1,0.01 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 35.52
    seconds_per_graph: 2.56
    std: 0.45
- key: 6043b6d70a52729d
  dataset: ENZYMES
  method: wl
  params: labels=none
  settings: iterations=1,2,3,4,5,0 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 56b326b6fa9e14c7
  dataset: ENZYMES
  method: wl-oa
  params: labels=none
  settings: iterations=1,2,3,4,5,0 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
