//! `linfa`'s `Fit` and `Predict`.

use std::fmt::Display;

use linfa::DatasetBase;
use linfa::dataset::Records;
use linfa::traits::{Fit, PredictInplace};
use ndarray::Array1;
use sge_core::{Dataset, Graph};

use super::Model;
use crate::{Classifier, Error};

/// Graphs as the records of a `linfa` data set. The [crate] page has an example.
#[derive(Debug, Clone)]
pub struct Graphs(Vec<Graph>);

impl From<Vec<Graph>> for Graphs {
    fn from(graphs: Vec<Graph>) -> Self {
        Self(graphs)
    }
}

impl Records for Graphs {
    type Elem = Graph;

    fn nsamples(&self) -> usize {
        self.0.len()
    }

    fn nfeatures(&self) -> usize {
        1
    }
}

impl<Class: Display> Fit<Graphs, Array1<Class>, Error> for Classifier {
    type Object = Model;

    fn fit(&self, dataset: &DatasetBase<Graphs, Array1<Class>>) -> Result<Model, Error> {
        let names: Vec<String> = dataset.targets.iter().map(Class::to_string).collect();
        self.train(&Dataset::new("the data set", dataset.records.0.clone()).with_classes(&names)?)
    }
}

/// `linfa` has no way to fail here, so graphs that [`Model::classify`] refuses get empty names.
impl PredictInplace<Graphs, Array1<String>> for Model {
    fn predict_inplace(&self, graphs: &Graphs, targets: &mut Array1<String>) {
        *targets = match self.classify(&graphs.0) {
            Ok(predictions) => predictions.into_iter().map(|prediction| prediction.class).collect(),
            Err(_) => self.default_target(graphs),
        };
    }

    fn default_target(&self, graphs: &Graphs) -> Array1<String> {
        Array1::default(graphs.0.len())
    }
}
