//! A table of text, and its forms. Whatever a cell holds stays text in each.

use anyhow::Result;
use sge_io::internal::{spreadsheet_text, xml_text};

pub struct Table {
    pub title: String,
    pub note: String,
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(
        title: &str,
        header: impl IntoIterator<Item = impl Into<String>>,
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> Self {
        Self {
            title: title.to_owned(),
            note: String::new(),
            header: header.into_iter().map(Into::into).collect(),
            rows: rows.into_iter().collect(),
        }
    }

    /// Drops the columns in which no row has anything.
    pub fn trimmed(mut self) -> Self {
        for column in (0..self.header.len()).rev() {
            if !self.rows.is_empty() && self.rows.iter().all(|row| row[column].is_empty()) {
                self.rows
                    .iter_mut()
                    .chain([&mut self.header])
                    .for_each(|row| _ = row.remove(column));
            }
        }
        self
    }

    /// For each column, one of two things: the second if it holds numbers, which align right.
    fn aligned<T: Copy>(&self, choices: [T; 2]) -> Vec<T> {
        let is_number =
            |cell: &String| cell.is_empty() || cell.trim_start_matches('<').parse::<f64>().is_ok();
        (0..self.header.len())
            .map(|column| choices[usize::from(self.rows.iter().all(|row| is_number(&row[column])))])
            .collect()
    }

    pub fn text(&self) -> String {
        let printable = |cell: &String| cell.replace(char::is_control, " ");
        let all = || std::iter::once(&self.header).chain(&self.rows);
        let widths: Vec<usize> = (0..self.header.len())
            .map(|column| all().map(|row| row[column].chars().count().min(200)).max().unwrap_or(0))
            .collect();
        let right = self.aligned([false, true]);
        let pad = |((cell, &width), &right): ((&String, &usize), &bool)| {
            if right {
                format!("{:>width$}", printable(cell))
            } else {
                format!("{:width$}", printable(cell))
            }
        };
        let lines: Vec<String> = all()
            .map(|row| {
                row.iter()
                    .zip(&widths)
                    .zip(&right)
                    .map(pad)
                    .collect::<Vec<_>>()
                    .join("  ")
                    .trim_end()
                    .to_owned()
            })
            .collect();
        [printable(&self.title), lines.join("\n"), printable(&self.note)]
            .into_iter()
            .filter(|part| !part.is_empty())
            .map(|part| part + "\n\n")
            .collect()
    }

    pub fn csv(&self) -> Result<String> {
        let mut csv = csv::Writer::from_writer(Vec::new());
        for row in std::iter::once(&self.header).chain(&self.rows) {
            csv.write_record(row.iter().map(|cell| spreadsheet_text(cell).into_owned()))?;
        }
        Ok(String::from_utf8(csv.into_inner()?)?)
    }

    pub fn markdown(&self) -> String {
        let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
        let escaped =
            |row: &Vec<String>| line(row.iter().map(|cell| markdown_text(cell)).collect());
        let (rule, rows): (_, String) = (
            line(self.aligned(["---", "--:"]).into_iter().map(str::to_owned).collect()),
            self.rows.iter().map(escaped).collect(),
        );
        format!(
            "## {}\n\n{}{rule}{rows}\n{}",
            markdown_text(&self.title),
            escaped(&self.header),
            markdown_text(&self.note)
        )
        .trim_end()
        .to_owned()
            + "\n\n"
    }

    pub fn latex(&self) -> String {
        // The braces keep a row that starts with `[` or `*` from being read as an option.
        let line = |row: &Vec<String>| {
            format!(
                "{{}}{} \\\\\n",
                row.iter().map(|cell| latex_text(cell)).collect::<Vec<_>>().join(" & ")
            )
        };
        format!(
            "\\section*{{{}}}\n\\begin{{longtable}}{{{}}}\n\\toprule\n{}\\midrule\n\\endhead\n{}\\bottomrule\n\\end{{longtable}}\n{}\n\n",
            latex_text(&self.title),
            self.aligned(["l", "r"]).concat(),
            line(&self.header),
            self.rows.iter().map(line).collect::<String>(),
            latex_text(&self.note),
        )
    }

    pub fn html(&self) -> String {
        let classes = self.aligned(["", " class=\"n\""]);
        let line = |tag: &str, row: &Vec<String>| {
            format!(
                "<tr>{}</tr>\n",
                row.iter()
                    .zip(&classes)
                    .map(|(cell, class)| format!("<{tag}{class}>{}</{tag}>", xml_text(cell)))
                    .collect::<String>()
            )
        };
        let rows: String = self.rows.iter().map(|row| line("td", row)).collect();
        format!(
            "<div class=\"wide\"><table>{}{rows}</table></div><p class=\"note\">{}</p>\n",
            line("th", &self.header),
            xml_text(&self.note)
        )
    }
}

pub fn markdown_text(text: &str) -> String {
    let escape = |letter: char| match letter {
        '<' => "&lt;".to_owned(),
        '&' => "&amp;".to_owned(),
        '\\' | '|' | '_' | '*' | '`' | '[' | ']' | '~' | '$' | '#' => format!("\\{letter}"),
        _ if letter.is_control() => " ".to_owned(),
        _ => letter.to_string(),
    };
    text.chars().map(escape).collect()
}

pub fn latex_text(text: &str) -> String {
    let escape = |letter: char| match letter {
        '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{letter}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '<' => "\\textless{}".to_owned(),
        '>' => "\\textgreater{}".to_owned(),
        '|' => "\\textbar{}".to_owned(),
        '~' | '^' | '"' | '`' => format!("\\texttt{{\\char{}}}", u32::from(letter)),
        '±' => "$\\pm$".to_owned(),
        _ if letter.is_control() => " ".to_owned(),
        // pdfLaTeX's default fonts have no others.
        _ if letter.is_ascii() || (('À'..='ÿ').contains(&letter) && !"ÐÞðþ×÷".contains(letter)) => {
            letter.to_string()
        }
        _ => format!("(U+{:04X})", u32::from(letter)),
    };
    text.chars().map(escape).collect()
}

#[test]
fn awkward_names_stay_text() {
    let table = Table::new("t", ["name"], [vec!["=a<b|c_d%\"".to_owned()]]);
    assert_eq!(table.csv().unwrap(), "name\n\"'=a<b|c_d%\"\"\"\n");
    assert!(table.markdown().contains("| =a&lt;b\\|c\\_d%\" |"));
    assert!(table.latex().contains("=a\\textless{}b\\textbar{}c\\_d\\%\\texttt{\\char34} \\\\"));
    assert!(table.html().contains("<td>=a&lt;b|c_d%&quot;</td>"));
}
