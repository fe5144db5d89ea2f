//! Simple undirected graphs with optional labels and attributes.

use std::sync::Arc;

use crate::fingerprint::combine;
use crate::topology::Topology;
use crate::{Attributes, Error, Label};

/// A simple undirected graph. Nodes count from 0, and so do edges, in the order of their ends.
///
/// Clones share their memory. Methods that take a node or an edge panic if there is no such one.
///
/// ```
/// let water = sge_core::Graph::builder(3).edges([(0, 1), (0, 2)]).node_labels(["O", "H", "H"]).build()?;
/// assert_eq!(water.degree(0), 2);
/// # Ok::<(), sge_core::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Graph {
    pub(crate) topology: Arc<Topology>,
    node_labels: Option<Arc<[Label]>>,
    edge_labels: Option<Arc<[Label]>>,
    node_attributes: Option<Arc<Attributes>>,
    edge_attributes: Option<Arc<Attributes>>,
}

impl Graph {
    /// Starts a graph of `nodes` nodes.
    pub fn builder(nodes: usize) -> GraphBuilder {
        GraphBuilder { nodes, ..GraphBuilder::default() }
    }

    /// The number of nodes.
    pub fn node_count(&self) -> usize {
        self.topology.offsets.len() - 1
    }

    /// The number of edges, each counted once.
    pub fn edge_count(&self) -> usize {
        self.topology.edges.len()
    }

    /// The ends of each edge, lower end first.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = (usize, usize)> + '_ {
        (0..self.edge_count()).map(|edge| self.ends(edge))
    }

    /// The ends of one edge, lower end first.
    #[inline]
    pub fn ends(&self, edge: usize) -> (usize, usize) {
        let [low, high] = self.topology.edges[edge];
        (low as usize, high as usize)
    }

    /// The number of edges at a node.
    #[inline]
    pub fn degree(&self, node: usize) -> usize {
        self.topology.slots_of(node as u32).len()
    }

    /// A node's neighbours, in rising order.
    #[inline]
    pub fn neighbours(&self, node: usize) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.incident(node).map(|(neighbour, _)| neighbour)
    }

    /// A node's neighbours, each with the edge that leads to it.
    #[inline]
    pub fn incident(&self, node: usize) -> impl ExactSizeIterator<Item = (usize, usize)> + '_ {
        let slots = self.topology.slots_of(node as u32);
        slots.iter().map(|slot| (slot.node as usize, slot.edge as usize))
    }

    /// The edge that joins two nodes, if any.
    #[inline]
    pub fn edge_between(&self, first: usize, second: usize) -> Option<usize> {
        let slots = self.topology.slots_of(first as u32);
        let found = slots.binary_search_by_key(&(second as u32), |slot| slot.node);
        found.ok().map(|at| slots[at].edge as usize)
    }

    /// The label of each node, if nodes have labels.
    #[inline]
    pub fn node_labels(&self) -> Option<&[Label]> {
        self.node_labels.as_deref()
    }

    /// The label of each edge, if edges have labels.
    #[inline]
    pub fn edge_labels(&self) -> Option<&[Label]> {
        self.edge_labels.as_deref()
    }

    /// A node's label, or the default label if nodes have none.
    #[inline]
    pub fn node_label(&self, node: usize) -> Label {
        self.node_labels().map_or_else(Label::default, |labels| labels[node])
    }

    /// An edge's label, or the default label if edges have none.
    #[inline]
    pub fn edge_label(&self, edge: usize) -> Label {
        self.edge_labels().map_or_else(Label::default, |labels| labels[edge])
    }

    /// Whether nodes or edges have labels.
    pub fn has_labels(&self) -> bool {
        self.node_labels.is_some() || self.edge_labels.is_some()
    }

    /// A row of numbers for each node, if nodes have attributes.
    pub fn node_attributes(&self) -> Option<&Attributes> {
        self.node_attributes.as_deref()
    }

    /// A row of numbers for each edge, if edges have attributes.
    pub fn edge_attributes(&self) -> Option<&Attributes> {
        self.edge_attributes.as_deref()
    }

    /// The same graph with other labels, or with none.
    pub fn with_labels(
        &self,
        nodes: Option<&[Label]>,
        edges: Option<&[Label]>,
    ) -> Result<Self, Error> {
        expect_length("node labels", self.node_count(), nodes.map(<[_]>::len))?;
        expect_length("edge labels", self.edge_count(), edges.map(<[_]>::len))?;
        Ok(Self {
            node_labels: nodes.map(Arc::from),
            edge_labels: edges.map(Arc::from),
            ..self.clone()
        })
    }

    /// The same graph with no labels. Attributes stay.
    pub fn without_labels(&self) -> Self {
        Self { node_labels: None, edge_labels: None, ..self.clone() }
    }

    /// The same graph with no attributes. Labels stay.
    pub fn without_attributes(&self) -> Self {
        Self { node_attributes: None, edge_attributes: None, ..self.clone() }
    }

    /// A hash of the nodes and edges alone.
    #[doc(hidden)]
    pub fn topology_digest(&self) -> u64 {
        self.topology.digest
    }

    /// A hash of the whole content.
    #[doc(hidden)]
    pub fn digest(&self) -> u64 {
        let mut digest = self.topology.digest;
        for labels in [self.node_labels(), self.edge_labels()] {
            let words = labels.into_iter().flatten().map(|label| label.bits());
            digest = words.fold(combine(digest, labels.is_some().into()), combine);
        }
        for attributes in [self.node_attributes(), self.edge_attributes()] {
            let words = attributes.into_iter().flat_map(Attributes::values).map(f64::to_bits);
            let width = attributes.map_or(0, Attributes::width) as u64;
            digest = words.fold(combine(digest, width), combine);
        }
        digest
    }
}

