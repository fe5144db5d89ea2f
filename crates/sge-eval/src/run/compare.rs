//! The accuracy regression: one `results.csv` against another.

use std::collections::BTreeMap;
use std::path::Path;

use sge_io::internal::Sheet;

use crate::Error;

/// The measures that may move, each with its share of the tolerance, which is in points of accuracy.
const SCORES: [(&str, f64); 3] = [("accuracy", 1.0), ("rho", 0.01), ("mrr", 0.01)];
/// These must stay as they are.
const COUNTS: [&str; 8] = [
    "runs",
    "graphlets",
    "collisions",
    "colliding_pairs",
    "graphs",
    "classes",
    "mean_nodes",
    "mean_edges",
];

type Measures = BTreeMap<&'static str, (f64, f64)>;

/// For each cell, each guarded measure with its value and its share of the tolerance.
fn read(path: &Path) -> Result<BTreeMap<String, Measures>, Error> {
    let sheet = Sheet::open(path, &[&["method"]])?;
    let mut cells = BTreeMap::new();
    sheet.for_each(|line, values| {
        let value = |name: &str| {
            sheet
                .header
                .iter()
                .position(|column| column == name)
                .map(|at| values[at])
                .filter(|value| !value.is_empty())
        };
        let mut measures = Measures::new();
        for (name, share, text) in SCORES
            .into_iter()
            .chain(COUNTS.map(|name| (name, 0.0)))
            .filter_map(|(name, share)| Some((name, share, value(name)?)))
        {
            let number =
                text.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite());
            measures.insert(
                name,
                (
                    number.ok_or_else(|| {
                        sge_io::Error::line(
                            &sheet.file,
                            line,
                            format!("`{text}` under `{name}` is no number"),
                        )
                    })?,
                    share,
                ),
            );
        }
        let label = ["dataset", "method", "params"]
            .into_iter()
            .filter_map(value)
            .collect::<Vec<_>>()
            .join(" ");
        match cells.insert(label.clone(), measures) {
            Some(_) => Err(sge_io::Error::line(
                &sheet.file,
                line,
                format!("`{label}` stands here a second time"),
            )),
            None => Ok(()),
        }
    })?;
    Ok(cells)
}

/// The number of cells in the baseline, and a line for each that moved, is missing or is new.
pub fn compare(
    results: &Path,
    baseline: &Path,
    tolerance: f64,
) -> Result<(usize, Vec<String>), Error> {
    let (found, expected) = (read(results)?, read(baseline)?);
    if expected.is_empty() {
        return Err(
            sge_io::Error::file(baseline.display(), "it has no cell to compare with").into()
        );
    }
    let mut drift: Vec<String> = found
        .keys()
        .filter(|label| !expected.contains_key(*label))
        .map(|label| format!("{label}: missing from the baseline"))
        .collect();
    for (label, measures) in &expected {
        let Some(own) = found.get(label) else {
            drift.push(format!("{label}: missing from the run"));
            continue;
        };
        for (name, &(before, share)) in measures {
            match own.get(name) {
                Some(&(now, _)) if (now - before).abs() <= share * tolerance + 1e-9 => {}
                Some((now, _)) => {
                    drift.push(format!("{label}: {name} moved from {before} to {now}"))
                }
                None => drift.push(format!("{label}: {name} is missing from the run")),
            }
        }
    }
    Ok((expected.len(), drift))
}
