format_version: 1
name: sample-complexity
about: Table 1, the runs that theorem 1 asks for
notes: ''
kind: sample-complexity
headline: runs
quote: null
against: null
sge_version: 0.1.0
hardware: 'AMD EPYC (linux x86_64), threads: 2'
data_digests:
  '': '0000000000000000'
cells:
- key: 03e46d8f682048bc
  dataset: ''
  method: sge
  params: orders=1 epsilon=0.1 delta=0.1
  settings: orders=1 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 1.0
    runs: 600.0
- key: 1d560897cb7e5a5c
  dataset: ''
  method: sge
  params: orders=1 epsilon=0.1 delta=0.05
  settings: orders=1 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 1.0
    runs: 738.0
- key: 991429bcbb5a8351
  dataset: ''
  method: sge
  params: orders=1 epsilon=0.05 delta=0.1
  settings: orders=1 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 1.0
    runs: 2397.0
- key: c489b0c12eea1874
  dataset: ''
  method: sge
  params: orders=1 epsilon=0.05 delta=0.05
  settings: orders=1 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 1.0
    runs: 2952.0
- key: 45b464a24ec9d3ad
  dataset: ''
  method: sge
  params: orders=2 epsilon=0.1 delta=0.1
  settings: orders=2 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 1.0
    runs: 600.0
- key: d5f774b5f8773600
  dataset: ''
  method: sge
  params: orders=2 epsilon=0.1 delta=0.05
  settings: orders=2 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 1.0
    runs: 738.0
- key: 31af790c229e832f
  dataset: ''
  method: sge
  params: orders=2 epsilon=0.05 delta=0.1
  settings: orders=2 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 1.0
    runs: 2397.0
- key: ea93ab6c78e2bec5
  dataset: ''
  method: sge
  params: orders=2 epsilon=0.05 delta=0.05
  settings: orders=2 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 1.0
    runs: 2952.0
- key: 54bd40088bf0f98c
  dataset: ''
  method: sge
  params: orders=3 epsilon=0.1 delta=0.1
  settings: orders=3 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 3.0
    runs: 877.0
- key: 5674e9310d25de41
  dataset: ''
  method: sge
  params: orders=3 epsilon=0.1 delta=0.05
  settings: orders=3 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 3.0
    runs: 1016.0
- key: 8928951a6cd17a75
  dataset: ''
  method: sge
  params: orders=3 epsilon=0.05 delta=0.1
  settings: orders=3 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 3.0
    runs: 3506.0
- key: 1f5d3a1249f6ffc1
  dataset: ''
  method: sge
  params: orders=3 epsilon=0.05 delta=0.05
  settings: orders=3 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 3.0
    runs: 4061.0
- key: 68e30996ecf0d365
  dataset: ''
  method: sge
  params: orders=4 epsilon=0.1 delta=0.1
  settings: orders=4 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 5.0
    runs: 1154.0
- key: e71a3ccf23944373
  dataset: ''
  method: sge
  params: orders=4 epsilon=0.1 delta=0.05
  settings: orders=4 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 5.0
    runs: 1293.0
- key: fbae89bdba6049d7
  dataset: ''
  method: sge
  params: orders=4 epsilon=0.05 delta=0.1
  settings: orders=4 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 5.0
    runs: 4615.0
- key: 18b726316ab03960
  dataset: ''
  method: sge
  params: orders=4 epsilon=0.05 delta=0.05
  settings: orders=4 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 5.0
    runs: 5170.0
- key: 6eafa1f5402311fc
  dataset: ''
  method: sge
  params: orders=5 epsilon=0.1 delta=0.1
  settings: orders=5 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 12.0
    runs: 2125.0
- key: e5cf17e15960a387
  dataset: ''
  method: sge
  params: orders=5 epsilon=0.1 delta=0.05
  settings: orders=5 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 12.0
    runs: 2263.0
- key: 16fea8f761cc213c
  dataset: ''
  method: sge
  params: orders=5 epsilon=0.05 delta=0.1
  settings: orders=5 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 12.0
    runs: 8497.0
- key: 41ead6da5a6f7c40
  dataset: ''
  method: sge
  params: orders=5 epsilon=0.05 delta=0.05
  settings: orders=5 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 12.0
    runs: 9051.0
- key: 156b5a1e1fc5343a
  dataset: ''
  method: sge
  params: orders=6 epsilon=0.1 delta=0.1
  settings: orders=6 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 30.0
    runs: 4620.0
