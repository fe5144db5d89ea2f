//! Choosing settings inside the training part, and refitting with them.

use std::collections::BTreeMap;
use std::time::Instant;

use rayon::prelude::*;
use sge_core::Classes;
use sge_kernels::Method;
use sge_kernels::internal::{Context, Corpus, Fitted, Job};

use crate::protocol::Split;
use crate::svm::{Machine, Space};
use crate::{Classifier, Error};

/// What came of one split.
pub(crate) struct Refit {
    pub method: Method,
    pub cost: f64,
    pub fitted: Fitted,
    /// The class and score of each test graph.
    pub verdicts: Vec<(usize, f64)>,
    /// Kept only for a split without test graphs, which is how a model is trained.
    pub machines: Vec<Machine>,
}

#[derive(Clone, Copy)]
struct Choice {
    candidate: usize,
    cost: usize,
    score: f64,
}

pub(crate) struct Selection<'a> {
    classifier: &'a Classifier,
    corpus: &'a Corpus,
    classes: &'a Classes,
    context: &'a Context,
    candidates: Vec<Method>,
    costs: Vec<f64>,
    /// For each candidate, the time to fit it and to compute its kernel once.
    seconds: Vec<[Option<f64>; 2]>,
    refused: BTreeMap<usize, sge_kernels::Error>,
    unconverged: usize,
}

impl<'a> Selection<'a> {
    pub fn new(
        classifier: &'a Classifier,
        corpus: &'a Corpus,
        classes: &'a Classes,
        context: &'a Context,
    ) -> Result<Self, Error> {
        let candidates = classifier.candidates(corpus.graphs())?;
        let seconds = vec![[None; 2]; candidates.len()];
        Ok(Self {
            classifier,
            corpus,
            classes,
            context,
            candidates,
            costs: classifier.costs(),
            seconds,
            refused: BTreeMap::new(),
            unconverged: 0,
        })
    }

    /// The mean over candidates of the time from graphs to kernel, for one graph.
    pub fn seconds_per_graph(&self) -> f64 {
        let timed: Vec<f64> =
            self.seconds.iter().filter_map(|[fit, kernel]| Some((*fit)? + (*kernel)?)).collect();
        timed.iter().sum::<f64>() / timed.len().max(1) as f64
    }

