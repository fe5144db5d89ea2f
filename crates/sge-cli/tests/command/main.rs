//! The `sge` binary, used as a user would.

mod calls;
mod large;
mod models;
mod outputs;
mod real_data;
mod runs;

use std::path::{Path, PathBuf};
use std::process::Command;

use assert_cmd::prelude::*;

/// An empty folder to work in, with no network.
struct Desk(tempfile::TempDir);

type Rows = Vec<std::collections::BTreeMap<String, String>>;

fn rows_of(text: &str) -> Rows {
    csv::Reader::from_reader(text.as_bytes()).deserialize().map(Result::unwrap).collect()
}

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn at_desk(&self, mut command: Command, line: &str) -> Command {
        command
            .args(line.split(' '))
            .current_dir(self.0.path())
            .env("SGE_OFFLINE", "1")
            .env("SGE_DATA_DIR", self.path("cache"));
        command
    }

    fn command(&self, line: &str) -> Command {
        self.at_desk(Command::new(env!("CARGO_BIN_EXE_sge")), line)
    }

    /// Standard output and standard error.
    fn exits(&self, code: i32, line: &str) -> (String, String) {
        let output = self.command(line).assert().code(code).get_output().clone();
        (String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap())
    }

    fn run(&self, line: &str) -> String {
        self.exits(0, line).0
    }

    fn json(&self, line: &str) -> serde_json::Value {
        serde_json::from_str(&self.run(&format!("{line} --json"))).unwrap()
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn rows(&self, name: &str) -> Rows {
        rows_of(&self.read(name))
    }

    /// Copies a stored sample: a file, or a folder of files.
    fn copy_sample(&self, name: &str) {
        let source = Path::new("tests/samples").join(name);
        match source.read_dir() {
            Ok(entries) => entries.for_each(|entry| {
                self.copy_sample(&format!("{name}/{}", entry.unwrap().file_name().display()))
            }),
            Err(_) => self.write(name, std::fs::read(source).unwrap()),
        }
    }

    /// Paths and stars of the given sizes as an edge list, with these two class names.
    fn shapes(&self, name: &str, sizes: std::ops::Range<usize>, classes: [&str; 2]) {
        let graphs = || sizes.clone().flat_map(|size| [(size, 0), (size, 1)]).enumerate();
        let edges = graphs().flat_map(|(graph, (size, is_star))| {
            (1..size).map(move |node| format!("{graph},{},{node}\n", (node - 1) * (1 - is_star)))
        });
        self.write(
            &format!("{name}/edges.csv"),
            format!("graph,source,target\n{}", edges.collect::<String>()),
        );
        let classes = graphs().map(|(graph, (_, is_star))| {
            format!("{graph},\"{}\"\n", classes[is_star].replace('"', "\"\""))
        });
        self.write(
            &format!("{name}/classes.csv"),
            format!("graph,class\n{}", classes.collect::<String>()),
        );
    }
}
