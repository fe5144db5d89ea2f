//! The parameters of the embedding, checked once.

use std::ops::RangeInclusive;

use crate::tuned::TABLE_ORDER;
use crate::{Error, required_runs};

/// The highest order, in edges.
pub const MAX_ORDER: usize = 100;
/// The most runs for one graph.
pub const MAX_RUNS: u64 = 1_000_000_000;
const MAX_BUDGET: u64 = 10_000_000;

/// What tells the shapes of graphlets apart.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum HashCode {
    /// The sorted degrees.
    Degree,
    /// The sorted betweenness centralities, over ordered pairs.
    #[default]
    Betweenness,
    /// The sorted core numbers.
    Core,
    /// The sorted clustering coefficients.
    Clustering,
    /// A canonical form: equal exactly for isomorphic graphlets.
    Canonical,
}

/// How labels enter a code. A graph without labels is always coded by its topology.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum LabelMode {
    /// Topology only.
    None,
    /// Topology, the sorted labels of all edge ends, and the sorted edge labels.
    Bag,
    /// The canonical form of the labelled graphlet, whatever the hash code.
    #[default]
    Structured,
}

/// How a histogram is obtained.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Samples {
    /// As many runs as theorem 1 asks for the highest order.
    #[default]
    Bound,
    /// This many runs.
    Runs(u64),
    /// The limit of infinitely many runs.
    Exact,
    /// Exact for a graph that fits the work budget, sampled for the rest.
    Auto,
}

/// How a step picks among a node's unused edges.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub enum Neighbours {
    /// Each is as likely.
    #[default]
    Uniform,
    /// In proportion to exp(-gamma d²), where d is the distance between the attributes of its
    /// ends, or else between their one-hot labels.
    Similarity {
        /// How strongly a distance counts.
        gamma: f64,
    },
}

/// What a histogram holds.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Values {
    /// The probability that a run which reaches an order shows each graphlet.
    #[default]
    Probabilities,
    /// The number of connected edge sets: exact within the work budget, an unbiased estimate past
    /// it. With [`Samples::Runs`] that number is the budget.
    Counts,
}

/// The implementation that computes a histogram.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Transition tables up to order 10, and the plain path above.
    #[default]
    Tuned,
    /// The reference, which hashes every graphlet anew.
    Plain,
}

/// Parameters that [`SgeParams::check`] turns into an [`Sge`].
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct SgeParams {
    pub(crate) min_order: usize,
    pub(crate) max_order: usize,
    pub(crate) samples: Samples,
    epsilon: f64,
    delta: f64,
    pub(crate) alpha: f64,
    pub(crate) neighbours: Neighbours,
    pub(crate) hash: HashCode,
    pub(crate) labels: LabelMode,
    pub(crate) values: Values,
    pub(crate) budget: u64,
    pub(crate) engine: Engine,
    pub(crate) seed: u64,
}

/// A checked embedding. See the [crate] page for an example.
#[derive(Debug, Clone, PartialEq)]
pub struct Sge {
    pub(crate) params: SgeParams,
    pub(crate) runs: u64,
}

impl Sge {
    /// The default parameters.
    pub fn params() -> SgeParams {
        SgeParams {
            min_order: 1,
            max_order: 5,
            samples: Samples::default(),
            epsilon: 0.05,
            delta: 0.05,
            alpha: 0.5,
            neighbours: Neighbours::default(),
            hash: HashCode::default(),
            labels: LabelMode::default(),
            values: Values::default(),
            budget: 200_000,
            engine: Engine::default(),
            seed: 0,
        }
    }

    /// The orders that a histogram holds.
    pub fn orders(&self) -> RangeInclusive<usize> {
        self.params.min_order..=self.params.max_order
    }

    #[doc(hidden)]
    pub fn hash(&self) -> HashCode {
        self.params.hash
    }

    /// The number of runs on a graph that is sampled; 0 if none ever is.
    pub fn runs(&self) -> u64 {
        self.runs
    }
}

