//! CSV files with a header, as programs and spreadsheets write them.

use std::path::Path;

use super::{Text, plain_name};
use crate::Error;
use crate::files::read_file;

/// A title or a `sep=` line may stand above the header.
const MAX_LINES_ABOVE_HEADER: usize = 10;

/// The rows under a header. Values are trimmed, and empty rows are passed over.
pub struct Sheet {
    pub file: String,
    pub header: Vec<String>,
    /// The index of each required column.
    pub required: Vec<usize>,
    pub(crate) decimal_comma: bool,
    delimiter: u8,
    header_line: usize,
    body: String,
}

fn reader(text: &str, delimiter: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes())
}

fn tidy(value: &str) -> &str {
    // A space after the delimiter hides the quotes from the CSV reader.
    let quoted = value.trim().strip_prefix('"').and_then(|inner| inner.strip_suffix('"'));
    quoted.filter(|_| !value.starts_with('"')).unwrap_or(value).trim()
}

impl Sheet {
    /// Each of `required` lists the names that one column may have.
    pub fn open(path: &Path, required: &[&[&str]]) -> Result<Self, Error> {
        Self::new(&Text::new(path.display().to_string(), &read_file(path)?)?, required)
    }

    pub(crate) fn new(text: &Text<'_>, required: &[&[&str]]) -> Result<Self, Error> {
        let Some(mut sheet) = Self::find_header(&text.body, required) else {
            let names: Vec<&str> = required.iter().map(|names| names[0]).collect();
            return Err(Error::line(
                &text.file,
                1,
                format!("expected a header with `{}`", names.join(",")),
            ));
        };
        sheet.file = text.file.clone();
        for (at, name) in sheet.header.iter().enumerate() {
            if !name.is_empty()
                && sheet.header[..at].iter().any(|other| other.eq_ignore_ascii_case(name))
            {
                return Err(Error::line(
                    &text.file,
                    sheet.header_line,
                    format!("two columns are named `{name}`"),
                ));
            }
        }
        sheet.body = text
            .body
            .splitn(sheet.header_line + 1, '\n')
            .nth(sheet.header_line)
            .unwrap_or("")
            .to_owned();
        Ok(sheet)
    }

    pub(crate) fn find_header(text: &str, required: &[&[&str]]) -> Option<Self> {
        let lines = text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty());
        lines.take(MAX_LINES_ABOVE_HEADER).find_map(|(line, header_line)| {
            [b',', b';', b'\t', b'|', b' '].into_iter().find_map(|delimiter| {
                let record = reader(line, delimiter).into_records().next()?.ok()?;
                let names =
                    record.iter().map(tidy).filter(|name| delimiter != b' ' || !name.is_empty());
                let header: Vec<String> = names.map(str::to_owned).collect();
                let place = |names: &&[&str]| {
                    names.iter().find_map(|name| {
                        header.iter().position(|column| column.eq_ignore_ascii_case(name))
                    })
                };
                let required = required.iter().map(place).collect::<Option<_>>()?;
                let (file, body) = Default::default();
                Some(Self {
                    file,
                    header,
                    required,
                    decimal_comma: delimiter != b',',
                    delimiter,
                    header_line,
                    body,
                })
            })
        })
    }

    /// Calls `visit` with each row's line number and values. Required values are never empty.
    pub fn for_each(
        &self,
        mut visit: impl FnMut(usize, &[&str]) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut reader = reader(&self.body, self.delimiter);
        let mut record = csv::StringRecord::new();
        while reader.read_record(&mut record).map_err(|cause| Error::file(&self.file, cause))? {
            // The reader's position lies before any blank lines that it passed over.
            let position = record.position().cloned().unwrap_or_else(csv::Position::new);
            let blank = self
                .body
                .bytes()
                .skip(position.byte() as usize)
                .take_while(|&byte| byte == b'\n')
                .count();
            let line = self.header_line + position.line() as usize + blank;
            let values =
                record.iter().map(tidy).filter(|value| self.delimiter != b' ' || !value.is_empty());
            let mut values: Vec<&str> = values.collect();
            if values.iter().all(|value| value.is_empty()) {
                continue;
            }
            let refuse = |cause: String| Err(Error::line(&self.file, line, cause));
            let named =
                self.header.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1);
            if values.len() < named || values[named..].iter().any(|value| !value.is_empty()) {
                return refuse(format!(
                    "{} values under a header of {named} columns",
                    values.len()
                ));
            }
            values.resize(self.header.len(), "");
            if let Some(&at) =
                self.required.iter().find(|&&at| values[at].is_empty() || values[at].contains('\n'))
            {
                return refuse(format!(
                    "`{}` is empty, or has a quote that is not closed",
                    self.header[at]
                ));
            }
            if self.required.iter().all(|&at| values[at] == self.header[at]) {
                return refuse("the header stands here again: remove it".to_owned());
            }
            visit(line, &values)?;
        }
        Ok(())
    }

    /// An id as it is compared: `1.0` is `1`.
    pub fn id(value: &str) -> String {
        plain_name(value).into_owned()
    }
}
