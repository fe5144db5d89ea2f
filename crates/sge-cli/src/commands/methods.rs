//! `sge methods`.

use anyhow::Result;
use clap::Args;
use sge_eval::internal::OPTIONS;
use sge_kernels::Method;
use sge_kernels::internal::Parameter;

use super::App;
use crate::arguments::wrong_call;

#[derive(Args)]
pub struct Methods {
    /// Show this method alone
    name: Option<String>,
}

impl Methods {
    pub fn run(self, app: &App<'_>) -> Result<()> {
        let mut text = String::new();
        for name in self.name.as_deref().map_or(Method::names(), |name| vec![name]) {
            let about = Method::named(name).map_err(wrong_call)?.about();
            let svm: String =
                about.svm.iter().map(|(key, value)| format!("  {key}={value}\n")).collect();
            text += &format!(
                "{}: {}\n{}{svm}\n",
                about.name,
                about.summary,
                describe(about.parameters)
            );
        }
        app.console.print(format!(
            "{text}In `evaluate`, `train` and configs, unless a method above has its own default:\n{}",
            describe(OPTIONS)
        ))
    }
}

fn describe(parameters: &[Parameter]) -> String {
    let lines = |parameter: &Parameter| {
        let usual = if parameter.usual.is_empty() {
            String::new()
        } else {
            format!("; unless set, selected among {}", parameter.usual.join(", "))
        };
        format!(
            "  {:<28}{}\n  {:<28}({}{usual})\n",
            format!("{}={}", parameter.name, parameter.default),
            parameter.help,
            "",
            parameter.accepts()
        )
    };
    parameters.iter().map(lines).collect()
}