- key: 7cfc4e08516a1292
  dataset: ''
  method: sge
  params: orders=6 epsilon=0.1 delta=0.05
  settings: orders=6 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 30.0
    runs: 4759.0
- key: e4f7ab3b2395201e
  dataset: ''
  method: sge
  params: orders=6 epsilon=0.05 delta=0.1
  settings: orders=6 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 30.0
    runs: 18478.0
- key: 6740b9c6f8fa1243
  dataset: ''
  method: sge
  params: orders=6 epsilon=0.05 delta=0.05
  settings: orders=6 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 30.0
    runs: 19033.0
- key: 2de35cae90242289
  dataset: ''
  method: sge
  params: orders=7 epsilon=0.1 delta=0.1
  settings: orders=7 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 79.0
    runs: 11413.0
- key: c116c2f99e480e74
  dataset: ''
  method: sge
  params: orders=7 epsilon=0.1 delta=0.05
  settings: orders=7 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 79.0
    runs: 11551.0
- key: c74b2486086d1955
  dataset: ''
  method: sge
  params: orders=7 epsilon=0.05 delta=0.1
  settings: orders=7 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 79.0
    runs: 45649.0
- key: f6d46bf6805eb931
  dataset: ''
  method: sge
  params: orders=7 epsilon=0.05 delta=0.05
  settings: orders=7 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 79.0
    runs: 46204.0
- key: e3e38b46dce945c3
  dataset: ''
  method: sge
  params: orders=8 epsilon=0.1 delta=0.1
  settings: orders=8 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 227.0
    runs: 31930.0
- key: 4d4f1452428a1942
  dataset: ''
  method: sge
  params: orders=8 epsilon=0.1 delta=0.05
  settings: orders=8 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 227.0
    runs: 32069.0
- key: e43e875f98206235
  dataset: ''
  method: sge
  params: orders=8 epsilon=0.05 delta=0.1
  settings: orders=8 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 227.0
    runs: 127718.0
- key: 838abb67c8e4c721
  dataset: ''
  method: sge
  params: orders=8 epsilon=0.05 delta=0.05
  settings: orders=8 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 227.0
    runs: 128273.0
- key: 92663ba980f3298d
  dataset: ''
  method: sge
  params: orders=9 epsilon=0.1 delta=0.1
  settings: orders=9 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 710.0
    runs: 98888.0
- key: 53bf543223e5c18e
  dataset: ''
  method: sge
  params: orders=9 epsilon=0.1 delta=0.05
  settings: orders=9 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 710.0
    runs: 99027.0
- key: ef178318290238f2
  dataset: ''
  method: sge
  params: orders=9 epsilon=0.05 delta=0.1
  settings: orders=9 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 710.0
    runs: 395550.0
- key: d2e8dda9894e6f9b
  dataset: ''
  method: sge
  params: orders=9 epsilon=0.05 delta=0.05
  settings: orders=9 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 710.0
    runs: 396105.0
- key: 3699051cc25b2806
  dataset: ''
  method: sge
  params: orders=10 epsilon=0.1 delta=0.1
  settings: orders=10 samples=bound epsilon=0.1 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 2322.0
    runs: 322359.0
- key: e7600370d1d329ea
  dataset: ''
  method: sge
  params: orders=10 epsilon=0.1 delta=0.05
  settings: orders=10 samples=bound epsilon=0.1 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 2322.0
    runs: 322497.0
- key: 06a4d0b21d54fd32
  dataset: ''
  method: sge
  params: orders=10 epsilon=0.05 delta=0.1
  settings: orders=10 samples=bound epsilon=0.05 delta=0.1 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 2322.0
    runs: 1289433.0
- key: 0117940afb664813
  dataset: ''
  method: sge
  params: orders=10 epsilon=0.05 delta=0.05
  settings: orders=10 samples=bound epsilon=0.05 delta=0.05 alpha=0.5 hash=betweenness labels=structured neighbours=uniform gamma=1 kernel=intersection values=probabilities budget=200000 refine=0 codebooks=none engine=tuned normalize=false seed=0 noise=1 protocol=auto folds=10 repeats=10 train_per_class=24 validation_per_class=5 inner_folds=5 inner_splits=all selection_limit=8000 c=0.01,0.1,1,10,100,1000 rescale=false solver=smo multiclass=one-against-one class_weights=none tolerance=0.001 max_iterations=2000000
  published:
    graphlets: 2322.0
    runs: 1289987.0
