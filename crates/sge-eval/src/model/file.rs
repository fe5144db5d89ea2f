//! The model file: a line with its version, and then JSON under gzip, whose checksum shows damage.

use std::collections::BTreeMap;
use std::io::{BufWriter, Read};
use std::path::Path;

use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;
use serde::{Deserialize, Serialize};
use sge_core::Graph;
use sge_io::Fields;
use sge_io::internal::write_whole;
use sge_kernels::Method;
use sge_kernels::internal::Fitted;

use super::Model;
use crate::Error;
use crate::svm::Machine;

const MAGIC: &str = "sge-model ";
const VERSION: u32 = 1;
/// JSON of real models shrinks far less than this.
const MAX_RATIO: u64 = 500;

#[derive(Serialize, Deserialize)]
struct Stored {
    method: String,
    method_version: u32,
    /// Defaults too, so that a later change of one cannot reach a stored model.
    settings: BTreeMap<String, String>,
    seed: u64,
    chosen: String,
    is_linear: bool,
    fields: Fields,
    classes: Vec<String>,
    fitted: Fitted,
    machines: Vec<Machine>,
    support: Vec<(Graph, usize)>,
}

impl Model {
    /// Writes the model to one file, whole or not at all.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let Self {
            method,
            seed,
            fitted,
            classes,
            support,
            machines,
            is_linear,
            chosen,
            fields,
            ..
        } = self.clone();
        let settings =
            method.settings().map(|(key, value)| (key.to_owned(), value.to_owned())).collect();
        let (method, method_version) = (method.name().to_owned(), method.about().version);
        let stored = Stored {
            method,
            method_version,
            settings,
            seed,
            chosen,
            is_linear,
            fields,
            classes,
            fitted,
            machines,
            support,
        };
        Ok(write_whole(path.as_ref(), |out| {
            writeln!(out, "{MAGIC}{VERSION}")?;
            let mut packed = BufWriter::new(GzEncoder::new(out, Compression::fast()));
            serde_json::to_writer(&mut packed, &stored)?;
            packed.into_inner().map_err(|failure| failure.into_error())?.finish().map(drop)
        })?)
    }

    /// Reads a model, refusing one that is damaged or from a newer release.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let refuse = |cause: String| Error::from(sge_io::Error::file(path.display(), cause));
        let damaged = |cause: &dyn std::fmt::Display| {
            refuse(format!("the model file is damaged ({cause}): train it again"))
        };
        let mut bytes = Vec::new();
        let mut file = std::fs::File::open(path).map_err(sge_io::Error::io(path))?;
        (&mut file)
            .take(MAGIC.len() as u64)
            .read_to_end(&mut bytes)
            .map_err(sge_io::Error::io(path))?;
        if bytes != MAGIC.as_bytes() {
            return Err(refuse(
                "this is not a model file, or it is damaged: `sge train` writes one".to_owned(),
            ));
        }
        file.read_to_end(&mut bytes).map_err(sge_io::Error::io(path))?;
        let mut parts = bytes[MAGIC.len()..].splitn(2, |&byte| byte == b'\n');
        match parts.next().and_then(|version| str::from_utf8(version).ok()?.parse::<u32>().ok()) {
            Some(VERSION) => {}
            Some(version) if version > VERSION => {
                return Err(refuse(format!(
                    "the model has the newer format version {version}, and this sge reads {VERSION}: upgrade sge"
                )));
            }
            _ => return Err(damaged(&"its first line has no version")),
        }
        let (packed, mut json) = (parts.next().unwrap_or_default(), Vec::new());
        GzDecoder::new(packed)
            .take(MAX_RATIO * packed.len() as u64)
            .read_to_end(&mut json)
            .map_err(|cause| damaged(&cause))?;
        let stored: Stored = serde_json::from_slice(&json).map_err(|cause| damaged(&cause))?;
        let newer = |cause: &dyn std::fmt::Display| {
            refuse(format!("the model comes from a newer sge ({cause}): upgrade sge"))
        };
        let method = Method::named(&stored.method).and_then(|method| {
            stored.settings.iter().try_fold(method, |method, (key, value)| method.set(key, value))
        });
        let method = method.map_err(|cause| newer(&cause))?;
        if stored.method_version > method.about().version {
            return Err(newer(&format!(
                "version {} of `{}`",
                stored.method_version, stored.method
            )));
        }
        let Stored { seed, chosen, is_linear, fields, classes, fitted, machines, support, .. } =
            stored;
        let named = machines
            .iter()
            .flat_map(|machine| [machine.positive].into_iter().chain(machine.negative))
            .chain(support.iter().map(|entry| entry.1));
        if support.is_empty()
            || named.max() >= Some(classes.len())
            || machines
                .iter()
                .flat_map(|machine| &machine.support)
                .any(|entry| entry.0 >= support.len())
        {
            return Err(damaged(&"its parts do not fit together"));
        }
        Ok(Self {
            method,
            seed,
            fitted,
            classes,
            support,
            machines,
            is_linear,
            chosen,
            warnings: Vec::new(),
            fields,
        })
    }
}
