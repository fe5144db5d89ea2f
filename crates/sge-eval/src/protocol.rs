//! How graphs are split into training and test parts.

use rand::seq::SliceRandom;
use sge_core::internal::stream;
use sge_core::{Classes, Dataset, Part};

use crate::{Classifier, Error};

/// Leave-one-out holds a list of all graphs for each graph.
const MAX_LEFT_OUT: usize = 5000;

/// Lists of graphs, each in rising order.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Split {
    pub repeat: usize,
    pub training: Vec<usize>,
    /// The part of `training` on which settings are chosen. If empty, inner folds are used.
    pub validation: Vec<usize>,
    pub test: Vec<usize>,
}

impl Split {
    fn of(repeat: usize, graphs: impl Iterator<Item = (usize, Part)>) -> Self {
        let mut split = Self { repeat, ..Self::default() };
        for (graph, part) in graphs {
            if part == Part::Validation {
                split.validation.push(graph);
            }
            if part == Part::Test { &mut split.test } else { &mut split.training }.push(graph);
        }
        split
    }

    fn leaving_out(repeat: usize, graphs: &[usize], is_out: impl Fn(usize) -> bool) -> Self {
        Self::of(
            repeat,
            graphs
                .iter()
                .enumerate()
                .map(|(at, &graph)| (graph, if is_out(at) { Part::Test } else { Part::Train })),
        )
    }

    /// The splits of the training part on which settings are chosen.
    pub fn inner(&self, classes: &[usize], classifier: &Classifier) -> Vec<Self> {
        let (limit, seed) = (classifier.whole("selection_limit"), classifier.seed());
        let mut graphs = self.training.clone();
        if graphs.len() > limit {
            let order = by_class(&graphs, classes, seed, "selection", 0);
            graphs = (0..limit).map(|step| graphs[order[step * order.len() / limit]]).collect();
            graphs.sort_unstable();
        }
        let splits = if self.validation.is_empty() {
            let folds = classifier.whole("inner_folds");
            let fold_of = deal(&by_class(&graphs, classes, seed, "inner folds", 0), folds);
            (0..folds.min(classifier.whole("inner_splits")))
                .map(|fold| Self::leaving_out(0, &graphs, |at| fold_of[at] == fold))
                .collect()
        } else {
            vec![Self::leaving_out(0, &graphs, |at| {
                self.validation.binary_search(&graphs[at]).is_ok()
            })]
        };
        splits
            .into_iter()
            .filter(|split: &Self| !split.test.is_empty() && !split.training.is_empty())
            .collect()
    }
}

/// Places in `graphs`, class by class, shuffled within each class.
fn by_class(
    graphs: &[usize],
    classes: &[usize],
    seed: u64,
    purpose: &str,
    repeat: usize,
) -> Vec<usize> {
    let mut order: Vec<usize> = (0..graphs.len()).collect();
    order.shuffle(&mut stream(seed, purpose, repeat as u64));
    order.sort_by_key(|&at| classes[graphs[at]]);
    order
}

/// Dealing in turn keeps both the folds and each class's share of them within one graph.
fn deal(order: &[usize], folds: usize) -> Vec<usize> {
    let mut fold_of = vec![0; order.len()];
    order.iter().enumerate().for_each(|(turn, &at)| fold_of[at] = turn % folds);
    fold_of
}

pub(crate) fn classes_of(dataset: &Dataset) -> Result<&Classes, Error> {
    let name = dataset.name().to_owned();
    match dataset.classes() {
        Some(classes) if classes.names().len() > 1 => Ok(classes),
        Some(classes) => Err(Error::OneClass { dataset: name, class: classes.names().concat() }),
        None => Err(Error::NoClasses { dataset: name }),
    }
}

