//! A fingerprint of a labelled shape that only isomorphic labellings share, without a search.
//!
//! Hanging trees are folded into the nodes that they hang from. What is left (a node, an edge or
//! the part with cycles) is hashed in each of its symmetric positions, and the hashes are summed.

use crate::fingerprint::{combine, mix};
use crate::graphlet::{Graphlet, members};

/// The hashed labels of a shape's nodes and edges, by position.
pub(super) struct Labelling {
    pub nodes: [u64; 16],
    pub edges: [[u64; 16]; 16],
}

/// The recipe for one shape.
pub(super) struct LabelledKey {
    /// (child, parent), each child after all of its own.
    folds: Vec<(u8, u8)>,
    /// For each symmetry, the images of the remaining nodes, and then of the remaining edges.
    node_images: Vec<u8>,
    edge_images: Vec<(u8, u8)>,
    core_nodes: usize,
    core_edges: usize,
    symmetries: usize,
}

impl LabelledKey {
    pub fn new(shape: &Graphlet) -> Self {
        let adjacency = shape.adjacency();
        let mut left = (1u128 << adjacency.len()) - 1;
        let mut folds = Vec::new();
        let mut trees = vec![0u64; adjacency.len()];
        while left.count_ones() > 2 {
            let leaves: Vec<usize> =
                members(left).filter(|&node| (adjacency[node] & left).count_ones() == 1).collect();
            if leaves.is_empty() {
                break;
            }
            for leaf in leaves {
                let parent = (adjacency[leaf] & left).trailing_zeros() as usize;
                folds.push((leaf as u8, parent as u8));
                trees[parent] = trees[parent].wrapping_add(mix(trees[leaf]));
                left &= !(1 << leaf);
            }
        }
        let core: Vec<usize> = members(left).collect();
        let symmetries = symmetries(&core, &adjacency, &trees);
        let pairs = (0..core.len()).flat_map(|first| (0..first).map(move |second| (first, second)));
        let edges: Vec<_> = pairs
            .filter(|&(first, second)| adjacency[core[first]] >> core[second] & 1 == 1)
            .collect();
        let edge_images = symmetries.iter().flat_map(|image| {
            edges.iter().map(|&(first, second)| (image[first] as u8, image[second] as u8))
        });
        Self {
            folds,
            node_images: symmetries.iter().flatten().map(|&node| node as u8).collect(),
            edge_images: edge_images.collect(),
            core_nodes: core.len(),
            core_edges: edges.len(),
            symmetries: symmetries.len(),
        }
    }

    #[inline]
    pub fn hash(&self, labelling: &mut Labelling, edge_labels: bool) -> u64 {
        let at = |position: u8| usize::from(position & 15);
        let Labelling { nodes, edges } = labelling;
        for &(child, parent) in &self.folds {
            let subtree = mix(nodes[at(child)] ^ edges[at(child)][at(parent)]);
            nodes[at(parent)] = nodes[at(parent)].wrapping_add(subtree);
        }
        let hash_in_position = |symmetry: usize| {
            let images = &self.node_images[symmetry * self.core_nodes..][..self.core_nodes];
            let hash = images.iter().fold(0, |hash, &node| mix(hash ^ nodes[at(node)]));
            if !edge_labels {
                return hash;
            }
            let images = &self.edge_images[symmetry * self.core_edges..][..self.core_edges];
            images
                .iter()
                .fold(hash, |hash, &(first, second)| mix(hash ^ edges[at(first)][at(second)]))
        };
        (0..self.symmetries).map(hash_in_position).fold(0, u64::wrapping_add)
    }
}

/// Node and edge labels are salted apart, so that equal names cannot cancel.
#[inline(always)]
pub(super) fn salted(label: crate::Label, is_edge: bool) -> u64 {
    combine(is_edge.into(), label.bits())
}

/// The permutations of `core` that keep its edges and the shapes of its hanging trees.
fn symmetries(core: &[usize], adjacency: &[u128], trees: &[u64]) -> Vec<Vec<usize>> {
    let joined = |first: usize, second: usize| adjacency[first] >> second & 1 == 1;
    let mut partial: Vec<Vec<usize>> = vec![Vec::new()];
    for &node in core {
        let fits = |images: &[usize], image: usize| {
            trees[image] == trees[node]
                && adjacency[image].count_ones() == adjacency[node].count_ones()
                && images.iter().zip(core).all(|(&taken, &earlier)| {
                    taken != image && joined(taken, image) == joined(earlier, node)
                })
        };
        let extended = partial.iter().flat_map(|images| {
            let fitting = core.iter().filter(|&&image| fits(images, image));
            fitting.map(|&image| [images.as_slice(), &[image]].concat())
        });
        partial = extended.collect();
    }
    partial
}
