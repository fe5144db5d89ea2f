about: The paper's figures of graphlets, collisions and isomorphic groups
also: [all]
notes: The measure is the percentage of the 72 graphs whose nearest histogram is in their own group.
kind: figures
