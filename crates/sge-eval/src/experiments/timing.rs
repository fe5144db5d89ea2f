//! The tables that measure time.

use std::hint::black_box;
use std::time::Instant;

use petgraph::algo::is_isomorphic;
use petgraph::graph::UnGraph;
use rustc_hash::FxHashSet;
use sge_core::internal::{Graphlet, PlainWalk, stream, topology_code};
use sge_core::{Graph, Sge};

use super::{Outcome, Task};
use crate::Error;

/// Graphs on which the slow ways are timed, spread over the data.
const TIMED_GRAPHS: usize = 8;

fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (black_box(work()), start.elapsed().as_secs_f64())
}

/// The best of three times for one graph, after which the transition tables are built.
fn embedding_seconds(sge: &Sge, graphs: &[Graph], threads: usize) -> Result<f64, Error> {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()
        .map_err(|cause| Error::Unsuitable(cause.to_string()))?;
    let once = |best: f64, _| {
        let (histograms, seconds) = pool.install(|| timed(|| sge.embed_all(graphs)));
        histograms.map(|_| best.min(seconds / graphs.len() as f64))
    };
    Ok((0..3).try_fold(f64::INFINITY, once)?)
}

/// Bins the same graphlets by hash code and by petgraph's isomorphism test, neither with a cache.
pub(super) fn speedup(task: &Task<'_>) -> Result<Outcome, Error> {
    let (sge, all) = (task.sge()?, task.data.dataset.graphs());
    let graphs: Vec<Graph> = all
        .iter()
        .step_by(all.len().div_ceil(TIMED_GRAPHS).max(1))
        .map(Graph::without_labels)
        .collect();
    let (mut codes, mut classes, mut seconds) =
        (FxHashSet::default(), Vec::<UnGraph<(), ()>>::new(), [0.0; 2]);
    task.context.reserve(|| format!("timing {} runs", sge.runs()), 500 * sge.runs())?;
    for (graph, index) in graphs.iter().zip(0..) {
        let (walk, mut random) =
            (PlainWalk::new(&sge, graph), stream(task.context.seed, "speedup", index));
        let runs = (0..sge.runs())
            .map(|_| walk.run(&mut random))
            .filter(|edges| edges.len() == *sge.orders().end());
        let graphlets: Vec<Graphlet> =
            runs.map(|edges| Graphlet::of_edges(graph, &edges)).collect();
        let converted: Vec<UnGraph<(), ()>> = graphlets
            .iter()
            .map(|graphlet| {
                UnGraph::from_edges(
                    graphlet.edges.iter().map(|edge| (edge.0 as u32, edge.1 as u32)),
                )
            })
            .collect();
        seconds[0] += timed(|| {
            codes.extend(graphlets.iter().map(|graphlet| topology_code(graphlet, sge.hash())))
        })
        .1;
        let classify = |graphlet: &UnGraph<(), ()>| {
            if !classes.iter().any(|class| is_isomorphic(class, graphlet)) {
                classes.push(graphlet.clone());
            }
        };
        seconds[1] += timed(|| converted.iter().for_each(classify)).1;
    }
    let ([hash, isomorphism], tuned) = (
        seconds.map(|seconds| seconds / graphs.len() as f64),
        embedding_seconds(&sge, &graphs, 1)?,
    );
    let timings = [
        ("speedup", isomorphism / hash),
        ("tuned_speedup", isomorphism / tuned),
        ("isomorphism_seconds", isomorphism),
        ("hash_seconds", hash),
        ("tuned_seconds", tuned),
    ];
    Ok(Outcome::new(
        &[("codes", codes.len() as f64), ("isomorphism_classes", classes.len() as f64)],
        &timings,
    ))
}

/// One thread against all.
pub(super) fn threads(task: &Task<'_>) -> Result<Outcome, Error> {
    let (sge, threads) = (task.sge()?, rayon::current_num_threads());
    let job = sge_kernels::internal::Job {
        method: task.classifier.method(),
        corpus: &sge_kernels::internal::Corpus::new(task.data.dataset.graphs().to_vec()),
        context: task.context,
    };
    let (serial, parallel) = (
        embedding_seconds(&sge, job.graphs(), 1)?,
        embedding_seconds(&sge, job.graphs(), threads)?,
    );
    Ok(Outcome::new(
        &[("runs", sge.runs() as f64)],
        &[
            ("serial_seconds", serial),
            ("parallel_seconds", parallel),
            ("threads", threads as f64),
            ("ratio", serial / parallel),
        ],
    ))
}
