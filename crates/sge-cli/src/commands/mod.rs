//! One module for each command.

mod check;
mod convert;
mod data;
mod embed;
mod evaluate;
mod explain;
mod gram;
mod info;
mod methods;
mod predict;
mod run;
mod search;
mod train;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Result;
use clap::{CommandFactory, Subcommand};
use sge_eval::internal::Session;
use sge_kernels::internal::{Context, DEFAULT_MEMORY, Precision};

use crate::arguments::{Cli, Global};
use crate::console::Console;
use crate::report::Table;

#[derive(Subcommand)]
pub enum Command {
    /// Run a shipped experiment; without NAME, list them
    Reproduce(run::Reproduce),
    /// Run the experiment or sweep of a YAML config
    Run(run::Run),
    /// Write tables, plots and report.html from a run's folder, merging its shards
    Report {
        /// The folder of a run
        #[arg(value_name = "DIR")]
        folder: PathBuf,
    },
    /// Compare a run with recorded results, and exit with 1 if it drifted
    Check(check::Check),
    /// List or fetch the data sets that are known by name
    #[command(subcommand)]
    Data(data::Data),
    /// List each method with its parameters and their defaults
    Methods(methods::Methods),
    /// Show what a data set holds, and how it is read
    Info(info::Info),
    /// Write a data set as TU or GraphML
    Convert(convert::Convert),
    /// Write each graph's histogram of graphlets
    Embed(embed::Embed),
    /// Write a kernel matrix
    Gram(gram::Gram),
    /// Score a method by nested validation
    Evaluate(evaluate::Evaluate),
    /// Train a classifier and write it to one file
    Train(train::Train),
    /// Classify graphs with a trained model
    Predict(predict::Predict),
    /// List the most similar graphs for each query
    Search(search::Search),
    /// Draw the graphlets that speak most for each class of a model
    Explain(explain::Explain),
    /// Print the completion script for a shell
    Completions { shell: clap_complete::Shell },
}

/// What every command is given.
pub struct App<'a> {
    pub console: &'a Console,
    pub session: Session,
    pub global: Global,
}

impl App<'_> {
    /// Writes a table as CSV, to a file or to standard output.
    fn deliver(&self, table: &Table, output: Option<&Path>) -> Result<()> {
        let Some(path) = output else { return self.console.print(table.csv()?) };
        sge_io::internal::write_text(path, &table.csv()?)?;
        self.console.note(format!("Wrote {} rows to {}", table.rows.len(), path.display()));
        Ok(())
    }
    fn context(&self, precision: Precision) -> Context {
        self.session.context(self.global.seed.unwrap_or(0), precision)
    }
}

pub fn run(Cli { command, global }: Cli, console: &Console) -> Result<()> {
    rayon::ThreadPoolBuilder::new()
        .num_threads(global.threads.map_or(0, usize::from))
        .stack_size(16 << 20)
        .build_global()?;
    let listener = console.clone();
    let session = Session {
        memory: global.memory.unwrap_or(DEFAULT_MEMORY),
        listener: Arc::new(move |event| listener.listen(event)),
        ..Session::default()
    };
    let app = &App { console, session, global };
    // Inside the pool, so that `--threads 1` means one thread at work.
    rayon::scope(|_| match command {
        Command::Reproduce(arguments) => arguments.run(app),
        Command::Run(arguments) => arguments.run(app),
        Command::Report { folder } => run::report(&folder, app),
        Command::Check(arguments) => arguments.run(app),
        Command::Data(arguments) => arguments.run(app),
        Command::Methods(arguments) => arguments.run(app),
        Command::Info(arguments) => arguments.run(app),
        Command::Convert(arguments) => arguments.run(app),
        Command::Embed(arguments) => arguments.run(app),
        Command::Gram(arguments) => arguments.run(app),
        Command::Evaluate(arguments) => arguments.run(app),
        Command::Train(arguments) => arguments.run(app),
        Command::Predict(arguments) => arguments.run(app),
        Command::Search(arguments) => arguments.run(app),
        Command::Explain(arguments) => arguments.run(app),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "sge", &mut script);
            console.print(String::from_utf8_lossy(&script))
        }
    })
}

/// The help of every `DATA` argument.
const DATA: &str =
    "A name from `sge data list`, or a folder, archive or file; the format is detected";
