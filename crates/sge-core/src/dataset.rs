//! Graphs with their classes and their given split.

use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::fingerprint::{combine, hash_bytes};
use crate::{Error, Graph};

/// The part of a given split that a graph is in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Part {
    /// Used to fit.
    Train,
    /// Used to choose settings.
    Validation,
    /// Used only to score.
    Test,
}

/// The class of each graph, under its original name.
#[derive(Debug, Clone, PartialEq)]
pub struct Classes {
    names: Vec<String>,
    ids: Vec<usize>,
}

impl Classes {
    /// Numbers the names in sorted order: by value if they are numbers, else as text.
    pub fn new(of_each_graph: &[impl AsRef<str>]) -> Self {
        let distinct: BTreeSet<&str> = of_each_graph.iter().map(AsRef::as_ref).collect();
        let mut names: Vec<&str> = distinct.into_iter().collect();
        let value = |name: &str| name.parse::<f64>().unwrap_or(f64::INFINITY);
        names.sort_by(|first, second| value(first).total_cmp(&value(second)));
        let id_of: BTreeMap<&str, usize> = names.iter().copied().zip(0..).collect();
        Self {
            ids: of_each_graph.iter().map(|name| id_of[name.as_ref()]).collect(),
            names: names.into_iter().map(str::to_owned).collect(),
        }
    }

    /// The distinct names.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// For each graph, its class as an index into [`Classes::names`].
    pub fn ids(&self) -> &[usize] {
        &self.ids
    }

    /// The name of one graph's class.
    pub fn name_of(&self, graph: usize) -> &str {
        &self.names[self.ids[graph]]
    }

    /// The number of graphs in each class.
    pub fn sizes(&self) -> Vec<usize> {
        let mut sizes = vec![0; self.names.len()];
        self.ids.iter().for_each(|&id| sizes[id] += 1);
        sizes
    }
}

/// A named list of graphs, perhaps with classes and a split.
#[derive(Debug, Clone, PartialEq)]
pub struct Dataset {
    name: String,
    graphs: Vec<Graph>,
    classes: Option<Classes>,
    split: Option<Vec<Part>>,
}

impl Dataset {
    /// A data set with no classes and no split.
    pub fn new(name: impl Into<String>, graphs: Vec<Graph>) -> Self {
        Self { name: name.into(), graphs, classes: None, split: None }
    }

    /// Gives each graph its class.
    pub fn with_classes(self, of_each_graph: &[impl AsRef<str>]) -> Result<Self, Error> {
        self.expect_each("classes", of_each_graph.len())?;
        Ok(Self { classes: Some(Classes::new(of_each_graph)), ..self })
    }

    /// Gives each graph its part.
    pub fn with_split(self, of_each_graph: Vec<Part>) -> Result<Self, Error> {
        self.expect_each("parts of the split", of_each_graph.len())?;
        Ok(Self { split: Some(of_each_graph), ..self })
    }

    /// The same data under another name.
    pub fn with_name(self, name: impl Into<String>) -> Self {
        Self { name: name.into(), ..self }
    }

    /// Replaces the graphs, keeping classes and split.
    pub fn with_graphs(self, graphs: Vec<Graph>) -> Result<Self, Error> {
        self.expect_each("graphs", graphs.len())?;
        Ok(Self { graphs, ..self })
    }

    fn expect_each(&self, what: &'static str, found: usize) -> Result<(), Error> {
        let expected = self.graphs.len();
        if found == expected { Ok(()) } else { Err(Error::WrongLength { what, expected, found }) }
    }

    /// The name that tables show.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The graphs, in the order of their file.
    pub fn graphs(&self) -> &[Graph] {
        &self.graphs
    }

    /// The classes, if the data has them.
    pub fn classes(&self) -> Option<&Classes> {
        self.classes.as_ref()
    }

    /// The given split, if the data has one.
    pub fn split(&self) -> Option<&[Part]> {
        self.split.as_deref()
    }

    /// The listed graphs alone. Panics if one of them does not exist.
    pub fn subset(&self, graphs: &[usize]) -> Self {
        let names_in = |classes: &Classes| {
            Classes::new(&graphs.iter().map(|&graph| classes.name_of(graph)).collect::<Vec<_>>())
        };
        Self {
            name: self.name.clone(),
            graphs: graphs.iter().map(|&graph| self.graphs[graph].clone()).collect(),
            classes: self.classes().map(names_in),
            split: self.split().map(|split| graphs.iter().map(|&graph| split[graph]).collect()),
        }
    }

    /// A hash of the graphs, classes and split, whatever file they came from.
    pub fn digest(&self) -> String {
        let graphs: Vec<u64> = self.graphs.par_iter().map(Graph::digest).collect();
        let classes = self.classes.iter().flat_map(|classes| {
            (0..self.graphs.len()).map(|graph| hash_bytes(classes.name_of(graph).as_bytes()))
        });
        let parts = self.split.iter().flatten().map(|&part| part as u64);
        format!("{:016x}", graphs.into_iter().chain(classes).chain(parts).fold(0, combine))
    }
}
