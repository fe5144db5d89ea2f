//! What a run's folder stores: its resolved config, and the outcome of each cell.
//!
//! Every file appears by a rename and has the same content whoever writes it, so shards need no lock.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use sge_io::internal::{read_text, write_text};

use crate::Error;
use crate::config::Config;
use crate::experiments::Outcome;

const VERSION: u32 = 1;
const MANIFEST: &str = "resolved.yaml";
/// All cells in one file, so that a folder is whole without `cells/`.
const OUTCOMES: &str = "outcomes.jsonl";

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Manifest {
    format_version: u32,
    pub name: String,
    pub about: String,
    pub notes: String,
    pub kind: String,
    /// The measure that the `published` column is about.
    pub headline: String,
    pub quote: Option<u32>,
    pub against: Option<String>,
    pub sge_version: String,
    pub hardware: String,
    pub data_digests: BTreeMap<String, String>,
    pub cells: Vec<CellEntry>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct CellEntry {
    pub key: String,
    pub dataset: String,
    pub method: String,
    pub params: String,
    /// Every `key=value` in force. A list of values was chosen among inside the training part.
    pub settings: String,
    pub published: BTreeMap<String, f64>,
}

impl CellEntry {
    pub fn label(&self) -> String {
        [&self.dataset, &self.method, &self.params]
            .into_iter()
            .filter(|part| !part.is_empty())
            .cloned()
            .collect::<Vec<_>>()
            .join(" ")
    }

    pub fn setting(&self, key: &str) -> Option<&str> {
        self.settings.split(' ').find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='))
    }
}

/// The processor, the system, and the threads in use.
pub fn hardware() -> String {
    let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = info
        .lines()
        .find_map(|line| Some(line.strip_prefix("model name")?.split_once(':')?.1.trim()));
    format!(
        "{} ({} {}), threads: {}",
        model.unwrap_or("unknown processor"),
        std::env::consts::OS,
        std::env::consts::ARCH,
        rayon::current_num_threads()
    )
}

/// The part of any stored file that every version has.
#[derive(Deserialize)]
struct Versioned {
    format_version: u32,
}

fn refuse_newer(path: &Path, stored: Option<Versioned>) -> Result<(), Error> {
    match stored.filter(|stored| stored.format_version > VERSION) {
        Some(Versioned { format_version }) => Err(sge_io::Error::file(path.display(), format!("it has the newer format version {format_version}, and this sge reads {VERSION}: upgrade sge")).into()),
        None => Ok(()),
    }
}

impl Manifest {
    pub(super) fn new(
        config: &Config,
        data_digests: BTreeMap<String, String>,
        cells: Vec<CellEntry>,
    ) -> Self {
        Self {
            format_version: VERSION,
            name: config.name.clone(),
            about: config.about.clone(),
            notes: config.notes.clone(),
            kind: config.kind.name.to_owned(),
            headline: config.kind.headline.to_owned(),
            quote: config.quote,
            against: config.against.clone(),
            sge_version: env!("CARGO_PKG_VERSION").to_owned(),
            hardware: hardware(),
            data_digests,
            cells,
        }
    }

    pub(super) fn write(&self, folder: &Path) -> Result<(), Error> {
        let path = folder.join(MANIFEST);
        refuse_newer(
            &path,
            read_text(&path).ok().and_then(|text| serde_yaml::from_str(&text).ok()),
        )?;
        Ok(write_text(
            &path,
            &serde_yaml::to_string(self)
                .map_err(|cause| sge_io::Error::file(path.display(), cause))?,
        )?)
    }

    pub fn read(folder: &Path) -> Result<Self, Error> {
        let path = folder.join(MANIFEST);
        if !path.is_file() {
            return Err(sge_io::Error::file(
                folder.display(),
                format!("this is not the folder of a run: it has no {MANIFEST}"),
            )
            .into());
        }
        let text = read_text(&path)?;
        refuse_newer(&path, serde_yaml::from_str(&text).ok())?;
        Ok(serde_yaml::from_str(&text).map_err(|cause| {
            sge_io::Error::file(path.display(), format!("it is damaged: {cause}"))
        })?)
    }
}

#[derive(Serialize, Deserialize)]
struct StoredCell {
    format_version: u32,
    key: String,
    outcome: Outcome,
}

fn cell_path(folder: &Path, key: &str) -> PathBuf {
    folder
        .join("cells")
        .join(format!("{}.json", key.replace(|letter: char| !letter.is_ascii_alphanumeric(), "")))
}

/// `None` for a damaged cell, which is then simply computed again.
fn parse_cell(path: &Path, text: &str) -> Result<Option<StoredCell>, Error> {
    refuse_newer(path, serde_json::from_str(text).ok())?;
    Ok(serde_json::from_str(text).ok())
}

fn cell_line(key: &str, outcome: &Outcome) -> String {
    serde_json::to_string(&StoredCell {
        format_version: VERSION,
        key: key.to_owned(),
        outcome: outcome.clone(),
    })
    .unwrap_or_default()
        + "\n"
}

pub(super) fn read_cell(folder: &Path, key: &str) -> Result<Option<Outcome>, Error> {
    let path = cell_path(folder, key);
    Ok(parse_cell(&path, &read_text(&path).unwrap_or_default())?
        .filter(|cell| cell.key == key)
        .map(|cell| cell.outcome))
}

pub(super) fn write_cell(folder: &Path, key: &str, outcome: &Outcome) -> Result<(), Error> {
    Ok(write_text(&cell_path(folder, key), &cell_line(key, outcome))?)
}

/// A run as its folder holds it.
pub struct Run {
    pub manifest: Manifest,
    /// The finished cells, in the config's order.
    pub rows: Vec<(CellEntry, Outcome)>,
    /// A message for each cell that failed or was never run.
    pub missing: Vec<String>,
}

impl Run {
    pub fn open(folder: &Path) -> Result<Self, Error> {
        let (manifest, path) = (Manifest::read(folder)?, folder.join(OUTCOMES));
        let mut merged = BTreeMap::new();
        for line in read_text(&path).unwrap_or_default().lines() {
            merged.extend(parse_cell(&path, line)?.map(|cell| (cell.key, cell.outcome)));
        }
        let (mut rows, mut missing, mut figures) = (Vec::new(), Vec::new(), BTreeSet::new());
        for entry in &manifest.cells {
            match read_cell(folder, &entry.key)?.or_else(|| merged.get(&entry.key).cloned()) {
                None => missing.push(format!("{}: missing", entry.label())),
                Some(Outcome { failure: Some(cause), .. }) => {
                    missing.push(format!("{}: failed: {cause}", entry.label()))
                }
                Some(mut outcome) => {
                    outcome.figures.retain(|figure| figures.insert(figure.name.clone()));
                    rows.push((entry.clone(), outcome));
                }
            }
        }
        Ok(Self { manifest, rows, missing })
    }

    pub fn write_outcomes(&self, folder: &Path) -> Result<(), Error> {
        Ok(write_text(
            &folder.join(OUTCOMES),
            &self
                .rows
                .iter()
                .map(|(entry, outcome)| cell_line(&entry.key, outcome))
                .collect::<String>(),
        )?)
    }
}