/// The splits, and a description of them. `own` is a user's folds.
pub fn splits(
    dataset: &Dataset,
    own: Option<&[Split]>,
    classifier: &Classifier,
    warnings: &mut Vec<String>,
) -> Result<(Vec<Split>, String), Error> {
    let classes = classes_of(dataset)?;
    let (all, seed): (Vec<usize>, _) = ((0..classes.ids().len()).collect(), classifier.seed());
    let (folds, repeats) = (classifier.whole("folds"), classifier.whole("repeats"));
    let refuse = |cause: String| Err(Error::Unsuitable(format!("{}: {cause}", dataset.name())));
    let (splits, description) = match (classifier.get("protocol"), own, dataset.split()) {
        ("auto", Some(own), _) => (own.to_vec(), format!("{} folds from a file", own.len())),
        (protocol, Some(_), _) => {
            return refuse(format!(
                "a file of folds and `protocol: {protocol}` exclude each other"
            ));
        }
        ("auto" | "given", _, Some(parts)) => {
            (vec![Split::of(0, parts.iter().copied().enumerate())], "the given split".to_owned())
        }
        ("given", ..) => return refuse("`protocol: given` needs data with a split".to_owned()),
        ("leave-one-out", ..) if all.len() > MAX_LEFT_OUT => {
            return refuse(format!("leave-one-out is limited to {MAX_LEFT_OUT} graphs"));
        }
        ("leave-one-out", ..) => (
            all.iter().map(|&out| Split::leaving_out(0, &all, |at| at == out)).collect(),
            "leave-one-out".to_owned(),
        ),
        ("per-class", ..) => {
            let (train, validation) =
                (classifier.whole("train_per_class"), classifier.whole("validation_per_class"));
            let split = |repeat: usize| {
                let (order, mut parts) = (
                    by_class(&all, classes.ids(), seed, "split", repeat),
                    vec![Part::Test; all.len()],
                );
                for members in
                    order.chunk_by(|&first, &second| classes.ids()[first] == classes.ids()[second])
                {
                    members.iter().take(train).for_each(|&graph| parts[graph] = Part::Train);
                    members
                        .iter()
                        .skip(train)
                        .take(validation)
                        .for_each(|&graph| parts[graph] = Part::Validation);
                }
                Split::of(repeat, parts.into_iter().enumerate())
            };
            (
                (0..repeats).map(split).collect(),
                format!(
                    "{repeats} x a split of {train} training and {validation} validation graphs for each class"
                ),
            )
        }
        _ => {
            if let Some((name, size)) = classes
                .names()
                .iter()
                .zip(classes.sizes())
                .filter(|class| class.1 < folds)
                .min_by_key(|class| class.1)
            {
                warnings.push(format!("class `{name}` has {size} members, fewer than the {folds} folds, so some folds lack it"));
            }
            let folds = folds.min(all.len());
            let repeated = (0..repeats).flat_map(|repeat| {
                let (fold_of, all) =
                    (deal(&by_class(&all, classes.ids(), seed, "folds", repeat), folds), &all);
                (0..folds)
                    .map(move |fold| Split::leaving_out(repeat, all, |at| fold_of[at] == fold))
            });
            (repeated.collect(), format!("{repeats} x {folds}-fold cross-validation"))
        }
    };
    if splits.iter().any(|split: &Split| split.training.is_empty() || split.test.is_empty()) {
        return refuse(format!("{description} leaves no graph to train on, or none to test"));
    }
    Ok((splits, description))
}

/// A user's folds: the columns `graph` and `fold`, and perhaps `repeat`.
pub(crate) fn read_folds(path: &std::path::Path, graphs: usize) -> Result<Vec<Split>, Error> {
    use std::collections::BTreeMap;

    use sge_io::internal::Sheet;
    let sheet = Sheet::open(path, &[&["graph"], &["fold"]])?;
    let repeat_column = sheet.header.iter().position(|name| name.eq_ignore_ascii_case("repeat"));
    let mut repeats: BTreeMap<String, Vec<Option<String>>> = BTreeMap::new();
    sheet.for_each(|line, values| {
        let graph = crate::data::graph_number(&sheet, line, values[sheet.required[0]], graphs)?;
        let folds = repeats
            .entry(repeat_column.map(|at| Sheet::id(values[at])).unwrap_or_default())
            .or_insert_with(|| vec![None; graphs]);
        match folds[graph].replace(Sheet::id(values[sheet.required[1]])) {
            Some(_) => Err(sge_io::Error::line(
                &sheet.file,
                line,
                format!("graph {graph} is given a fold twice"),
            )),
            None => Ok(()),
        }
    })?;
    let (all, mut splits): (Vec<usize>, _) = ((0..graphs).collect(), Vec::new());
    for (repeat, folds) in repeats.into_values().enumerate() {
        if let Some(graph) = folds.iter().position(Option::is_none) {
            return Err(sge_io::Error::file(
                &sheet.file,
                format!("graph {graph} has no fold; graphs count from 0"),
            )
            .into());
        }
        let folds = Classes::new(&folds.into_iter().flatten().collect::<Vec<_>>());
        if folds.names().len() > MAX_LEFT_OUT {
            return Err(sge_io::Error::file(
                &sheet.file,
                format!("it has more than the limit of {MAX_LEFT_OUT} folds"),
            )
            .into());
        }
        splits.extend(
            (0..folds.names().len())
                .map(|fold| Split::leaving_out(repeat, &all, |at| folds.ids()[at] == fold)),
        );
    }
    if splits.len() < 2 {
        return Err(sge_io::Error::file(&sheet.file, "it must name two folds or more").into());
    }
    Ok(splits)
}

#[test]
fn folds_are_stratified_disjoint_and_complete() {
    let names: Vec<String> = (0..103).map(|graph| (graph % 10 / 7).to_string()).collect();
    let dataset = Dataset::new("test", vec![sge_core::Graph::builder(1).build().unwrap(); 103])
        .with_classes(&names)
        .unwrap();
    let (classifier, classes) = (
        Classifier::new("sge").unwrap().set("repeats", 2).unwrap(),
        dataset.classes().unwrap().ids(),
    );
    let (splits, _) = splits(&dataset, None, &classifier, &mut Vec::new()).unwrap();
    assert_ne!(splits[0].test, splits[10].test);
    for repeat in splits.chunks(10) {
        let mut tested: Vec<usize> = repeat.iter().flat_map(|split| split.test.clone()).collect();
        tested.sort_unstable();
        assert_eq!(tested, (0..103).collect::<Vec<_>>());
    }
    for split in &splits {
        assert_eq!(split.training.len() + split.test.len(), 103);
        assert_eq!(split.test.iter().filter(|&&graph| classes[graph] == 1).count(), 3);
        for inner in split.inner(classes, &classifier.clone().set("selection_limit", 50).unwrap()) {
            assert_eq!((inner.training.len(), inner.test.len()), (40, 10));
            assert!(
                inner.training.iter().chain(&inner.test).all(|graph| !split.test.contains(graph))
            );
        }
    }
}
