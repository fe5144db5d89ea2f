//! `sge convert`.

use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, ValueEnum};
use sge_io::Loaded;
use sge_io::internal::{GraphFormat, write_graphs};

use super::{App, DATA};
use crate::arguments::{FieldArgs, expect_distinct, wrong_call};

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Tu,
    Graphml,
}

#[derive(Args)]
pub struct Convert {
    #[arg(help = DATA)]
    data: String,
    /// A .graphml file, or for TU a new folder
    #[arg(short, long, alias = "out", value_name = "PATH")]
    output: PathBuf,
    /// [default: from the output's name]
    #[arg(long, alias = "to")]
    format: Option<Format>,
    #[command(flatten)]
    fields: FieldArgs,
}

impl Convert {
    pub fn run(self, app: &App<'_>) -> Result<()> {
        expect_distinct(&self.output, &[&self.data])?;
        let ending = self.output.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let format = match (self.format, ending.as_str()) {
            (Some(Format::Graphml), _) | (None, "graphml" | "xml") => GraphFormat::GraphMl,
            (Some(Format::Tu), _) | (None, "" | "tu") => GraphFormat::Tu,
            _ => {
                return Err(wrong_call(format!(
                    "{}: name a .graphml file or a folder, or give --format",
                    self.output.display()
                )));
            }
        };
        let spec = self.fields.spec(&self.data);
        let loaded = match spec.read(&app.session)?.filter(|loaded| loaded.images().is_none()) {
            Some(loaded) => loaded,
            None => Loaded::of(&spec.load(&app.session)?.dataset)?,
        };
        write_graphs(&loaded, &self.output, format)?;
        app.console.note(format!(
            "Wrote {} graphs to {}",
            loaded.dataset().graphs().len(),
            self.output.display()
        ));
        Ok(())
    }
}
