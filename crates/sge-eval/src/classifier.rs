//! A method, the SVM's and the protocol's settings, and what is chosen inside the training part.

use std::collections::BTreeMap;
use std::fmt::Display;

use sge_core::Graph;
use sge_core::internal::suggestion;
use sge_kernels::Method;
use sge_kernels::internal::{Domain, Parameter};

use crate::Error;

const MAX_CANDIDATES: usize = 10_000;

/// The settings that every method shares.
pub const OPTIONS: &[Parameter] = &[
    Parameter::new("seed", "0", Domain::Whole(0, u64::MAX), "Decides folds, runs and noise"),
    Parameter::new(
        "noise",
        "1",
        Domain::Real(0.0, 100.0),
        "tau: each graph keeps, or grows to, this share of its edges",
    ),
    Parameter::choice(
        "protocol",
        &["auto", "cross-validation", "given", "per-class", "leave-one-out"],
        "`auto` takes your folds, else the data's split, else cross-validation",
    ),
    Parameter::new("folds", "10", Domain::Whole(2, 1000), "Stratified folds"),
    Parameter::new(
        "repeats",
        "10",
        Domain::Whole(1, 1000),
        "Shuffles of the folds, or of a per-class split",
    ),
    Parameter::new("train_per_class", "24", Domain::Whole(1, u64::MAX), "For `per-class`"),
    Parameter::new(
        "validation_per_class",
        "5",
        Domain::Whole(0, u64::MAX),
        "For `per-class`; the rest is tested",
    ),
    Parameter::new(
        "inner_folds",
        "5",
        Domain::Whole(2, 1000),
        "Folds of the training part, on which settings are chosen",
    ),
    Parameter::new(
        "inner_splits",
        "all",
        Domain::Whole(1, 1000),
        "How many of the inner folds are used",
    )
    .or(&["all"]),
    Parameter::new(
        "selection_limit",
        "8000",
        Domain::Whole(10, u64::MAX),
        "Settings are chosen on at most this many training graphs",
    ),
    Parameter::new("c", "1", Domain::Real(1e-12, 1e12), "The SVM's C")
        .usually(&["0.01", "0.1", "1", "10", "100", "1000"]),
    Parameter::choice("rescale", &["false", "true"], "Scale the kernel to a variance of 0.1"),
    Parameter::choice(
        "solver",
        &["smo", "linfa", "linear"],
        "`linear` works on an explicit feature map, for the largest sets",
    ),
    Parameter::choice(
        "multiclass",
        &["one-against-one", "one-against-all"],
        "How several classes are told apart",
    ),
    Parameter::choice(
        "class_weights",
        &["none", "balanced"],
        "`balanced` weighs classes equally, and chooses by balanced accuracy",
    ),
    Parameter::new(
        "tolerance",
        "0.001",
        Domain::Real(1e-7, 1.0),
        "The solver stops at this violation",
    ),
    Parameter::new(
        "max_iterations",
        "2000000",
        Domain::Whole(1, u64::MAX),
        "The solver stops here, with a warning",
    ),
];

/// A kernel method with an SVM. Settings take the keys that `sge methods` lists.
///
/// C, and each parameter that has a usual grid, is chosen inside the training part unless it is set.
#[derive(Debug, Clone)]
pub struct Classifier {
    method: Method,
    options: BTreeMap<&'static str, String>,
    selected: BTreeMap<&'static str, Vec<String>>,
}

fn option(key: &str) -> Option<&'static Parameter> {
    OPTIONS.iter().find(|option| option.name == key)
}

impl Classifier {
    /// A classifier on the method of this name, such as `sge-plus`.
    pub fn new(method: &str) -> Result<Self, Error> {
        let method = Method::named(method)?;
        let options =
            method.about().svm.iter().map(|&(key, value)| (key, value.to_owned())).collect();
        Ok(Self { method, options, selected: BTreeMap::new() })
    }

    /// Fixes a parameter of the method, the SVM or the protocol.
    pub fn set(mut self, key: &str, value: impl Display) -> Result<Self, Error> {
        let parameter = self.parameter(key)?;
        self.selected.remove(key);
        if option(key).is_some() {
            self.options.insert(parameter.name, parameter.canonical(&value.to_string())?);
        } else {
            self.method = self.method.set(key, value)?;
        }
        Ok(self)
    }

