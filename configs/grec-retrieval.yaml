about: Retrieval of GREC symbols by class
notes: The test graphs are the queries, and all others the templates. Accuracy is top-1.
kind: retrieval
data: GREC

labels: bag
orders: [0, 0..1, 1, 0..2, 2, 0..3, 3, 0..4, 4, 0..5, 5, 0..6, 6, 0..7, 7]
kernel: [intersection, cosine]
