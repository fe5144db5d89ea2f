//! From the rows of a file to simple graphs.

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use sge_core::{Attributes, Graph, Label};

use crate::Error;
use crate::raw::Raw;
use crate::table::{Cell, Column, Table};

/// Row numbers, grouped by graph.
pub(crate) struct Groups {
    offsets: Vec<usize>,
    rows: Vec<u32>,
}

impl Groups {
    fn new(graphs: usize, graph_of_row: impl Iterator<Item = u32> + Clone) -> Self {
        let mut offsets = vec![0; graphs + 1];
        graph_of_row.clone().for_each(|graph| offsets[graph as usize + 1] += 1);
        (0..graphs).for_each(|graph| offsets[graph + 1] += offsets[graph]);
        let (mut next, mut rows) = (offsets.clone(), vec![0; offsets[graphs]]);
        for (row, graph) in graph_of_row.enumerate() {
            rows[next[graph as usize]] = row as u32;
            next[graph as usize] += 1;
        }
        Self { offsets, rows }
    }

    pub fn of(&self, graph: usize) -> &[u32] {
        &self.rows[self.offsets[graph]..self.offsets[graph + 1]]
    }
}

/// The rows behind each graph's nodes and edges.
pub(crate) struct Layout {
    pub nodes: Groups,
    /// One row for each edge, in the order of [`Graph::edges`].
    pub edges: Vec<Vec<u32>>,
    pub index_of_node: Vec<u32>,
}

/// The columns that make labels and vectors.
pub(crate) struct Meaning<'a> {
    of: &'static str,
    labels: Vec<&'a Column>,
    vectors: Vec<&'a Column>,
}

impl<'a> Meaning<'a> {
    pub fn new(of: &'static str, table: &'a Table, chosen: &[Vec<usize>; 2]) -> Self {
        let [labels, vectors] =
            chosen.each_ref().map(|indices| indices.iter().map(|&at| &table.columns[at]).collect());
        Self { of, labels, vectors }
    }

    fn label_name(&self, row: u32) -> String {
        let parts = self.labels.iter().map(|column| column.text(row as usize).unwrap_or_default());
        let escaped = parts.map(|part| {
            if self.labels.len() > 1 {
                part.replace('\\', "\\\\").replace(',', "\\,").into()
            } else {
                part
            }
        });
        escaped.collect::<Vec<_>>().join(",")
    }

    fn labels_of(&self, rows: &[u32]) -> Option<Vec<Label>> {
        let mut known: FxHashMap<Cell, Label> = FxHashMap::default();
        let label = |&row: &u32| match self.labels[..] {
            [only] => {
                *known.entry(only.cell(row as usize)).or_insert_with(|| self.label_name(row).into())
            }
            _ => self.label_name(row).into(),
        };
        (!self.labels.is_empty()).then(|| rows.iter().map(label).collect())
    }

    fn vectors_of(&self, rows: &[u32]) -> Result<Option<Attributes>, String> {
        let mut values = Vec::with_capacity(rows.len() * self.vectors.len());
        for (index, &row) in rows.iter().enumerate() {
            for column in &self.vectors {
                let lacking = || {
                    format!(
                        "{} {index} of this graph lacks the attribute `{}`",
                        self.of, column.name
                    )
                };
                values.push(column.number(row as usize).ok_or_else(lacking)?);
            }
        }
        let attributes =
            (!self.vectors.is_empty()).then(|| Attributes::new(self.vectors.len(), values));
        attributes.transpose().map_err(|cause| cause.to_string())
    }
}

/// Edge rows that were passed over: how many, and the first as (graph, line).
#[derive(Default, Clone, Copy)]
struct Skipped(usize, Option<(usize, u32)>);

impl Skipped {
    fn note(&mut self, graph: usize, line: u32) {
        *self = self.and(Self(1, Some((graph, line))));
    }

    fn and(self, other: Self) -> Self {
        Self(
            self.0 + other.0,
            self.1.into_iter().chain(other.1).min_by_key(|&(graph, line)| (graph, line)),
        )
    }
}

const SKIPPED: [&str; 3] = [
    "self-loops were dropped",
    "repeated edges were merged",
    "edges are listed again with other attributes; the listing from the lower node is kept",
];

struct Assembler<'a> {
    raw: &'a Raw,
    nodes: &'a Meaning<'a>,
    edges: &'a Meaning<'a>,
    index_of_node: &'a [u32],
}

