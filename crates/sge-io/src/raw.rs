//! What every format is read into: graphs, nodes and edges in the order of the file.

use std::collections::HashMap;
use std::sync::Arc;

use sge_core::{Attributes, Dataset, Graph, Label};

use crate::Error;
use crate::error::quoted;
use crate::formats::idx::Images;
use crate::table::{Role, Table};
use crate::text::Line;

/// The names of the graph columns that mean something.
pub(crate) const NAME: &str = "name";
pub(crate) const CLASS: &str = "class";
pub(crate) const SPLIT: &str = "split";

#[derive(Clone, Copy)]
pub(crate) struct RawEdge {
    /// Rows of nodes, both of one graph.
    pub ends: [u32; 2],
    pub line: u32,
}

#[derive(Default)]
pub(crate) struct Raw {
    /// For each graph, the file that lists its edges and the line where it starts.
    pub origins: Vec<(Arc<str>, usize)>,
    pub graph_of_node: Vec<u32>,
    pub edges: Vec<RawEdge>,
    pub graph_values: Table,
    pub node_values: Table,
    pub edge_values: Table,
    /// For IDX files, whose graphs have no nodes yet.
    pub images: Option<Images>,
    pub warnings: Vec<String>,
}

impl Raw {
    pub fn add_graph(&mut self, line: &Line<'_>) -> usize {
        let last = self.origins.last().map(|origin| &origin.0).filter(|file| ***file == *line.file);
        self.origins.push((last.cloned().unwrap_or_else(|| line.file.into()), line.number));
        self.origins.len() - 1
    }

    pub fn add_node(&mut self, graph: usize) -> usize {
        self.graph_of_node.push(graph as u32);
        self.graph_of_node.len() - 1
    }

    pub fn add_edge(&mut self, first: usize, second: usize, line: &Line<'_>) -> usize {
        self.edges.push(RawEdge { ends: [first as u32, second as u32], line: line.number as u32 });
        self.edges.len() - 1
    }

    /// The rows of graphs that were made in memory, so that they can be written like any others.
    pub fn of(dataset: &Dataset) -> Result<Self, Error> {
        let line = Line { file: dataset.name(), number: 0, text: "" };
        let mut raw = Self::default();
        for (index, graph) in dataset.graphs().iter().enumerate() {
            raw.add_graph(&line);
            if let Some(classes) = dataset.classes() {
                raw.graph_values.set_text(CLASS, index, classes.name_of(index), &line)?;
            }
            if let Some(split) = dataset.split() {
                raw.graph_values.set_text(
                    SPLIT,
                    index,
                    &format!("{:?}", split[index]).to_lowercase(),
                    &line,
                )?;
            }
            raw.add_contents(index, graph, &line)?;
        }
        Ok(raw)
    }

    fn add_contents(&mut self, index: usize, graph: &Graph, line: &Line<'_>) -> Result<(), Error> {
        let (first_node, first_edge) = (self.graph_of_node.len(), self.edges.len());
        self.graph_of_node.resize(first_node + graph.node_count(), index as u32);
        for (low, high) in graph.edges() {
            self.add_edge(first_node + low, first_node + high, line);
        }
        let fill = |table: &mut Table,
                    first: usize,
                    labels: Option<&[Label]>,
                    vectors: Option<&Attributes>| {
            for (row, label) in (first..).zip(labels.unwrap_or_default()) {
                table.set_text("label", row, &label.to_string(), line)?;
            }
            let Some(vectors) = vectors else { return Ok(()) };
            let names: Vec<String> =
                (0..vectors.width()).map(|at| format!("attribute.{at}")).collect();
            for row in 0..vectors.rows() {
                for (name, value) in names.iter().zip(vectors.row(row)) {
                    let column = table.column(name, first + row, line)?;
                    column.set_real(first + row, value);
                    column.role = Some(Role::Vector);
                }
            }
            Ok(())
        };
        fill(&mut self.node_values, first_node, graph.node_labels(), graph.node_attributes())?;
        fill(&mut self.edge_values, first_edge, graph.edge_labels(), graph.edge_attributes())
    }
}

/// The nodes of one graph, for formats that give them ids of their own.
#[derive(Default)]
pub(crate) struct NodeIds(HashMap<String, usize>);

impl NodeIds {
    pub fn declare(
        &mut self,
        raw: &mut Raw,
        graph: usize,
        id: &str,
        line: &Line<'_>,
    ) -> Result<usize, Error> {
        let node = raw.add_node(graph);
        match self.0.insert(id.trim().to_owned(), node) {
            Some(_) => Err(line.error(format!("the node {} is declared twice", quoted(id)))),
            None => Ok(node),
        }
    }

    pub fn find(&self, id: &str, line: &Line<'_>) -> Result<usize, Error> {
        let unknown = || {
            line.error(format!(
                "an edge names the node {}, which its graph does not declare",
                quoted(id)
            ))
        };
        self.0.get(id.trim()).copied().ok_or_else(unknown)
    }
}
