//! The arguments that several commands share.

use std::fmt;
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, Parser};
use sge_eval::Classifier;
use sge_eval::internal::{DataSpec, parse_memory};
use sge_io::Fields;
use sge_kernels::Method;

use crate::commands::Command;

/// Classify graphs with Stochastic Graphlet Embedding, and reproduce its paper.
#[derive(Parser)]
#[command(name = "sge", version, after_help = AFTER_HELP)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub global: Global,
}

const AFTER_HELP: &str = "\
Examples:
  sge reproduce demo                        a tour that needs no download
  sge reproduce mutag                       the paper's MUTAG column
  sge evaluate MUTAG --method sge-plus      nested cross-validation
  sge train molecules.sdf --class-field activity --method sge-plus -o model.sge

Environment:
  SGE_DATA_DIR      where downloads are cached
  SGE_DATA_MIRROR   a folder or URL that is tried before the publishers
  SGE_OFFLINE=1     forbids the network";

#[derive(Args)]
#[command(next_help_heading = "Everywhere")]
pub struct Global {
    /// The same seed gives the same results at any number of threads [default: 0]
    #[arg(long, global = true)]
    pub seed: Option<u64>,
    /// [default: all cores]
    #[arg(long, global = true, value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
    /// The limit for features, matrices and caches, such as 500MB [default: 4GB]
    #[arg(long, global = true, value_parser = parse_memory)]
    pub memory: Option<u64>,
    /// Show no progress or notes; warnings and errors still show
    #[arg(short, long, global = true)]
    pub quiet: bool,
}

/// A mistake in the call itself, which exits with 2.
#[derive(Debug)]
pub struct WrongCall(String);

impl fmt::Display for WrongCall {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for WrongCall {}

pub fn wrong_call(cause: impl fmt::Display) -> anyhow::Error {
    WrongCall(cause.to_string()).into()
}

/// Refuses an output's name before any work is done.
pub fn expect_ending(path: &Path, endings: &[&str]) -> Result<()> {
    let ending = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    if endings.contains(&ending.as_str()) {
        Ok(())
    } else {
        Err(wrong_call(format!(
            "{}: the name must end in .{}",
            path.display(),
            endings.join(" or .")
        )))
    }
}

/// Refuses to write over what is being read.
pub fn expect_distinct(output: &Path, inputs: &[&dyn AsRef<Path>]) -> Result<()> {
    let is_output = |input: &&dyn AsRef<Path>| {
        input
            .as_ref()
            .canonicalize()
            .is_ok_and(|input| output.canonicalize().is_ok_and(|output| output == input))
    };
    if inputs.iter().any(is_output) {
        Err(wrong_call(format!("{}: the output would replace an input", output.display())))
    } else {
        Ok(())
    }
}

#[derive(Args)]
#[command(next_help_heading = "Reading the data (`sge info` shows what is found and chosen)")]
pub struct FieldArgs {
    /// The attributes that make a node's label, or `none`
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    node_labels: Option<Vec<String>>,
    /// The attributes that make a node's vector, or `none`
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    node_vectors: Option<Vec<String>>,
    /// The attributes that make an edge's label, or `none`
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    edge_labels: Option<Vec<String>>,
    /// The attributes that make an edge's vector, or `none`
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    edge_vectors: Option<Vec<String>>,
    /// The graph attribute or SDF field that holds the class
    #[arg(long, value_name = "NAME")]
    class_field: Option<String>,
    /// A CSV file with the columns graph,class
    #[arg(long, value_name = "FILE")]
    class_file: Option<PathBuf>,
    /// For an edge list, a CSV file with the columns graph,node and any attributes
    #[arg(long, value_name = "FILE")]
    node_file: Option<PathBuf>,
}

impl FieldArgs {
    pub fn spec(&self, source: &str) -> DataSpec {
        let names = |given: &Option<Vec<String>>| {
            given.clone().map(|names| {
                names.into_iter().filter(|name| name != "none" && !name.is_empty()).collect()
            })
        };
        let mut fields = Fields::default();
        (fields.node_labels, fields.node_vectors) =
            (names(&self.node_labels), names(&self.node_vectors));
        (fields.edge_labels, fields.edge_vectors) =
            (names(&self.edge_labels), names(&self.edge_vectors));
        (fields.class_field, fields.class_file, fields.node_file) =
            (self.class_field.clone(), self.class_file.clone(), self.node_file.clone());
        DataSpec::new(source, fields)
    }