pub(crate) fn assemble(
    raw: &Raw,
    nodes: &Meaning<'_>,
    edges: &Meaning<'_>,
    warnings: &mut Vec<String>,
) -> Result<(Vec<Graph>, Layout), Error> {
    let count = raw.origins.len();
    let node_rows = Groups::new(count, raw.graph_of_node.iter().copied());
    let edge_rows =
        Groups::new(count, raw.edges.iter().map(|edge| raw.graph_of_node[edge.ends[0] as usize]));
    let mut index_of_node = vec![0; raw.graph_of_node.len()];
    for graph in 0..count {
        (0..)
            .zip(node_rows.of(graph))
            .for_each(|(index, &row)| index_of_node[row as usize] = index);
    }
    let assembler = Assembler { raw, nodes, edges, index_of_node: &index_of_node };
    let one = |graph: usize| {
        let (kept, skipped) = assembler.distinct_edges(graph, edge_rows.of(graph))?;
        let (file, line) = &raw.origins[graph];
        let built = assembler
            .graph(node_rows.of(graph), &kept)
            .map_err(|cause| Error::line(file, *line, cause))?;
        Ok((built, kept, skipped))
    };
    let (mut graphs, mut kept_edges, mut all_skipped) =
        (Vec::new(), Vec::new(), [Skipped::default(); 3]);
    for outcome in (0..count).into_par_iter().map(one).collect::<Vec<Result<_, Error>>>() {
        let (graph, kept, skipped) = outcome?;
        graphs.push(graph);
        kept_edges.push(kept);
        all_skipped = std::array::from_fn(|kind| all_skipped[kind].and(skipped[kind]));
    }
    for (Skipped(count, first), what) in all_skipped.into_iter().zip(SKIPPED) {
        if let Some((graph, line)) = first {
            warnings.push(format!(
                "{}: {count} {what} (the first at line {line})",
                raw.origins[graph].0
            ));
        }
    }
    Ok((graphs, Layout { nodes: node_rows, edges: kept_edges, index_of_node }))
}

impl Assembler<'_> {
    fn ends(&self, row: u32) -> [u32; 2] {
        self.raw.edges[row as usize].ends.map(|node| self.index_of_node[node as usize])
    }

    fn distinct_edges(
        &self,
        graph: usize,
        rows: &[u32],
    ) -> Result<(Vec<u32>, [Skipped; 3]), Error> {
        let line = |row: u32| self.raw.edges[row as usize].line;
        let [mut loops, mut repeats, mut conflicts] = [Skipped::default(); 3];
        // The two ends and then the direction, in one word that sorts quickly.
        let mut sorted: Vec<(u64, u32)> = Vec::with_capacity(rows.len());
        for &row in rows {
            match self.ends(row) {
                [from, to] if from == to => loops.note(graph, line(row)),
                [from, to] => sorted.push((
                    u64::from(from.min(to)) << 33
                        | u64::from(from.max(to)) << 1
                        | u64::from(from > to),
                    row,
                )),
            }
        }
        sorted.sort_unstable();
        let mut kept = Vec::with_capacity(sorted.len() / 2);
        for listings in sorted.chunk_by(|first, second| first.0 >> 1 == second.0 >> 1) {
            let first = listings[0].1;
            kept.push(first);
            for pair in listings.windows(2) {
                let row = pair[1].1;
                let differs =
                    |column: &&Column| column.cell(first as usize) != column.cell(row as usize);
                if self.edges.labels.iter().any(differs)
                    && self.edges.label_name(first) != self.edges.label_name(row)
                {
                    let cause = format!(
                        "this edge has the label `{}` here and `{}` at line {}: make them agree, or pass --edge-labels none",
                        self.edges.label_name(row),
                        self.edges.label_name(first),
                        line(first)
                    );
                    return Err(Error::line(&self.raw.origins[graph].0, line(row) as usize, cause));
                }
                if self.edges.vectors.iter().any(differs) {
                    conflicts.note(graph, line(row));
                } else if pair[0].0 == pair[1].0 {
                    repeats.note(graph, line(row));
                }
            }
        }
        Ok((kept, [loops, repeats, conflicts]))
    }

    fn graph(&self, node_rows: &[u32], edge_rows: &[u32]) -> Result<Graph, String> {
        let ends = edge_rows
            .iter()
            .map(|&row| self.ends(row))
            .map(|[from, to]| (from as usize, to as usize));
        let mut builder = Graph::builder(node_rows.len()).edges(ends);
        if let Some(labels) = self.nodes.labels_of(node_rows) {
            builder = builder.node_labels(labels);
        }
        if let Some(labels) = self.edges.labels_of(edge_rows) {
            builder = builder.edge_labels(labels);
        }
        if let Some(vectors) = self.nodes.vectors_of(node_rows)? {
            builder = builder.node_attributes(vectors);
        }
        if let Some(vectors) = self.edges.vectors_of(edge_rows)? {
            builder = builder.edge_attributes(vectors);
        }
        builder.build().map_err(|cause| cause.to_string())
    }
}
