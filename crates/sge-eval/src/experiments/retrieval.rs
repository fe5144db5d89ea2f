//! Retrieval: the training part is the templates, and the test part the queries.

use std::time::Instant;

use sge_core::Part;

use super::{Outcome, Task};
use crate::data::Truth;
use crate::retrieval::{Agreement, agreement, for_each_query};
use crate::statistics::mean;
use crate::{Error, noise};

pub(super) fn run(Task { data, classifier, context }: &Task<'_>) -> Result<Outcome, Error> {
    let (dataset, refuse) = (&data.dataset, |cause: &str| {
        Error::Unsuitable(format!("{}: retrieval needs {cause}", data.dataset.name()))
    });
    let parts = dataset
        .split()
        .filter(|parts| parts.contains(&Part::Test))
        .ok_or_else(|| refuse("`queries`, or data with a test part"))?;
    let (queries, templates): (Vec<usize>, Vec<usize>) =
        (0..parts.len()).partition(|&graph| parts[graph] == Part::Test);
    let classes = dataset.classes().map_or(&[][..], |classes| classes.ids());
    if matches!(data.truth, Truth::Classes) {
        if classes.is_empty() {
            return Err(refuse("a `ranking` file, or classes for templates and queries"));
        }
        if let Some(query) = queries.iter().position(|&query| {
            templates.iter().all(|&template| classes[template] != classes[query])
        }) {
            return Err(refuse(&format!(
                "a template of each query's class, and query {query} has none"
            )));
        }
    }
    let graphs = noise::disturb_all(dataset.graphs(), classifier.real("noise"), context)?;
    let [templates_graphs, queries_graphs] = [&templates, &queries]
        .map(|listed| listed.iter().map(|&graph| graphs[graph].clone()).collect::<Vec<_>>());
    context.take_saved_seconds();
    let start = Instant::now();
    let agreements = for_each_query(
        classifier.method(),
        &templates_graphs,
        &queries_graphs,
        context,
        |query, scores| match &data.truth {
            Truth::Scores(truth) => agreement(scores, &truth[query][..scores.len()]),
            Truth::Classes => agreement(
                scores,
                &templates
                    .iter()
                    .map(|&template| f32::from(classes[template] == classes[queries[query]]))
                    .collect::<Vec<_>>(),
            ),
        },
    )?;
    let seconds = start.elapsed().as_secs_f64() + context.take_saved_seconds();
    let mean_of =
        |score: fn(&Agreement) -> f64| mean(&agreements.iter().map(score).collect::<Vec<_>>());
    let measures = [
        ("rho", mean_of(|each| each.rho)),
        ("accuracy", 100.0 * mean_of(|each| each.top)),
        ("mrr", mean_of(|each| each.reciprocal_rank)),
    ];
    Ok(Outcome {
        figures: data.figure.iter().cloned().collect(),
        ..Outcome::new(&measures, &[("seconds_per_graph", seconds / graphs.len() as f64)])
    })
}
