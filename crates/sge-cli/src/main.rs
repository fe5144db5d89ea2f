//! The `sge` command.

mod arguments;
mod commands;
mod console;
mod report;

use std::process::ExitCode;

use clap::Parser;

use crate::arguments::{Cli, WrongCall};
use crate::console::Console;

fn main() -> ExitCode {
    let cli = Cli::parse();
    let console = Console::new(cli.global.quiet);
    let outcome = commands::run(cli, &console);
    console.clear();
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            console.error(&error);
            ExitCode::from(if error.is::<WrongCall>() { 2 } else { 1 })
        }
    }
}
