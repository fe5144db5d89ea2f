//! An edge list in CSV, with optional files of nodes and of classes.

use std::collections::HashMap;
use std::path::PathBuf;

use super::{Format, Source};
use crate::Error;
use crate::error::quoted;
use crate::files::File;
use crate::raw::{CLASS, NAME, NodeIds, Raw};
use crate::table::Table;
use crate::text::{Line, Sheet, decode, natural_key, number};

const GRAPH: &[&str] = &["graph", "graph_id"];
const EDGE_COLUMNS: [&[&str]; 3] = [GRAPH, &["source", "src", "from"], &["target", "dst", "to"]];
const NODE_COLUMNS: [&[&str]; 2] = [GRAPH, &["node", "node_id", "id"]];
pub(super) const CLASS_COLUMNS: [&[&str]; 2] = [GRAPH, &[CLASS, "label", "y"]];

pub(super) const FORMAT: Format = Format {
    name: "edge-list CSV",
    recognises: |head| Sheet::find_header(head.text, &EDGE_COLUMNS).is_some(),
    read,
};

fn open(file: &File, columns: &[&[&str]]) -> Result<Sheet, Error> {
    file.with_text(|text| Sheet::new(text, columns))
}

/// The given file; or beside a single `*edges*` file its namesake; or in a folder, by header.
fn companion(
    source: &Source<'_>,
    given: &Option<PathBuf>,
    words: &[&str],
    columns: &[&[&str]],
) -> Result<Option<Sheet>, Error> {
    let edges = source.only()?;
    if let Some(path) = given {
        return Sheet::open(path, columns).map(Some);
    }
    for word in words.iter().filter(|_| edges.base_name().contains("edges")) {
        let name = edges.base_name().replace("edges", word);
        if let Some(sheet) = source.files.companion(edges, &name, |file| open(file, columns))? {
            return Ok(Some(sheet));
        }
    }
    let mut found = Vec::new();
    for file in
        source.files.all.iter().filter(|file| !source.files.is_single() && file.name != edges.name)
    {
        let head = file.head()?;
        let has = |columns: &[&[&str]]| Sheet::find_header(&decode(&head), columns).is_some();
        if has(columns) && (columns == NODE_COLUMNS || !has(&NODE_COLUMNS)) {
            found.push(file);
        }
    }
    if let [first, second, ..] = found[..] {
        let cause = format!(
            "{} and {} could both list the {}: remove one",
            first.name, second.name, words[0]
        );
        return Err(Error::file(&source.files.place, cause));
    }
    found.first().map(|file| open(file, columns)).transpose()
}

