//! All graphs in one GraphML file.

use std::io::{self, Write};

use super::xml_text;
use crate::Loaded;
use crate::raw::CLASS;
use crate::table::{Column, Kind, Role, Table};

pub(super) fn write(loaded: &Loaded, out: &mut dyn Write) -> io::Result<()> {
    let (raw, layout) = (&loaded.raw, &loaded.layout);
    writeln!(
        out,
        "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">"
    )?;
    let class_field = loaded.chosen().class_field.as_deref();
    for (owner, table) in
        [("graph", &raw.graph_values), ("node", &raw.node_values), ("edge", &raw.edge_values)]
    {
        for (at, column) in table.columns.iter().enumerate() {
            let name = match column.name.as_str() {
                name if owner == "graph" && Some(name) == class_field => CLASS,
                CLASS if owner == "graph" => "other class",
                name => name,
            };
            let (kind, role) = describe(column);
            writeln!(
                out,
                "  <key id=\"{owner}{at}\" for=\"{owner}\" attr.name=\"{}\" attr.type=\"{kind}\"><desc>sge:{role}</desc></key>",
                xml_text(name)
            )?;
        }
    }
    for (graph, edges) in layout.edges.iter().enumerate() {
        writeln!(
            out,
            "  <graph edgedefault=\"undirected\">{}",
            data("graph", &raw.graph_values, graph)
        )?;
        for (node, &row) in layout.nodes.of(graph).iter().enumerate() {
            writeln!(
                out,
                "    <node id=\"{graph}.{node}\">{}</node>",
                data("node", &raw.node_values, row as usize)
            )?;
        }
        for &row in edges {
            let [source, target] =
                raw.edges[row as usize].ends.map(|node| layout.index_of_node[node as usize]);
            let values = data("edge", &raw.edge_values, row as usize);
            writeln!(
                out,
                "    <edge source=\"{graph}.{source}\" target=\"{graph}.{target}\">{values}</edge>"
            )?;
        }
        writeln!(out, "  </graph>")?;
    }
    writeln!(out, "</graphml>")
}

/// Labels are written as text, which keeps their spelling.
fn describe(column: &Column) -> (&'static str, &'static str) {
    match (column.role, column.kind()) {
        (Some(Role::Vector), _) => ("double", "vector"),
        (Some(Role::Label), _) => ("string", "label"),
        (Some(Role::Unused), Kind::Real) => ("double", "unused"),
        _ => ("string", "unused"),
    }
}

fn data(owner: &str, table: &Table, row: usize) -> String {
    let element = |(at, column): (usize, &Column)| {
        Some(format!("<data key=\"{owner}{at}\">{}</data>", xml_text(&column.text(row)?)))
    };
    table.columns.iter().enumerate().filter_map(element).collect()
}
