//! The data sets that are known by name.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use serde::Deserialize;
use sge_core::Graph;
use sge_core::internal::nearest;

use crate::{Error, Fields, Loaded, read};

#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
pub struct Counts {
    pub graphs: usize,
    pub classes: usize,
    pub nodes: usize,
    pub edges: usize,
}

#[derive(Debug, Clone, Deserialize)]
pub(super) struct Wheel {
    pub package: String,
    pub folder: String,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Entry {
    pub name: String,
    #[serde(default)]
    also: Vec<String>,
    pub about: String,
    pub credit: String,
    /// `None` for a TU name that the catalogue does not list.
    pub counts: Option<Counts>,
    pub(super) files: Vec<String>,
    pub(super) url: String,
    #[serde(default)]
    fields: Fields,
    pub(super) wheel: Option<Wheel>,
}

pub fn catalogue() -> &'static [Entry] {
    static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
        serde_yaml::from_str(include_str!(env!("SGE_CATALOGUE")))
            .expect("a test reads the catalogue")
    });
    &ENTRIES
}

impl Entry {
    /// The catalogue's entry, or else a guess that this is a TU name. `None` if it cannot be one.
    pub fn named(name: &str) -> Option<Self> {
        let answers = |entry: &&Self| {
            entry.also.iter().chain([&entry.name]).any(|known| known.eq_ignore_ascii_case(name))
        };
        if let Some(entry) = catalogue().iter().find(answers) {
            return Some(entry.clone());
        }
        let tu = catalogue().iter().find(|entry| entry.files[0].starts_with("tu/"))?;
        let is_name = !name.is_empty()
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte));
        is_name.then(|| Self {
            name: name.to_owned(),
            files: vec![format!("tu/{name}.zip")],
            counts: None,
            wheel: None,
            ..tu.clone()
        })
    }

    /// False for a name that differs from a listed one in punctuation alone: that is a slip.
    pub(super) fn may_exist(&self) -> bool {
        let letters = |name: &str| name.replace(['-', '_'], "").to_lowercase();
        self.counts.is_some()
            || catalogue().iter().all(|entry| letters(&entry.name) != letters(&self.name))
    }

    pub(super) fn path_in(&self, root: &Path) -> PathBuf {
        let first = root.join(&self.files[0]);
        match (self.files.len(), first.parent()) {
            (2.., Some(folder)) => folder.to_owned(),
            _ => first,
        }
    }

    pub(super) fn fields_under(&self, given: &Fields) -> Fields {
        let either = |given: &Option<Vec<String>>, listed: &Option<Vec<String>>| {
            given.clone().or_else(|| listed.clone())
        };
        Fields {
            node_labels: either(&given.node_labels, &self.fields.node_labels),
            node_vectors: either(&given.node_vectors, &self.fields.node_vectors),
            edge_labels: either(&given.edge_labels, &self.fields.edge_labels),
            edge_vectors: either(&given.edge_vectors, &self.fields.edge_vectors),
            ..given.clone()
        }
    }

    /// Publishers repack their archives, so a copy is judged by its counts and not by its bytes.
    pub(super) fn verify(&self, root: &Path) -> Result<Loaded, Error> {
        let loaded = read(self.path_in(root), &self.fields)?;
        let graphs = loaded.dataset().graphs();
        let found = Counts {
            graphs: graphs.len(),
            classes: loaded.dataset().classes().map_or(0, |classes| classes.names().len()),
            nodes: graphs.iter().map(Graph::node_count).sum(),
            edges: graphs.iter().map(Graph::edge_count).sum(),
        };
        match self.counts {
            Some(expected) if expected != found => Err(Error::file(
                &self.files[0],
                format!("expected {expected:?}, but found {found:?}"),
            )),
            _ => Ok(loaded),
        }
    }

    pub(super) fn advice(&self, cache: &Path) -> String {
        let step = |file: &String| {
            let name = file.rsplit('/').next().unwrap_or(file);
            format!("Download {}/{name} and put it at {}", self.url, cache.join(file).display())
        };
        let steps = self.files.iter().map(step).collect::<Vec<_>>().join("\n");
        match nearest(&self.name, catalogue().iter().map(|entry| entry.name.as_str())) {
            Some(name) if self.counts.is_none() => {
                format!(
                    "`{}` is no file and is not in the catalogue; did you mean `{name}`? If it is a TU data set:\n{steps}",
                    self.name
                )
            }
            _ => steps,
        }
    }
}
