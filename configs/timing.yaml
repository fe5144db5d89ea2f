about: Table 4, one thread against several
also: [table4, all]
notes: Seconds for one graph. The paper used MATLAB on its own machine, with 4 workers.
kind: timing
table: 4
data: MUTAG
labels: none
methods:
  - { method: sge, orders: 3, samples: [877, 4061] }
  - { method: sge, orders: 5, samples: [2125, 9051] }
  - { method: sge, orders: 7, samples: [11413, 46204] }
