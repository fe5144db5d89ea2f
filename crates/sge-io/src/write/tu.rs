//! A folder in the TU Dortmund format, which other tools can read too.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use super::{parent_of, write_whole};
use crate::formats::tu_notes::{self, Notes, TableNotes};
use crate::raw::CLASS;
use crate::table::{Column, Role, Table};
use crate::{Error, Loaded};

struct Folder<'a> {
    path: &'a Path,
    prefix: &'a str,
}

pub(super) fn write(loaded: &Loaded, path: &Path) -> Result<(), Error> {
    if path.is_file() || fs::read_dir(path).is_ok_and(|mut entries| entries.next().is_some()) {
        return Err(Error::file(
            path.display(),
            "it exists and is not an empty folder: choose another name",
        ));
    }
    let staging = parent_of(path)
        .and_then(|parent| tempfile::Builder::new().prefix(".writing-").tempdir_in(parent));
    let staging = staging.map_err(Error::io(path))?;
    let prefix = path.file_name().unwrap_or_default().to_string_lossy();
    let folder = Folder { path: &staging.path().join("set"), prefix: &prefix };
    let (raw, layout) = (&loaded.raw, &loaded.layout);

    let graphs: Vec<u32> = (0..raw.origins.len() as u32).collect();
    let nodes: Vec<u32> =
        graphs.iter().flat_map(|&graph| layout.nodes.of(graph as usize)).copied().collect();
    let edges: Vec<u32> = layout.edges.iter().flatten().flat_map(|&row| [row, row]).collect();
    let mut id_of_node = vec![0; nodes.len()];
    nodes.iter().zip(1..).for_each(|(&row, id)| id_of_node[row as usize] = id);
    folder.lines(
        "graph_indicator",
        nodes.iter().map(|&row| (raw.graph_of_node[row as usize] + 1).to_string()),
    )?;
    let both_ways = edges.iter().enumerate().map(|(line, &row)| {
        let ends = raw.edges[row as usize].ends.map(|node| id_of_node[node as usize]);
        format!("{}, {}", ends[line % 2], ends[1 - line % 2])
    });
    folder.lines("A", both_ways)?;

    let chosen = loaded.chosen();
    let class: Vec<String> = chosen.class_field.iter().cloned().collect();
    let mut notes = Notes {
        version: tu_notes::VERSION,
        graphs: folder.table("graph", &raw.graph_values, &graphs, [Some(&class), None])?,
        nodes: folder.table(
            "node",
            &raw.node_values,
            &nodes,
            [chosen.node_labels.as_ref(), chosen.node_vectors.as_ref()],
        )?,
        edges: folder.table(
            "edge",
            &raw.edge_values,
            &edges,
            [chosen.edge_labels.as_ref(), chosen.edge_vectors.as_ref()],
        )?,
    };
    notes.graphs.labels.iter_mut().for_each(|(name, _)| *name = CLASS.to_owned());
    notes
        .graphs
        .unused
        .iter_mut()
        .filter(|(name, _)| name == CLASS)
        .for_each(|(name, _)| *name = "other class".to_owned());
    write_whole(&folder.path.join(format!("{prefix}_{}", tu_notes::SUFFIX)), |out| {
        Ok(serde_json::to_writer(out, &notes)?)
    })?;
    fs::rename(folder.path, path).map_err(Error::io(path))
}

impl Folder<'_> {
    fn lines(&self, part: &str, mut lines: impl Iterator<Item = String>) -> Result<(), Error> {
        write_whole(&self.path.join(format!("{}_{part}.txt", self.prefix)), |out| {
            lines.try_for_each(|line| writeln!(out, "{line}"))
        })
    }

    fn table(
        &self,
        of: &str,
        table: &Table,
        rows: &[u32],
        chosen: [Option<&Vec<String>>; 2],
    ) -> Result<TableNotes, Error> {
        let [labels, vectors]: [Vec<&Column>; 2] = chosen
            .map(|names| names.into_iter().flatten().filter_map(|name| table.get(name)).collect());
        let text =
            |column: &Column, row: u32| column.text(row as usize).unwrap_or_default().into_owned();
        let mut notes = TableNotes::default();
        for column in &labels {
            // Other readers take whole numbers only.
            let distinct: BTreeSet<String> = rows.iter().map(|&row| text(column, row)).collect();
            let are_numbers = distinct.iter().all(|name| name.parse::<i32>().is_ok());
            notes.labels.push((
                column.name.clone(),
                (!are_numbers).then(|| distinct.into_iter().collect()),
            ));
        }
        if !labels.is_empty() {
            let code = |(column, (_, meanings)): (&&Column, &(String, Option<Vec<String>>)),
                        row| match meanings {
                Some(meanings) => {
                    meanings.partition_point(|name| *name < text(column, row)).to_string()
                }
                None => text(column, row),
            };
            let line = |&row: &u32| {
                labels
                    .iter()
                    .zip(&notes.labels)
                    .map(|column| code(column, row))
                    .collect::<Vec<_>>()
                    .join(", ")
            };
            self.lines(&format!("{of}_labels"), rows.iter().map(line))?;
        }
        if !vectors.is_empty() {
            let line = |&row: &u32| {
                vectors.iter().map(|column| text(column, row)).collect::<Vec<_>>().join(", ")
            };
            self.lines(&format!("{of}_attributes"), rows.iter().map(line))?;
        }
        notes.vectors = vectors.iter().map(|column| column.name.clone()).collect();
        let is_written = |column: &Column| {
            labels.iter().any(|label| label.name == column.name)
                || (of != "graph" && column.role == Some(Role::Vector))
        };
        for column in table.columns.iter().filter(|column| !is_written(column)) {
            notes
                .unused
                .push((column.name.clone(), rows.iter().map(|&row| text(column, row)).collect()));
        }
        Ok(notes)
    }
}
