# Table 6 on MUTAG. Copy this file to start a config of your own, and run it with `sge run FILE`.
# `sge methods` lists every key with its default; docs/configs.md has the rest.

about: Table 6 on MUTAG, without labels
also: [table6, all] # further names for `sge reproduce`
table: 6 # show this table's published values beside ours

data: MUTAG # a name from `sge data list`, a path, or a list of them

# A setting at the top holds for every method that knows it.
labels: none
folds: 10
repeats: 10

# What stands under `select` is chosen inside each training part, on inner folds. Only the outcome
# of that choice is reported.
select:
  c: [0.01, 0.1, 1, 10, 100, 1000]

methods:
  # A list anywhere else is swept: each combination is a row. These are 5 x 2 x 2 = 20 rows.
  - method: sge
    orders: [3, 4, 5, 6, 7] # one order alone
    epsilon: [0.1, 0.05] # theorem 1 turns these two into a number of runs
    delta: [0.1, 0.05]

  # A range of orders is the mean of their kernels. `exact` is the limit of infinitely many runs.
  - method: sge
    orders: [1..5, 1..7]
  - method: sge
    orders: [7, 1..7]
    samples: exact

  # A method's own setting wins over the one at the top.
  - method: sge
    orders: 1..7
    labels: [bag, structured]

  # A baseline left alone selects among its usual values.
  - rw
  - sp
  - gk
  - mlg
  - wl
  - wl-oa