    /// Has C or a parameter of the method chosen among `values`, inside the training part.
    pub fn select(
        mut self,
        key: &str,
        values: impl IntoIterator<Item = impl Display>,
    ) -> Result<Self, Error> {
        let parameter = self.parameter(key)?;
        let values: Vec<String> = values
            .into_iter()
            .map(|value| parameter.canonical(&value.to_string()))
            .collect::<Result<_, _>>()?;
        if values.is_empty() || (key != "c" && option(key).is_some()) {
            return Err(Error::Unsuitable(format!(
                "cannot select `{key}`: only `c` and a method's parameters are selected, each among one value or more"
            )));
        }
        self.selected.insert(parameter.name, values);
        Ok(self)
    }
}

#[doc(hidden)]
impl Classifier {
    pub fn parameter(&self, key: &str) -> Result<&'static Parameter, Error> {
        option(key).or(self.method.parameter(key).ok()).ok_or_else(|| {
            let valid: Vec<&str> = self
                .method
                .about()
                .parameters
                .iter()
                .chain(OPTIONS)
                .map(|parameter| parameter.name)
                .collect();
            Error::UnknownSetting {
                given: key.to_owned(),
                suggestion: format!("for `{}`, {}", self.method.name(), suggestion(key, &valid)),
            }
        })
    }

    pub fn method(&self) -> &Method {
        &self.method
    }

    /// The value in force of any setting.
    pub fn get(&self, key: &str) -> &str {
        option(key).map_or_else(
            || self.method.get(key),
            |option| self.options.get(key).map_or(option.default, String::as_str),
        )
    }

    pub fn real(&self, key: &str) -> f64 {
        self.get(key).parse().unwrap_or_default()
    }

    /// A word, such as `all`, is no limit.
    pub fn whole(&self, key: &str) -> usize {
        self.get(key).parse().unwrap_or(usize::MAX)
    }

    pub fn seed(&self) -> u64 {
        self.get("seed").parse().unwrap_or_default()
    }

    fn values_to_try(&self, parameter: &Parameter, is_set: bool) -> Vec<String> {
        let usual =
            || parameter.usual.iter().filter(|_| !is_set).map(|&value| value.to_owned()).collect();
        self.selected.get(parameter.name).cloned().unwrap_or_else(usual)
    }

    /// The method's parameters that are chosen inside the training part, with their values.
    pub fn grid(&self, has_attributes: bool) -> Vec<(&'static str, Vec<String>)> {
        let matters = |parameter: &&Parameter| has_attributes || !parameter.needs_attributes;
        let values = |parameter: &Parameter| {
            (parameter.name, self.values_to_try(parameter, self.method.is_set(parameter.name)))
        };
        self.method
            .about()
            .parameters
            .iter()
            .filter(matters)
            .map(values)
            .filter(|(_, values)| !values.is_empty())
            .collect()
    }

    /// The values of C, rising.
    pub fn costs(&self) -> Vec<f64> {
        let tried = option("c")
            .map(|c| self.values_to_try(c, self.options.contains_key("c")))
            .unwrap_or_default();
        let mut costs: Vec<f64> = tried.iter().filter_map(|value| value.parse().ok()).collect();
        costs.sort_by(f64::total_cmp);
        costs.dedup();
        if costs.is_empty() { vec![self.real("c")] } else { costs }
    }

    /// One method for each point of the grid.
    pub fn candidates(&self, graphs: &[Graph]) -> Result<Vec<Method>, Error> {
        let has_attributes = graphs
            .iter()
            .any(|graph| graph.node_attributes().is_some() || graph.edge_attributes().is_some());
        let mut candidates = vec![self.method.clone()];
        for (key, values) in self.grid(has_attributes) {
            if candidates.len() * values.len() > MAX_CANDIDATES {
                return Err(Error::Unsuitable(format!(
                    "the grid under `select` is past the limit of {MAX_CANDIDATES} points"
                )));
            }
            let each = candidates
                .iter()
                .flat_map(|method| values.iter().map(move |value| method.clone().set(key, value)));
            candidates = each.collect::<Result<_, _>>()?;
        }
        candidates.iter().try_for_each(Method::check)?;
        Ok(candidates)
    }

    /// Every setting in force. One that is chosen inside the training part has its list of values.
    pub fn resolved(&self) -> Vec<(&'static str, Vec<String>)> {
        let mut grid: BTreeMap<_, _> = self.grid(true).into_iter().collect();
        grid.insert("c", self.costs().iter().map(f64::to_string).collect());
        let all = self.method.about().parameters.iter().chain(OPTIONS);
        all.map(|parameter| {
            (
                parameter.name,
                grid.remove(parameter.name)
                    .unwrap_or_else(|| vec![self.get(parameter.name).to_owned()]),
            )
        })
        .collect()
    }
}
