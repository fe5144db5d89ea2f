//! `sge train`.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use sge_kernels::internal::Precision;

use super::{App, DATA};
use crate::arguments::{FieldArgs, MethodArgs, expect_distinct};

#[derive(Args)]
pub struct Train {
    #[arg(help = DATA)]
    data: String,
    /// The model file to write
    #[arg(short, long, alias = "out", value_name = "MODEL")]
    output: PathBuf,
    /// Choose a parameter, or c, among these values by cross-validation
    #[arg(long, value_name = "KEY=A,B")]
    select: Vec<String>,
    #[command(flatten)]
    method: MethodArgs,
    #[command(flatten)]
    fields: FieldArgs,
}

impl Train {
    pub fn run(self, app: &App<'_>) -> Result<()> {
        expect_distinct(&self.output, &[&self.data])?;
        let classifier = self.method.classifier(&self.select, app.global.seed)?;
        let data = self.fields.spec(&self.data).load(&app.session)?;
        let mut model = classifier
            .train_in(&data.dataset, &app.session.context(classifier.seed(), Precision::Single))?;
        model.warnings().iter().for_each(|warning| app.session.warn(warning));
        model.fields = data.chosen;
        model.save(&self.output)?;
        app.console.print(format!("{}: {}", self.output.display(), model.summary()))
    }
}
