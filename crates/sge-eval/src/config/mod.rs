//! Strict YAML configs, checked and expanded into cells.

mod node;
pub mod shipped;
mod sweep;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use sge_core::internal::suggestion;

use self::node::{Document, Node};
use self::sweep::{Level, expand};
use crate::data::DataSpec;
use crate::experiments::{KINDS, Kind};
use crate::session::parse_memory;
use crate::{Classifier, Error};

const TOP_KEYS: &[&str] = &[
    "name",
    "about",
    "notes",
    "also",
    "kind",
    "table",
    "quote",
    "against",
    "memory",
    "data",
    "templates",
    "methods",
    "method",
];
/// They may stand at the top too, for every data set.
const DATA_KEYS: &[&str] = &[
    "node_labels",
    "node_vectors",
    "edge_labels",
    "edge_vectors",
    "class_field",
    "class_file",
    "node_file",
    "folds_file",
    "use_attributes",
    "train_limit",
    "test_limit",
    "queries",
    "ranking",
];

pub struct Config {
    pub name: String,
    pub about: String,
    pub notes: String,
    /// Other names by which `sge reproduce` knows it, such as `table6`.
    pub also: Vec<String>,
    pub memory: Option<u64>,
    pub data: Vec<DataSpec>,
    pub cells: Vec<Cell>,
    pub(crate) kind: &'static Kind,
    /// The paper's table whose values stand beside ours.
    pub(crate) table: Option<u32>,
    /// A table that is only quoted, since its data is not ours.
    pub(crate) quote: Option<u32>,
    /// The method that the others are tested against.
    pub(crate) against: Option<String>,
}

/// One row of the results.
pub struct Cell {
    /// An index into [`Config::data`], which is empty for kinds that need none.
    pub data: usize,
    pub classifier: Classifier,
    /// What tells it from the other rows of its method.
    pub params: String,
}

type Entries<'a> = Vec<(String, Node<'a>)>;

fn last<'a, 'b>(entries: &'b Entries<'a>, keys: &[&str]) -> Option<&'b Node<'a>> {
    entries.iter().rfind(|entry| keys.contains(&entry.0.as_str())).map(|entry| &entry.1)
}

/// An item of `data` or `methods`: a name alone, or a map with the name under `key`.
fn named_entries<'a>(node: &Node<'a>, key: &str) -> Result<(Node<'a>, Entries<'a>), Error> {
    if !node.is_map() {
        return Ok((node.clone(), Vec::new()));
    }
    let entries = node.entries()?;
    let missing = || {
        node.error(format!(
            "this entry needs the key `{key}`; it has {}",
            entries.iter().map(|entry| format!("`{}`", entry.0)).collect::<Vec<_>>().join(", ")
        ))
    };
    Ok((last(&entries, &[key]).ok_or_else(missing)?.clone(), entries))
}

impl Config {
    /// `overrides` are `KEY=VALUE` pairs, which win over all that the file says.
    pub fn read(path: &Path, overrides: &[String]) -> Result<Self, Error> {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        Self::parse(
            &name,
            &path.display().to_string(),
            &sge_io::internal::read_text(path)?,
            path.parent().unwrap_or(Path::new("")),
            overrides,
        )
    }

