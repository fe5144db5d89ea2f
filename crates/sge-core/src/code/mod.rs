//! Hash codes as readable text (algorithm 2).

pub(crate) mod canonical;
mod measures;

use crate::graphlet::Graphlet;
use crate::{HashCode, Label, LabelMode};

/// The code of a graphlet's shape.
pub fn topology_code(graphlet: &Graphlet, hash: HashCode) -> String {
    let adjacency = graphlet.adjacency();
    let values = match hash {
        HashCode::Degree => measures::degrees(&adjacency),
        HashCode::Betweenness => measures::betweenness(&adjacency),
        HashCode::Core => measures::core_numbers(&adjacency),
        HashCode::Clustering => measures::clustering(&adjacency),
        HashCode::Canonical if graphlet.edges.is_empty() => vec!["0".to_owned()],
        HashCode::Canonical => edge_list(&canonical::form(&graphlet.without_labels()).0),
    };
    values.join(" ")
}

/// The code of a graphlet, with its labels as `labels` says.
pub(crate) fn code(graphlet: &Graphlet, hash: HashCode, labels: LabelMode) -> String {
    match (labels, graphlet.edges.is_empty()) {
        (LabelMode::None, _) => topology_code(graphlet, hash),
        (_, true) => word(graphlet.nodes[0]),
        (LabelMode::Bag, _) => {
            let ends = graphlet.edges.iter().flat_map(|&(first, second, _)| [first, second]);
            let ends = sorted_words(ends.map(|node| graphlet.nodes[node]));
            let edges = sorted_words(graphlet.edges.iter().map(|edge| edge.2));
            format!("{} | {ends} | {edges}", topology_code(graphlet, hash))
        }
        (LabelMode::Structured, _) => {
            let (form, _) = canonical::form(graphlet);
            let nodes: Vec<String> = form.nodes.iter().map(|&label| word(label)).collect();
            format!("{} | {}", nodes.join(" "), edge_list(&form).join(" "))
        }
    }
}

fn edge_list(graphlet: &Graphlet) -> Vec<String> {
    let describe = |&(low, high, label): &(usize, usize, Label)| {
        if label == Label::default() {
            format!("{low}-{high}")
        } else {
            format!("{low}-{high}:{}", word(label))
        }
    };
    graphlet.edges.iter().map(describe).collect()
}

fn sorted_words(labels: impl Iterator<Item = Label>) -> String {
    let mut words: Vec<String> = labels.map(word).collect();
    words.sort_unstable();
    words.join(" ")
}

/// Quotes a name that could be taken for a separator, so that distinct graphlets never read alike.
fn word(label: Label) -> String {
    let name = label.to_string();
    if name.is_empty() {
        "*".to_owned()
    } else if name.contains(|letter: char| letter.is_whitespace() || "|\"*\\".contains(letter)) {
        format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\""))
    } else {
        name
    }
}
