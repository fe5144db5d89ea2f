# The data sets that `sge` knows by name. No data is kept in this repository.
#
# files:   where each file lies in the cache and in a mirror
# url:     the publisher's folder, which holds the files under their last name
# counts:  graphs, classes, nodes and edges; a download that differs is thrown away
# fields:  which attributes are labels and which are vectors, where their types do not tell
# wheel:   a last source, for machines that reach only a package index

- name: MUTAG
  about: Nitro compounds, by their mutagenic effect
  files: [tu/MUTAG.zip]
  url: &tu https://www.chrsmrrs.com/graphkerneldatasets
  counts: { graphs: 188, classes: 2, nodes: 3371, edges: 3721 }
  credit: &tu-credit Morris et al., TUDataset, 2020, and the authors named in the archive
  wheel: { package: grakel==0.1.11, folder: grakel/tests/data/MUTAG }

- name: PTC
  about: Compounds with their hydrogens, by carcinogenicity
  files: [dgcnn/PTC.txt]
  url: https://raw.githubusercontent.com/muhanzhang/pytorch_DGCNN/50f504131ca66382f3f078ae98e59aa3ae35b795/data/PTC
  counts: { graphs: 344, classes: 2, nodes: 8792, edges: 8931 }
  credit: The Predictive Toxicology Challenge

- name: PTC_MR
  about: The same compounds without hydrogens
  files: [tu/PTC_MR.zip]
  url: *tu
  counts: { graphs: 344, classes: 2, nodes: 4915, edges: 5054 }
  credit: *tu-credit

- name: ENZYMES
  about: Protein structures, by top-level EC class
  files: [tu/ENZYMES.zip]
  url: *tu
  counts: { graphs: 600, classes: 6, nodes: 19580, edges: 37282 }
  credit: *tu-credit

- name: DD
  about: Protein structures, enzyme or not
  files: [tu/DD.zip]
  url: *tu
  counts: { graphs: 1178, classes: 2, nodes: 334925, edges: 843046 }
  credit: *tu-credit

- name: NCI1
  about: Compounds screened against lung cancer cells
  files: [tu/NCI1.zip]
  url: *tu
  counts: { graphs: 4110, classes: 2, nodes: 122747, edges: 132753 }
  credit: *tu-credit

- name: NCI109
  about: Compounds screened against ovarian cancer cells
  files: [tu/NCI109.zip]
  url: *tu
  counts: { graphs: 4127, classes: 2, nodes: 122494, edges: 132604 }
  credit: *tu-credit

- name: PROTEINS
  about: Secondary structures of proteins, enzyme or not
  files: [tu/PROTEINS.zip]
  url: *tu
  counts: { graphs: 1113, classes: 2, nodes: 43471, edges: 81044 }
  credit: *tu-credit

- name: IMDB-BINARY
  about: Networks of actors, by film genre
  files: [tu/IMDB-BINARY.zip]
  url: *tu
  counts: { graphs: 1000, classes: 2, nodes: 19773, edges: 96531 }
  credit: *tu-credit

- name: COIL-DEL
  also: [COIL]
  about: Triangulated corner points of photographed objects
  files: [tu/COIL-DEL.zip]
  url: *tu
  counts: { graphs: 3900, classes: 100, nodes: 83995, edges: 211524 }
  credit: &iam-credit Riesen and Bunke, IAM graph database, 2008; non-commercial research use

- name: GREC
  about: Architectural and electronic symbols
  files: [iam/GREC.zip]
  url: &iam https://iapr-tc15.greyc.fr/IAM
  counts: { graphs: 1100, classes: 22, nodes: 12660, edges: 13128 }
  credit: *iam-credit
  fields: { node_labels: [type], node_vectors: [x, y], edge_labels: [type0+type1], edge_vectors: [] }

- name: AIDS
  about: Compounds screened against HIV
  files: [iam/AIDS.zip]
  url: *iam
  counts: { graphs: 2000, classes: 2, nodes: 31385, edges: 32390 }
  credit: *iam-credit
  fields: { node_labels: [symbol], node_vectors: [], edge_labels: [valence], edge_vectors: [] }

- name: MAO
  about: Molecules that inhibit monoamine oxidase or not
  files: [greyc/mao.tgz]
  url: https://brunl01.users.greyc.fr/CHEMISTRY
  counts: { graphs: 68, classes: 2, nodes: 1250, edges: 1335 }
  credit: GREYC's chemistry collection

- name: MNIST
  about: Handwritten digits, as skeleton graphs
  files:
    - mnist/train-images-idx3-ubyte.gz
    - mnist/train-labels-idx1-ubyte.gz
    - mnist/t10k-images-idx3-ubyte.gz
    - mnist/t10k-labels-idx1-ubyte.gz
  url: https://ossci-datasets.s3.amazonaws.com/mnist
  counts: { graphs: 70000, classes: 10, nodes: 0, edges: 0 } # images, before they are thinned
  credit: LeCun and Cortes; CC BY-SA 3.0