    fn parse(
        name: &str,
        place: &str,
        text: &str,
        folder: &Path,
        overrides: &[String],
    ) -> Result<Self, Error> {
        let document = Document::of_file(place, text)?;
        let arguments: Vec<Document> = overrides
            .iter()
            .map(|argument| Document::of_argument(argument))
            .collect::<Result<_, _>>()?;
        let own = document.root().entries()?;
        let overrides: Entries<'_> = arguments
            .iter()
            .map(|argument| argument.root().entries())
            .collect::<Result<Vec<_>, _>>()?
            .concat();
        let top = [&own[..], &overrides].concat();
        let text_of = |key: &str| last(&top, &[key]).map(Node::text).transpose();
        let table_of = |key: &str| {
            last(&top, &[key]).map(|node| node.parsed("the number of a table")).transpose()
        };
        let items_of = |keys: &[&str]| last(&top, keys).map(Node::items).transpose();

        let mut methods = Vec::new();
        for item in items_of(&["methods", "method"])?.into_iter().flatten() {
            let (names, entries) = named_entries(&item, "method")?;
            for name in names.items()? {
                let classifier =
                    Classifier::new(&name.text()?).map_err(|cause| name.error(cause))?;
                methods.push((
                    Level::new(&entries, &["method", "only"], std::slice::from_ref(&classifier))?,
                    classifier,
                    item.clone(),
                ));
            }
        }
        if methods.is_empty() {
            methods.push((Level::default(), Classifier::new("sge")?, document.root()));
        }
        let classifiers: Vec<Classifier> = methods.iter().map(|method| method.1.clone()).collect();
        let top_keys = [TOP_KEYS, DATA_KEYS].concat();
        let (lowest, highest) = (
            Level::new(&own, &top_keys, &classifiers)?,
            Level::new(&overrides, &top_keys, &classifiers)?,
        );

        let kind = last(&top, &["kind"]).map_or(Ok(&KINDS[0]), kind_named)?;
        let (mut data, mut data_levels) = (Vec::new(), Vec::new());
        for item in items_of(&["data", "templates"])?.into_iter().flatten() {
            let (source, entries) = named_entries(&item, "source")?;
            data_levels.push(Level::new(
                &entries,
                &[&["source", "name"], DATA_KEYS].concat(),
                &classifiers,
            )?);
            let name = last(&entries, &["name"]).map(Node::text).transpose()?;
            data.push(DataSpec {
                name,
                ..data_spec(&source, &[&own[..], &entries, &overrides].concat(), folder)?
            });
        }
        match (data.is_empty(), kind.needs_data) {
            (true, true) => {
                return Err(document
                    .root()
                    .error("the key `data` is missing: give a name, such as MUTAG, or a path"));
            }
            (true, false) => data_levels.push(Level::default()),
            _ => {}
        }
        let mut cells = Vec::new();
        for (at, data_level) in data_levels.iter().enumerate() {
            for (method_level, classifier, item) in &methods {
                // Data from the command line may leave out sets that the file names.
                if !runs_on(item, &data, at, last(&overrides, &["data"]).is_none())? {
                    continue;
                }
                expand(
                    at,
                    classifier,
                    [&lowest, data_level, method_level, &highest],
                    item,
                    &mut cells,
                )?;
            }
        }
        // Rows under the same noise stay together, so that they share their graphs.
        cells.sort_by(|first, second| {
            (first.data, first.classifier.seed())
                .cmp(&(second.data, second.classifier.seed()))
                .then(first.classifier.real("noise").total_cmp(&second.classifier.real("noise")))
        });
        let mut seen = rustc_hash::FxHashSet::default();
        cells.retain(|cell| {
            seen.insert((cell.data, cell.classifier.method().name(), cell.params.clone()))
        });
        let against = last(&top, &["against"]).map(|node| {
            Classifier::new(&node.text()?)
                .map(|classifier| classifier.method().name().to_owned())
                .map_err(|cause| node.error(cause))
        });
        Ok(Self {
            name: text_of("name")?.unwrap_or_else(|| name.to_owned()),
            about: text_of("about")?.unwrap_or_default(),
            notes: text_of("notes")?.unwrap_or_default().trim().to_owned(),
            also: last(&top, &["also"]).map(Node::names).transpose()?.unwrap_or_default(),
            memory: last(&top, &["memory"])
                .map(|node| parse_memory(&node.text()?).map_err(|cause| node.error(cause)))
                .transpose()?,
            table: table_of("table")?,
            quote: table_of("quote")?,
            against: against.transpose()?,
            kind,
            data,
            cells,
        })
    }
}

/// Whether an entry of `methods` is meant for one data set: it is, unless its `only` leaves that out.
fn runs_on(item: &Node<'_>, data: &[DataSpec], at: usize, is_strict: bool) -> Result<bool, Error> {
    let entries = item.entries().unwrap_or_default();
    let Some(only) = last(&entries, &["only"]) else { return Ok(true) };
    let names: Vec<&str> =
        data.iter().map(|spec| spec.name.as_deref().unwrap_or(&spec.source)).collect();
    let listed = only.names()?;
    match listed.iter().find(|name| !names.iter().any(|known| known.eq_ignore_ascii_case(name))) {
        Some(name) if is_strict => {
            Err(only.error(format!("`{name}` is not under `data`; {}", suggestion(name, &names))))
        }
        _ => Ok(names
            .get(at)
            .is_some_and(|own| listed.iter().any(|name| name.eq_ignore_ascii_case(own)))),
    }
}

fn kind_named(node: &Node<'_>) -> Result<&'static Kind, Error> {
    let (name, names) = (node.text()?, KINDS.iter().map(|kind| kind.name).collect::<Vec<_>>());
    KINDS.iter().find(|kind| kind.name == name).ok_or_else(|| {
        node.error(format!("there is no kind `{name}`; {}", suggestion(&name, &names)))
    })
}

fn data_spec(source: &Node<'_>, entries: &Entries<'_>, folder: &Path) -> Result<DataSpec, Error> {
    // A path in a file is looked for beside that file first.
    let path = |node: &Node<'_>| {
        let text = node.text()?;
        let is_listed = DataSpec::is_known(&text);
        Ok::<_, Error>(
            Some(folder.join(&text))
                .filter(|path| node.is_from_file() && !is_listed && path.exists())
                .unwrap_or_else(|| PathBuf::from(text)),
        )
    };
    let mut spec = DataSpec::new(&path(source)?.to_string_lossy(), sge_io::Fields::default());
    for (key, node) in entries {
        match key.as_str() {
            "node_labels" => spec.fields.node_labels = Some(node.names()?),
            "node_vectors" => spec.fields.node_vectors = Some(node.names()?),
            "edge_labels" => spec.fields.edge_labels = Some(node.names()?),
            "edge_vectors" => spec.fields.edge_vectors = Some(node.names()?),
            "class_field" => spec.fields.class_field = Some(node.text()?),
            "class_file" => spec.fields.class_file = Some(path(node)?),
            "node_file" => spec.fields.node_file = Some(path(node)?),
            "folds_file" => spec.folds_file = Some(path(node)?),
            "use_attributes" => spec.drops_attributes = !node.parsed::<bool>("true or false")?,
            "train_limit" => spec.limits[0] = Some(node.parsed("a number of graphs")?),
            "test_limit" => spec.limits[1] = Some(node.parsed("a number of graphs")?),
            "queries" => spec.queries = Some(path(node)?.to_string_lossy().into_owned()),
            "ranking" => spec.ranking = Some(path(node)?),
            _ => {}
        }
    }
    Ok(spec)
}
