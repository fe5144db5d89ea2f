//! From a name or a path to graphs that are ready for an experiment.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use sge_core::internal::{combine, hash_bytes, nearest};
use sge_core::{Dataset, Graph, Part};
use sge_io::internal::{Entry, FieldSummary, Sheet, StoreEvent, catalogue};
use sge_io::{Fields, Loaded};

use crate::figure::Figure;
use crate::generated::{GENERATED, generate};
use crate::protocol::{Split, read_folds};
use crate::session::Event;
use crate::{Error, Session};

/// Images kept for the report.
const SHOWN_IMAGES: usize = 12;

#[derive(Debug, Clone, Default, PartialEq)]
pub struct DataSpec {
    /// A path, or a name from the catalogue.
    pub source: String,
    /// What tables call it, if not its own name.
    pub name: Option<String>,
    pub fields: Fields,
    pub drops_attributes: bool,
    /// Only the first so many graphs for training, and for testing.
    pub limits: [Option<usize>; 2],
    pub folds_file: Option<PathBuf>,
    /// For retrieval: the queries, with `source` as the templates.
    pub queries: Option<String>,
    pub ranking: Option<PathBuf>,
}

/// What is right in retrieval.
pub(crate) enum Truth {
    Classes,
    /// For each query and template; higher is better.
    Scores(Vec<Vec<f32>>),
}

pub struct Data {
    pub dataset: Dataset,
    pub format: &'static str,
    pub found: Vec<FieldSummary>,
    pub chosen: Fields,
    pub folds: Option<Vec<Split>>,
    pub(crate) truth: Truth,
    pub(crate) figure: Option<Figure>,
    /// The first images, each with its width.
    pub(crate) images: Vec<(usize, Vec<u8>)>,
}

impl Data {
    pub(crate) fn new(dataset: Dataset) -> Self {
        Self {
            dataset,
            format: "generated",
            found: Vec::new(),
            chosen: Fields::default(),
            folds: None,
            truth: Truth::Classes,
            figure: None,
            images: Vec::new(),
        }
    }

    /// A hash of all that a result can depend on.
    pub fn digest(&self) -> String {
        let folds = self
            .folds
            .iter()
            .flatten()
            .flat_map(|split| split.test.iter().chain([&split.repeat]))
            .map(|&graph| graph as u64);
        let truth = if let Truth::Scores(scores) = &self.truth { &scores[..] } else { &[] };
        let mut extras =
            folds.chain(truth.iter().flatten().map(|score| score.to_bits().into())).peekable();
        let own = self.dataset.digest();
        if extras.peek().is_none() {
            own
        } else {
            format!("{:016x}", extras.fold(hash_bytes(own.as_bytes()), combine))
        }
    }
}

impl DataSpec {
    pub fn new(source: &str, fields: Fields) -> Self {
        Self { source: source.to_owned(), fields, ..Self::default() }
    }

    /// Whether the source is in the catalogue or is generated. A path of that name does not hide it.
    pub(crate) fn is_known(source: &str) -> bool {
        Entry::named(source).is_some_and(|entry| entry.counts.is_some())
            || GENERATED.iter().any(|entry| entry.0.eq_ignore_ascii_case(source))
    }

    /// The file's content as it was read; `None` for generated data.
    pub fn read(&self, session: &Session) -> Result<Option<Loaded>, Error> {
        let (source, exists) = (&self.source, Path::new(&self.source).exists());
        let loaded = match Entry::named(source).filter(|_| Self::is_known(source) || !exists) {
            Some(entry) => {
                if exists {
                    session.warn(&format!(
                        "`{source}` is taken as a data set's name; write ./{source} for the path"
                    ));
                }
                self.fetch(&entry, session)?
            }
            None if exists => Some(sge_io::read(source, &self.fields)?),
            None => {
                let guess = nearest(source, catalogue().iter().map(|entry| entry.name.as_str()))
                    .filter(|_| !source.contains(['/', '.', '\\']));
                let guess =
                    guess.map(|name| format!("; did you mean `{name}`?")).unwrap_or_default();
                return Err(sge_io::Error::file(
                    source,
                    format!("there is no such file, folder or data set{guess}"),
                )
                .into());
            }
        };
        loaded.iter().flat_map(Loaded::warnings).for_each(|warning| session.warn(warning));
        Ok(loaded)
    }

