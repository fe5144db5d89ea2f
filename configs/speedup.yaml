about: Table 3, hash codes against an isomorphism test
also: [table3, all]
notes: >
  Both bin the same graphlets of 8 graphs, with no cache; times are for one graph. The isomorphism
  test is petgraph's. The tuned path's time also covers drawing the graphlets.
kind: speedup
table: 3
data: MUTAG
orders: [3, 4, 5, 6]
epsilon: [0.1, 0.05]
delta: [0.1, 0.05]
