//! `sge gram`.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use sge_io::internal::write_gram;
use sge_kernels::internal::Precision;

use super::{App, DATA};
use crate::arguments::{FieldArgs, MethodArgs, expect_distinct, expect_ending};

#[derive(Args)]
pub struct Gram {
    #[arg(help = DATA)]
    data: String,
    /// .csv (the bare matrix), .npy, or .libsvm (for svm-train -t 4)
    #[arg(short, long, alias = "out", value_name = "FILE")]
    output: PathBuf,
    /// Divide k(a, b) by the root of k(a, a) k(b, b)
    #[arg(long)]
    normalize: bool,
    /// Write a row for each of these graphs, against DATA as the columns
    #[arg(long, value_name = "DATA")]
    test: Option<String>,
    #[command(flatten)]
    method: MethodArgs,
    #[command(flatten)]
    fields: FieldArgs,
}

impl Gram {
    pub fn run(self, app: &App<'_>) -> Result<()> {
        expect_ending(&self.output, &["csv", "npy", "libsvm"])?;
        expect_distinct(&self.output, &[&self.data, self.test.as_ref().unwrap_or(&self.data)])?;
        let method = if self.normalize {
            self.method.method()?.set("normalize", true)?
        } else {
            self.method.method()?
        };
        let (data, context) =
            (self.fields.spec(&self.data).load(&app.session)?, app.context(Precision::Double));
        let (matrix, rows) = match &self.test {
            None => (method.gram_in(data.dataset.graphs(), &context)?, data.dataset),
            Some(test) => {
                let mut spec = self.fields.second_spec(test, &data.chosen);
                spec.fields.fallback = Some(Box::new(data.chosen.clone()));
                let test = spec.load(&app.session)?.dataset;
                (method.cross_in(test.graphs(), data.dataset.graphs(), &context)?, test)
            }
        };
        write_gram(&self.output, &matrix, &rows)?;
        app.console.note(format!(
            "Wrote {} by {} values to {}",
            matrix.nrows(),
            matrix.ncols(),
            self.output.display()
        ));
        Ok(())
    }
}
