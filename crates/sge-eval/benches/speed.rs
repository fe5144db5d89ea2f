//! Our side of `just bench`: each call times one piece of work and prints JSON.
//!
//! `scripts/bench.py` times the peers on the same work, and writes the page.

use std::hint::black_box;
use std::time::Instant;

use anyhow::{Context as _, Result, bail};
use rand::{Rng, RngCore};
use serde_json::{Value, json};
use sge_core::internal::{Detail, stream};
use sge_core::{Dataset, Graph};
use sge_eval::Classifier;
use sge_eval::internal::{DataSpec, Session, splits};
use sge_kernels::internal::{Comparison, Corpus, Features, Fitted, Job, Matrix, Precision};

/// The best of several tries, within about a second.
fn seconds<T>(mut work: impl FnMut() -> Result<T>) -> Result<f64> {
    let (begin, mut best) = (Instant::now(), f64::INFINITY);
    for _ in 0..20 {
        let start = Instant::now();
        black_box(work()?);
        best = best.min(start.elapsed().as_secs_f64());
        if begin.elapsed().as_secs_f64() > 1.0 {
            break;
        }
    }
    Ok(best)
}

/// `NAME:COUNT` takes that many graphs, evenly spread; `mesh:NODES` is one sparse random graph.
fn load(source: &str) -> Result<Dataset> {
    let (name, count) = source
        .split_once(':')
        .map_or((source, Ok(usize::MAX)), |(name, count)| (name, count.parse()));
    let count: usize = count?;
    if name == "mesh" {
        let mut random = stream(0, "mesh", 0);
        let edges = (0..count)
            .flat_map(|node| [(node, (node + 1) % count), (node, random.gen_range(0..count))]);
        return Ok(Dataset::new(name, vec![Graph::builder(count).edges(edges).build()?]));
    }
    let dataset = DataSpec::new(name, Default::default()).load(&Session::default())?.dataset;
    let size = dataset.graphs().len();
    Ok(dataset.subset(&(0..size).step_by(size.div_ceil(count)).collect::<Vec<_>>()))
}

fn classifier(words: &[&str]) -> Result<Classifier> {
    let set = |classifier: Classifier, pair: &&str| {
        let (key, value) = pair.split_once('=').context("expected KEY=VALUE")?;
        Ok(if value.contains(',') {
            classifier.select(key, value.split(','))?
        } else {
            classifier.set(key, value)?
        })
    };
    words[1..].iter().try_fold(Classifier::new(words[0])?, set)
}

fn measure(words: &[&str]) -> Result<Value> {
    let context = |precision| Session::default().context(0, precision);
    Ok(match words {
        ["draw"] => {
            const DRAWS: u32 = 20_000_000;
            let mut random = stream(0, "draws", 0);
            json!({ "seconds": seconds(|| Ok((0..DRAWS).fold(0, |sum, _| sum ^ random.next_u64())))? / f64::from(DRAWS) })
        }
        ["load", path] => {
            json!({ "seconds": seconds(|| Ok(sge_io::read(path, &Default::default())?))? })
        }
        ["sketch", data, method @ ..] => {
            let (corpus, classifier) =
                (Corpus::new(load(data)?.graphs().to_vec()), classifier(method)?);
            let job = Job {
                method: classifier.method(),
                corpus: &corpus,
                context: &context(Precision::Single),
            };
            let sge = job.views(&Fitted::default())?.remove(0).sge;
            // Builds the tables, which a whole data set pays for once.
            sge.sketch(&job.graphs()[0], Detail::Keys, false)?;
            let all = || {
                Ok(job.context.map("", job.graphs(), |graph| {
                    sge.sketch(graph, Detail::Keys, true).map(drop)
                })?)
            };
            json!({ "seconds": seconds(all)? / job.graphs().len() as f64, "steps": sge.runs() * *sge.orders().end() as u64 })
        }
        ["gram", data, method @ ..] => {
            let (dataset, classifier) = (load(data)?, classifier(method)?);
            json!({ "seconds": seconds(|| Ok(classifier.method().gram_in(dataset.graphs(), &context(Precision::Double))?))? })
        }
        ["intersection", path] => {
            let rows: Vec<Vec<(u64, f64)>> = serde_json::from_str(&std::fs::read_to_string(path)?)?;
            let matrix = || {
                Ok(Matrix::of(
                    &Features::of(rows.clone(), Comparison::Intersection, Precision::Single),
                    rows.len(),
                    &context(Precision::Single),
                )?)
            };
            json!({ "seconds": seconds(matrix)?, "first_row_sum": matrix()?.row(0).iter().map(|&value| f64::from(value)).sum::<f64>() })
        }
        ["validation", data, method @ ..] => {
            let (dataset, classifier, context) =
                (load(data)?, classifier(method)?, context(Precision::Single));
            let job = Job {
                method: classifier.method(),
                corpus: &Corpus::new(dataset.graphs().to_vec()),
                context: &context,
            };
            // The context keeps the matrix, so that only the validation is timed.
            job.matrix(&job.fit(&job.corpus.all())?)?;
            let (start, scores) =
                (Instant::now(), classifier.evaluate_in(&dataset, None, &context)?);
            let (seconds, classes) =
                (start.elapsed().as_secs_f64(), dataset.classes().context("no classes")?.ids());
            let outer = splits(&dataset, None, &classifier, &mut Vec::new())?.0;
            let folds = outer.iter().map(|split| {
                let inner: Vec<_> = split
                    .inner(classes, &classifier)
                    .into_iter()
                    .map(|inner| [inner.training, inner.test])
                    .collect();
                json!({ "training": split.training, "test": split.test, "inner": inner })
            });
            json!({ "seconds": seconds, "accuracy": scores.accuracy, "classes": classes, "folds": folds.collect::<Vec<_>>() })
        }
        _ => bail!(
            "expected draw, load, sketch, gram, intersection or validation; `just bench` runs them all"
        ),
    })
}

fn main() -> Result<()> {
    let arguments: Vec<String> =
        std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let words: Vec<&str> = arguments.iter().map(String::as_str).collect();
    println!("{}", rayon::scope(|_| measure(if words.is_empty() { &["draw"] } else { &words }))?);
    Ok(())
}