    /// For graphs that are compared with others, which were read with `chosen`. Classes are ignored.
    pub fn spec_like(&self, source: &str, chosen: &Fields) -> DataSpec {
        let (mut spec, mut fallback) = (self.spec(source), chosen.clone());
        fallback.class_field = Some(String::new());
        (spec.fields.class_field, spec.fields.class_file, spec.fields.fallback) =
            (None, None, Some(Box::new(fallback)));
        spec
    }

    /// Likewise for a second file in one call, to which the node file does not belong.
    pub fn second_spec(&self, source: &str, chosen: &Fields) -> DataSpec {
        let mut spec = self.spec_like(source, chosen);
        spec.fields.node_file = None;
        spec
    }
}

#[derive(Args)]
#[command(next_help_heading = "Method (`sge methods` lists all parameters)")]
pub struct MethodArgs {
    /// sge, sge-plus, rw, sp, gk, mlg, wl, wl-oa, de or nas
    #[arg(short, long, default_value = "sge")]
    method: String,
    /// Set any parameter, under its key in configs
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
    /// Graphlet sizes in edges: one number, or an inclusive range such as 1..5
    #[arg(long)]
    orders: Option<String>,
    /// Runs for each graph: a number, exact or auto [default: theorem 1's bound]
    #[arg(long)]
    samples: Option<String>,
    /// Theorem 1's error
    #[arg(long)]
    epsilon: Option<String>,
    /// Theorem 1's probability of a larger error
    #[arg(long)]
    delta: Option<String>,
    /// The probability of growing from the last node reached
    #[arg(long)]
    alpha: Option<String>,
    /// degree, betweenness, core, clustering or canonical
    #[arg(long)]
    hash: Option<String>,
    /// none, bag or structured; none makes any method ignore labels
    #[arg(long)]
    labels: Option<String>,
}

fn key_and_value(pair: &str) -> Result<(&str, &str)> {
    pair.split_once('=')
        .map(|(key, value)| (key.trim(), value))
        .ok_or_else(|| wrong_call(format!("expected KEY=VALUE, but found `{pair}`")))
}

impl MethodArgs {
    fn settings(&self) -> Result<Vec<(&str, &str)>> {
        let Self { orders, samples, epsilon, delta, alpha, hash, labels, .. } = self;
        let flags = [
            ("orders", orders),
            ("samples", samples),
            ("epsilon", epsilon),
            ("delta", delta),
            ("alpha", alpha),
            ("hash", hash),
            ("labels", labels),
        ];
        let flags = flags.into_iter().filter_map(|(key, value)| Some(Ok((key, value.as_deref()?))));
        flags.chain(self.set.iter().map(|pair| key_and_value(pair))).collect()
    }

    pub fn method(&self) -> Result<Method> {
        let settings = self.settings()?;
        let method = Method::named(&self.method).and_then(|method| {
            settings.into_iter().try_fold(method, |method, (key, value)| method.set(key, value))
        });
        method.and_then(|method| method.check().map(|()| method)).map_err(wrong_call)
    }

    /// `selected` are `KEY=A,B,C` lists to choose among inside the training part.
    pub fn classifier(&self, selected: &[String], seed: Option<u64>) -> Result<Classifier> {
        let choose = |classifier: Classifier, key: &str, values: &str| {
            classifier.select(key, values.trim().trim_matches(['[', ']']).split(','))
        };
        let mut classifier = Classifier::new(&self.method)
            .and_then(|classifier| classifier.set("seed", seed.unwrap_or(0)))
            .map_err(wrong_call)?;
        for (key, value) in self.settings()? {
            classifier = match key.strip_prefix("select.") {
                Some(key) => choose(classifier, key, value),
                None => classifier.set(key, value),
            }
            .map_err(wrong_call)?;
        }
        for pair in selected {
            let (key, values) = key_and_value(pair)?;
            classifier = choose(classifier, key, values).map_err(wrong_call)?;
        }
        classifier.candidates(&[]).map_err(wrong_call)?;
        Ok(classifier)
    }
}
