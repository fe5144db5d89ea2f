format_version: 1
name: mnist-plus
about: sge-plus on all of MNIST, as skeleton graphs
notes: ''
kind: classification
headline: accuracy
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  MNIST: d0cb21cecf5b6344
cells:
- key: 7f37964ec1a922e8
  dataset: MNIST
  method: sge-plus
  params: ''
  settings: orders=auto refine=0..2,0 attributes=0.5,0.8,1,0.1 word_orders=0..1 budget=200000 values=counts kernel=minmax labels=structured normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=1 selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-all class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
