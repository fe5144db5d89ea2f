# Swept: the number of runs, on two data sets. Chosen inside the folds: alpha and the kernel.
about: Accuracy against the number of runs
data: [MUTAG, PTC_MR]
repeats: 3
orders: 1..5
samples: [100, 1000, 10000, exact]
select:
  alpha: [0, 0.5, 1]
  kernel: [intersection, minmax]
