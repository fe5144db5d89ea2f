//! `sge info`.

use std::collections::BTreeSet;

use anyhow::Result;
use clap::Args;
use serde_json::{Map, Value, json};
use sge_core::{Attributes, Graph, Label, Part};

use super::{App, DATA};
use crate::arguments::FieldArgs;
use crate::report::Table;

#[derive(Args)]
pub struct Info {
    #[arg(help = DATA)]
    data: String,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    fields: FieldArgs,
}

impl Info {
    pub fn run(self, app: &App<'_>) -> Result<()> {
        let data = self.fields.spec(&self.data).load(&app.session)?;
        let (dataset, graphs) = (&data.dataset, data.dataset.graphs());
        let total = |of: fn(&Graph) -> usize| graphs.iter().map(of).sum::<usize>();
        let mean = |of: fn(&Graph) -> usize| {
            (100.0 * total(of) as f64 / graphs.len() as f64).round() / 100.0
        };
        let distinct = |of: fn(&Graph) -> Option<&[Label]>| {
            graphs
                .iter()
                .filter_map(of)
                .flatten()
                .fold(BTreeSet::new(), |mut seen, label| {
                    seen.insert(label);
                    seen
                })
                .len()
        };
        let width = |of: fn(&Graph) -> Option<&Attributes>| {
            graphs.iter().find_map(of).map_or(0, Attributes::width)
        };
        let sizes: Map<String, Value> = dataset
            .classes()
            .iter()
            .flat_map(|classes| {
                classes.names().iter().cloned().zip(classes.sizes().into_iter().map(Value::from))
            })
            .collect();
        let count =
            |parts: &[Part], part: Part| parts.iter().filter(|&&other| other == part).count();
        let split = dataset.split().map(|parts| json!({ "train": count(parts, Part::Train), "validation": count(parts, Part::Validation), "test": count(parts, Part::Test) }));
        let facts = [
            ("name", json!(dataset.name())),
            ("format", json!(data.format)),
            ("graphs", json!(graphs.len())),
            ("classes", json!(sizes.len())),
            ("nodes", json!(total(Graph::node_count))),
            ("edges", json!(total(Graph::edge_count))),
            ("mean_nodes", json!(mean(Graph::node_count))),
            ("mean_edges", json!(mean(Graph::edge_count))),
            ("node_labels", json!(distinct(Graph::node_labels))),
            ("edge_labels", json!(distinct(Graph::edge_labels))),
            ("node_attributes", json!(width(Graph::node_attributes))),
            ("edge_attributes", json!(width(Graph::edge_attributes))),
            ("class_sizes", Value::Object(sizes)),
            ("split", json!(split)),
            ("digest", json!(dataset.digest())),
        ];
        if self.json {
            let all: Map<String, Value> = facts
                .into_iter()
                .chain([("fields", json!(data.found))])
                .map(|(key, value)| (key.to_owned(), value))
                .collect();
            return app.console.print(format!("{:#}", Value::Object(all)));
        }
        let lines: String = facts
            .iter()
            .map(|(key, value)| format!("{:<17}{}\n", key.replace('_', " "), plain(value)))
            .collect();
        let fields = data.found.iter().map(|field| {
            [field.of, &field.name, field.kind, field.role].map(str::to_owned).to_vec()
        });
        let fields = (!data.found.is_empty())
            .then(|| Table::new("", ["of", "attribute", "type", "used as"], fields).text());
        app.console.print(format!("{lines}\n{}", fields.unwrap_or_default()))
    }
}

fn plain(value: &Value) -> String {
    const SHOWN: usize = 12;
    match value {
        Value::String(text) => text.clone(),
        Value::Object(map) if !map.is_empty() => {
            let entries: Vec<String> =
                map.iter().take(SHOWN).map(|(key, value)| format!("{key}: {value}")).collect();
            entries.join(", ") + if map.len() > SHOWN { ", ..." } else { "" }
        }
        Value::Object(_) | Value::Null => "none".to_owned(),
        _ => value.to_string(),
    }
}
