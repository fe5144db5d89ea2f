//! Reading a path from end to end, and what comes of it.

use std::path::Path;

use sge_core::internal::suggestion;
use sge_core::{Dataset, Part};

use crate::assemble::{Layout, Meaning, assemble};
use crate::error::quoted;
use crate::fields::{Choice, Chooser, FieldSummary, summarise};
use crate::files::{File, Files};
use crate::formats::idx::Images;
use crate::raw::{CLASS, Raw, SPLIT};
use crate::table::{Column, Table};
use crate::{Error, Fields, formats};

/// Graph attributes that are taken for the class unless one is named.
const CLASS_NAMES: [&str; 4] = [CLASS, "label", "y", "target"];

/// A data set, with what was noticed while reading it.
pub struct Loaded {
    dataset: Dataset,
    format: &'static str,
    chosen: Fields,
    pub(crate) raw: Raw,
    pub(crate) layout: Layout,
}

/// Reads a folder, an archive or a file, detecting its format. Time and memory are linear.
pub fn read(path: impl AsRef<Path>, fields: &Fields) -> Result<Loaded, Error> {
    let path = path.as_ref();
    let files = Files::open(path)?;
    let (format, raw) = formats::read(&files, fields)?;
    let place = files.place.clone();
    drop(files);
    let absolute = std::path::absolute(path).map_err(Error::io(path))?;
    let file = File::on_disk(&absolute);
    let name = if path.is_dir() { file.base_name() } else { file.stem() };
    Loaded::new(name, &place, format, raw, fields)
}

fn choices(fields: &Fields) -> [Choice<'_>; 2] {
    [
        [fields.node_labels.as_deref(), fields.node_vectors.as_deref()],
        [fields.edge_labels.as_deref(), fields.edge_vectors.as_deref()],
    ]
}

impl Loaded {
    fn new(
        name: &str,
        file: &str,
        format: &'static str,
        mut raw: Raw,
        fields: &Fields,
    ) -> Result<Self, Error> {
        if raw.origins.is_empty() {
            return Err(Error::file(file, "it holds no graph"));
        }
        let (given, fallback) =
            (choices(fields), fields.fallback.as_deref().map(choices).unwrap_or_default());
        let mut warnings = std::mem::take(&mut raw.warnings);
        let mut choose = |at: usize, of, rows, table: &mut Table| {
            Chooser { file, of, rows, table, warnings: &mut warnings }
                .choose(given[at], fallback[at])
        };
        let on_nodes = choose(0, "node", raw.graph_of_node.len(), &mut raw.node_values)?;
        let on_edges = choose(1, "edge", raw.edges.len(), &mut raw.edge_values)?;
        let nodes = Meaning::new("node", &raw.node_values, &on_nodes);
        let edges = Meaning::new("edge", &raw.edge_values, &on_edges);
        let (graphs, layout) = assemble(&raw, &nodes, &edges, &mut warnings)?;

        if raw.edges.is_empty() && graphs.iter().any(|graph| graph.node_count() > 1) {
            warnings.push(format!("{file}: no graph has an edge"));
        }

        let mut dataset = Dataset::new(name, graphs);
        let class_column = class_column(&raw.graph_values, fields, file)?;
        if let Some(column) = class_column {
            let names = values_of(&raw, column, |name| Some(name.to_owned()), "a class")?;
            dataset = dataset.with_classes(&names).map_err(|cause| Error::file(file, cause))?;
        }
        if let Some(column) = raw.graph_values.get(SPLIT) {
            let parts = values_of(&raw, column, part_named, "train, validation or test")?;
            dataset = dataset.with_split(parts).map_err(|cause| Error::file(file, cause))?;
        }
        let names = |table: &Table, indices: &[usize]| {
            Some(indices.iter().map(|&at| table.columns[at].name.clone()).collect())
        };
        let chosen = Fields {
            node_labels: names(&raw.node_values, &on_nodes[0]),
            node_vectors: names(&raw.node_values, &on_nodes[1]),
            edge_labels: names(&raw.edge_values, &on_edges[0]),
            edge_vectors: names(&raw.edge_values, &on_edges[1]),
            class_field: class_column.map(|column| column.name.clone()),
            ..Fields::default()
        };
        raw.warnings = warnings;
        Ok(Self { dataset, format, chosen, raw, layout })
    }

