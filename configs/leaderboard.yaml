about: sge-plus beside SGE and the best graph kernels, on the same folds
notes: >
  The rows of sge-plus with params are its ablation: each takes one part away. A set with attributes
  stands twice, without them and (+) with them.
against: wl-oa

repeats: 3
inner_folds: 3

data:
  - { source: MUTAG, repeats: 10 }
  - { source: PTC, repeats: 10 }
  - { source: PTC_MR, repeats: 10 }
  - { source: MAO, protocol: leave-one-out }
  - { source: ENZYMES, use_attributes: false }
  - { source: PROTEINS, use_attributes: false }
  - IMDB-BINARY
  - DD
  # The large sets get one repeat, and choose their settings on a single inner split.
  - { source: NCI1, repeats: 1, inner_folds: 5, inner_splits: 1 }
  - { source: NCI109, repeats: 1, inner_folds: 5, inner_splits: 1 }
  - AIDS
  - { source: GREC, use_attributes: false }
  - { source: COIL-DEL, use_attributes: false, protocol: per-class, repeats: 1 }
  - { source: ENZYMES, name: ENZYMES+ }
  - { source: PROTEINS, name: PROTEINS+, repeats: 1 }
  - { source: AIDS, name: AIDS+, node_vectors: [charge, x, y] }
  - { source: GREC, name: GREC+ }
  - { source: COIL-DEL, name: COIL-DEL+, protocol: per-class, repeats: 1 }

methods:
  - sge-plus
  - method: sge-plus
    refine: 0
    only: &ablated [MUTAG, PTC, PTC_MR, MAO, ENZYMES, PROTEINS, IMDB-BINARY, NCI1, AIDS, GREC]
  - { method: sge-plus, orders: 0..1, only: *ablated }
  - { method: sge-plus, kernel: cosine, only: *ablated }
  - { method: sge-plus, values: probabilities, only: *ablated }
  - wl-oa
  # On a set with attributes (+) these would repeat their rows without, since they cannot use them.
  - method: [sge, wl, sp]
    only: [MUTAG, PTC, PTC_MR, MAO, ENZYMES, PROTEINS, IMDB-BINARY, DD, NCI1, NCI109, AIDS, GREC, COIL-DEL]
