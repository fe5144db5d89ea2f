about: Table 8 on GREC, with labels
also: [table8, all]
table: 8
data: GREC
protocol: given

methods:
  - { method: sge, labels: bag, orders: [1, 2, 3, 4, 5], epsilon: [0.1, 0.05], delta: [0.1, 0.05] }
  - { method: sge, labels: [bag, structured], orders: 1..5 }
  - { method: sge, labels: bag, orders: [5, 1..5], samples: exact }
  - method: [rw, nas, mlg]
  - { method: de, node_insertion: 45, node_substitution: 90, edge_insertion: 7.5, edge_substitution: 15 }
