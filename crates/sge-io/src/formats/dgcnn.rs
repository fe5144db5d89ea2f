//! DGCNN text: the number of graphs; for each `nodes class`; for each node
//! `label degree neighbours... attributes...`.

use super::{Format, Head, Source};
use crate::Error;
use crate::raw::{CLASS, Raw};
use crate::text::{Line, Text};

pub(super) const FORMAT: Format = Format {
    name: "DGCNN text",
    recognises,
    read: |source: &Source<'_>| source.only()?.with_text(read),
};

fn recognises(head: &Head<'_>) -> bool {
    let text = Text { file: String::new(), body: head.text.into() };
    let lines: Vec<Vec<&str>> = text.lines().take(2).map(|line| line.values()).collect();
    let counts =
        |values: &[&str], size: usize| values.len() == size && values[0].parse::<u128>().is_ok();
    matches!(&lines[..], [first, second] if counts(first, 1) && counts(second, 2))
}

fn read(text: &Text<'_>) -> Result<Raw, Error> {
    let mut lines = text.lines();
    let first = lines.next().ok_or_else(|| text.ends_early("the number of graphs"))?;
    let count = |line: &Line<'_>, value: &str, what: &str| match line.whole(value, what)? {
        count if count > text.body.len() => Err(line.error(format!(
            "{what}, {count}, is past the limit of what a file this size can hold"
        ))),
        count => Ok(count),
    };
    let graphs = count(&first, first.values().first().unwrap_or(&""), "the number of graphs")?;
    let mut raw = Raw::default();
    let mut width = None;
    for graph in 0..graphs {
        let header =
            lines.next().ok_or_else(|| text.ends_early(&format!("graph {graph} of {graphs}")))?;
        let [nodes, class] = header.values()[..] else {
            return Err(header.error("expected `nodes class`"));
        };
        let nodes = count(&header, nodes, "the number of nodes")?;
        raw.add_graph(&header);
        raw.graph_values.set_text(CLASS, graph, class, &header)?;
        let first_node = raw.graph_of_node.len();
        for node in 0..nodes {
            let line = lines
                .next()
                .ok_or_else(|| text.ends_early(&format!("node {node} of graph {graph}")))?;
            let [label, degree, ref rest @ ..] = line.values()[..] else {
                return Err(line.error("expected `label degree neighbours...`"));
            };
            let too_few = || {
                line.error(format!("the degree is {degree}, but only {} values follow", rest.len()))
            };
            let (neighbours, attributes) =
                rest.split_at_checked(line.whole(degree, "the degree")?).ok_or_else(too_few)?;
            let row = raw.add_node(graph);
            raw.node_values.set_text("label", row, label, &line)?;
            for neighbour in neighbours {
                match line.whole(neighbour, "a neighbour")? {
                    neighbour if neighbour < nodes => {
                        raw.add_edge(row, first_node + neighbour, &line)
                    }
                    neighbour => {
                        return Err(line.error(format!(
                            "there is no node {neighbour}: this graph has {nodes}, counted from 0"
                        )));
                    }
                };
            }
            if *width.get_or_insert(attributes.len()) != attributes.len() {
                return Err(line.error(format!(
                    "{} attributes follow the neighbours, unlike on the first node",
                    attributes.len()
                )));
            }
            for (at, value) in attributes.iter().enumerate() {
                raw.node_values.set_real(&format!("attribute.{at}"), row, value, &line)?;
            }
        }
    }
    match lines.next() {
        Some(line) => Err(line.error(format!(
            "the file goes on after the {graphs} graphs that its first line announces"
        ))),
        None => Ok(raw),
    }
}
