//! Data sets by name: from the cache, then a mirror, then the publisher.

mod catalogue;
mod download;
#[cfg(test)]
mod tests;
mod wheel;

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs};

pub use catalogue::{Entry, catalogue};

use crate::write::write_text;
use crate::{Error, Fields, Loaded, read};

/// The cache holds the publishers' files unchanged, laid out like a mirror.
const LAYOUT_VERSION: &str = "1";

pub enum StoreEvent<'a> {
    Downloading { url: &'a str, done: u64, total: Option<u64> },
    Warning(String),
}

#[derive(Debug, Clone)]
pub struct Store {
    pub cache: PathBuf,
    mirror: Option<String>,
    offline: bool,
    python: PathBuf,
    timeout: Duration,
}

enum Source<'a> {
    Folder(&'a Path),
    /// A base address, and whether it is laid out like the cache.
    Web(&'a str, bool),
    Wheel(&'a catalogue::Wheel),
}

impl Store {
    pub fn from_env() -> Self {
        let variable = |name| env::var(name).ok().filter(|value| !value.is_empty());
        let default = || match dirs::cache_dir() {
            Some(folder) if !Path::new("datasets/catalogue.yaml").is_file() => folder.join("sge"),
            _ => PathBuf::from("datasets/cache"),
        };
        Self {
            cache: variable("SGE_DATA_DIR").map_or_else(default, PathBuf::from),
            mirror: variable("SGE_DATA_MIRROR"),
            offline: variable("SGE_OFFLINE").is_some_and(|value| value != "0" && value != "false"),
            python: "python3".into(),
            timeout: Duration::from_secs(20),
        }
    }

    pub fn is_cached(&self, entry: &Entry) -> bool {
        entry.files.iter().all(|file| self.cache.join(file).is_file())
    }

    /// Where a data set lies once it is fetched.
    pub fn path_of(&self, entry: &Entry) -> PathBuf {
        entry.path_in(&self.cache)
    }

    /// Reads a data set, fetching it first if need be.
    pub fn load(
        &self,
        entry: &Entry,
        fields: &Fields,
        report: &dyn Fn(StoreEvent<'_>),
    ) -> Result<Loaded, Error> {
        let version_file = self.cache.join("layout-version");
        if fs::read_to_string(&version_file).is_ok_and(|version| version.trim() != LAYOUT_VERSION) {
            return Err(Error::file(
                version_file.display(),
                "a newer sge made this cache: upgrade, or set SGE_DATA_DIR to another folder",
            ));
        }
        let mut attempts = Vec::new();
        let mut verified = None;
        if self.is_cached(entry) {
            match entry.verify(&self.cache) {
                Ok(loaded) => verified = Some(loaded),
                Err(cause) => {
                    report(StoreEvent::Warning(format!(
                        "the cached copy is damaged, so it is fetched again: {cause}"
                    )));
                    attempts.push(format!("the cache: {cause}"));
                }
            }
        }
        if verified.is_none() {
            self.fetch(entry, attempts, report)?;
            write_text(&version_file, &format!("{LAYOUT_VERSION}\n"))?;
        }
        let loaded = match verified.filter(|_| *fields == Fields::default()) {
            Some(loaded) => loaded,
            None => read(self.path_of(entry), &entry.fields_under(fields))?,
        };
        Ok(loaded.renamed(&entry.name))
    }

    fn fetch(
        &self,
        entry: &Entry,
        mut attempts: Vec<String>,
        report: &dyn Fn(StoreEvent<'_>),
    ) -> Result<(), Error> {
        let mirror = self.mirror.as_deref().map(|mirror| {
            if mirror.starts_with("http://") || mirror.starts_with("https://") {
                Source::Web(mirror, true)
            } else {
                Source::Folder(Path::new(mirror.strip_prefix("file://").unwrap_or(mirror)))
            }
        });
        let publisher = entry.may_exist().then_some(Source::Web(&entry.url, false));
        for source in
            [mirror, publisher, entry.wheel.as_ref().map(Source::Wheel)].into_iter().flatten()
        {
            let name = match source {
                Source::Folder(_) | Source::Web(_, true) => "SGE_DATA_MIRROR",
                Source::Web(_, false) => "the publisher",
                Source::Wheel(_) => "the package index",
            };
            if self.offline && !matches!(source, Source::Folder(_)) {
                attempts.push(format!("{name}: not tried, since SGE_OFFLINE is set"));
                continue;
            }
            match self.fetch_from(entry, &source, report) {
                Ok(()) => return Ok(()),
                Err(cause) => attempts.push(format!("{name}: {cause}")),
            }
        }
        Err(Error::Unavailable {
            name: entry.name.clone(),
            attempts,
            advice: entry.advice(&self.cache),
        })
    }

    /// Files enter the cache by a rename, once verified. So a failure leaves nothing behind, and
    /// processes that fetch at the same time do not meet.
    fn fetch_from(
        &self,
        entry: &Entry,
        source: &Source<'_>,
        report: &dyn Fn(StoreEvent<'_>),
    ) -> Result<(), Error> {
        let make_parent =
            |path: &Path| path.parent().map_or(Ok(()), fs::create_dir_all).map_err(Error::io(path));
        fs::create_dir_all(&self.cache).map_err(Error::io(&self.cache))?;
        let staging = tempfile::Builder::new()
            .prefix(".fetching-")
            .tempdir_in(&self.cache)
            .map_err(Error::io(&self.cache))?;
        for file in &entry.files {
            let target = staging.path().join(file);
            make_parent(&target)?;
            match *source {
                Source::Folder(folder) => {
                    let origin = folder.join(file);
                    // Not `fs::copy`, which would carry over a read-only mirror's permissions.
                    let mut from = fs::File::open(&origin).map_err(Error::io(&origin))?;
                    fs::File::create(&target)
                        .and_then(|mut to| std::io::copy(&mut from, &mut to))
                        .map_err(Error::io(&target))?;
                }
                Source::Web(base, like_cache) => {
                    let name =
                        if like_cache { file } else { file.rsplit('/').next().unwrap_or(file) };
                    download::download(
                        &format!("{}/{name}", base.trim_end_matches('/')),
                        &target,
                        self.timeout,
                        report,
                    )?;
                }
                Source::Wheel(wheel) => {
                    wheel::repack(&self.python, wheel, staging.path(), &target)?
                }
            }
        }
        entry.verify(staging.path())?;
        for file in &entry.files {
            let target = self.cache.join(file);
            make_parent(&target)?;
            fs::rename(staging.path().join(file), &target).map_err(Error::io(&target))?;
        }
        Ok(())
    }
}
