format_version: 1
name: forms
about: Form retrieval as in table 9, on generated forms
notes: The data is generated, since the paper's AMA dental forms could not be found. These values cannot be compared with the paper's, which are only quoted. Accuracy is top-1.
kind: retrieval
headline: rho
quote: 9
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  generated forms: 5d7c2e083fd77574
cells:
- key: 3f585468ea1f1d1a
  dataset: generated forms
  method: sge
  params: orders=0 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=0 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: bf3fed13ca79ed0a
  dataset: generated forms
  method: sge
  params: orders=0 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=0 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6d4e728e5e357a2c
  dataset: generated forms
  method: sge
  params: orders=0..1 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=0..1 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 97539913c2d58566
  dataset: generated forms
  method: sge
  params: orders=0..1 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=0..1 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: e197870d545fe33a
  dataset: generated forms
  method: sge
  params: orders=1 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=1 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a4580e0443ab72a1
  dataset: generated forms
  method: sge
  params: orders=1 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=1 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 11731d06811b25ea
  dataset: generated forms
  method: sge
  params: orders=0..2 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=0..2 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6d129e341295833b
  dataset: generated forms
  method: sge
  params: orders=0..2 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=0..2 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 014bf85608acf3fc
  dataset: generated forms
  method: sge
  params: orders=2 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=2 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: f0d5c600af9c150b
  dataset: generated forms
  method: sge
  params: orders=2 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=2 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: ef472150c708db6a
  dataset: generated forms
  method: sge
  params: orders=0..3 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=0..3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a36ed964eeccde7b
  dataset: generated forms
  method: sge
  params: orders=0..3 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=0..3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 535c5c4160e68d68
  dataset: generated forms
  method: sge
  params: orders=3 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 8a3a3d36a9c2c94e
  dataset: generated forms
  method: sge
  params: orders=3 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 4700f5e1b3cd3da2
  dataset: generated forms
  method: sge
  params: orders=0..4 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=0..4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: de28756b56907332
  dataset: generated forms
  method: sge
  params: orders=0..4 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=0..4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 42168e6cf73d19e8
  dataset: generated forms
  method: sge
  params: orders=4 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 181d44f8540340da
  dataset: generated forms
  method: sge
  params: orders=4 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 806ca7f68e612a2f
  dataset: generated forms
  method: sge
  params: orders=0..5 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=0..5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: a185d970238a38f0
  dataset: generated forms
  method: sge
  params: orders=0..5 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=0..5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 07acbb2a9e519599
  dataset: generated forms
  method: sge
  params: orders=5 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 6b3272563e9fe2fa
  dataset: generated forms
  method: sge
  params: orders=5 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 96e7f3694f6696c7
  dataset: generated forms
  method: sge
  params: orders=0..6 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=0..6 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 3a6358c5580d28cd
  dataset: generated forms
  method: sge
  params: orders=0..6 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=0..6 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: f252c3c3ebb5104d
  dataset: generated forms
  method: sge
  params: orders=6 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=6 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 44f75e267a30733b
  dataset: generated forms
  method: sge
  params: orders=6 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=6 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 51997a39ce9a8dfe
  dataset: generated forms
  method: sge
  params: orders=0..7 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=0..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 14ceaa0e490350e9
  dataset: generated forms
  method: sge
  params: orders=0..7 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=0..7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 2b84f35c820dfe62
  dataset: generated forms
  method: sge
  params: orders=7 epsilon=0.1 delta=0.1 labels=bag kernel=intersection
  settings: orders=7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
- key: 3a3b93fbd756f91c
  dataset: generated forms
  method: sge
  params: orders=7 epsilon=0.1 delta=0.1 labels=bag kernel=cosine
  settings: orders=7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=bag neighbours=uniform gamma=1 kernel=cosine values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published: {}