impl SgeParams {
    /// The orders to keep, in edges; 0 is the single nodes. Default: `1..=5`.
    pub fn orders(self, orders: RangeInclusive<usize>) -> Self {
        Self { min_order: *orders.start(), max_order: *orders.end(), ..self }
    }

    /// Default: [`Samples::Bound`].
    pub fn samples(self, samples: Samples) -> Self {
        Self { samples, ..self }
    }

    /// Theorem 1's error. Default: 0.05.
    pub fn epsilon(self, epsilon: f64) -> Self {
        Self { epsilon, ..self }
    }

    /// Theorem 1's probability of a larger error. Default: 0.05.
    pub fn delta(self, delta: f64) -> Self {
        Self { delta, ..self }
    }

    /// The probability of growing from the last node reached. Default: 0.5.
    pub fn alpha(self, alpha: f64) -> Self {
        Self { alpha, ..self }
    }

    /// Default: [`Neighbours::Uniform`].
    pub fn neighbours(self, neighbours: Neighbours) -> Self {
        Self { neighbours, ..self }
    }

    /// Default: [`HashCode::Betweenness`].
    pub fn hash(self, hash: HashCode) -> Self {
        Self { hash, ..self }
    }

    /// Default: [`LabelMode::Structured`].
    pub fn labels(self, labels: LabelMode) -> Self {
        Self { labels, ..self }
    }

    /// Default: [`Values::Probabilities`].
    pub fn values(self, values: Values) -> Self {
        Self { values, ..self }
    }

    /// The work that [`Samples::Auto`] and [`Values::Counts`] may spend on one order of one graph,
    /// in extensions of an edge set by an edge. Default: 200,000.
    pub fn budget(self, budget: u64) -> Self {
        Self { budget, ..self }
    }

    /// Default: [`Engine::Tuned`].
    pub fn engine(self, engine: Engine) -> Self {
        Self { engine, ..self }
    }

    /// With a graph's content, this decides its random stream. Default: 0.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Refuses a value that is out of range, and works out the number of runs.
    pub fn check(mut self) -> Result<Sge, Error> {
        if self.min_order > self.max_order {
            return Err(Error::EmptyOrders { lowest: self.min_order, highest: self.max_order });
        }
        if self.max_order > MAX_ORDER {
            return Err(Error::OrderTooHigh(self.max_order));
        }
        let refuse = |name, value, expected| Err(Error::OutOfRange { name, value, expected });
        if !(0.0..=1.0).contains(&self.alpha) {
            return refuse("alpha", self.alpha, "from 0 to 1");
        }
        if let Neighbours::Similarity { gamma } = self.neighbours
            && !(gamma >= 0.0 && gamma.is_finite())
        {
            return refuse("gamma", gamma, "finite and not negative");
        }
        let counts = self.values == Values::Counts;
        if counts && (self.max_order > TABLE_ORDER || self.engine == Engine::Plain) {
            return Err(Error::CountsUnsupported);
        }
        if let (true, Samples::Runs(runs)) = (counts, self.samples) {
            self.budget = runs;
        }
        if !(1..=MAX_BUDGET).contains(&self.budget) {
            return refuse("budget", self.budget as f64, "from 1 to the limit of 10,000,000");
        }
        // Order 0 has a bound, so this checks epsilon and delta even where they go unused.
        required_runs(0, self.epsilon, self.delta)?;
        let runs = match self.samples {
            _ if counts => return Ok(Sge { params: self, runs: 0 }),
            Samples::Exact => return Ok(Sge { params: self, runs: 0 }),
            Samples::Runs(runs) => runs,
            Samples::Bound | Samples::Auto => {
                required_runs(self.max_order, self.epsilon, self.delta)?
            }
        };
        if !(1..=MAX_RUNS).contains(&runs) {
            return Err(Error::RunsOutOfRange(runs));
        }
        Ok(Sge { params: self, runs })
    }
}
