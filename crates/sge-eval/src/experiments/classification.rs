//! Classification under a protocol.

use sge_core::Part;
use sge_kernels::internal::{Corpus, Job};

use super::{Outcome, Task};
use crate::Error;
use crate::figure::{Content, Figure, Picture};

pub(super) fn run(task: &Task<'_>) -> Result<Outcome, Error> {
    let scores = task.classifier.evaluate_in(
        &task.data.dataset,
        task.data.folds.as_deref(),
        task.context,
    )?;
    let measures = [
        ("accuracy", scores.accuracy),
        ("std", scores.std),
        ("fold_std", scores.fold_std),
        ("repeats", scores.details.repeats as f64),
        ("balanced_accuracy", scores.balanced_accuracy),
        ("macro_f1", scores.macro_f1),
        ("roc_auc", scores.roc_auc.unwrap_or(f64::NAN)),
    ];
    let outcome =
        Outcome::new(&measures, &[("seconds_per_graph", scores.details.seconds_per_graph)]);
    Ok(Outcome {
        figures: images(task)?.into_iter().collect(),
        warnings: scores.warnings,
        details: Some(scores.details),
        ..outcome
    })
}

/// Some images under their graphs, labelled as the method labels them.
fn images(Task { data, classifier, context }: &Task<'_>) -> Result<Option<Figure>, Error> {
    if data.images.is_empty() || classifier.method().name() != "sge" {
        return Ok(None);
    }
    let job = Job {
        method: classifier.method(),
        corpus: &Corpus::new(data.dataset.graphs().to_vec()),
        context,
    };
    let is_training =
        |graph: &usize| data.dataset.split().is_none_or(|parts| parts[*graph] != Part::Test);
    let views = job
        .views(&job.fit(&job.corpus.all().into_iter().filter(is_training).collect::<Vec<_>>())?)?;
    let picture = |(at, (width, pixels)): (usize, &(usize, Vec<u8>))| {
        let graph = views[0].labeller()(&job.graphs()[at])?;
        let places = sge_vision::internal::skeleton(pixels, *width)
            .into_iter()
            .map(|(x, y)| (x as f32, y as f32))
            .collect();
        let caption = data
            .dataset
            .classes()
            .map(|classes| format!("class {}", classes.name_of(at)))
            .unwrap_or_default();
        Ok(Picture {
            places,
            is_crowded: true,
            image: Some((*width, pixels.clone())),
            ..Picture::of_graph(caption, &graph)
        })
    };
    let content = Content::Gallery {
        columns: 4,
        pictures: data.images.iter().enumerate().map(picture).collect::<Result<_, Error>>()?,
    };
    Ok(Some(Figure {
        name: "images".to_owned(),
        title: "Images and their skeleton graphs; a colour is a k-means label".to_owned(),
        content,
    }))
}
