//! Writing files, each whole or not at all.

mod embedding;
mod gram;
mod graphml;
mod tu;

use std::borrow::Cow;
use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::Path;

pub use embedding::{Bin, EmbeddingWriter};
pub use gram::write_gram;
use sge_core::Dataset;
use tempfile::NamedTempFile;

use crate::{Error, Loaded};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum GraphFormat {
    Tu,
    GraphMl,
}

/// Writes all that was read: labels, vectors and unused attributes, classes, names and splits.
pub fn write_graphs(loaded: &Loaded, path: &Path, format: GraphFormat) -> Result<(), Error> {
    match format {
        GraphFormat::Tu => tu::write(loaded, path),
        GraphFormat::GraphMl => write_whole(path, |out| graphml::write(loaded, out)),
    }
}

fn parent_of(path: &Path) -> io::Result<&Path> {
    let parent =
        path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(parent).map(|()| parent)
}

/// A file that takes the name `path` only through [`finish`].
fn start(path: &Path) -> io::Result<BufWriter<NamedTempFile>> {
    let create = |temporary: &Path| {
        fs::OpenOptions::new().read(true).write(true).create_new(true).open(temporary)
    };
    tempfile::Builder::new()
        .prefix(".writing-")
        .make_in(parent_of(path)?, create)
        .map(BufWriter::new)
}

fn finish(out: BufWriter<NamedTempFile>, path: &Path) -> io::Result<()> {
    let file = out.into_inner()?;
    file.as_file().sync_data()?;
    file.persist(path).map(drop).map_err(|failure| failure.error)
}

pub fn write_whole(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Error> {
    let written = start(path).and_then(|mut out| write(&mut out).and_then(|()| finish(out, path)));
    written.map_err(Error::io(path))
}

pub fn write_text(path: &Path, text: &str) -> Result<(), Error> {
    write_whole(path, |out| out.write_all(text.as_bytes()))
}

pub fn write_csv<R: AsRef<[String]>>(
    path: &Path,
    header: &[impl AsRef<str>],
    rows: impl IntoIterator<Item = R>,
) -> Result<(), Error> {
    write_whole(path, |out| {
        let mut csv = csv::Writer::from_writer(out);
        csv.write_record(header.iter().map(|name| spreadsheet_text(name.as_ref()).into_owned()))?;
        for row in rows {
            csv.write_record(
                row.as_ref().iter().map(|value| spreadsheet_text(value).into_owned()),
            )?;
        }
        csv.flush()
    })
}

/// Puts an apostrophe before text that a spreadsheet would run as a formula.
pub fn spreadsheet_text(text: &str) -> Cow<'_, str> {
    if text.len() > 1 && text.starts_with(['=', '+', '-', '@']) && text.parse::<f64>().is_err() {
        format!("'{text}").into()
    } else {
        text.into()
    }
}

/// Escapes text for XML and HTML, attribute values included.
pub fn xml_text(text: &str) -> String {
    let escaped =
        text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;");
    escaped.replace(|letter: char| letter.is_control() && !letter.is_whitespace(), "\u{fffd}")
}

fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn beside(path: &Path, suffix: &str) -> std::path::PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

/// LIBSVM takes only numbers: the classes themselves if they are distinct whole numbers, else
/// their indices. `FILE.classes.csv` gives both for each graph.
fn class_numbers(dataset: &Dataset) -> Vec<String> {
    let Some(classes) = dataset.classes() else {
        return vec!["0".to_owned(); dataset.graphs().len()];
    };
    let numbers: std::collections::BTreeSet<i32> =
        classes.names().iter().filter_map(|name| name.parse().ok()).collect();
    let own = numbers.len() == classes.names().len();
    classes
        .ids()
        .iter()
        .map(|&id| if own { classes.names()[id].clone() } else { id.to_string() })
        .collect()
}

fn write_classes(path: &Path, dataset: &Dataset) -> Result<(), Error> {
    let Some(classes) = dataset.classes() else { return Ok(()) };
    let rows = class_numbers(dataset).into_iter().enumerate();
    let rows =
        rows.map(|(graph, number)| [graph.to_string(), classes.name_of(graph).to_owned(), number]);
    write_csv(&beside(path, ".classes.csv"), &["graph", "class", "number"], rows)
}
