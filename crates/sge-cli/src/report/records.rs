//! The CSV files of a run. Scripts read them, so their columns are a promise.

use sge_eval::internal::{Outcome, Run, p_value};

use super::{Row, Table, distinct};

const IDENTITY: [&str; 3] = ["dataset", "method", "params"];
/// Each row is tested against this many of the rows after it, so that huge sweeps stay listable.
const MAX_COMPARED: usize = 200;

pub(super) fn all(run: &Run) -> Vec<(&'static str, Table)> {
    let mut tables = vec![("results.csv", results(run)), ("timings.csv", timings(run))];
    if run.rows.iter().any(|row| row.1.details.is_some()) {
        tables.extend([("folds.csv", folds(run)), ("significance.csv", significance(run))]);
    }
    tables
}

fn identity((entry, _): &Row) -> Vec<String> {
    vec![entry.dataset.clone(), entry.method.clone(), entry.params.clone()]
}

/// Four decimals at most, and none that are zero.
fn number(value: Option<f64>) -> String {
    value.map(|value| ((value * 1e4).round() / 1e4 + 0.0).to_string()).unwrap_or_default()
}

fn names(run: &Run, of: fn(&Outcome) -> &Vec<(String, f64)>) -> Vec<&str> {
    distinct(run.rows.iter().flat_map(|row| of(&row.1)).map(|entry| entry.0.as_str()))
}

fn results(run: &Run) -> Table {
    let (headline, mut others) =
        (run.manifest.headline.as_str(), names(run, |outcome| &outcome.measures));
    let is_measured = others.contains(&headline);
    others.retain(|name| !["accuracy", "std"].contains(name));
    let row = |row @ (entry, outcome): &Row| {
        let published = entry.published.get(headline).copied().filter(|_| is_measured);
        let first = [
            outcome.get("accuracy"),
            outcome.get("std"),
            published,
            outcome.get(headline).zip(published).map(|(ours, theirs)| ours - theirs),
        ];
        identity(row)
            .into_iter()
            .chain(first.into_iter().chain(others.iter().map(|name| outcome.get(name))).map(number))
            .collect()
    };
    Table::new(
        "",
        IDENTITY
            .iter()
            .chain(&["accuracy", "std", "published", "difference"])
            .chain(&others)
            .copied(),
        run.rows.iter().map(row),
    )
}

fn timings(run: &Run) -> Table {
    let own = names(run, |outcome| &outcome.timings);
    let published: Vec<&str> = own
        .iter()
        .copied()
        .filter(|&name| run.rows.iter().any(|row| row.0.published.contains_key(name)))
        .collect();
    let row = |row @ (entry, outcome): &Row| {
        let values = own
            .iter()
            .map(|name| outcome.get(name))
            .chain(published.iter().map(|&name| entry.published.get(name).copied()));
        identity(row)
            .into_iter()
            .chain(values.map(|value| value.map(super::summary::rounded).unwrap_or_default()))
            .collect()
    };
    let header = IDENTITY
        .iter()
        .chain(&own)
        .map(|&name| name.to_owned())
        .chain(published.iter().map(|name| format!("published_{name}")));
    Table::new("", header, run.rows.iter().map(row))
}

fn folds(run: &Run) -> Table {
    let mut rows = Vec::new();
    for (row, details) in run.rows.iter().filter_map(|row| Some((row, row.1.details.as_ref()?))) {
        for (index, fold) in details
            .folds
            .chunk_by(|first, second| first.0 == second.0)
            .flat_map(|repeat| repeat.iter().enumerate())
        {
            let counts = [fold.0, index, fold.1, fold.2].map(|count| count.to_string());
            rows.push(
                [
                    identity(row),
                    counts.to_vec(),
                    vec![
                        number(Some(fold.accuracy())),
                        details.choices.get(fold.4).cloned().unwrap_or_default(),
                    ],
                ]
                .concat(),
            );
        }
    }
    Table::new(
        "",
        IDENTITY.into_iter().chain([
            "repeat",
            "fold",
            "training_graphs",
            "test_graphs",
            "accuracy",
            "chosen",
        ]),
        rows,
    )
}

/// The p-value of two rows, if they are on the same graphs and folds.
pub(super) fn compared(first: &Row, second: &Row) -> Option<f64> {
    let same_graphs = first.0.dataset == second.0.dataset
        && first.0.setting("noise") == second.0.setting("noise");
    p_value(first.1.details.as_ref().filter(|_| same_graphs)?, second.1.details.as_ref()?)
}

fn significance(run: &Run) -> Table {
    let pair = |(first, second): (&Row, &Row)| {
        let (p, difference) =
            (compared(first, second)?, first.1.get("accuracy")? - second.1.get("accuracy")?);
        Some(
            [
                identity(first),
                identity(second).split_off(1),
                vec![number(Some(difference)), format!("{p:.2e}")],
            ]
            .concat(),
        )
    };
    let pairs = run.rows.iter().enumerate().flat_map(|(at, first)| {
        run.rows[at + 1..].iter().take(MAX_COMPARED).map(move |second| (first, second))
    });
    Table::new(
        "",
        IDENTITY.into_iter().chain(["other_method", "other_params", "difference", "p"]),
        pairs.filter_map(pair),
    )
}
