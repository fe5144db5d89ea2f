//! The compact adjacency array that the hot loops run on.

use crate::fingerprint::mix;

/// One direction of an edge, with all that a step needs to know about its far end, so that a step
/// touches one cache line however large the graph is.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Slot {
    pub node: u32,
    pub edge: u32,
    /// The far end's first slot.
    pub start: u32,
    /// The far end's degree and this edge's place among its slots; both saturate at 255.
    pub degree: u8,
    pub back: u8,
}

/// Everything here is computed once, so that sampling time does not grow with the graph.
#[derive(Debug, PartialEq)]
pub(crate) struct Topology {
    pub offsets: Vec<u32>,
    pub slots: Vec<Slot>,
    pub edges: Vec<[u32; 2]>,
    /// The nodes that have an edge.
    pub starts: Vec<u32>,
    pub max_degree: usize,
    pub digest: u64,
}

impl Topology {
    /// `edges` are sorted and distinct, each with its lower end first.
    pub fn new(nodes: usize, edges: Vec<[u32; 2]>) -> Self {
        let mut degrees = vec![0u32; nodes];
        edges.iter().flatten().for_each(|&node| degrees[node as usize] += 1);
        let mut offsets = vec![0u32; nodes + 1];
        for node in 0..nodes {
            offsets[node + 1] = offsets[node] + degrees[node];
        }
        let mut filled = vec![0u32; nodes];
        let mut slots = vec![Slot::default(); 2 * edges.len()];
        let mut digest = mix(nodes as u64);
        for (edge, &[low, high]) in edges.iter().enumerate() {
            for (near, far) in [(low as usize, high as usize), (high as usize, low as usize)] {
                slots[(offsets[near] + filled[near]) as usize] = Slot {
                    node: far as u32,
                    edge: edge as u32,
                    start: offsets[far],
                    degree: degrees[far].min(255) as u8,
                    back: filled[far].min(255) as u8,
                };
            }
            filled[low as usize] += 1;
            filled[high as usize] += 1;
            digest = digest.wrapping_add(mix(u64::from(low) << 32 | u64::from(high)));
        }
        let starts = (0..nodes as u32).filter(|&node| degrees[node as usize] > 0).collect();
        let max_degree = degrees.into_iter().max().unwrap_or(0) as usize;
        Self { offsets, slots, edges, starts, max_degree, digest }
    }

    #[inline(always)]
    pub fn slots_of(&self, node: u32) -> &[Slot] {
        &self.slots[self.offsets[node as usize] as usize..self.offsets[node as usize + 1] as usize]
    }
}