    /// What was merged, dropped or assumed on the way.
    pub fn warnings(&self) -> &[String] {
        &self.raw.warnings
    }

    /// The graphs. Fails for IDX images, which only the `sge` command turns into graphs.
    pub fn into_dataset(self) -> Result<Dataset, Error> {
        match self.raw.images {
            Some(_) => Err(Error::file(self.dataset.name(), "it holds images, not graphs")),
            None => Ok(self.dataset),
        }
    }
}

#[doc(hidden)]
impl Loaded {
    /// Wraps graphs made in memory, to be written.
    pub fn of(dataset: &Dataset) -> Result<Self, Error> {
        Self::new(
            dataset.name(),
            dataset.name(),
            "generated",
            Raw::of(dataset)?,
            &Fields::default(),
        )
    }

    pub fn dataset(&self) -> &Dataset {
        &self.dataset
    }

    pub fn images(&self) -> Option<&Images> {
        self.raw.images.as_ref()
    }

    pub fn format(&self) -> &'static str {
        self.format
    }

    /// The choices in force, with nothing left to a default.
    pub fn chosen(&self) -> &Fields {
        &self.chosen
    }

    pub fn fields(&self) -> Vec<FieldSummary> {
        let tables = [
            ("graph", &self.raw.graph_values),
            ("node", &self.raw.node_values),
            ("edge", &self.raw.edge_values),
        ];
        let all = tables
            .into_iter()
            .flat_map(|(of, table)| table.columns.iter().map(move |column| summarise(of, column)));
        let with_graph_roles = all.map(|field| match field.of {
            "graph" if Some(&field.name) == self.chosen.class_field.as_ref() => {
                FieldSummary { role: CLASS, ..field }
            }
            "graph" if field.name == SPLIT => FieldSummary { role: SPLIT, ..field },
            _ => field,
        });
        with_graph_roles.collect()
    }

    pub(crate) fn renamed(mut self, name: &str) -> Self {
        self.dataset = self.dataset.with_name(name);
        self
    }
}

fn class_column<'a>(
    table: &'a Table,
    fields: &Fields,
    file: &str,
) -> Result<Option<&'a Column>, Error> {
    let find = |name: &str| {
        table
            .get(name)
            .or_else(|| table.columns.iter().find(|column| column.name.eq_ignore_ascii_case(name)))
    };
    if let Some(name) = &fields.class_field {
        let valid: Vec<&str> =
            table.columns.iter().map(|column| column.name.as_str()).take(50).collect();
        let unknown = || {
            Error::file(
                file,
                format!("no graph has the field `{name}`; {}", suggestion(name, &valid)),
            )
        };
        return find(name).map(Some).ok_or_else(unknown);
    }
    if fields.fallback.as_ref().is_some_and(|fallback| fallback.class_field.as_deref() == Some(""))
    {
        return Ok(None);
    }
    Ok(CLASS_NAMES.into_iter().find_map(find))
}

fn part_named(name: &str) -> Option<Part> {
    match name.to_lowercase().as_str() {
        "train" | "training" => Some(Part::Train),
        "val" | "valid" | "validation" => Some(Part::Validation),
        "test" => Some(Part::Test),
        _ => None,
    }
}

fn values_of<T>(
    raw: &Raw,
    column: &Column,
    parse: impl Fn(&str) -> Option<T>,
    expected: &str,
) -> Result<Vec<T>, Error> {
    let value = |(graph, (file, line)): (usize, &(std::sync::Arc<str>, usize))| {
        let text = column.text(graph);
        text.as_deref().and_then(&parse).ok_or_else(|| {
            let found = text.map_or("nothing".to_owned(), |text| quoted(&text));
            Error::line(
                file,
                *line,
                format!(
                    "graph {graph} has {found} for `{}`, where others have {expected}",
                    column.name
                ),
            )
        })
    };
    raw.origins.iter().enumerate().map(value).collect()
}
