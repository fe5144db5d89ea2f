//! The tables that people read.

use sge_eval::internal::{Run, published};

use super::records::compared;
use super::{Row, Table, distinct, params_without, shared_params};

/// Data sets side by side in one overview.
const OVERVIEW_WIDTH: usize = 7;

pub(super) fn tables(run: &Run) -> Vec<Table> {
    let (manifest, rows): (_, Vec<&Row>) = (&run.manifest, run.rows.iter().collect());
    let title = if manifest.about.is_empty() { &manifest.name } else { &manifest.about };
    let datasets = distinct(rows.iter().map(|row| row.0.dataset.as_str()));
    let mut tables = Vec::new();
    if manifest.kind != "classification" || rows.is_empty() {
        tables.push(measures(title, &rows));
    } else if let [_] = datasets[..] {
        tables.push(accuracies(title, &rows, manifest.against.as_deref()));
    } else {
        tables.extend(
            datasets.chunks(OVERVIEW_WIDTH).map(|datasets| overview(title, &rows, datasets)),
        );
        let of = |dataset: &str| {
            rows.iter().copied().filter(|row| row.0.dataset == dataset).collect::<Vec<_>>()
        };
        tables.extend(
            datasets
                .iter()
                .map(|dataset| accuracies(dataset, &of(dataset), manifest.against.as_deref())),
        );
    }
    tables[0].note = format!("{} {}", manifest.notes, tables[0].note).trim().to_owned();
    tables.extend(manifest.quote.map(|table| quoted(table, &manifest.headline)));
    tables
}

/// Whole numbers as they are, and others to three digits or more.
pub(super) fn rounded(value: f64) -> String {
    let decimals = if value.fract() == 0.0 {
        0
    } else {
        (2 - value.abs().log10().floor() as i32).clamp(1, 12) as usize
    };
    format!("{value:.decimals$}")
}

fn common_note(shared: &[&str]) -> String {
    if shared.is_empty() { String::new() } else { format!("All rows: {}. ", shared.join(" ")) }
}

fn accuracies(title: &str, rows: &[&Row], against: Option<&str>) -> Table {
    let shared = shared_params(rows);
    let accuracy = |row: &Row| row.1.get("accuracy").unwrap_or_default();
    let cells = |&row: &&Row| {
        let (entry, outcome) = row;
        let rivals = rows.iter().filter(|other| {
            other.0.setting("noise") == entry.setting("noise")
                && against.is_none_or(|method| other.0.method == method)
        });
        let rival = if against.is_some() {
            rivals.min_by_key(|rival| rival.0.params.len())
        } else {
            rivals.rev().max_by(|first, second| accuracy(first).total_cmp(&accuracy(second)))
        };
        let p = rival
            .filter(|rival| !std::ptr::eq(**rival, row))
            .and_then(|rival| compared(row, rival));
        let (published, two) = (entry.published.get("accuracy"), |value: Option<f64>| {
            value.map(|value| format!("{value:.2}")).unwrap_or_default()
        });
        let details = outcome.details.as_ref();
        vec![
            entry.method.clone(),
            params_without(entry, &shared),
            two(outcome.get("accuracy")),
            two(outcome.get("std").filter(|_| details.is_some_and(|details| details.repeats > 1))),
            two(outcome.get("fold_std").filter(|_| {
                details.is_some_and(|details| {
                    details.folds.len() > 1 && details.folds.iter().any(|fold| fold.2 > 1)
                })
            })),
            two(published.copied()),
            published
                .map(|published| format!("{:+.2}", accuracy(row) - published))
                .unwrap_or_default(),
            p.map(|p| if p < 0.001 { "<0.001".to_owned() } else { format!("{p:.3}") })
                .unwrap_or_default(),
            outcome
                .get("seconds_per_graph")
                .map(|seconds| rounded(1000.0 * seconds))
                .unwrap_or_default(),
            entry
                .published
                .get("seconds_per_graph")
                .map(|seconds| format!("{:.0}", 1000.0 * seconds))
                .unwrap_or_default(),
        ]
    };
    let header = [
        "method",
        "params",
        "accuracy",
        "std",
        "fold std",
        "published",
        "difference",
        "p",
        "ms/graph",
        "published ms",
    ];
    let mut table = Table::new(title, header, rows.iter().map(cells)).trimmed();
    let protocols = distinct(
        rows.iter()
            .filter_map(|row| row.1.details.as_ref())
            .map(|details| details.protocol.as_str()),
    )
    .join("; ");
    let test = if rows
        .iter()
        .all(|row| row.1.details.as_ref().is_some_and(|details| details.folds.len() == 1))
    {
        "McNemar's test"
    } else {
        "the corrected resampled t-test"
    };
    table.note = format!(
        "{}Accuracy in percent on {protocols}. Times run from graphs to kernel.",
        common_note(&shared)
    );
    for (column, meaning) in [
        ("std", " std is over repeats.".to_owned()),
        ("p", format!(" p is {test} against {}.", against.unwrap_or("the highest row"))),
    ] {
        table.note += if table.header.iter().any(|name| name == column) { &meaning } else { "" };
    }
    table
}

