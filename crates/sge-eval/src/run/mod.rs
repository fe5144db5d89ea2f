//! Running a config's cells into a folder.

mod compare;
mod folder;

use std::path::Path;
use std::str::FromStr;
use std::time::Instant;

use sge_core::Dataset;
use sge_core::internal::hash_bytes;
use sge_kernels::internal::Context;

pub use self::compare::compare;
pub use self::folder::{CellEntry, Manifest, Run, hardware};
use crate::config::{Cell, Config};
use crate::data::Data;
use crate::experiments::{Outcome, Task};
use crate::session::Event;
use crate::{Error, Session, published};

/// Raise it when folds, the SVM or a measure change a result: stored cells are keyed by it.
const EVALUATION_VERSION: u32 = 1;

/// Part `index` of `count`, counted from 0.
#[derive(Debug, Clone, Copy)]
pub struct Shard {
    index: usize,
    count: usize,
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let parsed = text.split_once('/').and_then(|(index, count)| {
            Some(Self { index: index.trim().parse().ok()?, count: count.trim().parse().ok()? })
        });
        parsed
            .filter(|shard| shard.index < shard.count)
            .ok_or_else(|| "expected I/N, with I from 0 to N - 1".to_owned())
    }
}

impl Config {
    /// The cells of a shard, or all. Cells that can share an embedding go to the same shard.
    pub fn cells_of(&self, shard: Option<Shard>) -> Vec<usize> {
        let mut groups = rustc_hash::FxHashMap::default();
        let is_own = |at: &usize| {
            let Cell { data, classifier, .. } = &self.cells[*at];
            let method = classifier.method();
            let embedding: Vec<_> = method
                .settings()
                .filter(|setting| {
                    !["kernel", "normalize", "orders", "attributes", "refine"].contains(&setting.0)
                })
                .collect();
            let key = format!(
                "{data} {} {} {} {:?} {embedding:?}",
                classifier.seed(),
                classifier.get("noise"),
                method.name(),
                method.range("orders").map(|orders| *orders.end())
            );
            let next = groups.len();
            shard
                .is_none_or(|shard| *groups.entry(key).or_insert(next) % shard.count == shard.index)
        };
        (0..self.cells.len()).filter(is_own).collect()
    }
}

/// A config with its data loaded, and so with a key for each cell.
pub struct Plan<'a> {
    config: &'a Config,
    data: Vec<Result<Data, String>>,
    pub manifest: Manifest,
}

impl<'a> Plan<'a> {
    /// A data set that fails to load fails its own cells only, unless all do.
    pub fn new(config: &'a Config, session: &Session) -> Result<Self, Error> {
        let mut loaded: Vec<_> = config.data.iter().map(|spec| spec.load(session)).collect();
        if loaded.is_empty() {
            loaded.push(Ok(Data::new(Dataset::new("", Vec::new()))));
        }
        if loaded.iter().all(Result::is_err) {
            loaded.swap_remove(0)?;
        }
        let identity = |(at, data): (usize, &Result<Data, Error>)| match data {
            Ok(data) => (data.dataset.name().to_owned(), data.digest()),
            Err(_) => (
                config.data[at].name.clone().unwrap_or_else(|| config.data[at].source.clone()),
                format!("unavailable {at}"),
            ),
        };
        let datasets: Vec<(String, String)> = loaded.iter().enumerate().map(identity).collect();
        if let Some((name, _)) = datasets
            .iter()
            .enumerate()
            .find(|(at, own)| datasets[..*at].iter().any(|other| other.0 == own.0))
            .map(|entry| entry.1)
        {
            return Err(Error::Config {
                place: config.name.clone(),
                cause: format!("two data sets are called `{name}`: give one a `name`"),
            });
        }
        let entry = |Cell { data, classifier, params }: &Cell| {
            let ((dataset, digest), about) = (&datasets[*data], classifier.method().about());
            let settings = classifier
                .resolved()
                .into_iter()
                .map(|(key, values)| format!("{key}={}", values.join(",")))
                .collect::<Vec<_>>()
                .join(" ");
            let key = hash_bytes(
                format!(
                    "{} {EVALUATION_VERSION} {digest} {} {} {settings}",
                    config.kind.name, about.name, about.version
                )
                .as_bytes(),
            );
            let published = config
                .table
                .map(|table| published::beside(table, dataset, classifier))
                .unwrap_or_default()
                .into_iter()
                .collect();
            CellEntry {
                key: format!("{key:016x}"),
                dataset: dataset.clone(),
                method: about.name.to_owned(),
                params: params.clone(),
                settings,
                published,
            }
        };
        let cells = config.cells.iter().map(entry).collect();
        let data = loaded.into_iter().map(|data| data.map_err(|cause| cause.to_string())).collect();
        Ok(Self {
            config,
            data,
            manifest: Manifest::new(config, datasets.into_iter().collect(), cells),
        })
    }

    /// Computes the cells that `folder` lacks, or all if `fresh`, and stores each at once.
    /// Returns how many were reused, and a message for each that failed.
    pub fn execute(
        &self,
        folder: &Path,
        shard: Option<Shard>,
        fresh: bool,
        session: &Session,
    ) -> Result<(usize, Vec<String>), Error> {
        self.manifest.write(folder)?;
        let (own, mut reused, mut failures) = (self.config.cells_of(shard), 0, Vec::new());
        let mut shared: Option<((usize, u64), Context)> = None;
        for (done, &at) in own.iter().enumerate() {
            let (Cell { data, classifier, .. }, entry) =
                (&self.config.cells[at], &self.manifest.cells[at]);
            (session.listener)(Event::Cell { label: &entry.label(), done, total: own.len() });
            if !fresh
                && folder::read_cell(folder, &entry.key)?
                    .is_some_and(|outcome| outcome.failure.is_none())
            {
                reused += 1;
                continue;
            }
            let scope = (*data, classifier.seed());
            shared.take_if(|shared| shared.0 != scope);
            let context = &shared
                .get_or_insert_with(|| {
                    (scope, session.context(scope.1, self.config.kind.precision))
                })
                .1;
            let start = Instant::now();
            let run = |data: &Data| {
                (self.config.kind.run)(&Task { data, classifier, context })
                    .map_err(|cause| cause.to_string())
            };
            let mut outcome =
                self.data[*data].as_ref().map_err(String::clone).and_then(run).unwrap_or_else(
                    |cause| {
                        failures.push(format!("{}: {cause}", entry.label()));
                        Outcome { failure: Some(cause), ..Outcome::default() }
                    },
                );
            outcome.timings.push(("seconds".to_owned(), start.elapsed().as_secs_f64()));
            outcome
                .warnings
                .iter()
                .for_each(|warning| session.warn(&format!("{}: {warning}", entry.label())));
            folder::write_cell(folder, &entry.key, &outcome)?;
        }
        Ok((reused, failures))
    }
}
