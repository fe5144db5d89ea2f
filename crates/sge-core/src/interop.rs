//! Graphs to and from `petgraph` and `serde`.

use petgraph::EdgeType;
use petgraph::graph::{IndexType, NodeIndex, UnGraph};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Attributes, Error, Graph, GraphBuilder, Label};

fn builder_of<N, E, D: EdgeType, I: IndexType>(
    graph: &petgraph::Graph<N, E, D, I>,
) -> GraphBuilder {
    let edges = graph.raw_edges().iter().map(|edge| (edge.source().index(), edge.target().index()));
    Graph::builder(graph.node_count()).edges(edges)
}

impl Graph {
    /// The topology of a `petgraph` graph, without directions, self-loops and repeated edges.
    pub fn from_petgraph<N, E, D: EdgeType, I: IndexType>(
        graph: &petgraph::Graph<N, E, D, I>,
    ) -> Result<Self, Error> {
        builder_of(graph).build()
    }

    /// As [`Graph::from_petgraph`], with labels made from the weights.
    ///
    /// ```
    /// use sge_core::{Graph, Label};
    /// let mut molecule = petgraph::graph::UnGraph::new_undirected();
    /// let (carbon, oxygen) = (molecule.add_node("C"), molecule.add_node("O"));
    /// molecule.add_edge(carbon, oxygen, 3);
    /// let graph = Graph::from_labelled_petgraph(&molecule, |&atom| atom.into(), |bond| bond.to_string().into())?;
    /// assert_eq!(graph.edge_label(0), Label::new("3"));
    /// # Ok::<(), sge_core::Error>(())
    /// ```
    pub fn from_labelled_petgraph<N, E, D: EdgeType, I: IndexType>(
        graph: &petgraph::Graph<N, E, D, I>,
        node_label: impl FnMut(&N) -> Label,
        edge_label: impl FnMut(&E) -> Label,
    ) -> Result<Self, Error> {
        builder_of(graph)
            .node_labels(graph.node_weights().map(node_label))
            .edge_labels(graph.edge_weights().map(edge_label))
            .build()
    }

    /// A `petgraph` graph with the same numbering and the labels as weights.
    pub fn to_petgraph(&self) -> UnGraph<Label, Label> {
        let mut graph = UnGraph::with_capacity(self.node_count(), self.edge_count());
        for node in 0..self.node_count() {
            graph.add_node(self.node_label(node));
        }
        for (edge, (low, high)) in self.edges().enumerate() {
            graph.add_edge(NodeIndex::new(low), NodeIndex::new(high), self.edge_label(edge));
        }
        graph
    }
}

/// Model files hold graphs in this form.
#[derive(Serialize, Deserialize)]
struct Stored {
    nodes: usize,
    edges: Vec<(usize, usize)>,
    node_labels: Option<Vec<Label>>,
    edge_labels: Option<Vec<Label>>,
    node_attributes: Option<(usize, Vec<f64>)>,
    edge_attributes: Option<(usize, Vec<f64>)>,
}

impl Stored {
    fn into_graph(self) -> Result<Graph, Error> {
        let mut builder = Graph::builder(self.nodes).edges(self.edges);
        if let Some(labels) = self.node_labels {
            builder = builder.node_labels(labels);
        }
        if let Some(labels) = self.edge_labels {
            builder = builder.edge_labels(labels);
        }
        if let Some((width, values)) = self.node_attributes {
            builder = builder.node_attributes(Attributes::new(width, values)?);
        }
        if let Some((width, values)) = self.edge_attributes {
            builder = builder.edge_attributes(Attributes::new(width, values)?);
        }
        builder.build()
    }
}

impl Serialize for Graph {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let flat = |attributes: &Attributes| (attributes.width(), attributes.values().collect());
        let stored = Stored {
            nodes: self.node_count(),
            edges: self.edges().collect(),
            node_labels: self.node_labels().map(Vec::from),
            edge_labels: self.edge_labels().map(Vec::from),
            node_attributes: self.node_attributes().map(flat),
            edge_attributes: self.edge_attributes().map(flat),
        };
        stored.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Graph {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Stored::deserialize(deserializer)?.into_graph().map_err(serde::de::Error::custom)
    }
}
