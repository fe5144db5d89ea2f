//! From a run's stored outcomes to its files. Nothing here computes a result.

mod confusion;
pub mod drawing;
mod layout;
mod plots;
mod records;
mod summary;
mod table;

use std::path::Path;

use anyhow::Result;
use sge_eval::internal::{CellEntry, Content, Outcome, Run};
use sge_io::internal::{write_text, xml_text};

pub use self::table::Table;
use self::table::{latex_text, markdown_text};

type Row = (CellEntry, Outcome);

/// Writes every table, figure and page, and returns the text for the terminal.
pub fn write(run: &Run, folder: &Path) -> Result<String> {
    let (manifest, tables) = (&run.manifest, summary::tables(run));
    run.write_outcomes(folder)?;
    for (name, table) in records::all(run) {
        write_text(&folder.join(name), &table.csv()?)?;
    }
    let mut figures = plots::of(run)?;
    for figure in run.rows.iter().flat_map(|row| &row.1.figures) {
        figures.push((
            figure.name.clone(),
            match &figure.content {
                Content::Gallery { columns, pictures } => {
                    drawing::gallery(&figure.title, *columns, pictures)
                }
                Content::Scatter(points) => plots::groups(&figure.title, points)?,
            },
        ));
    }
    for (name, svg) in &mut figures {
        *name = name.to_lowercase().replace(|letter: char| !letter.is_alphanumeric(), "-") + ".svg";
        write_text(&folder.join(name), svg)?;
    }
    let warnings = run.rows.iter().flat_map(|(entry, outcome)| {
        outcome.warnings.iter().map(|warning| format!("{}: {warning}", entry.label()))
    });
    let remarks: Vec<String> = run.missing.iter().cloned().chain(warnings).collect();
    let origin = format!("sge {} on {}.", manifest.sge_version, manifest.hardware);

    let images: String = figures.iter().map(|(name, _)| format!("![{name}]({name})\n\n")).collect();
    let listed: String =
        remarks.iter().map(|remark| format!("- {}\n", markdown_text(remark))).collect();
    let markdown = format!(
        "# {}\n\n{}{images}{listed}\n{}\n",
        markdown_text(&manifest.name),
        tables.iter().map(Table::markdown).collect::<String>(),
        markdown_text(&origin)
    );
    write_text(&folder.join("results.md"), &markdown)?;

    let preamble = "\\documentclass{article}\n\\usepackage[a4paper,landscape,margin=12mm]{geometry}\n\\usepackage{booktabs,longtable}\n\\begin{document}\n\\footnotesize\n";
    write_text(
        &folder.join("results.tex"),
        &format!(
            "{preamble}{}{}\n\\end{{document}}\n",
            tables.iter().map(Table::latex).collect::<String>(),
            latex_text(&origin)
        ),
    )?;

    let mut body: String = tables
        .iter()
        .map(|table| format!("<h2>{}</h2>{}", xml_text(&table.title), table.html()))
        .collect();
    if !remarks.is_empty() {
        body += &format!(
            "<h2>Warnings</h2><ul>{}</ul>",
            remarks
                .iter()
                .map(|remark| format!("<li>{}</li>", xml_text(remark)))
                .collect::<String>()
        );
    }
    if !figures.is_empty() {
        body += &format!(
            "<h2>Figures</h2>{}",
            figures.iter().map(|(_, svg)| format!("<figure>{svg}</figure>\n")).collect::<String>()
        );
    }
    body +=
        &format!("{}<p class=\"note\">{}</p>", confusion::section(&run.rows), xml_text(&origin));
    write_text(&folder.join("report.html"), &page(&manifest.name, &body))?;
    Ok(tables.iter().map(Table::text).collect())
}

/// A page that needs no other file.
pub fn page(title: &str, body: &str) -> String {
    let (title, style) = (xml_text(title), include_str!("page.css"));
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">\
         <title>{title}</title><style>{style}</style></head>\n<body><h1>{title}</h1>\n{body}\n</body></html>\n"
    )
}

/// The distinct items, in the order of their first appearance.
fn distinct<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    items.into_iter().fold(Vec::new(), |mut seen, item| {
        seen.extend((!seen.contains(&item)).then_some(item));
        seen
    })
}

/// The `key=value` pairs that all rows have.
fn shared_params<'a>(rows: &[&'a Row]) -> Vec<&'a str> {
    let all_have = |pair: &&str| {
        rows.len() > 1 && rows.iter().all(|row| row.0.params.split(' ').any(|other| other == *pair))
    };
    rows.iter().take(1).flat_map(|row| row.0.params.split_whitespace()).filter(all_have).collect()
}

/// A row's pairs but those in `without`, which may list whole pairs or keys.
fn params_without(entry: &CellEntry, without: &[&str]) -> String {
    let is_kept = |pair: &&str| {
        !without.contains(pair) && !pair.split('=').next().is_some_and(|key| without.contains(&key))
    };
    entry.params.split_whitespace().filter(is_kept).collect::<Vec<_>>().join(" ")
}
