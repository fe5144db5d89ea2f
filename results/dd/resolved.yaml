format_version: 1
name: dd
about: Table 6 on DD, without labels
notes: ''
kind: classification
headline: accuracy
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  DD: 1bae7e3619afe454
cells:
- key: 74115b6e51b28a22
  dataset: DD
  method: sge
  params: orders=3 epsilon=0.1 delta=0.1 labels=none
  settings: orders=3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 60.0
    seconds_per_graph: 0.29
    std: 0.01
- key: 5f35cf147c4e3788
  dataset: DD
  method: sge
  params: orders=3 epsilon=0.1 delta=0.05 labels=none
  settings: orders=3 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 60.42
    seconds_per_graph: 0.41
    std: 0.23
- key: 17edf480a62a91ea
  dataset: DD
  method: sge
  params: orders=3 epsilon=0.05 delta=0.1 labels=none
  settings: orders=3 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 63.39
    seconds_per_graph: 0.91
    std: 0.58
- key: 70c9d4c3cb1f7d73
  dataset: DD
  method: sge
  params: orders=3 epsilon=0.05 delta=0.05 labels=none
  settings: orders=3 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 64.07
    seconds_per_graph: 1.03
    std: 0.99
- key: 24ccc5765a1e2cbf
  dataset: DD
  method: sge
  params: orders=4 epsilon=0.1 delta=0.1 labels=none
  settings: orders=4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 59.83
    seconds_per_graph: 1.18
    std: 0.23
- key: 6ad19cc2c3e9be6b
  dataset: DD
  method: sge
  params: orders=4 epsilon=0.1 delta=0.05 labels=none
  settings: orders=4 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 59.92
    seconds_per_graph: 1.24
    std: 0.88
- key: a3acd83eb3dc7a57
  dataset: DD
  method: sge
  params: orders=4 epsilon=0.05 delta=0.1 labels=none
  settings: orders=4 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 64.41
    seconds_per_graph: 1.84
    std: 0.59
- key: 70f83758407bb390
  dataset: DD
  method: sge
  params: orders=4 epsilon=0.05 delta=0.05 labels=none
  settings: orders=4 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 64.32
    seconds_per_graph: 1.96
    std: 0.24
- key: a6a249237b7e4279
  dataset: DD
  method: sge
  params: orders=5 epsilon=0.1 delta=0.1 labels=none
  settings: orders=5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 65.76
    seconds_per_graph: 2.37
    std: 0.6
- key: 6c265c4283973fdb
  dataset: DD
  method: sge
  params: orders=5 epsilon=0.1 delta=0.05 labels=none
  settings: orders=5 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 65.68
    seconds_per_graph: 2.47
    std: 0.84
- key: e32ccc11306c074f
  dataset: DD
  method: sge
  params: orders=5 epsilon=0.05 delta=0.1 labels=none
  settings: orders=5 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 68.9
    seconds_per_graph: 2.76
    std: 0.22
- key: b5f78ffa54d4593c
  dataset: DD
  method: sge
  params: orders=5 epsilon=0.05 delta=0.05 labels=none
  settings: orders=5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 68.64
    seconds_per_graph: 2.88
    std: 0.81
- key: 262c27af534bad94
  dataset: DD
  method: sge
  params: orders=6 epsilon=0.1 delta=0.1 labels=none
  settings: orders=6 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 68.98
    seconds_per_graph: 2.69
    std: 0.9
- key: 0c30693802f955ca
  dataset: DD
  method: sge
  params: orders=6 epsilon=0.1 delta=0.05 labels=none
  settings: orders=6 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 70.08
    seconds_per_graph: 2.83
    std: 0.48
- key: b9f824276a7951a2
  dataset: DD
  method: sge
  params: orders=6 epsilon=0.05 delta=0.1 labels=none
  settings: orders=6 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 72.63
    seconds_per_graph: 3.07
    std: 0.37
- key: 3ec2c8830d4a8823
  dataset: DD
  method: sge
  params: orders=6 epsilon=0.05 delta=0.05 labels=none
  settings: orders=6 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 73.05
    seconds_per_graph: 3.3
    std: 0.64
- key: b9f624b5b33ae058
  dataset: DD
  method: sge
  params: orders=7 epsilon=0.1 delta=0.1 labels=none
  settings: orders=7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 72.54
    seconds_per_graph: 3.13
    std: 0.66
- key: 0391bb07f59fb2b5
  dataset: DD
  method: sge
  params: orders=7 epsilon=0.1 delta=0.05 labels=none
  settings: orders=7 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 72.8
    seconds_per_graph: 3.35
    std: 0.41
- key: 1fca086bc2743e72
  dataset: DD
  method: sge
  params: orders=7 epsilon=0.05 delta=0.1 labels=none
  settings: orders=7 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 76.08
    seconds_per_graph: 5.37
    std: 0.33
- key: 26afb4919895ff24
  dataset: DD
  method: sge
  params: orders=7 epsilon=0.05 delta=0.05 labels=none
  settings: orders=7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 76.58
    seconds_per_graph: 5.63
    std: 0.27
- key: 0ae4a67b6f7a79c0
  dataset: DD
  method: sge
  params: orders=1..5 labels=none
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a00fb6e4f70dae03
  dataset: DD
  method: sge
  params: orders=1..7 labels=none
  settings: orders=1..7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: fcf2b02eef7a266f
  dataset: DD
  method: sge
  params: orders=3 samples=exact labels=none
  settings: orders=3 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: d3fb47c8fab6e739
  dataset: DD
  method: sge
  params: orders=1..3 samples=exact labels=none
  settings: orders=1..3 samples=exact epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=none neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 31aca9bd3521e7c0
  dataset: DD
  method: sge
  params: orders=1..3 labels=bag
  settings: orders=1..3 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 967aa80de46f66b8
  dataset: DD
  method: sge
  params: orders=1..3 labels=structured
  settings: orders=1..3 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6491ef3ed2d72e25
  dataset: DD
  method: rw
  params: labels=none
  settings: lambda=auto decay=0.9,0.5,0.1 labels=none normalize=false,true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 4ea9f9d747e6eaf9
  dataset: DD
  method: sp
  params: labels=none
  settings: labels=none normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 75.78
    seconds_per_graph: 1.55
    std: 0.12
- key: dfe1f0fccc7b3cdd
  dataset: DD
  method: gk
  params: labels=none
  settings: size=3,4,5 samples=exact,2000 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 75.9
    seconds_per_graph: 8.4
    std: 0.1
- key: 3651bd83518a76f7
  dataset: DD
  method: wl
  params: labels=none
  settings: iterations=1,2,3,4,5,0 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 4572fcea8c946852
  dataset: DD
  method: wl-oa
  params: labels=none
  settings: iterations=1,2,3,4,5,0 labels=none normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 7b452f2ad620a78f
  dataset: DD
  method: mlg
  params: levels=2 eta=0.1 labels=none select.radius=1,2
  settings: radius=1,2 levels=2 eta=0.1 gamma=0.1,0.01 landmarks=50 rank=10 labels=none normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    accuracy: 76.34
    seconds_per_graph: 166.45
    std: 0.72
