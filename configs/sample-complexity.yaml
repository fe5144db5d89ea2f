about: Table 1, the runs that theorem 1 asks for
also: [table1, all]
kind: sample-complexity
table: 1
orders: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
epsilon: [0.1, 0.05]
delta: [0.1, 0.05]
