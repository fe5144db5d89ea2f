//! The TU Dortmund format: one text file for each kind of value, a line for each node or edge.

use super::{Format, Source, tu_notes};
use crate::Error;
use crate::error::quoted;
use crate::files::File;
use crate::raw::{CLASS, Raw};
use crate::table::{Column, Role, Table};
use crate::text::{Line, Text};

/// Ids may skip graphs without nodes, but a huge id is a mistake that would take all memory.
const MAX_EMPTY_GRAPHS: usize = 1_000_000;
const EDGES: &str = "_A.txt";

pub(super) const FORMAT: Format =
    Format { name: "TU", recognises: |head| head.name.ends_with("_a.txt"), read };

struct Set<'a> {
    source: &'a Source<'a>,
    edges: &'a File,
    prefix: &'a str,
}

impl Set<'_> {
    fn part<T>(
        &self,
        suffix: &str,
        read: impl FnOnce(&Text<'_>) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        let name = format!("{}_{suffix}", self.prefix);
        self.source.files.companion(self.edges, &name, |file| file.with_text(read))
    }

    fn values(&self, of: &str, rows: usize, against: &str, table: &mut Table) -> Result<(), Error> {
        for (kind, role) in [("label", Role::Label), ("attribute", Role::Vector)] {
            let against = format!("{}{against}", self.prefix);
            let columns = self.part(&format!("{of}_{kind}s.txt"), |text| {
                columns(text, kind, role, rows, &against)
            })?;
            for column in columns.into_iter().flatten() {
                table.add(column);
            }
        }
        Ok(())
    }
}

fn read(source: &Source<'_>) -> Result<Raw, Error> {
    let edges = source.only()?;
    let name = edges.base_name();
    let set = Set {
        source,
        edges,
        prefix: name.get(..name.len().saturating_sub(EDGES.len())).unwrap_or_default(),
    };
    let mut raw = Raw::default();
    let classes = set.part("graph_labels.txt", |text| {
        let mut column = Column::new(CLASS);
        let lines = text.lines().enumerate();
        let count = lines
            .map(|(graph, line)| {
                column.set_text(graph, line.text.trim_matches(['"', ',', ';']), &line)
            })
            .count();
        Ok((column, count, text.file.clone()))
    })?;
    let listed = classes.as_ref().map(|(_, count, file)| (*count, file.as_str()));
    let missing = || {
        Error::file(
            &edges.place,
            format!(
                "{}_graph_indicator.txt, which defines the nodes, is not beside it",
                set.prefix
            ),
        )
    };
    raw.graph_of_node =
        set.part("graph_indicator.txt", |text| indicator(text, listed))?.ok_or_else(missing)?;
    let highest = raw.graph_of_node.iter().max().map_or(0, |&graph| graph as usize + 1);
    let graphs = listed.map_or(highest, |(count, _)| count);
    if let Some((count, file)) = listed.filter(|_| graphs > highest) {
        raw.warnings.push(format!("{file} has {count} classes, but no node is in a graph after {highest}: the rest are kept as empty graphs"));
    }
    raw.origins = vec![(edges.place.as_str().into(), 1); graphs];
    if let Some((column, ..)) = classes {
        raw.graph_values.add(column);
    }
    edges.with_text(|text| read_edges(text, &mut raw))?;
    set.values("node", raw.graph_of_node.len(), "_graph_indicator.txt", &mut raw.node_values)?;
    set.values("edge", raw.edges.len(), EDGES, &mut raw.edge_values)?;
    let extra = set.part("graph_attributes.txt", |text| {
        columns(text, "attribute", Role::Vector, graphs, "the list of graphs")
    })?;
    for column in extra.into_iter().flatten() {
        raw.graph_values.add(column);
    }
    set.part(tu_notes::SUFFIX, |text| tu_notes::restore(text, &mut raw))?;
    Ok(raw)
}

fn indicator(text: &Text<'_>, classes: Option<(usize, &str)>) -> Result<Vec<u32>, Error> {
    let graph_of = |line: Line<'_>| match (
        line.whole(line.text.trim_matches(['"', ',', ';']), "a graph id")?,
        classes,
    ) {
        (0, _) => Err(line.error("graph ids count from 1 in the TU format, but this one is 0")),
        (id, Some((count, file))) if id > count => {
            Err(line.error(format!("graph {id} has no class: {file} has only {count} lines")))
        }
        (id, None) if id > text.body.len() + MAX_EMPTY_GRAPHS => Err(line.error(format!(
            "the graph id {id} passes the limit of {MAX_EMPTY_GRAPHS} graphs without nodes"
        ))),
        (id, _) => Ok(id as u32 - 1),
    };
    text.lines().map(graph_of).collect()
}

