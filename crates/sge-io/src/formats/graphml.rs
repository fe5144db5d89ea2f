//! GraphML, as networkx writes it: one or more graphs in each file.

use std::collections::HashMap;

use roxmltree::Node;

use super::xml::{Xml, children, text_of};
use super::{Format, Source};
use crate::Error;
use crate::files::File;
use crate::raw::{NAME, NodeIds, Raw};
use crate::table::{Role, Table};

pub(super) const FORMAT: Format = Format {
    name: "GraphML",
    recognises: |head| head.text.contains("<graphml") || head.name.ends_with(".graphml"),
    read: |source: &Source<'_>| source.each(read_file),
};

struct Key<'a> {
    name: &'a str,
    owner: &'a str,
    kind: &'a str,
    default: Option<String>,
    /// `sge convert` notes each role in the key's description.
    role: Option<Role>,
}

struct Reader<'a> {
    xml: &'a Xml<'a>,
    keys: Vec<Key<'a>>,
    key_by_id: HashMap<&'a str, usize>,
}

fn read_file(file: &File, raw: &mut Raw) -> Result<(), Error> {
    file.with_text(|text| {
        let xml = Xml::parse(text)?;
        let reader = Reader::new(&xml)?;
        let elements = xml.graphs()?;
        for &element in &elements {
            let line = xml.line(element);
            let graph = raw.add_graph(&line);
            let name =
                if elements.len() == 1 { Some(file.stem()) } else { element.attribute("id") };
            if let Some(name) = name {
                raw.graph_values.set_text(NAME, graph, name, &line)?;
            }
            reader.read_values(element, graph, &mut raw.graph_values)?;
            let mut ids = NodeIds::default();
            for node in children(element, "node") {
                let row = ids.declare(raw, graph, xml.attribute(node, "id")?, &xml.line(node))?;
                reader.read_values(node, row, &mut raw.node_values)?;
            }
            for edge in children(element, "edge") {
                let line = xml.line(edge);
                let [source, target] =
                    ["source", "target"].map(|end| ids.find(xml.attribute(edge, end)?, &line));
                reader.read_values(
                    edge,
                    raw.add_edge(source?, target?, &line),
                    &mut raw.edge_values,
                )?;
            }
        }
        for key in &reader.keys {
            match (key.owner, key.role) {
                ("node", Some(role)) => raw.node_values.set_role(key.name, role),
                ("edge", Some(role)) => raw.edge_values.set_role(key.name, role),
                _ => {}
            }
        }
        Ok(())
    })
}

impl<'a> Reader<'a> {
    fn new(xml: &'a Xml<'a>) -> Result<Self, Error> {
        let (mut keys, mut key_by_id) = (Vec::new(), HashMap::new());
        for key in children(xml.document.root_element(), "key") {
            let id = xml.attribute(key, "id")?;
            let role = children(key, "desc").next().and_then(|description| {
                match text_of(description).trim() {
                    "sge:label" => Some(Role::Label),
                    "sge:vector" => Some(Role::Vector),
                    "sge:unused" => Some(Role::Unused),
                    _ => None,
                }
            });
            key_by_id.insert(id, keys.len());
            keys.push(Key {
                name: key.attribute("attr.name").unwrap_or(id),
                owner: key.attribute("for").unwrap_or("all"),
                kind: key.attribute("attr.type").unwrap_or("string"),
                default: children(key, "default").next().map(text_of),
                role,
            });
        }
        Ok(Self { xml, keys, key_by_id })
    }

    fn read_values(&self, owner: Node<'_, '_>, row: usize, table: &mut Table) -> Result<(), Error> {
        let mut set = |key: &Key<'_>, value: &str, node| match key.kind {
            _ if value.trim().is_empty() => Ok(()),
            "float" | "double" => table.set_real(key.name, row, value, &self.xml.line(node)),
            "boolean" => table.set_text(key.name, row, &value.to_lowercase(), &self.xml.line(node)),
            _ => table.set_text(key.name, row, value, &self.xml.line(node)),
        };
        for key in self
            .keys
            .iter()
            .filter(|key| key.owner == "all" || key.owner == owner.tag_name().name())
        {
            key.default.iter().try_for_each(|default| set(key, default, owner))?;
        }
        for data in children(owner, "data") {
            let id = self.xml.attribute(data, "key")?;
            let key = self
                .key_by_id
                .get(id)
                .ok_or_else(|| self.xml.line(data).error(format!("no <key> has the id `{id}`")))?;
            set(&self.keys[*key], &text_of(data), data)?;
        }
        Ok(())
    }
}
