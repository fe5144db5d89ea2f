//! The Weisfeiler-Lehman subtree kernel and its optimal assignment variant.

use crate::Error;
use crate::algorithm::{About, Algorithm, Fitted, Kernel, RESCALED};
use crate::features::{Comparison, Features, counted};
use crate::job::Job;
use crate::parameter::{Domain, LABELS, NORMALIZE, Parameter};
use crate::refine::{first_colours, next_colours};

pub(super) struct WeisfeilerLehman(&'static About, Comparison);

const PARAMETERS: &[Parameter] = &[
    Parameter::new(
        "iterations",
        "5",
        Domain::Whole(0, 100),
        "Colours of the iterations 0 to this are counted",
    )
    .usually(&["1", "2", "3", "4", "5", "0"]),
    LABELS,
    NORMALIZE.usually(&["true"]),
];

pub(super) const SUBTREE: WeisfeilerLehman = WeisfeilerLehman(
    &About {
        name: "wl",
        summary: "Weisfeiler-Lehman subtree: the dot product of colour counts",
        version: 1,
        svm: RESCALED,
        parameters: PARAMETERS,
    },
    Comparison::Linear,
);

pub(super) const OPTIMAL_ASSIGNMENT: WeisfeilerLehman = WeisfeilerLehman(
    &About {
        name: "wl-oa",
        summary: "Weisfeiler-Lehman optimal assignment: the intersection of colour counts",
        version: 1,
        svm: RESCALED,
        parameters: PARAMETERS,
    },
    Comparison::Intersection,
);

impl Algorithm for WeisfeilerLehman {
    fn about(&self) -> &'static About {
        self.0
    }

    fn kernel(&self, job: &Job<'_>, _: &Fitted) -> Result<Box<dyn Kernel>, Error> {
        let iterations = job.method.whole("iterations");
        let rows = job.context.map("colours", job.graphs(), |graph| {
            let steps = std::iter::successors(Some(first_colours(graph)), |colours| {
                Some(next_colours(graph, colours, false))
            });
            Ok::<_, Error>(steps.take(iterations + 1).flat_map(counted).collect())
        })?;
        Ok(Box::new(Features::of(rows, self.1, job.context.precision)))
    }
}
