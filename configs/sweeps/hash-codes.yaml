# Which hash code serves best, and at which order? Each of the 15 combinations is a row.
about: Hash codes against orders on MUTAG
data: MUTAG
labels: none
samples: exact
hash: [degree, core, clustering, betweenness, canonical]
orders: [3, 5, 7]
