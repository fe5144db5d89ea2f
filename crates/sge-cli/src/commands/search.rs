//! `sge search`.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use sge_eval::internal::for_each_query;
use sge_kernels::internal::Precision;

use super::{App, DATA};
use crate::arguments::{FieldArgs, MethodArgs, expect_distinct};
use crate::report::Table;

#[derive(Args)]
pub struct Search {
    #[arg(help = DATA)]
    data: String,
    /// The graphs to find matches for, in any format
    #[arg(long, value_name = "DATA")]
    query: String,
    /// Matches for each query; of equals, the earlier graph comes first
    #[arg(long, value_name = "K", default_value_t = 5, value_parser = clap::value_parser!(u64).range(1..))]
    top: u64,
    /// The CSV file to write, with the columns query,rank,graph,similarity,class [default: standard output]
    #[arg(short, long, alias = "out", value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    method: MethodArgs,
    #[command(flatten)]
    fields: FieldArgs,
}

impl Search {
    pub fn run(self, app: &App<'_>) -> Result<()> {
        self.output
            .iter()
            .try_for_each(|output| expect_distinct(output, &[&self.data, &self.query]))?;
        let method = self.method.method()?;
        // Otherwise large graphs would be the most similar to everything.
        let method =
            if method.is_set("normalize") { method } else { method.set("normalize", true)? };
        let data = self.fields.spec(&self.data).load(&app.session)?;
        let queries =
            self.fields.second_spec(&self.query, &data.chosen).load(&app.session)?.dataset;
        let matches = for_each_query(
            &method,
            data.dataset.graphs(),
            queries.graphs(),
            &app.context(Precision::Double),
            |query, similarities| {
                let mut order: Vec<usize> = (0..similarities.len()).collect();
                order.sort_by(|&first, &second| {
                    similarities[second].total_cmp(&similarities[first])
                });
                let class = |graph: usize| {
                    data.dataset.classes().map_or("", |classes| classes.name_of(graph)).to_owned()
                };
                let row = |(graph, rank): (usize, u64)| {
                    vec![
                        query.to_string(),
                        rank.to_string(),
                        graph.to_string(),
                        format!("{:.6}", similarities[graph]),
                        class(graph),
                    ]
                };
                order.into_iter().zip(1..=self.top).map(row).collect::<Vec<_>>()
            },
        )?;
        app.deliver(
            &Table::new(
                "",
                ["query", "rank", "graph", "similarity", "class"],
                matches.into_iter().flatten(),
            ),
            self.output.as_deref(),
        )
    }
}