/// The usual line, `12, 13`, read without splitting it first.
#[inline]
fn plain_pair(text: &str) -> Option<(usize, usize)> {
    let mut bytes = text.bytes().peekable();
    let mut id = || {
        while bytes.next_if(|&byte| byte == b' ').is_some() {}
        let mut value = usize::from(bytes.next_if(u8::is_ascii_digit)? - b'0');
        while let Some(digit) = bytes.next_if(u8::is_ascii_digit) {
            value = value.checked_mul(10)?.checked_add(usize::from(digit - b'0'))?;
        }
        Some((value, bytes.next()))
    };
    match (id()?, id()?) {
        ((from, Some(b',')), (to, None)) => Some((from, to)),
        _ => None,
    }
}

fn read_edges(text: &Text<'_>, raw: &mut Raw) -> Result<(), Error> {
    let mut values = Vec::new();
    let mut weights = Column::new("weight");
    for line in text.lines() {
        let (from, to) = match plain_pair(line.text) {
            Some(pair) => pair,
            None => {
                line.split_into(&mut values);
                match values[..] {
                    [_, _] => {}
                    [_, _, weight] => weights.set_real(raw.edges.len(), line.finite(weight)?),
                    _ => {
                        return Err(line.error(format!(
                            "expected two node ids and perhaps a weight, but found {}",
                            quoted(line.text)
                        )));
                    }
                }
                (line.whole(values[0], "a node id")?, line.whole(values[1], "a node id")?)
            }
        };
        let graph_of = |id: usize| {
            let nodes = raw.graph_of_node.len();
            let unknown = || {
                line.error(format!("there is no node {id}: ids run from 1 to {nodes}, the lines of the graph indicator"))
            };
            raw.graph_of_node.get(id.wrapping_sub(1)).copied().ok_or_else(unknown)
        };
        let (first, second) = (graph_of(from)?, graph_of(to)?);
        if first != second {
            return Err(line.error(format!(
                "the edge joins node {from} of graph {} to node {to} of graph {}: node ids must run on through all graphs, not restart in each",
                first + 1,
                second + 1
            )));
        }
        raw.add_edge(from - 1, to - 1, &line);
    }
    if weights.has_reals {
        if let Some(row) = weights.first_gap(raw.edges.len()) {
            return Err(Error::line(
                &text.file,
                raw.edges[row].line as usize,
                "this edge has no weight, but others have",
            ));
        }
        raw.edge_values.add(weights);
    }
    refuse_restarting_ids(text, raw)
}

/// If ids restart in each graph and the first graph is the largest, every edge falls into it.
fn refuse_restarting_ids(text: &Text<'_>, raw: &Raw) -> Result<(), Error> {
    let in_first = |node: &u32| raw.graph_of_node[*node as usize] == 0;
    let first_size = raw.graph_of_node.iter().filter(|&&graph| graph == 0).count();
    if raw.graph_of_node.len() < first_size + 2
        || !raw.edges.iter().all(|edge| in_first(&edge.ends[0]))
    {
        return Ok(());
    }
    let mut times = std::collections::HashMap::new();
    raw.edges.iter().for_each(|edge| *times.entry(edge.ends).or_insert(0) += 1);
    let once_only = times.values().all(|&times| times == 1);
    match raw.edges.iter().rev().find(|edge| !once_only && times[&edge.ends] > 1) {
        Some(edge) => Err(Error::line(
            &text.file,
            edge.line as usize,
            "edges repeat, and all lie in graph 1: node ids must run on through all graphs, not restart in each",
        )),
        None => Ok(()),
    }
}

fn columns(
    text: &Text<'_>,
    kind: &str,
    role: Role,
    rows: usize,
    against: &str,
) -> Result<Vec<Column>, Error> {
    let (mut columns, mut values, mut count) = (Vec::new(), Vec::new(), 0);
    for line in text.lines() {
        line.split_into(&mut values);
        if count == 0 {
            let name = |at: usize| {
                if values.len() == 1 { kind.to_owned() } else { format!("{kind}.{at}") }
            };
            columns = (0..values.len()).map(|at| Column::new(&name(at))).collect();
            columns.iter_mut().for_each(|column| column.role = Some(role));
        }
        if count == rows {
            return Err(line.error(format!("one line too many: {against} has {rows}")));
        }
        if values.len() != columns.len() {
            return Err(line.error(format!(
                "{} values, but the first line has {}",
                values.len(),
                columns.len()
            )));
        }
        for (column, value) in columns.iter_mut().zip(&values) {
            match role {
                Role::Vector => column.set_real(count, line.finite(value)?),
                _ => column.set_text(count, value, &line),
            }
        }
        count += 1;
    }
    if count < rows {
        return Err(text.ends_early(&format!(
            "it matches {against}: it has {count} lines of values, not {rows}"
        )));
    }
    Ok(columns)
}
