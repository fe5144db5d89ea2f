//! `sge explain`.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use sge_eval::Model;
use sge_eval::internal::Finding;
use sge_io::internal::{write_text, xml_text};

use super::App;
use crate::arguments::{FieldArgs, expect_distinct, expect_ending, wrong_call};
use crate::report::{Table, drawing, page};

#[derive(Args)]
pub struct Explain {
    /// A file from `sge train`, of the method sge or sge-plus
    model: PathBuf,
    /// The page to write
    #[arg(short, long, alias = "out", value_name = "FILE.html")]
    output: PathBuf,
    /// Graphlets for each class
    #[arg(long, value_name = "K", default_value_t = 6, value_parser = clap::value_parser!(u16).range(1..=100))]
    top: u16,
    /// Show where they lie in a graph of this data [default: in training graphs]
    #[arg(long, value_name = "DATA")]
    data: Option<String>,
    /// Which graph of it, counted from 0
    #[arg(long, value_name = "N", default_value_t = 0, requires = "data")]
    graph: usize,
    #[command(flatten)]
    fields: FieldArgs,
}

const ABOUT: &str = "A graphlet's weight is how much more it adds to a class's decision value in the support graphs of that \
    class than in the others; parts that come only with a larger graphlet count towards it. It shows what the model relies on, not what causes the class. A refined graphlet counts only \
    where its nodes also have the same surroundings.";

impl Explain {
    pub fn run(self, app: &App<'_>) -> Result<()> {
        expect_ending(&self.output, &["html", "htm"])?;
        expect_distinct(&self.output, &[&self.model])?;
        let model = Model::load(&self.model)?;
        let (name, mut body) = (
            format!("graph {}", self.graph),
            format!("<p>{}.</p><p>{ABOUT}</p>", xml_text(&model.summary())),
        );
        let mut chosen = None;
        if let Some(source) = &self.data {
            let dataset = self.fields.spec_like(source, &model.fields).load(&app.session)?.dataset;
            let unknown = || {
                wrong_call(format!(
                    "there is no {name}: {source} has {}, counted from 0",
                    dataset.graphs().len()
                ))
            };
            let graph = dataset.graphs().get(self.graph).ok_or_else(unknown)?;
            for prediction in model.classify_in(std::slice::from_ref(graph), &app.session)? {
                body += &format!(
                    "<p>The model puts {name} in class <b>{}</b>, with the score {:.3}.</p>",
                    xml_text(&prediction.class),
                    prediction.score
                );
            }
            chosen = Some(graph.clone());
        }
        let findings = model.explain(
            self.top.into(),
            chosen.as_ref().map(|graph| (name.as_str(), graph)),
            &app.session,
        )?;
        let mut rows = Vec::new();
        for (class, findings) in model.classes().iter().zip(&findings) {
            let cards = if findings.is_empty() {
                "<p>No graphlet speaks for it by being present.</p>".to_owned()
            } else {
                findings.iter().map(card).collect()
            };
            body +=
                &format!("<h2>Class {}</h2><div class=\"cards\">{cards}</div>", xml_text(class));
            rows.extend(findings.iter().map(|finding| {
                vec![
                    class.clone(),
                    format!("{:.4}", finding.weight),
                    finding.order.to_string(),
                    finding.code.clone(),
                    finding.view.clone(),
                ]
            }));
        }
        write_text(&self.output, &page("What speaks for each class", &body))?;
        app.console
            .print(Table::new("", ["class", "weight", "order", "code", "labels"], rows).text())?;
        app.console.note(format!("Wrote {}", self.output.display()));
        Ok(())
    }
}

fn card(
    Finding { weight, order, code, view, presence, graphlet, whereabouts }: &Finding,
) -> String {
    let view = if view.is_empty() { String::new() } else { format!(", {view}") };
    format!(
        "<figure>{}<figcaption><code>{}</code><br>Weight {weight:.4}; order {order}{}. In {:.0}% of this class's support graphs, and {:.0}% of the others.</figcaption></figure>",
        drawing::gallery("", 2, &[graphlet.clone(), whereabouts.clone()]),
        xml_text(code),
        xml_text(&view),
        100.0 * presence.0,
        100.0 * presence.1,
    )
}
