format_version: 1
name: figures
about: The paper's figures of graphlets, collisions and isomorphic groups
notes: The measure is the percentage of the 72 graphs whose nearest histogram is in their own group.
kind: figures
headline: nearest_in_group
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  '': '0000000000000000'
cells:
- key: fa03a533b6b5e2aa
  dataset: ''
  method: sge
  params: ''
  settings: orders=1..5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