fn expect_length(what: &'static str, expected: usize, found: Option<usize>) -> Result<(), Error> {
    match found {
        Some(found) if found != expected => Err(Error::WrongLength { what, expected, found }),
        _ => Ok(()),
    }
}

/// Collects the parts of a [`Graph`].
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct GraphBuilder {
    nodes: usize,
    edges: Vec<(usize, usize)>,
    node_labels: Option<Vec<Label>>,
    edge_labels: Option<Vec<Label>>,
    node_attributes: Option<Attributes>,
    edge_attributes: Option<Attributes>,
}

impl GraphBuilder {
    /// Adds edges. Self-loops are dropped, and of repeated edges the first is kept.
    pub fn edges(mut self, edges: impl IntoIterator<Item = (usize, usize)>) -> Self {
        self.edges.extend(edges);
        self
    }

    /// Sets a label for each node.
    pub fn node_labels(mut self, labels: impl IntoIterator<Item = impl Into<Label>>) -> Self {
        self.node_labels = Some(labels.into_iter().map(Into::into).collect());
        self
    }

    /// Sets a label for each added edge.
    pub fn edge_labels(mut self, labels: impl IntoIterator<Item = impl Into<Label>>) -> Self {
        self.edge_labels = Some(labels.into_iter().map(Into::into).collect());
        self
    }

    /// Sets a row of attributes for each node.
    pub fn node_attributes(mut self, attributes: Attributes) -> Self {
        self.node_attributes = Some(attributes);
        self
    }

    /// Sets a row of attributes for each added edge.
    pub fn edge_attributes(mut self, attributes: Attributes) -> Self {
        self.edge_attributes = Some(attributes);
        self
    }

    /// Checks the parts against each other. Takes O(n + m log m) time.
    pub fn build(self) -> Result<Graph, Error> {
        let (nodes, listed) = (self.nodes, self.edges.len());
        if nodes.max(listed) > i32::MAX as usize {
            return Err(Error::GraphTooLarge { size: nodes.max(listed) });
        }
        expect_length("node labels", nodes, self.node_labels.as_ref().map(Vec::len))?;
        expect_length("edge labels", listed, self.edge_labels.as_ref().map(Vec::len))?;
        expect_length(
            "node attribute rows",
            nodes,
            self.node_attributes.as_ref().map(Attributes::rows),
        )?;
        expect_length(
            "edge attribute rows",
            listed,
            self.edge_attributes.as_ref().map(Attributes::rows),
        )?;
        let mut sorted = Vec::with_capacity(listed);
        for (edge, &(first, second)) in self.edges.iter().enumerate() {
            if first.max(second) >= nodes {
                return Err(Error::NoSuchNode { edge, node: first.max(second), nodes });
            }
            if first != second {
                sorted.push(([first.min(second) as u32, first.max(second) as u32], edge));
            }
        }
        sorted.sort_unstable();
        sorted.dedup_by_key(|(ends, _)| *ends);
        let (edges, kept): (Vec<_>, Vec<_>) = sorted.into_iter().unzip();
        Ok(Graph {
            topology: Arc::new(Topology::new(nodes, edges)),
            node_labels: self.node_labels.map(Arc::from),
            edge_labels: self.edge_labels.map(|all| kept.iter().map(|&edge| all[edge]).collect()),
            node_attributes: self.node_attributes.map(Arc::new),
            edge_attributes: self
                .edge_attributes
                .map(|all| all.select(&kept))
                .transpose()?
                .map(Arc::new),
        })
    }
}
