//! `NAME_sge.json`: what `sge convert` must keep and the TU format has no place for.

use serde::{Deserialize, Serialize};

use crate::Error;
use crate::raw::{CLASS, Raw};
use crate::table::{Column, Role, Table};
use crate::text::{Line, Text};

pub(crate) const SUFFIX: &str = "sge.json";
pub(crate) const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
pub(crate) struct Notes {
    pub version: u32,
    pub graphs: TableNotes,
    pub nodes: TableNotes,
    pub edges: TableNotes,
}

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct TableNotes {
    /// For each label column, its name and, unless it held whole numbers, what each stands for.
    pub labels: Vec<(String, Option<Vec<String>>)>,
    pub vectors: Vec<String>,
    /// The columns that are neither, with a value for each line.
    pub unused: Vec<(String, Vec<String>)>,
}

pub(super) fn restore(text: &Text<'_>, raw: &mut Raw) -> Result<(), Error> {
    let invalid = |cause: serde_json::Error| Error::line(&text.file, cause.line(), cause);
    let json: serde_json::Value = serde_json::from_str(&text.body).map_err(invalid)?;
    if json["version"] != VERSION {
        return Err(Error::file(
            &text.file,
            format!(
                "it has version {}, but this sge reads {VERSION}: upgrade sge",
                json["version"]
            ),
        ));
    }
    let notes: Notes = serde_json::from_value(json).map_err(invalid)?;
    let line = Line { file: &text.file, number: 1, text: "" };
    let stale = || {
        line.error("these notes do not fit the other files any more: delete them to read plain TU")
    };
    for (table, notes, rows) in [
        (&mut raw.graph_values, notes.graphs, raw.origins.len()),
        (&mut raw.node_values, notes.nodes, raw.graph_of_node.len()),
        (&mut raw.edge_values, notes.edges, raw.edges.len()),
    ] {
        *table = restored(std::mem::take(table), notes, rows, &line).ok_or_else(stale)?;
    }
    Ok(())
}

fn restored(old: Table, notes: TableNotes, rows: usize, line: &Line<'_>) -> Option<Table> {
    let (labels, vectors): (Vec<_>, Vec<_>) = old
        .columns
        .into_iter()
        .partition(|column| column.role == Some(Role::Label) || column.name == CLASS);
    if rows > 0 && (labels.len(), vectors.len()) != (notes.labels.len(), notes.vectors.len()) {
        return None;
    }
    let mut table = Table::default();
    for (coded, (name, meanings)) in labels.iter().zip(notes.labels) {
        let mut column = Column::new(&name);
        for row in 0..rows {
            let code = coded.text(row)?;
            match &meanings {
                Some(meanings) => {
                    column.set_text(row, meanings.get(code.parse::<usize>().ok()?)?, line)
                }
                None => column.set_text(row, &code, line),
            }
        }
        column.role = coded.role;
        table.add(column);
    }
    for (mut column, name) in vectors.into_iter().zip(notes.vectors) {
        column.name = name;
        table.add(column);
    }
    for (name, values) in notes.unused {
        let mut column = Column::new(&name);
        values.iter().enumerate().for_each(|(row, value)| column.set_text(row, value, line));
        column.role = Some(Role::Unused);
        (values.len() == rows).then(|| table.add(column))?;
    }
    Some(table)
}