/// A row for each method and a column for each data set.
fn overview(title: &str, rows: &[&Row], datasets: &[&str]) -> Table {
    let shared = shared_params(rows);
    let rows: Vec<&Row> =
        rows.iter().copied().filter(|row| datasets.contains(&row.0.dataset.as_str())).collect();
    let line = |(method, params): (&String, String)| {
        let is_it = |row: &&&Row, dataset: &str| {
            row.0.dataset == dataset
                && row.0.method == *method
                && params_without(&row.0, &shared) == params
        };
        let accuracy = |dataset: &&str| {
            rows.iter()
                .find(|row| is_it(row, dataset))
                .and_then(|row| row.1.get("accuracy"))
                .map(|value| format!("{value:.2}"))
                .unwrap_or_default()
        };
        [method.clone(), params.clone()].into_iter().chain(datasets.iter().map(accuracy)).collect()
    };
    let lines = distinct(rows.iter().map(|row| (&row.0.method, params_without(&row.0, &shared))))
        .into_iter()
        .map(line);
    Table {
        note: common_note(&shared) + "Accuracy in percent.",
        ..Table::new(title, ["method", "params"].iter().chain(datasets).copied(), lines).trimmed()
    }
}

/// Every measure and timing, each with the paper's value after it.
fn measures(title: &str, rows: &[&Row]) -> Table {
    let shared = shared_params(rows);
    let names = distinct(
        rows.iter()
            .flat_map(|row| row.1.measures.iter().chain(&row.1.timings))
            .map(|entry| entry.0.as_str())
            .filter(|&name| name != "seconds"),
    );
    let has_methods = distinct(rows.iter().map(|row| &row.0.method)).len() > 1;
    let cells = |(entry, outcome): &&Row| {
        let values = names
            .iter()
            .flat_map(|&name| {
                [outcome.get(name).map(rounded), entry.published.get(name).map(f64::to_string)]
            })
            .map(Option::unwrap_or_default);
        [
            entry.dataset.clone(),
            if has_methods { entry.method.clone() } else { String::new() },
            params_without(entry, &shared),
        ]
        .into_iter()
        .chain(values)
        .collect()
    };
    let header = ["data", "method", "params"]
        .map(str::to_owned)
        .into_iter()
        .chain(names.iter().flat_map(|name| [name.replace('_', " "), "published".to_owned()]));
    Table {
        note: common_note(&shared),
        ..Table::new(title, header, rows.iter().map(cells)).trimmed()
    }
}

fn quoted(table: u32, measure: &str) -> Table {
    let rows = published().iter().filter(|row| row.table == table && row.measure == measure);
    let rows = rows.map(|row| {
        vec![
            row.dataset.clone(),
            row.method.clone(),
            row.params.replace(" samples=bound epsilon=0.05 delta=0.05", ""),
            format!("{:.3}", row.value),
        ]
    });
    let title = format!(
        "Quoted from the paper's table {table}: other data, so not comparable with the values above"
    );
    Table::new(&title, ["data", "method", "params", measure], rows)
}
