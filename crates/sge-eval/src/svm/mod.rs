//! C-SVC for any number of classes.

mod linear;
mod linfa_solver;
mod rows;
mod smo;
mod smo_steps;
#[cfg(test)]
mod tests;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use sge_kernels::internal::{AdditiveMap, Fitted, Job};

pub(crate) use self::linear::outputs as linear_outputs;
use self::rows::{Frame, RowCache, Rows};
use crate::{Classifier, Error};

/// Machines trained before their votes are counted, which bounds memory with many classes.
const MACHINES_AT_ONCE: usize = 128;

/// About that of a normalised kernel, which the usual grid of C is made for.
const RESCALED_VARIANCE: f64 = 0.1;

/// Where the SVM finds the graphs of a job.
pub(crate) enum Space {
    Rows(Rows),
    Map(Box<AdditiveMap>),
}

/// Two sides to tell apart.
struct Problem<'a> {
    members: Vec<usize>,
    /// For each member, the bound on its coefficient at C = 1. The sign is its side.
    weights: Vec<f64>,
    test: &'a [usize],
    costs: &'a [f64],
    tolerance: f64,
    max_iterations: usize,
}

/// The answer for one C.
struct Solution {
    coefficients: Vec<f64>,
    bias: f64,
    /// For each test graph.
    decisions: Vec<f64>,
    converged: bool,
}

/// Tells one class from another, or from all others.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Machine {
    pub positive: usize,
    pub negative: Option<usize>,
    pub bias: f64,
    /// Graphs with their coefficients.
    pub support: Vec<(usize, f64)>,
}

/// The machines' verdicts on some graphs.
pub(crate) struct Votes {
    classes: usize,
    /// For each graph and class: the machines that chose it, and its worst decision value.
    standings: Vec<(u32, f64)>,
}

impl Votes {
    pub fn new(graphs: usize, classes: usize) -> Self {
        Self { classes, standings: vec![(0, f64::NAN); graphs * classes] }
    }

    pub fn cast(&mut self, positive: usize, negative: Option<usize>, decisions: &[f64]) {
        for (standings, &decision) in self.standings.chunks_exact_mut(self.classes).zip(decisions) {
            let mut count = |class: usize, wins: bool, value: f64| {
                standings[class] =
                    (standings[class].0 + u32::from(wins), standings[class].1.min(value))
            };
            count(positive, decision > 0.0, decision);
            negative.into_iter().for_each(|negative| count(negative, decision <= 0.0, -decision));
        }
    }

    /// For each graph, its class and a score: with two classes the decision value for the second,
    /// and otherwise the winner's worst.
    pub fn winners(&self) -> Vec<(usize, f64)> {
        let winner = |standings: &[(u32, f64)]| {
            let trained = standings.iter().enumerate().filter(|(_, standing)| !standing.1.is_nan());
            let (class, standing) = trained.rev().max_by(|(_, first), (_, second)| {
                first.0.cmp(&second.0).then(first.1.total_cmp(&second.1))
            })?;
            Some((class, if self.classes == 2 && class == 0 { -standing.1 } else { standing.1 }))
        };
        self.standings
            .chunks_exact(self.classes)
            .map(|standings| winner(standings).unwrap_or_default())
            .collect()
    }
}

pub(crate) struct Trained {
    /// For each C, the class and score of each test graph.
    pub verdicts: Vec<Vec<(usize, f64)>>,
    /// Those of the last C.
    pub machines: Vec<Machine>,
    pub unconverged: usize,
}

impl Space {
    /// A sum of matrices, or a normalised one, is made beside another.
    pub fn has_room_for_matrix(graphs: usize, memory: u64) -> bool {
        4 * (graphs as u64).pow(2) <= memory / 3
    }

    /// A whole matrix if there is room, and otherwise rows on demand.
    pub fn new(job: &Job<'_>, fitted: &Fitted, classifier: &Classifier) -> Result<Self, Error> {
        let (graphs, memory) = (job.graphs().len(), job.context.memory);
        if classifier.get("solver") == "linear" {
            return Ok(Self::Map(Box::new(AdditiveMap::of(&*job.kernel(fitted)?, graphs)?)));
        }
        if classifier.get("solver") == "linfa" {
            job.context.reserve(
                || format!("`solver: linfa` on {graphs} graphs"),
                40 * (graphs as u64).pow(2),
            )?;
        }
        if Self::has_room_for_matrix(graphs, memory) {
            return Ok(Self::Rows(Rows::Matrix(job.matrix(fitted)?)));
        }
        let kernel = job.kernel(fitted)?;
        job.context.forget();
        Ok(Self::Rows(Rows::OnDemand(RowCache::new(kernel, graphs, memory))))
    }