/// Calls `visit` with each row's place, its required values as ids, and all its values.
fn rows(
    sheet: &Sheet,
    mut visit: impl FnMut(&Line<'_>, &[String], &[&str]) -> Result<(), Error>,
) -> Result<(), Error> {
    sheet.for_each(|number, values| {
        let ids: Vec<String> = sheet.required.iter().map(|&at| Sheet::id(values[at])).collect();
        visit(&Line { file: &sheet.file, number, text: "" }, &ids, values)
    })
}

fn store_values(
    sheet: &Sheet,
    values: &[&str],
    row: usize,
    table: &mut Table,
    line: &Line<'_>,
) -> Result<(), Error> {
    // A column without a name is the index that pandas writes.
    for (at, name) in sheet
        .header
        .iter()
        .enumerate()
        .filter(|(at, name)| !sheet.required.contains(at) && !name.is_empty())
    {
        let with_point = sheet
            .decimal_comma
            .then(|| values[at].replacen(',', ".", 1))
            .filter(|text| number(text).is_some());
        if values[at].parse::<f64>().is_ok_and(f64::is_nan) {
            return Err(line.error(format!("`{name}` is NaN: fill in or remove missing values")));
        }
        table.set_text(
            &name.to_lowercase(),
            row,
            with_point.as_deref().unwrap_or(values[at]),
            line,
        )?;
    }
    Ok(())
}

fn read(source: &Source<'_>) -> Result<Raw, Error> {
    let edges = open(source.only()?, &EDGE_COLUMNS)?;
    let nodes = companion(source, &source.fields.node_file, &["nodes"], &NODE_COLUMNS)?;
    let classes =
        companion(source, &source.fields.class_file, &["classes", "graphs"], &CLASS_COLUMNS)?;
    let mut raw = Raw::default();
    let graph_by_id = declare_graphs(&edges, nodes.as_ref(), classes.as_ref(), &mut raw)?;
    if let Some(sheet) = &classes {
        rows(sheet, |line, ids, values| {
            raw.graph_values.set_text(CLASS, graph_by_id[&ids[0]], &ids[1], line)?;
            store_values(sheet, values, graph_by_id[&ids[0]], &mut raw.graph_values, line)
        })?;
    }
    let mut node_ids: Vec<NodeIds> = raw.origins.iter().map(|_| NodeIds::default()).collect();
    match &nodes {
        Some(sheet) => rows(sheet, |line, ids, values| {
            let graph = graph_by_id[&ids[0]];
            let row = node_ids[graph].declare(&mut raw, graph, &ids[1], line)?;
            store_values(sheet, values, row, &mut raw.node_values, line)
        })?,
        None => declare_nodes_of_edges(&edges, &graph_by_id, &mut node_ids, &mut raw)?,
    }
    rows(&edges, |line, ids, values| {
        let known = &node_ids[graph_by_id[&ids[0]]];
        let row = raw.add_edge(known.find(&ids[1], line)?, known.find(&ids[2], line)?, line);
        store_values(&edges, values, row, &mut raw.edge_values, line)
    })?;
    Ok(raw)
}

/// Graphs are ordered by id if all ids are numbers, and else as they first appear.
fn declare_graphs(
    edges: &Sheet,
    nodes: Option<&Sheet>,
    classes: Option<&Sheet>,
    raw: &mut Raw,
) -> Result<HashMap<String, usize>, Error> {
    let mut order: Vec<String> = Vec::new();
    let mut seen: HashMap<String, usize> = HashMap::new();
    for (is_classes, sheet) in [(true, classes), (false, nodes), (false, Some(edges))] {
        let Some(sheet) = sheet else { continue };
        rows(sheet, |line, ids, _| match (seen.contains_key(&ids[0]), classes) {
            (true, _) if is_classes => {
                Err(line.error(format!("the graph {} is listed twice", quoted(&ids[0]))))
            }
            (true, _) => Ok(()),
            (false, Some(classes)) if !is_classes => Err(line.error(format!(
                "the graph {} has no class in {}",
                quoted(&ids[0]),
                classes.file
            ))),
            (false, _) => {
                seen.insert(ids[0].clone(), 0);
                order.push(ids[0].clone());
                Ok(())
            }
        })?;
    }
    if order.iter().all(|id| id.parse::<i64>().is_ok()) {
        order.sort_by_key(|id| id.parse::<i64>().ok());
    }
    let line = Line { file: &edges.file, number: 1, text: "" };
    for id in order {
        let graph = raw.add_graph(&line);
        raw.graph_values.set_text(NAME, graph, &id, &line)?;
        seen.insert(id, graph);
    }
    Ok(seen)
}

/// Nodes are ordered by id, so that the order of the lines does not matter.
fn declare_nodes_of_edges(
    edges: &Sheet,
    graph_by_id: &HashMap<String, usize>,
    node_ids: &mut [NodeIds],
    raw: &mut Raw,
) -> Result<(), Error> {
    let mut names = vec![std::collections::HashSet::new(); node_ids.len()];
    rows(edges, |_, ids, _| {
        names[graph_by_id[&ids[0]]].extend(ids[1..].iter().cloned());
        Ok(())
    })?;
    let line = Line { file: &edges.file, number: 1, text: "" };
    for (graph, names) in names.into_iter().enumerate() {
        let mut names: Vec<String> = names.into_iter().collect();
        names.sort_by_cached_key(|name| natural_key(name));
        names
            .iter()
            .try_for_each(|name| node_ids[graph].declare(raw, graph, name, &line).map(drop))?;
    }
    Ok(())
}
