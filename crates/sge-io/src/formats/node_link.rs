//! Node-link JSON, as networkx writes it: one graph, a list of graphs, or one graph on each line.

use std::collections::BTreeMap;

use serde_json::Value;
use serde_json::value::RawValue;

use super::{Format, Head, Source};
use crate::Error;
use crate::raw::{NAME, NodeIds, Raw};
use crate::table::Table;
use crate::text::{Line, Text};

pub(super) const FORMAT: Format = Format {
    name: "node-link JSON",
    recognises,
    read: |source: &Source<'_>| {
        source.each(|file, raw| file.with_text(|text| Reader::new(text).read(file.stem(), raw)))
    },
};

fn recognises(head: &Head<'_>) -> bool {
    let keys = ["\"nodes\"", "\"links\"", "\"edges\"", "\"multigraph\""];
    head.text.trim_start().starts_with(['{', '['])
        && keys.iter().any(|key| head.text.contains(key))
        && !head.name.ends_with("_sge.json")
}

type Object<'a> = BTreeMap<String, &'a RawValue>;

/// Values stay unparsed slices of the text until they are needed, so each knows its line.
struct Reader<'a> {
    text: &'a Text<'a>,
    line_starts: Vec<usize>,
}

impl<'a> Reader<'a> {
    fn new(text: &'a Text<'a>) -> Self {
        Self { text, line_starts: text.body.match_indices('\n').map(|(at, _)| at + 1).collect() }
    }

    fn line(&self, value: &RawValue) -> Line<'a> {
        let at = value.get().as_ptr() as usize - self.text.body.as_ptr() as usize;
        Line {
            file: &self.text.file,
            number: 1 + self.line_starts.partition_point(|&start| start <= at),
            text: "",
        }
    }

    fn parse<T: serde::Deserialize<'a>>(
        &self,
        value: &'a RawValue,
        expected: &str,
    ) -> Result<T, Error> {
        serde_json::from_str(value.get())
            .map_err(|cause| self.line(value).error(format!("expected {expected} ({cause})")))
    }

    fn read(&self, name: &str, raw: &mut Raw) -> Result<(), Error> {
        let mut graphs = Vec::new();
        for value in serde_json::Deserializer::from_str(&self.text.body).into_iter::<&RawValue>() {
            let hint = "NaN and Infinity are no JSON";
            let value = value.map_err(|cause| {
                Error::line(
                    &self.text.file,
                    cause.line(),
                    format!("invalid JSON: {cause} ({hint})"),
                )
            })?;
            if value.get().starts_with('[') {
                graphs.extend(self.parse::<Vec<&RawValue>>(value, "a list of graphs")?);
            } else {
                graphs.push(value);
            }
        }
        if graphs.is_empty() {
            return Err(self.text.ends_early("its first graph"));
        }
        let name = Some(name).filter(|_| graphs.len() == 1);
        graphs.into_iter().try_for_each(|graph| self.read_graph(graph, name, raw))
    }

    fn read_graph(
        &self,
        value: &'a RawValue,
        name: Option<&str>,
        raw: &mut Raw,
    ) -> Result<(), Error> {
        let (line, object) = (self.line(value), self.parse::<Object<'_>>(value, "a graph")?);
        let graph = raw.add_graph(&line);
        if let Some(name) = name {
            raw.graph_values.set_text(NAME, graph, name, &line)?;
        }
        for (key, &value) in &object {
            match key.as_str() {
                "nodes" | "links" | "edges" | "directed" | "multigraph" => {}
                "graph" => self.read_item(value, &[], graph, &mut raw.graph_values).map(drop)?,
                _ => set(&mut raw.graph_values, key, graph, &self.parse(value, "a value")?, &line)?,
            }
        }
        let list = |keys: &[&str]| {
            let found = keys.iter().find_map(|&key| object.get(key));
            let found = found.ok_or_else(|| {
                line.error(format!("this graph has no `{}`", keys.join("` or `")))
            })?;
            self.parse::<Vec<&RawValue>>(found, "a list")
        };
        let mut ids = NodeIds::default();
        for node in list(&["nodes"])? {
            let id =
                self.read_item(node, &["id"], raw.graph_of_node.len(), &mut raw.node_values)?;
            ids.declare(raw, graph, &id[0], &self.line(node))?;
        }
        for edge in list(&["links", "edges"])? {
            let ends =
                self.read_item(edge, &["source", "target"], raw.edges.len(), &mut raw.edge_values)?;
            let line = self.line(edge);
            raw.add_edge(ids.find(&ends[0], &line)?, ids.find(&ends[1], &line)?, &line);
        }
        Ok(())
    }

    /// Stores an object's values, and returns those under `ids`.
    fn read_item(
        &self,
        item: &'a RawValue,
        ids: &[&str],
        row: usize,
        table: &mut Table,
    ) -> Result<Vec<String>, Error> {
        let line = self.line(item);
        let mut object: serde_json::Map<String, Value> = self.parse(item, "an object")?;
        let take = |&key: &&str| {
            object
                .remove(key)
                .map(|id| id_text(&id))
                .ok_or_else(|| line.error(format!("`{key}` is missing")))
        };
        let ids = ids.iter().map(take).collect::<Result<_, _>>()?;
        object.iter().try_for_each(|(name, value)| set(table, name, row, value, &line))?;
        Ok(ids)
    }
}

/// In Python, 1.0 and 1 are the same node.
fn id_text(id: &Value) -> String {
    let text = id.to_string();
    text.strip_suffix(".0").map(str::to_owned).unwrap_or(text)
}

/// A list of numbers is a vector, even if they are whole. Nested values get dotted names.
fn set(
    table: &mut Table,
    name: &str,
    row: usize,
    value: &Value,
    line: &Line<'_>,
) -> Result<(), Error> {
    match value {
        Value::Null => Ok(()),
        Value::String(text) => table.set_text(name, row, text, line),
        Value::Number(_) | Value::Bool(_) => table.set_text(name, row, &value.to_string(), line),
        Value::Object(inner) => inner
            .iter()
            .try_for_each(|(key, value)| set(table, &format!("{name}.{key}"), row, value, line)),
        Value::Array(items) => items.iter().enumerate().try_for_each(|(at, item)| match item {
            Value::Number(number) => {
                table.set_real(&format!("{name}.{at}"), row, &number.to_string(), line)
            }
            _ => set(table, &format!("{name}.{at}"), row, item, line),
        }),
    }
}