    /// Trains on `training` for each of the rising `costs`, and classifies `test`. `ids` gives each
    /// graph's class, out of `classes`.
    pub fn train(
        &self,
        classifier: &Classifier,
        (ids, classes): (&[usize], usize),
        training: &[usize],
        test: &[usize],
        costs: &[f64],
    ) -> Result<Trained, Error> {
        let mut members = vec![Vec::new(); classes];
        training.iter().for_each(|&graph| members[ids[graph]].push(graph));
        let present: Vec<usize> =
            (0..classes).filter(|&class| !members[class].is_empty()).collect();
        if let [only] = present[..] {
            let machines =
                vec![Machine { positive: only, negative: None, bias: 0.0, support: Vec::new() }];
            return Ok(Trained {
                verdicts: vec![vec![(only, 0.0); test.len()]; costs.len()],
                machines,
                unconverged: 0,
            });
        }
        let sides: Vec<(usize, Option<usize>)> =
            if classifier.get("multiclass") == "one-against-all" && present.len() > 2 {
                present.iter().map(|&class| (class, None)).collect()
            } else {
                present
                    .iter()
                    .enumerate()
                    .flat_map(|(at, &high)| present[..at].iter().map(move |&low| (high, Some(low))))
                    .collect()
            };
        let rescales = classifier.get("rescale") == "true";
        let scale = if rescales { RESCALED_VARIANCE / self.variance(training) } else { 1.0 };
        let (balanced, tolerance, max_iterations) = (
            classifier.get("class_weights") == "balanced",
            classifier.real("tolerance"),
            classifier.whole("max_iterations"),
        );
        let solve = |&(positive, negative): &(usize, Option<usize>)| {
            let mut graphs = negative.map_or_else(
                || training.to_vec(),
                |negative| [&members[positive][..], &members[negative]].concat(),
            );
            graphs.sort_unstable();
            let groups = if negative.is_some() { present.len() } else { 2 };
            let weight = |size: usize| {
                scale * if balanced { training.len() as f64 / (groups * size) as f64 } else { 1.0 }
            };
            let (own, other) =
                (weight(members[positive].len()), -weight(graphs.len() - members[positive].len()));
            let weights = graphs
                .iter()
                .map(|&graph| if ids[graph] == positive { own } else { other })
                .collect();
            let problem =
                Problem { members: graphs, weights, test, costs, tolerance, max_iterations };
            let solutions = match self {
                Self::Map(map) => linear::solve(map, &problem),
                Self::Rows(rows) if classifier.get("solver") == "linfa" => {
                    linfa_solver::solve(rows, &problem)?
                }
                Self::Rows(rows) => smo::solve(&Frame::new(rows, &problem.members, test), &problem),
            };
            Ok::<_, Error>((problem.members, solutions))
        };
        let mut votes: Vec<Votes> = costs.iter().map(|_| Votes::new(test.len(), classes)).collect();
        let (mut machines, mut unconverged) = (Vec::new(), 0);
        for sides in sides.chunks(MACHINES_AT_ONCE) {
            let solved: Vec<_> =
                sides.par_iter().with_max_len(1).map(solve).collect::<Result<_, _>>()?;
            for (&(positive, negative), (graphs, solutions)) in sides.iter().zip(solved) {
                votes.iter_mut().zip(&solutions).for_each(|(votes, solution)| {
                    votes.cast(positive, negative, &solution.decisions)
                });
                unconverged += solutions.iter().filter(|solution| !solution.converged).count();
                machines.extend(solutions.last().map(|last| {
                    let support = graphs
                        .into_iter()
                        .zip(last.coefficients.iter().copied())
                        .filter(|entry| entry.1 != 0.0)
                        .collect();
                    Machine { positive, negative, bias: last.bias, support }
                }));
            }
        }
        Ok(Trained { verdicts: votes.iter().map(Votes::winners).collect(), machines, unconverged })
    }

    /// The variance of some training graphs in the kernel's space, or 1 if there is none.
    fn variance(&self, training: &[usize]) -> f64 {
        const SAMPLE: usize = 200;
        let sample: Vec<usize> =
            training.iter().copied().step_by(training.len().div_ceil(SAMPLE)).collect();
        let (own, all) = match self {
            Self::Map(map) => linear::sums(map, &sample),
            Self::Rows(rows) => sample.iter().fold((0.0, 0.0), |(own, all), &graph| {
                let row = rows.row(graph);
                (
                    own + f64::from(row[graph]),
                    all + sample.iter().map(|&other| f64::from(row[other])).sum::<f64>(),
                )
            }),
        };
        let (own, all) = (own / sample.len() as f64, all / (sample.len() as f64).powi(2));
        // Below this, single precision holds nothing but rounding.
        if own > 0.0 { (own - all).max(1e-5 * own) } else { 1.0 }
    }
}
