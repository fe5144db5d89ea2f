//! The bipartite graph edit distance (Riesen and Bunke): an upper bound on the true one.

use pathfinding::kuhn_munkres::kuhn_munkres;
use pathfinding::matrix::Matrix;
use sge_core::{Graph, Label};

use crate::Method;

/// The assignment solver needs whole numbers: the largest gain becomes this.
const RESOLUTION: f64 = 1e12;

/// A graph with each edge label split into its parts, called strokes. All lists are sorted.
pub(super) struct Prepared {
    graph: Graph,
    vectors: Vec<Vec<f64>>,
    of_edge: Vec<Vec<Label>>,
    at_node: Vec<Vec<Label>>,
}

impl Prepared {
    pub fn new(graph: &Graph) -> Self {
        let sorted = |mut strokes: Vec<Label>| {
            strokes.sort_unstable();
            strokes
        };
        let strokes = |edge: usize| {
            sorted(graph.edge_label(edge).to_string().split('+').map(Label::new).collect())
        };
        let of_edge: Vec<Vec<Label>> = (0..graph.edge_count()).map(strokes).collect();
        let around = |node: usize| {
            sorted(
                graph.incident(node).flat_map(|(_, edge)| of_edge[edge].iter().copied()).collect(),
            )
        };
        let vector = |node: usize| {
            graph
                .node_attributes()
                .map_or_else(Vec::new, |attributes| attributes.row(node).collect())
        };
        let nodes = 0..graph.node_count();
        Self {
            graph: graph.clone(),
            vectors: nodes.clone().map(vector).collect(),
            at_node: nodes.map(around).collect(),
            of_edge,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Costs {
    node_insertion: f64,
    node_substitution: f64,
    edge_insertion: f64,
    edge_substitution: f64,
    distance_weight: f64,
}

impl Costs {
    pub fn of(method: &Method) -> Self {
        Self {
            node_insertion: method.real("node_insertion"),
            node_substitution: method.real("node_substitution"),
            edge_insertion: method.real("edge_insertion"),
            edge_substitution: method.real("edge_substitution"),
            distance_weight: method.real("distance_weight"),
        }
    }

    /// What matching two nodes saves over deleting one and inserting the other.
    fn node_gain(&self, first: &Prepared, own: usize, second: &Prepared, other: usize) -> f64 {
        if first.graph.node_label(own) != second.graph.node_label(other) {
            return 2.0 * self.node_insertion - self.node_substitution;
        }
        let squared: f64 = first.vectors[own]
            .iter()
            .zip(&second.vectors[other])
            .map(|(own, other)| (own - other).powi(2))
            .sum();
        2.0 * self.node_insertion - (self.distance_weight * squared.sqrt()).min(f64::MAX)
    }

    /// Likewise for two sorted lists of strokes.
    fn stroke_gain(&self, first: &[Label], second: &[Label]) -> f64 {
        let (mut own, mut other, mut equal) = (0, 0, 0);
        while let (Some(left), Some(right)) = (first.get(own), second.get(other)) {
            equal += usize::from(left == right);
            own += usize::from(left <= right);
            other += usize::from(left >= right);
        }
        let changed = first.len().min(second.len()) - equal;
        2.0 * self.edge_insertion * equal as f64
            + (2.0 * self.edge_insertion - self.edge_substitution).max(0.0) * changed as f64
    }

    /// Assigns nodes by their own cost and that of their edges, and returns the cost of the edit
    /// path that follows from it.
    pub fn distance(&self, first: &Prepared, second: &Prepared) -> f64 {
        let (rows, columns) = (first.graph.node_count(), second.graph.node_count());
        if rows > columns {
            return self.distance(second, first);
        }
        let gain = |own: usize, other: usize| {
            (self.node_gain(first, own, second, other)
                + self.stroke_gain(&first.at_node[own], &second.at_node[other]) / 2.0)
                .max(0.0)
        };
        let gains = Matrix::from_fn(rows, columns, |(own, other)| gain(own, other));
        let scale = RESOLUTION / gains.values().copied().fold(1e-9, f64::max);
        let assigned = if rows == 0 {
            Vec::new()
        } else {
            kuhn_munkres(&gains.clone().map(|gain| (gain * scale) as i64)).1
        };
        let image = |own: usize| Some(assigned[own]).filter(|&other| gains[(own, other)] > 0.0);
        let nodes: f64 =
            (0..rows).filter_map(|own| Some(self.node_gain(first, own, second, image(own)?))).sum();
        let edge_gain = |(edge, (low, high)): (usize, (usize, usize))| {
            Some(self.stroke_gain(
                &first.of_edge[edge],
                &second.of_edge[second.graph.edge_between(image(low)?, image(high)?)?],
            ))
        };
        let edges: f64 = first.graph.edges().enumerate().filter_map(edge_gain).sum();
        let strokes: usize = first.of_edge.iter().chain(&second.of_edge).map(Vec::len).sum();
        (self.node_insertion * (rows + columns) as f64 + self.edge_insertion * strokes as f64
            - nodes
            - edges)
            .max(0.0)
    }
}

#[test]
fn distances_match_worked_examples() {
    let costs = Costs::of(&Method::named("de").unwrap());
    let molecule = |atoms: &[&str], bonds: &[(usize, usize, &str)]| {
        let builder = Graph::builder(atoms.len()).node_labels(atoms.iter().copied());
        Prepared::new(
            &builder
                .edges(bonds.iter().map(|bond| (bond.0, bond.1)))
                .edge_labels(bonds.iter().map(|bond| bond.2))
                .build()
                .unwrap(),
        )
    };
    let base = molecule(&["C", "N", "O"], &[(0, 1, "1"), (1, 2, "2")]);
    for (other, expected) in [
        (molecule(&["O", "N", "C"], &[(0, 1, "2"), (1, 2, "1")]), 0.0),
        (molecule(&["C", "N", "S"], &[(0, 1, "1"), (1, 2, "2")]), 5.5),
        (molecule(&["C", "N", "O"], &[(0, 1, "1"), (1, 2, "1")]), 0.825),
        (molecule(&["C", "N", "O"], &[(0, 1, "1+2"), (1, 2, "2")]), 0.825),
        (molecule(&["C", "N"], &[(0, 1, "1")]), 2.75 + 0.825),
        (molecule(&[], &[]), 3.0 * 2.75 + 2.0 * 0.825),
    ] {
        assert!((costs.distance(&base, &other) - expected).abs() < 1e-12, "{expected}");
        assert!((costs.distance(&other, &base) - expected).abs() < 1e-12, "{expected}");
    }
}