    /// From the cache, a mirror or the publisher; `None` for generated data.
    pub fn fetch(&self, entry: &Entry, session: &Session) -> Result<Option<Loaded>, Error> {
        if entry.counts.is_none() && Self::is_known(&entry.name) {
            return Ok(None);
        }
        let report = |event: StoreEvent<'_>| match event {
            StoreEvent::Warning(message) => session.warn(&message),
            StoreEvent::Downloading { url, done, total } => {
                (session.listener)(Event::Download { url, done, total })
            }
        };
        Ok(Some(session.store.load(entry, &self.fields, &report)?))
    }

    pub fn load(&self, session: &Session) -> Result<Data, Error> {
        let mut data = match self.read(session)? {
            Some(loaded) => self.convert(&loaded)?,
            None => {
                let mut data = generate(&self.source).unwrap_or_else(|| {
                    Err(Error::Unsuitable(format!("there is no data set `{}`", self.source)))
                })?;
                data.dataset = data.dataset.subset(&self.kept(&data.dataset));
                data
            }
        };
        if let Some(queries) = &self.queries {
            let mut fields = self.fields.clone();
            fields.fallback = Some(Box::new(data.chosen.clone()));
            data.dataset =
                joined(&data.dataset, &Self::new(queries, fields).load(session)?.dataset)?;
        }
        if let Some(path) = &self.ranking {
            data.truth = Truth::Scores(read_ranking(path, &data.dataset)?);
        }
        if self.drops_attributes {
            let bare = data.dataset.graphs().iter().map(Graph::without_attributes).collect();
            data.dataset = data.dataset.with_graphs(bare)?;
        }
        if let Some(name) = &self.name {
            data.dataset = data.dataset.with_name(name);
        }
        data.folds = self
            .folds_file
            .as_ref()
            .map(|path| read_folds(path, data.dataset.graphs().len()))
            .transpose()?;
        Ok(data)
    }

    fn kept(&self, dataset: &Dataset) -> Vec<usize> {
        let mut left = self.limits.map(|limit| limit.unwrap_or(usize::MAX));
        let has_room = |graph: &usize| {
            let left = &mut left
                [usize::from(dataset.split().is_some_and(|parts| parts[*graph] == Part::Test))];
            std::mem::replace(left, left.saturating_sub(1)) > 0
        };
        (0..dataset.graphs().len()).filter(has_room).collect()
    }

    fn convert(&self, loaded: &Loaded) -> Result<Data, Error> {
        let kept = self.kept(loaded.dataset());
        let mut data = Data {
            format: loaded.format(),
            found: loaded.fields(),
            chosen: loaded.chosen().clone(),
            ..Data::new(loaded.dataset().subset(&kept))
        };
        if let Some(images) = loaded.images() {
            let pixels = |image: usize| {
                &images.pixels[image * images.width * images.height..]
                    [..images.width * images.height]
            };
            let graphs = kept
                .par_iter()
                .map(|&image| sge_vision::skeleton_graph(pixels(image), images.width))
                .collect::<Result<_, _>>()?;
            data.dataset = data.dataset.with_graphs(graphs)?;
            data.images = kept
                .iter()
                .take(SHOWN_IMAGES)
                .map(|&image| (images.width, pixels(image).to_vec()))
                .collect();
        }
        Ok(data)
    }
}

/// Templates as the training part, and queries as the test part.
fn joined(templates: &Dataset, queries: &Dataset) -> Result<Dataset, Error> {
    let split =
        [vec![Part::Train; templates.graphs().len()], vec![Part::Test; queries.graphs().len()]]
            .concat();
    let both = Dataset::new(templates.name(), [templates.graphs(), queries.graphs()].concat())
        .with_split(split)?;
    let Some((first, second)) = templates.classes().zip(queries.classes()) else { return Ok(both) };
    let names = [first, second]
        .into_iter()
        .flat_map(|classes| (0..classes.ids().len()).map(|graph| classes.name_of(graph)));
    Ok(both.with_classes(&names.collect::<Vec<_>>())?)
}

pub(crate) fn graph_number(
    sheet: &Sheet,
    line: usize,
    value: &str,
    graphs: usize,
) -> Result<usize, sge_io::Error> {
    let unknown = || {
        sge_io::Error::line(
            &sheet.file,
            line,
            format!("`{value}` is no graph: there are {graphs}, counted from 0"),
        )
    };
    Sheet::id(value).parse().ok().filter(|&graph| graph < graphs).ok_or_else(unknown)
}

/// The columns `query`, `template` and `rank`. Templates that a query does not list tie for last.
fn read_ranking(path: &Path, dataset: &Dataset) -> Result<Vec<Vec<f32>>, Error> {
    let sheet = Sheet::open(path, &[&["query"], &["template"], &["rank"]])?;
    let queries =
        dataset.split().unwrap_or_default().iter().filter(|&&part| part == Part::Test).count();
    let templates = dataset.graphs().len() - queries;
    let mut scores = vec![vec![f32::MIN; templates]; queries];
    sheet.for_each(|line, values| {
        let [query, template, rank] = [0, 1, 2].map(|at| values[sheet.required[at]]);
        let refuse = |cause: String| sge_io::Error::line(&sheet.file, line, cause);
        let rank: f32 = rank
            .replace(',', ".")
            .parse()
            .ok()
            .filter(|rank| (0.0..1e7).contains(rank))
            .ok_or_else(|| refuse(format!("`{rank}` is no rank")))?;
        let score = &mut scores[graph_number(&sheet, line, query, queries)?]
            [graph_number(&sheet, line, template, templates)?];
        if std::mem::replace(score, -rank) == f32::MIN {
            Ok(())
        } else {
            Err(refuse(format!("query {query} ranks template {template} twice")))
        }
    })?;
    match scores.iter().position(|row| row.iter().all(|&score| score == f32::MIN)) {
        Some(query) => {
            Err(sge_io::Error::file(&sheet.file, format!("query {query} ranks no template")).into())
        }
        None => Ok(scores),
    }
}
