format_version: 1
name: leaderboard
about: sge-plus beside SGE and the best graph kernels, on the same folds
notes: 'The rows of sge-plus with params are its ablation: each takes one part away. A set with attributes stands twice, without them and (+) with them.'
kind: classification
headline: accuracy
quote: null
against: wl-oa
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  AIDS: bc3c862cec53b452
  AIDS+: cb05e0ff1224f0f8
  COIL-DEL: f681289e47ae5c99
  COIL-DEL+: 8ae90cc92fcb363c
  DD: 1bae7e3619afe454
  ENZYMES: 43d3d42e97cc67d7
  ENZYMES+: ace0d778876a118d
  GREC: 4855a0bfa411102b
  GREC+: e21fdfcc4c7d8a23
  IMDB-BINARY: 9a76ecab2ce95710
  MAO: 1e65ab157ab537d2
  MUTAG: 74588f6e6f2ad0e2
  NCI1: c38b13bf5ff12625
  NCI109: 99b90d8d3bed5717
  PROTEINS: ebd9f0c71d151269
  PROTEINS+: 2179edd68b4e571e
  PTC: 53bbcb8585693650
  PTC_MR: 9b337c984f10a063
cells:
- key: 9a772b7d9a1d23a5
  dataset: MUTAG
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 35701b5630158232
  dataset: MUTAG
  method: sge-plus
  params: refine=0
  settings: orders=auto refine=0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 3d2902f770941bab
  dataset: MUTAG
  method: sge-plus
  params: orders=0..1
  settings: orders=0..1 refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 9b05d6d25d4340a0
  dataset: MUTAG
  method: sge-plus
  params: kernel=cosine
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=cosine labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: b100e86cac07e6d5
  dataset: MUTAG
  method: sge-plus
  params: values=probabilities
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=probabilities kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 3e600fda028bc18c
  dataset: MUTAG
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 906f5aef27abb951
  dataset: MUTAG
  method: sge
  params: ''
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 47a370022db9b9c2
  dataset: MUTAG
  method: wl
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: dfa5409ba2869673
  dataset: MUTAG
  method: sp
  params: ''
  settings: labels=structured normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: d63e1019b4236c01
  dataset: PTC
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: bbc2c8787e956b98
  dataset: PTC
  method: sge-plus
  params: refine=0
  settings: orders=auto refine=0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 14ba2e9db3127f10
  dataset: PTC
  method: sge-plus
  params: orders=0..1
  settings: orders=0..1 refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 13c913e11d80996c
  dataset: PTC
  method: sge-plus
  params: kernel=cosine
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=cosine labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 08020fea6a8702ff
  dataset: PTC
  method: sge-plus
  params: values=probabilities
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=probabilities kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: c48ca070015c387d
  dataset: PTC
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 9374aac3073336f8
  dataset: PTC
  method: sge
  params: ''
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 9cb83e97cdd8f01c
  dataset: PTC
  method: wl
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 2c35e2ccb321396d
  dataset: PTC
  method: sp
  params: ''
  settings: labels=structured normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: c81314179d3680dc
  dataset: PTC_MR
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 41800e95012b11cb
  dataset: PTC_MR
  method: sge-plus
  params: refine=0
  settings: orders=auto refine=0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 131d90f4296e8c29
  dataset: PTC_MR
  method: sge-plus
  params: orders=0..1
  settings: orders=0..1 refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 8f389b3d800bf9e8
  dataset: PTC_MR
  method: sge-plus
  params: kernel=cosine
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=cosine labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: cc5544ecf9668231
  dataset: PTC_MR
  method: sge-plus
  params: values=probabilities
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=probabilities kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: c6ddbefcecc2b251
  dataset: PTC_MR
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e43f4ae359f835e8
  dataset: PTC_MR
  method: sge
  params: ''
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6de498e918754249
  dataset: PTC_MR
  method: wl
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e8bdafa636a29dd3
  dataset: PTC_MR
  method: sp
  params: ''
  settings: labels=structured normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 19949682ceb19e47
  dataset: MAO
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=leave-one-out folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: f24da303e283a0ed
  dataset: MAO
  method: sge-plus
  params: refine=0
  settings: orders=auto refine=0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=leave-one-out folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 69874b56d6e22b14
  dataset: MAO
  method: sge-plus
  params: orders=0..1
  settings: orders=0..1 refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=leave-one-out folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 1a6b9cbb31a9e0bf
  dataset: MAO
  method: sge-plus
  params: kernel=cosine
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=cosine labels=structured normalize=false seed=0 noise=1 protocol=leave-one-out folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: de1dbf7822a57207
  dataset: MAO
  method: sge-plus
  params: values=probabilities
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=probabilities kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=leave-one-out folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 7b24af7f01e581ff
  dataset: MAO
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=leave-one-out folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 9c8166d4c26ced7d
  dataset: MAO
  method: sge
  params: ''
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=leave-one-out folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 1b182059bf54ae9c
  dataset: MAO
  method: wl
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=leave-one-out folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 81d4eacae05741a8
  dataset: MAO
  method: sp
  params: ''
  settings: labels=structured normalize=true,false seed=0 noise=1 protocol=leave-one-out folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e4c5b92d4a226ced
  dataset: ENZYMES
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e2b4a9cbe6a32a65
  dataset: ENZYMES
  method: sge-plus
  params: refine=0
  settings: orders=auto refine=0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a4bf6257cfcdb868
  dataset: ENZYMES
  method: sge-plus
  params: orders=0..1
  settings: orders=0..1 refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5e3f3aec6ea6d294
  dataset: ENZYMES
  method: sge-plus
  params: kernel=cosine
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=cosine labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5d3d34901bb78cee
  dataset: ENZYMES
  method: sge-plus
  params: values=probabilities
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=probabilities kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a7cf50cd95fe604d
  dataset: ENZYMES
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a2b847383f82931f
  dataset: ENZYMES
  method: sge
  params: ''
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: d78817d1b70eaeb7
  dataset: ENZYMES
  method: wl
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: f3cc6b3c82b4f4f0
  dataset: ENZYMES
  method: sp
  params: ''
  settings: labels=structured normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 580bf79d8710da7a
  dataset: PROTEINS
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 054ce00689546c00
  dataset: PROTEINS
  method: sge-plus
  params: refine=0
  settings: orders=auto refine=0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 88011be2570e6362
  dataset: PROTEINS
  method: sge-plus
  params: orders=0..1
  settings: orders=0..1 refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5a3d55c8c43100ea
  dataset: PROTEINS
  method: sge-plus
  params: kernel=cosine
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=cosine labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 635bb57faef0a167
  dataset: PROTEINS
  method: sge-plus
  params: values=probabilities
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=probabilities kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5b570d45c7de6eb6
  dataset: PROTEINS
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 04871607dc7b09ab
  dataset: PROTEINS
  method: sge
  params: ''
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 1bf5bd96ab34f935
  dataset: PROTEINS
  method: wl
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: afb985d6792ec77a
  dataset: PROTEINS
  method: sp
  params: ''
  settings: labels=structured normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 628010e620fc29c4
  dataset: IMDB-BINARY
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: c60dbc357fb80857
  dataset: IMDB-BINARY
  method: sge-plus
  params: refine=0
  settings: orders=auto refine=0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 0b5aba801e561ca5
  dataset: IMDB-BINARY
  method: sge-plus
  params: orders=0..1
  settings: orders=0..1 refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 2b8b984896113321
  dataset: IMDB-BINARY
  method: sge-plus
  params: kernel=cosine
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=cosine labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 0f5a005a90ced48b
  dataset: IMDB-BINARY
  method: sge-plus
  params: values=probabilities
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=probabilities kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: fe115e2420a432b0
  dataset: IMDB-BINARY
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: fdea7d21cbe7c277
  dataset: IMDB-BINARY
  method: sge
  params: ''
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: ddc843ad6885a22f
  dataset: IMDB-BINARY
  method: wl
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: ce25e2e4b6246fe2
  dataset: IMDB-BINARY
  method: sp
  params: ''
  settings: labels=structured normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 4aadcb06718e3154
  dataset: DD
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: f39d3548b5bf96e1
  dataset: DD
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 28c0791ea297cd6a
  dataset: DD
  method: sge
  params: ''
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e774502d376bbd6d
  dataset: DD
  method: wl
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 611432a5a7169d84
  dataset: DD
  method: sp
  params: ''
  settings: labels=structured normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: ad278780628fd76a
  dataset: NCI1
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 93baf8887c06a9c2
  dataset: NCI1
  method: sge-plus
  params: refine=0
  settings: orders=auto refine=0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a7b415934ee88c41
  dataset: NCI1
  method: sge-plus
  params: orders=0..1
  settings: orders=0..1 refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 49c8e8a1d5ba76dc
  dataset: NCI1
  method: sge-plus
  params: kernel=cosine
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=cosine labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 9e624b2f3543c281
  dataset: NCI1
  method: sge-plus
  params: values=probabilities
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=probabilities kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a9e71ca3e8913883
  dataset: NCI1
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 51e31c9784e73fc1
  dataset: NCI1
  method: sge
  params: ''
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6ac3fc21f8a79ed7
  dataset: NCI1
  method: wl
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: b708e8c2013aa68b
  dataset: NCI1
  method: sp
  params: ''
  settings: labels=structured normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: cf39843c06c59bc3
  dataset: NCI109
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 837894db9607662f
  dataset: NCI109
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6473d86d4321dd1a
  dataset: NCI109
  method: sge
  params: ''
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 1b61a96b6c1c2691
  dataset: NCI109
  method: wl
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 555e5584d97bb357
  dataset: NCI109
  method: sp
  params: ''
  settings: labels=structured normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: fd6851be529b3cae
  dataset: AIDS
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 40d8dcb83adf26f2
  dataset: AIDS
  method: sge-plus
  params: refine=0
  settings: orders=auto refine=0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: cdd1504d15142d28
  dataset: AIDS
  method: sge-plus
  params: orders=0..1
  settings: orders=0..1 refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: c5629a3d32f424f8
  dataset: AIDS
  method: sge-plus
  params: kernel=cosine
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=cosine labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 48c33e46b845dbab
  dataset: AIDS
  method: sge-plus
  params: values=probabilities
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=probabilities kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e10c2487baba946f
  dataset: AIDS
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 9ee79d887aaefdc4
  dataset: AIDS
  method: sge
  params: ''
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: eda409d40363ba03
  dataset: AIDS
  method: wl
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 70c7cfc4f994597a
  dataset: AIDS
  method: sp
  params: ''
  settings: labels=structured normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: b6a61398ffc67130
  dataset: GREC
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 0f58c14c366f5088
  dataset: GREC
  method: sge-plus
  params: refine=0
  settings: orders=auto refine=0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 476e5aa8a18bad8d
  dataset: GREC
  method: sge-plus
  params: orders=0..1
  settings: orders=0..1 refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5baf13fd93853f83
  dataset: GREC
  method: sge-plus
  params: kernel=cosine
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=cosine labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 92ab96357ad05eb8
  dataset: GREC
  method: sge-plus
  params: values=probabilities
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=probabilities kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: ef213655d57e623c
  dataset: GREC
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 25e6907df77c3ebd
  dataset: GREC
  method: sge
  params: ''
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 5a1b9a85cc579435
  dataset: GREC
  method: wl
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 9d532047910f503d
  dataset: GREC
  method: sp
  params: ''
  settings: labels=structured normalize=true,false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 4c99ac0c74354f8b
  dataset: COIL-DEL
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 4955da4465bcc1be
  dataset: COIL-DEL
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 987a31022813cb94
  dataset: COIL-DEL
  method: sge
  params: ''
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6186313daa38e020
  dataset: COIL-DEL
  method: wl
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 83876ccc8911db49
  dataset: COIL-DEL
  method: sp
  params: ''
  settings: labels=structured normalize=true,false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 02a2541dfede0f33
  dataset: ENZYMES+
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e0b79f1bc4a5de43
  dataset: ENZYMES+
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 3524633308b30b85
  dataset: PROTEINS+
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: fbff4a09215cce8f
  dataset: PROTEINS+
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 2a2efc132d6decf6
  dataset: AIDS+
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 39efb947a95c548c
  dataset: AIDS+
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: cd045a7825645b18
  dataset: GREC+
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: b09c6b2add52c4eb
  dataset: GREC+
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=auto folds=10 repeats=3 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6bd02843980dd253
  dataset: COIL-DEL+
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 540167671f6e36e3
  dataset: COIL-DEL+
  method: wl-oa
  params: ''
  settings: iterations=1,2,3,4,5,0 labels=structured normalize=true seed=0 noise=1 protocol=per-class folds=10 repeats=1 train_per_class=24 validation_per_class=5 inner_folds=3 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=true solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
