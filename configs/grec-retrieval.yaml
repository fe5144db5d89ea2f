about: Retrieval of GREC symbols by class
notes: The test graphs are the queries, and all others the templates. Accuracy is top-1.
kind: retrieval
data: GREC

labels: bag
orders: [0, 1, 0..1, 2, 0..2, 3, 0..3, 4, 0..4, 5, 0..5, 6, 0..6, 7, 0..7]
kernel: [intersection, cosine]
