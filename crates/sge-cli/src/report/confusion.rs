//! Confusion matrices for the page.

use sge_eval::internal::Details;
use sge_io::internal::xml_text;

use super::{Row, Table};

/// With more classes, only the commonest mistakes are listed.
const MAX_CLASSES: usize = 12;

pub(super) fn section(rows: &[Row]) -> String {
    let folded = |(at, (entry, outcome)): (usize, &Row)| {
        let details = outcome.details.as_ref()?;
        let body =
            if details.classes.len() <= MAX_CLASSES { matrix(details) } else { mistakes(details) };
        Some(format!(
            "<details{}><summary>{}</summary>{body}</details>\n",
            if at == 0 { " open" } else { "" },
            xml_text(&entry.label())
        ))
    };
    let all: String = rows.iter().enumerate().filter_map(folded).collect();
    if all.is_empty() {
        all
    } else {
        format!(
            "<h2>Confusion matrices</h2><p class=\"note\">Test graphs, summed over all folds and repeats.</p>{all}"
        )
    }
}

fn matrix(Details { classes, confusion, .. }: &Details) -> String {
    let line = |(truth, name): (usize, &String)| {
        let own = || confusion.iter().filter(|entry| entry.0 == truth);
        let total = own().map(|entry| entry.2).sum::<usize>().max(1);
        let cell = |predicted: usize| match own().find(|entry| entry.1 == predicted) {
            Some(&(.., count)) => {
                format!("<td style=\"background:#0072b2{:02x}\">{count}</td>", 150 * count / total)
            }
            None => "<td>0</td>".to_owned(),
        };
        format!(
            "<tr><th>{}</th>{}</tr>",
            xml_text(name),
            (0..classes.len()).map(cell).collect::<String>()
        )
    };
    let header: String =
        classes.iter().map(|name| format!("<th>{}</th>", xml_text(name))).collect();
    format!(
        "<table class=\"matrix\"><tr><th>true \\ predicted</th>{header}</tr>{}</table>",
        classes.iter().enumerate().map(line).collect::<String>()
    )
}

fn mistakes(Details { classes, confusion, .. }: &Details) -> String {
    let mut wrong: Vec<_> = confusion.iter().filter(|entry| entry.0 != entry.1).collect();
    wrong.sort_by_key(|entry| std::cmp::Reverse(entry.2));
    let name = |class: usize| classes.get(class).cloned().unwrap_or_default();
    let rows = wrong
        .into_iter()
        .take(10)
        .map(|&(truth, predicted, count)| vec![name(truth), name(predicted), count.to_string()]);
    Table {
        note: format!("The commonest mistakes among {} classes.", classes.len()),
        ..Table::new("", ["true", "predicted", "graphs"], rows)
    }
    .html()
}
