about: Table 2, collisions of hash codes among all connected graphs
also: [table2, all]
notes: >
  Collisions are graphlets minus distinct codes, with codes padded by zeros to one length, as the
  paper counts them. Colliding pairs are the pairs of graphlets that share such a code.
kind: collisions
table: 2
hash: [betweenness, core, degree, clustering, canonical]
orders: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
