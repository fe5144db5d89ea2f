//! `sge embed`.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::Result;
use clap::Args;
use rayon::prelude::*;
use sge_core::internal::Detail;
use sge_core::{Graph, Sge};
use sge_io::internal::EmbeddingWriter;
use sge_kernels::internal::{Corpus, Job, Precision, View};

use super::{App, DATA};
use crate::arguments::{FieldArgs, MethodArgs, expect_distinct, expect_ending, wrong_call};

/// Graphs that each thread embeds before they are written. This bounds the memory.
const GRAPHS_PER_THREAD: usize = 32;
const MAX_REMEMBERED_CODES: usize = 500_000;

#[derive(Args)]
pub struct Embed {
    #[arg(help = DATA)]
    data: String,
    /// .csv (graph,order,code,value), .npz (SciPy sparse) or .libsvm
    #[arg(short, long, alias = "out", value_name = "FILE")]
    output: PathBuf,
    /// Use the columns of an earlier embedding: its FILE.columns.csv
    #[arg(long, value_name = "FILE")]
    columns: Option<PathBuf>,
    #[command(flatten)]
    method: MethodArgs,
    #[command(flatten)]
    fields: FieldArgs,
}

/// A view, an order and a key.
type Place = (usize, usize, u64);
/// Writing a code costs far more than counting it, so each is written once.
type Codes = HashMap<Place, Arc<str>, rustc_hash::FxBuildHasher>;

impl Embed {
    pub fn run(self, app: &App<'_>) -> Result<()> {
        expect_ending(&self.output, &["csv", "npz", "libsvm"])?;
        expect_distinct(&self.output, &[&self.data])?;
        let method = self.method.method()?;
        if !method.name().starts_with("sge") {
            return Err(wrong_call(format!(
                "only `sge` and `sge-plus` embed graphs; `sge gram` writes the kernel of `{}`",
                method.name()
            )));
        }
        let dataset = self.fields.spec(&self.data).load(&app.session)?.dataset;
        let job = Job {
            method: &method,
            corpus: &Corpus::new(dataset.graphs().to_vec()),
            context: &app.context(Precision::Double),
        };
        let (views, graphs) = (job.views(&job.fit(&job.corpus.all())?)?, job.graphs());
        if views.iter().any(|view| view.name().contains("words")) {
            app.session.warn("the words of a codebook come from this file alone, so they mean nothing in another file's columns");
        }
        let labellers: Vec<_> = views.iter().map(View::labeller).collect();
        let (mut writer, mut codes) = (
            EmbeddingWriter::create(&self.output, &dataset, self.columns.as_deref())?,
            Codes::default(),
        );
        let tick = job.context.ticker("embedding", graphs.len());
        for batch in graphs.chunks(GRAPHS_PER_THREAD * rayon::current_num_threads()) {
            let row = |graph: &Graph| {
                let mut bins = Vec::new();
                for (at, (view, label)) in views.iter().zip(&labellers).enumerate() {
                    add_bins(
                        (at, view),
                        &label(graph)?,
                        Sge::are_few(graphs.len()),
                        &codes,
                        &mut bins,
                    )?;
                }
                bins.sort_by(|first, second| (first.0.1, &first.1).cmp(&(second.0.1, &second.1)));
                tick();
                Ok(bins)
            };
            for bins in batch.par_iter().map(row).collect::<Result<Vec<_>>>()? {
                writer.add_graph(
                    &bins
                        .iter()
                        .map(|(place, code, value)| (place.1, &**code, *value))
                        .collect::<Vec<_>>(),
                )?;
                let room = MAX_REMEMBERED_CODES.saturating_sub(codes.len());
                codes.extend(
                    bins.into_iter()
                        .filter(|bin| Arc::strong_count(&bin.1) == 1)
                        .take(room)
                        .map(|(place, code, _)| (place, code)),
                );
            }
        }
        match writer.finish()? {
            0 => {}
            dropped => app.session.warn(&format!(
                "{dropped} values have no place among the given columns, and are left out"
            )),
        }
        app.console.note(format!("Wrote {} graphs to {}", graphs.len(), self.output.display()));
        Ok(())
    }
}

fn add_bins(
    (at, view): (usize, &View),
    graph: &Graph,
    share_runs: bool,
    codes: &Codes,
    bins: &mut Vec<(Place, Arc<str>, f64)>,
) -> Result<()> {
    let sketch = view.sge.sketch(graph, Detail::Codes, share_runs)?;
    let prefix = if view.name().is_empty() { String::new() } else { format!("[{}] ", view.name()) };
    for order in view.sge.orders() {
        for &(key, value) in sketch.bins(order) {
            let write = || {
                (prefix.clone() + &sketch.code(&view.sge, graph, key).unwrap_or_default()).into()
            };
            bins.push((
                (at, order, key),
                codes.get(&(at, order, key)).map_or_else(write, Arc::clone),
                value,
            ));
        }
    }
    Ok(())
}
