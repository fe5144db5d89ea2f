about: Form retrieval as in table 9, on generated forms
also: [table9, all]
notes: >
  The data is generated, since the paper's AMA dental forms could not be found. These values cannot
  be compared with the paper's, which are only quoted. Accuracy is top-1.
kind: retrieval
data: forms
quote: 9

labels: bag
orders: [0, 1, 0..1, 2, 0..2, 3, 0..3, 4, 0..4, 5, 0..5, 6, 0..6, 7, 0..7]
kernel: [intersection, cosine]
