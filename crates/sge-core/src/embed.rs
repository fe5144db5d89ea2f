//! From a graph to its histogram, by the path that the parameters ask for.

use rand_pcg::Pcg64Mcg;
use rayon::prelude::*;

use crate::fingerprint::{combine, stream};
use crate::plain::PlainWalk;
use crate::sketch::{Detail, Example, Sketch};
use crate::tuned::{self, TABLE_ORDER};
use crate::{Engine, Error, Graph, Histogram, Label, LabelMode, Samples, Sge, Values};

/// Each chunk of runs has its own stream, so threads can share a graph without changing its result.
const RUNS_PER_CHUNK: u64 = 16_384;

impl Sge {
    /// The histogram of one graph.
    ///
    /// Sampling takes O(runs × order) time, whatever the size of the graph, and uses all threads.
    /// It fails only in exact mode, on a graph with too many connected edge sets.
    pub fn embed(&self, graph: &Graph) -> Result<Histogram, Error> {
        self.histogram(graph, true)
    }

    /// The histogram of each graph, in parallel. Each equals what [`Sge::embed`] gives.
    pub fn embed_all(&self, graphs: &[Graph]) -> Result<Vec<Histogram>, Error> {
        let few = Self::are_few(graphs.len());
        graphs.par_iter().map(|graph| self.histogram(graph, few)).collect()
    }

    /// Whether so few graphs would leave threads idle.
    #[doc(hidden)]
    pub fn are_few(graphs: usize) -> bool {
        graphs < 4 * rayon::current_num_threads()
    }

    fn histogram(&self, graph: &Graph, share_runs: bool) -> Result<Histogram, Error> {
        let sketch = &self.sketch(graph, Detail::Codes, share_runs)?;
        let bins = self.orders().flat_map(|order| {
            let described = move |&(key, value): &(u64, f64)| {
                Some((order, sketch.code(self, graph, key)?, value))
            };
            sketch.bins(order).iter().filter_map(described)
        });
        Ok(Histogram::new(bins.collect()))
    }

    #[doc(hidden)]
    pub fn sketch(&self, graph: &Graph, detail: Detail, share_runs: bool) -> Result<Sketch, Error> {
        let params = &self.params;
        let mut sketch = match (params.values, params.samples) {
            _ if params.max_order == 0 || graph.edge_count() == 0 => Sketch::new(self, detail),
            (Values::Counts, _) => tuned::counts(self, graph, self.stream(graph, 0), detail)?,
            (_, Samples::Exact) => self.exact(graph, None, detail)?,
            (_, Samples::Auto) => self
                .exact(graph, Some(params.budget), detail)
                .unwrap_or_else(|_| self.sample(graph, detail, share_runs)),
            _ => self.sample(graph, detail, share_runs),
        };
        if params.min_order == 0 {
            self.count_nodes(graph, &mut sketch);
        }
        sketch.finish();
        if params.values == Values::Probabilities {
            sketch.normalise();
        }
        Ok(sketch)
    }

    pub(crate) fn label_mode(&self, graph: &Graph) -> LabelMode {
        if graph.has_labels() { self.params.labels } else { LabelMode::None }
    }

    fn is_tuned(&self) -> bool {
        self.params.engine == Engine::Tuned && self.params.max_order <= TABLE_ORDER
    }

    fn stream(&self, graph: &Graph, chunk: u64) -> Pcg64Mcg {
        stream(combine(self.params.seed, graph.topology.digest), "runs", chunk)
    }

    fn count_nodes(&self, graph: &Graph, sketch: &mut Sketch) {
        let labelled = self.label_mode(graph) != LabelMode::None;
        for node in 0..graph.node_count() {
            let label = if labelled { graph.node_label(node) } else { Label::default() };
            let key = combine(labelled.into(), label.bits());
            sketch.add(0, key, 1.0);
            if sketch.detail != Detail::Keys {
                sketch.examples.entry(key).or_insert(Example::Node(node));
                sketch.witness(key, &[node as u32]);
            }
        }
    }

    fn exact(&self, graph: &Graph, budget: Option<u64>, detail: Detail) -> Result<Sketch, Error> {
        if self.is_tuned() {
            tuned::exact(self, graph, budget, detail)
        } else {
            PlainWalk::new(self, graph).exact(budget, detail)
        }
    }

    fn sample(&self, graph: &Graph, detail: Detail, share_runs: bool) -> Sketch {
        let chunks = self.runs.div_ceil(RUNS_PER_CHUNK);
        let workers = if share_runs { chunks.min(rayon::current_num_threads() as u64) } else { 1 };
        let work = |worker: u64| {
            let own = (worker..chunks).step_by(workers as usize).map(|chunk| {
                (RUNS_PER_CHUNK.min(self.runs - chunk * RUNS_PER_CHUNK), self.stream(graph, chunk))
            });
            if self.is_tuned() {
                return tuned::sample(self, graph, own, detail);
            }
            let (walk, mut sketch) = (PlainWalk::new(self, graph), Sketch::new(self, detail));
            own.for_each(|(runs, mut random)| {
                sketch.absorb(walk.sample(runs, &mut random, detail))
            });
            sketch
        };
        if workers == 1 {
            return work(0);
        }
        // The weights are whole numbers, so the order of adding them cannot show.
        let mut sketch = Sketch::new(self, detail);
        let parts: Vec<Sketch> = (0..workers).into_par_iter().map(work).collect();
        parts.into_iter().for_each(|part| sketch.absorb(part));
        sketch
    }
}
