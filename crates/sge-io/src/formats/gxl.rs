//! The IAM format: a GXL file for each graph, and CXL files that list each split with its classes.

use std::collections::HashMap;

use roxmltree::Node;

use super::xml::{Xml, children, text_of};
use super::{Format, Source};
use crate::Error;
use crate::error::quoted;
use crate::files::File;
use crate::raw::{CLASS, NAME, NodeIds, Raw, SPLIT};
use crate::table::Table;
use crate::text::Line;

pub(super) const FORMAT: Format = Format {
    name: "GXL",
    recognises: |head| head.text.contains("<gxl") || head.name.ends_with(".gxl"),
    read: |source| source.each(|file, raw| read_graphs(file, raw).map(drop)),
};

pub(super) const COLLECTION: Format = Format {
    name: "GXL",
    recognises: |head| head.text.contains("<GraphCollection") || head.name.ends_with(".cxl"),
    read: read_collection,
};

/// Returns the number of graphs that the file added.
fn read_graphs(file: &File, raw: &mut Raw) -> Result<usize, Error> {
    file.with_text(|text| {
        let xml = Xml::parse(text)?;
        let elements = xml.graphs()?;
        for &element in &elements {
            let graph = raw.add_graph(&xml.line(element));
            raw.graph_values.set_text(NAME, graph, file.stem(), &xml.line(element))?;
            read_values(&xml, element, graph, &mut raw.graph_values)?;
            let mut ids = NodeIds::default();
            for node in children(element, "node") {
                let row = ids.declare(raw, graph, xml.attribute(node, "id")?, &xml.line(node))?;
                read_values(&xml, node, row, &mut raw.node_values)?;
            }
            for edge in children(element, "edge") {
                let line = xml.line(edge);
                let end = |name| ids.find(xml.attribute(edge, name)?, &line);
                let row = raw.add_edge(end("from")?, end("to")?, &line);
                read_values(&xml, edge, row, &mut raw.edge_values)?;
            }
        }
        Ok(elements.len())
    })
}

fn read_values(
    xml: &Xml<'_>,
    owner: Node<'_, '_>,
    row: usize,
    table: &mut Table,
) -> Result<(), Error> {
    for attribute in children(owner, "attr") {
        let (name, line) = (xml.attribute(attribute, "name")?, xml.line(attribute));
        let value = attribute.first_element_child().unwrap_or(attribute);
        if value.first_element_child().is_some() {
            return Err(
                line.error(format!("the attribute `{name}` is a list, which is not supported"))
            );
        }
        match value.tag_name().name().to_lowercase().as_str() {
            "float" | "double" => table.set_real(name, row, &text_of(value), &line)?,
            _ => table.set_text(name, row, &text_of(value), &line)?,
        }
    }
    Ok(())
}

fn part_of(list: &File) -> Option<(usize, &'static str)> {
    let stem = list.stem().to_lowercase();
    let parts = [("train", "train"), ("valid", "validation"), ("test", "test")];
    parts
        .into_iter()
        .enumerate()
        .find(|(_, (word, _))| stem.contains(word))
        .map(|(rank, (_, part))| (rank, part))
}

fn read_collection(source: &Source<'_>) -> Result<Raw, Error> {
    let mut lists = source.matched.clone();
    let folder = |list: &File| list.name[..list.name.len() - list.base_name().len()].to_owned();
    if lists.iter().any(|list| folder(list) != folder(lists[0])) {
        return Err(Error::file(
            &source.files.place,
            "it holds CXL files in several folders: name one of the folders",
        ));
    }
    let is_split = lists.len() > 1 && lists.iter().all(|list| part_of(list).is_some());
    lists.sort_by_key(|list| part_of(list));
    let mut raw = Raw::default();
    let mut class_of_file: HashMap<String, String> = HashMap::new();
    for list in lists {
        let mut listed_before = 0;
        list.with_text(|text| {
            let xml = Xml::parse(text)?;
            let is_entry =
                |node: &Node<'_, '_>| node.has_attribute("file") || node.has_attribute("class");
            for entry in xml.document.descendants().filter(is_entry) {
                let (line, name) = (xml.line(entry), xml.attribute(entry, "file")?);
                let class = entry.attribute("class").unwrap_or_default().trim();
                match class_of_file.insert(name.to_owned(), class.to_owned()) {
                    Some(before) if before != class => {
                        return Err(line.error(format!(
                            "{name} has the class {} here, but {} before",
                            quoted(class),
                            quoted(&before)
                        )));
                    }
                    Some(_) => listed_before += 1,
                    None => {
                        let graph = read_listed(source, list, name, &line, &mut raw)?;
                        if !class.is_empty() {
                            raw.graph_values.set_text(CLASS, graph, class, &line)?;
                        }
                        if let Some((_, part)) = part_of(list).filter(|_| is_split) {
                            raw.graph_values.set_text(SPLIT, graph, part, &line)?;
                        }
                    }
                }
            }
            Ok(())
        })?;
        if listed_before > 0 {
            raw.warnings.push(format!(
                "{}: {listed_before} graphs were listed before, and are kept out of this split",
                list.place
            ));
        }
    }
    Ok(raw)
}

fn read_listed(
    source: &Source<'_>,
    list: &File,
    name: &str,
    line: &Line<'_>,
    raw: &mut Raw,
) -> Result<usize, Error> {
    match source.files.companion(list, name, |file| read_graphs(file, raw))? {
        Some(1) => Ok(raw.origins.len() - 1),
        Some(graphs) => Err(line.error(format!("{name} holds {graphs} graphs, not one"))),
        None => Err(line.error(format!("{} is not in this folder", quoted(name)))),
    }
}
