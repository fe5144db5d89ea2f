//! `sge predict`.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use sge_eval::Model;

use super::{App, DATA};
use crate::arguments::{FieldArgs, expect_distinct};
use crate::report::Table;

#[derive(Args)]
pub struct Predict {
    /// A file from `sge train`
    model: PathBuf,
    #[arg(help = DATA)]
    data: String,
    /// The CSV file to write, with the columns graph,class,score [default: standard output]
    #[arg(short, long, alias = "out", value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    fields: FieldArgs,
}

impl Predict {
    pub fn run(self, app: &App<'_>) -> Result<()> {
        self.output
            .iter()
            .try_for_each(|output| expect_distinct(output, &[&self.data, &self.model]))?;
        let model = Model::load(&self.model)?;
        let dataset = self.fields.spec_like(&self.data, &model.fields).load(&app.session)?.dataset;
        let predictions = model.classify_in(dataset.graphs(), &app.session)?;
        let rows = predictions.into_iter().enumerate().map(|(graph, prediction)| {
            vec![graph.to_string(), prediction.class, format!("{:.6}", prediction.score)]
        });
        app.deliver(&Table::new("", ["graph", "class", "score"], rows), self.output.as_deref())
    }
}
