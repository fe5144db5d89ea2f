//! What is to be drawn, without any drawing.

use serde::{Deserialize, Serialize};
use sge_core::Graph;
use sge_core::internal::Graphlet;

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Figure {
    /// The name of its file, without the ending.
    pub name: String,
    pub title: String,
    pub content: Content,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum Content {
    Gallery {
        columns: usize,
        pictures: Vec<Picture>,
    },
    /// Each point with its group.
    Scatter(Vec<(f64, f64, usize)>),
}

/// One small graph.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Picture {
    pub caption: String,
    pub nodes: Vec<String>,
    pub edges: Vec<(usize, usize, String)>,
    /// Empty if the nodes have no places of their own.
    pub places: Vec<(f32, f32)>,
    pub marked_nodes: Vec<usize>,
    pub marked_edges: Vec<usize>,
    /// Whether labels are too many to write, and show as colours alone.
    pub is_crowded: bool,
    /// The width of a grey image to lie behind, and its pixels.
    pub image: Option<(usize, Vec<u8>)>,
}

impl Picture {
    pub(crate) fn of_graphlet(caption: String, graphlet: &Graphlet) -> Self {
        let edges = graphlet
            .edges
            .iter()
            .map(|&(low, high, label)| (low, high, label.to_string()))
            .collect();
        Self {
            caption,
            nodes: graphlet.nodes.iter().map(ToString::to_string).collect(),
            edges,
            ..Self::default()
        }
    }

    pub(crate) fn of_graph(caption: String, graph: &Graph) -> Self {
        let edges = graph
            .edges()
            .enumerate()
            .map(|(edge, (low, high))| (low, high, graph.edge_label(edge).to_string()))
            .collect();
        let nodes =
            (0..graph.node_count()).map(|node| graph.node_label(node).to_string()).collect();
        Self { caption, nodes, edges, is_crowded: graph.node_count() > 80, ..Self::default() }
    }
}