    pub fn warnings(&self) -> impl Iterator<Item = String> + '_ {
        let unconverged = format!(
            "the SVM solver stopped before it converged in {} fits: raise `max_iterations`, or try smaller values of `c`",
            self.unconverged
        );
        let refused = self.refused.iter().map(|(&at, cause)| {
            format!("`{}` is left out of the grid: {cause}", self.candidates[at])
        });
        refused.chain((self.unconverged > 0).then_some(unconverged))
    }

    pub fn run(&mut self, splits: &[Split]) -> Result<Vec<Refit>, Error> {
        let fits: Vec<Vec<Fitted>> = (0..self.candidates.len())
            .map(|candidate| self.fit(candidate, splits))
            .collect::<Result<_, _>>()?;
        // Splits on which every candidate learned the same share their kernels.
        let mut groups: BTreeMap<Vec<u64>, Vec<usize>> = BTreeMap::new();
        for at in 0..splits.len() {
            groups.entry(fits.iter().map(|fits| fits[at].digest()).collect()).or_default().push(at);
        }
        let context = self.context;
        let tick = context.ticker("folds", splits.len() * (self.candidates.len() + 1));
        let mut refits = BTreeMap::new();
        for group in groups.into_values() {
            let fitted: Vec<&Fitted> = fits.iter().map(|fits| &fits[group[0]]).collect();
            let members: Vec<&Split> = group.iter().map(|&at| &splits[at]).collect();
            let mut choices = Vec::new();
            for members in members.chunks(if self.is_large() { 1 } else { members.len() }) {
                choices.extend(self.choose(members, &fitted, &tick)?);
            }
            for (candidate, fitted) in fitted.into_iter().enumerate() {
                let chosen: Vec<_> = group
                    .iter()
                    .zip(&choices)
                    .filter(|(_, choice)| choice.candidate == candidate)
                    .collect();
                if chosen.is_empty() {
                    continue;
                }
                let space = self.space(candidate, self.corpus, fitted)?;
                let refit = |(&at, choice): (&usize, &Choice)| {
                    let Split { training, test, .. } = &splits[at];
                    // Warm starts pay only while rows are cheap: a small C has many support vectors.
                    let is_long = training.len() > self.classifier.whole("selection_limit");
                    let costs = &self.costs[if is_long { choice.cost } else { 0 }..=choice.cost];
                    let mut trained = space.train(
                        self.classifier,
                        (self.classes.ids(), self.classes.names().len()),
                        training,
                        test,
                        costs,
                    )?;
                    tick();
                    let (verdicts, machines) = (
                        trained.verdicts.pop().unwrap_or_default(),
                        if test.is_empty() { trained.machines } else { Vec::new() },
                    );
                    let refit = Refit {
                        method: self.candidates[candidate].clone(),
                        cost: self.costs[choice.cost],
                        fitted: fitted.clone(),
                        verdicts,
                        machines,
                    };
                    Ok(((at, refit), trained.unconverged))
                };
                let (done, unconverged): (Vec<_>, Vec<usize>) = chosen
                    .into_par_iter()
                    .with_max_len(1)
                    .map(refit)
                    .collect::<Result<_, Error>>()?;
                refits.extend(done);
                self.unconverged += unconverged.iter().sum::<usize>();
            }
        }
        Ok(refits.into_values().collect())
    }

    /// Whether settings are better chosen on a kernel of the inner splits' graphs alone.
    fn is_large(&self) -> bool {
        let graphs = self.corpus.graphs().len();
        graphs > self.classifier.whole("selection_limit")
            && !Space::has_room_for_matrix(graphs, self.context.memory)
    }

    fn timed<T>(
        &mut self,
        candidate: usize,
        stage: usize,
        graphs: usize,
        work: impl FnOnce(&Self) -> T,
    ) -> T {
        self.context.take_saved_seconds();
        let (start, value) = (Instant::now(), work(self));
        let seconds = start.elapsed().as_secs_f64() + self.context.take_saved_seconds();
        self.seconds[candidate][stage].get_or_insert(seconds / graphs as f64);
        value
    }

    fn job<'b>(&'b self, candidate: usize, corpus: &'b Corpus) -> Job<'b> {
        Job { method: &self.candidates[candidate], corpus, context: self.context }
    }

    fn fit(&mut self, candidate: usize, splits: &[Split]) -> Result<Vec<Fitted>, Error> {
        // The first goes alone, so that the others find what does not depend on the split.
        let first = self.timed(candidate, 0, self.corpus.graphs().len(), |own| {
            own.job(candidate, own.corpus).fit(&splits[0].training)
        })?;
        let rest = self.context.map("fitting", &splits[1..], |split| {
            self.job(candidate, self.corpus).fit(&split.training)
        })?;
        Ok([vec![first], rest].concat())
    }

    fn space(
        &mut self,
        candidate: usize,
        corpus: &Corpus,
        fitted: &Fitted,
    ) -> Result<Space, Error> {
        self.timed(candidate, 1, corpus.graphs().len(), |own| {
            Space::new(&own.job(candidate, corpus), fitted, own.classifier)
        })
    }

    /// The best candidate and C for each split. Of equals, the first candidate wins.
    fn choose(
        &mut self,
        splits: &[&Split],
        fitted: &[&Fitted],
        tick: &(impl Fn() + Sync),
    ) -> Result<Vec<Choice>, Error> {
        let mut best = vec![Choice { candidate: 0, cost: 0, score: -1.0 }; splits.len()];
        if self.candidates.len() * self.costs.len() == 1 {
            splits.iter().for_each(|_| tick());
            return Ok(best);
        }
        let mut inner: Vec<Vec<Split>> =
            splits.iter().map(|split| split.inner(self.classes.ids(), self.classifier)).collect();
        let (mut ids, mut subset) = (self.classes.ids().to_vec(), None);
        if self.is_large()
            && let Some(first) = inner[0].first()
        {
            let mut graphs = [&first.training[..], &first.test].concat();
            graphs.sort_unstable();
            let listed = inner[0]
                .iter_mut()
                .flat_map(|split| split.training.iter_mut().chain(&mut split.test));
            listed.for_each(|graph| *graph = graphs.partition_point(|other| other < graph));
            (ids, subset) = (
                graphs.iter().map(|&graph| ids[graph]).collect(),
                Some(self.corpus.subset(&graphs)),
            );
        }
        for (candidate, fitted) in fitted.iter().enumerate() {
            let space = match self.space(candidate, subset.as_ref().unwrap_or(self.corpus), fitted)
            {
                Err(Error::Kernel(cause @ sge_kernels::Error::Limit { .. }))
                    if self.refused.range(..candidate).count() < candidate
                        || candidate + 1 < self.candidates.len() =>
                {
                    self.refused.insert(candidate, cause);
                    continue;
                }
                space => space?,
            };
            let scored: Vec<_> = inner
                .par_iter()
                .with_max_len(1)
                .map(|inner| self.scores(&space, &ids, inner).inspect(|_| tick()))
                .collect::<Result<_, _>>()?;
            for (best, (scores, unconverged)) in best.iter_mut().zip(scored) {
                self.unconverged += unconverged;
                for (cost, score) in by_preference(&self.costs).map(|cost| (cost, scores[cost])) {
                    if score > best.score {
                        *best = Choice { candidate, cost, score };
                    }
                }
            }
        }
        Ok(best)
    }

    /// For each C, the hits on the inner splits; and the number of fits that did not converge.
    fn scores(
        &self,
        space: &Space,
        ids: &[usize],
        inner: &[Split],
    ) -> Result<(Vec<f64>, usize), Error> {
        let classes = self.classes.names().len();
        let train = |split: &Split| {
            space.train(self.classifier, (ids, classes), &split.training, &split.test, &self.costs)
        };
        let trained: Vec<_> = inner.par_iter().map(train).collect::<Result<_, _>>()?;
        let truth = || inner.iter().flat_map(|split| &split.test).map(|&graph| ids[graph]);
        let (mut sizes, balanced) =
            (vec![0.0; classes], self.classifier.get("class_weights") == "balanced");
        truth().for_each(|class| sizes[class] += 1.0);
        let score = |cost: usize| {
            let hits = trained
                .iter()
                .flat_map(|trained| &trained.verdicts[cost])
                .zip(truth())
                .filter(|(verdict, class)| verdict.0 == *class);
            hits.fold(0.0, |sum, (_, class)| sum + if balanced { 1.0 / sizes[class] } else { 1.0 })
        };
        Ok((
            (0..self.costs.len()).map(score).collect(),
            trained.iter().map(|trained| trained.unconverged).sum(),
        ))
    }
}

/// The places of the values of C, those nearest to 1 first. Easy validation graphs make all values
/// tie, and the ends of a grid are then the worst guess.
fn by_preference(costs: &[f64]) -> impl Iterator<Item = usize> + use<> {
    let mut places: Vec<usize> = (0..costs.len()).collect();
    let distance = |at: usize| costs[at].max(1.0 / costs[at]) as f32;
    places.sort_by(|&first, &second| distance(first).total_cmp(&distance(second)));
    places.into_iter()
}

#[test]
fn of_equally_good_costs_the_nearest_to_one_wins() {
    assert_eq!(by_preference(&[0.01, 0.1, 1.0, 10.0, 1000.0]).collect::<Vec<_>>(), [2, 1, 3, 0, 4]);
}
