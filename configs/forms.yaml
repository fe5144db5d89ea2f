about: Form retrieval as in table 9, on generated forms
also: [table9, all]
notes: >
  The data is generated, since the paper's AMA dental forms could not be found. These values cannot
  be compared with the paper's, which are only quoted. Accuracy is top-1.
kind: retrieval
data: forms
quote: 9

# The paper gives no number of runs for this table. These are its coarser bounds: the finer ones
# give the 6,455 graphs more features than fit in 4 GB.
epsilon: 0.1
delta: 0.1

labels: bag
orders: [0, 0..1, 1, 0..2, 2, 0..3, 3, 0..4, 4, 0..5, 5, 0..6, 6, 0..7, 7]
kernel: [intersection, cosine]
