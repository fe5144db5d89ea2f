//! `sge reproduce`, `sge run` and `sge report`.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::Args;
use sge_eval::internal::{Config, Plan, Session, Shard, shipped};

use super::App;
use crate::arguments::wrong_call;
use crate::report::{self, Table};

#[derive(Args)]
pub struct Reproduce {
    /// A shipped config, a table of the paper (table6), or all of them (all)
    name: Option<String>,
    #[command(flatten)]
    options: Options,
}

#[derive(Args)]
pub struct Run {
    /// A YAML file; configs/mutag.yaml teaches the format
    config: PathBuf,
    #[command(flatten)]
    options: Options,
}

#[derive(Args)]
struct Options {
    /// The folder to write; several configs get a folder each inside it [default: runs/NAME]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Override a key of the config, such as repeats=2, orders=3,5 or select.c=1,10
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
    /// Run part I of N, counted from 0; `sge report` merges the parts
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// List the cells, and run nothing
    #[arg(long)]
    dry_run: bool,
    /// Compute every cell again, even if the folder has it
    #[arg(long)]
    fresh: bool,
}

impl Reproduce {
    pub fn run(self, app: &App<'_>) -> Result<()> {
        let Some(name) = self.name else {
            let rows = shipped::all()?.into_iter().map(|config| {
                vec![
                    config.name,
                    config.also.join(" "),
                    config.cells.len().to_string(),
                    config.about,
                ]
            });
            return app
                .console
                .print(Table::new("", ["name", "part of", "cells", "about"], rows).text());
        };
        let configs = shipped::named(&name, &self.options.overrides(app)).map_err(wrong_call)?;
        let mut failures = Vec::new();
        for config in &configs {
            let out = self
                .options
                .out
                .clone()
                .map(|out| if configs.len() > 1 { out.join(&config.name) } else { out });
            match self.options.run(config, out, app) {
                Err(cause) if configs.len() > 1 => {
                    failures.push(format!("{}: {cause}", config.name))
                }
                outcome => outcome?,
            }
        }
        if failures.is_empty() { Ok(()) } else { bail!("{}", failures.join("\n")) }
    }
}

impl Run {
    pub fn run(self, app: &App<'_>) -> Result<()> {
        let config =
            Config::read(&self.config, &self.options.overrides(app)).map_err(
                |cause| match &cause {
                    sge_eval::Error::Config { place, .. } if place.starts_with("--set") => {
                        wrong_call(cause)
                    }
                    _ => cause.into(),
                },
            )?;
        self.options.run(&config, self.options.out.clone(), app)
    }
}

impl Options {
    fn overrides(&self, app: &App<'_>) -> Vec<String> {
        app.global
            .seed
            .map(|seed| format!("seed={seed}"))
            .into_iter()
            .chain(self.set.iter().cloned())
            .collect()
    }

    fn run(&self, config: &Config, out: Option<PathBuf>, app: &App<'_>) -> Result<()> {
        if self.dry_run {
            return app.console.print(cells(config, self.shard).text());
        }
        let is_plain = |letter: char| letter.is_alphanumeric() || "-_".contains(letter);
        let folder = out.unwrap_or_else(|| {
            Path::new("runs").join(config.name.replace(|letter| !is_plain(letter), "_"))
        });
        let session = Session {
            memory: app.global.memory.or(config.memory).unwrap_or(app.session.memory),
            ..app.session.clone()
        };
        let (reused, failures) =
            Plan::new(config, &session)?.execute(&folder, self.shard, self.fresh, &session)?;
        if reused > 0 {
            app.console
                .note(format!("Reused {reused} finished cells; --fresh computes them again."));
        }
        match self.shard {
            None => report(&folder, app),
            Some(_) if failures.is_empty() => {
                app.console.note(format!(
                    "This shard is done. When all are, run: sge report {}",
                    folder.display()
                ));
                Ok(())
            }
            Some(_) => bail!("these cells failed:\n  {}", failures.join("\n  ")),
        }
    }
}

fn cells(config: &Config, shard: Option<Shard>) -> Table {
    let row = |at: usize| {
        let (cell, resolved) = (&config.cells[at], config.cells[at].classifier.resolved());
        let chosen: Vec<String> = resolved
            .iter()
            .filter(|entry| entry.1.len() > 1)
            .map(|(key, values)| format!("{key}={}", values.join(",")))
            .collect();
        let data = config
            .data
            .get(cell.data)
            .map(|data| data.name.as_ref().unwrap_or(&data.source).clone())
            .unwrap_or_default();
        vec![
            data,
            cell.classifier.method().name().to_owned(),
            cell.params.clone(),
            chosen.join(" "),
        ]
    };
    let cells = config.cells_of(shard);
    Table::new(
        &format!("{}: {} cells", config.name, cells.len()),
        ["data", "method", "params", "chosen inside the training part"],
        cells.into_iter().map(row),
    )
}

pub fn report(folder: &Path, app: &App<'_>) -> Result<()> {
    let run = sge_eval::internal::Run::open(folder)?;
    app.console.print(report::write(&run, folder)?)?;
    app.console.note(format!("Wrote {}", folder.join("report.html").display()));
    match run.missing.len() {
        0 => Ok(()),
        count => bail!(
            "{count} of {} cells have no result; running again computes only those:\n  {}",
            run.manifest.cells.len(),
            run.missing.join("\n  ")
        ),
    }
}
