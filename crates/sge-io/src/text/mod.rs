//! The one place where bytes become text, lines and numbers.

mod sheet;

use std::borrow::Cow;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
pub use sheet::Sheet;

use crate::Error;
use crate::error::quoted;
use crate::files::read_file;

/// A file's text, whatever its encoding and line ends.
pub fn read_text(path: &Path) -> Result<String, Error> {
    Ok(Text::new(path.display().to_string(), &read_file(path)?)?.body.into_owned())
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Latin-1.
pub(crate) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [1..=255, 0, _, 0, ..] | [1..=255, 0] => (UTF_16LE, 0),
        [0, 1..=255, 0, ..] | [0, 1..=255] => (UTF_16BE, 0),
        _ => (UTF_8, 0),
    });
    let bytes = &bytes[mark..];
    let text = match encoding.decode_without_bom_handling(bytes) {
        (_, true) if encoding == UTF_8 => {
            // Piece by piece, so that one stray byte does not garble a UTF-8 file.
            let pieces = bytes.utf8_chunks().flat_map(|chunk| {
                [chunk.valid().into(), WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0]
            });
            pieces.collect::<String>().into()
        }
        (text, _) => text,
    };
    // A mark stays inside files that were joined end to end.
    if text.contains('\r') || text.contains('\u{feff}') {
        let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n");
        return text.replace('\r', "\n").replace('\u{feff}', "").into();
    }
    text
}

/// A decoded file and the name that messages give it.
pub(crate) struct Text<'a> {
    pub file: String,
    pub body: Cow<'a, str>,
}

impl<'a> Text<'a> {
    pub fn new(file: String, bytes: &'a [u8]) -> Result<Self, Error> {
        let body = match decode(bytes) {
            Cow::Borrowed(text) => Cow::Borrowed(text.trim_end_matches('\u{1a}')),
            Cow::Owned(text) => Cow::Owned(text.trim_end_matches('\u{1a}').to_owned()),
        };
        if let Some(at) = body.find('\0') {
            let line = body[..at].matches('\n').count() + 1;
            return Err(Error::line(file, line, "a NUL byte: the file is damaged, or is not text"));
        }
        Ok(Self { file, body })
    }

    pub fn all_lines(&self) -> impl Iterator<Item = Line<'_>> {
        self.body.lines().zip(1..).map(|(text, number)| Line { file: &self.file, number, text })
    }

    /// The lines that are not blank, trimmed.
    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        let trimmed = self.all_lines().map(|line| Line { text: line.text.trim(), ..line });
        trimmed.filter(|line| !line.text.bytes().all(|byte| matches!(byte, b',' | b';' | b' ')))
    }

    pub fn ends_early(&self, expected: &str) -> Error {
        Error::line(
            &self.file,
            self.body.lines().count().max(1),
            format!("the file ends before {expected}"),
        )
    }
}

/// Where a value stands.
#[derive(Clone, Copy)]
pub(crate) struct Line<'a> {
    pub file: &'a str,
    pub number: usize,
    pub text: &'a str,
}

impl<'a> Line<'a> {
    pub fn error(&self, cause: impl std::fmt::Display) -> Error {
        Error::line(self.file, self.number, cause)
    }

    /// The values of a line, parted by semicolons, tabs, commas or spaces: the first that it has.
    pub fn split_into(&self, values: &mut Vec<&'a str>) {
        values.clear();
        let text = self.text.trim_end_matches([',', ';']);
        let tidy = |value: &'a str| value.trim().trim_matches('"');
        let has = |byte: u8| text.bytes().any(|other| other == byte);
        if has(b';') {
            values.extend(text.split(';').map(tidy));
        } else if has(b'\t') && text.split_whitespace().all(|word| number(word).is_some()) {
            // Among numbers alone, spaces and tabs may be mixed.
            values.extend(text.split_whitespace());
        } else if has(b'\t') {
            values.extend(
                text.split('\t')
                    .map(|value| tidy(value).trim_matches(','))
                    .filter(|value| !value.is_empty()),
            );
        } else if has(b',') {
            values.extend(text.split(',').map(tidy));
        } else {
            values.extend(text.split_whitespace().map(tidy));
        }
    }

    pub fn values(&self) -> Vec<&'a str> {
        let mut values = Vec::new();
        self.split_into(&mut values);
        values
    }

    /// A count or an id. `3.0` is 3.
    pub fn whole(&self, value: &str, what: &str) -> Result<usize, Error> {
        let exact = |number: &f64| number.fract() == 0.0 && (0.0..1e15).contains(number);
        let parsed = value
            .parse()
            .ok()
            .or_else(|| number(value).filter(exact).map(|number| number as usize));
        parsed.ok_or_else(|| {
            self.error(format!("expected {what}, a whole number, but found {}", quoted(value)))
        })
    }

    pub fn finite(&self, value: &str) -> Result<f64, Error> {
        // A comma can only be left in a value where something else parts the values.
        let parsed = number(value).or_else(|| number(&value.replacen(',', ".", 1)));
        parsed.ok_or_else(|| {
            self.error(format!(
                "{} is not a finite number: fill in or remove missing values",
                quoted(value)
            ))
        })
    }
}

pub(crate) fn number(text: &str) -> Option<f64> {
    let parsed = text
        .parse()
        .ok()
        .or_else(|| text.strip_prefix('\u{2212}')?.parse::<f64>().ok().map(|size| -size));
    parsed.filter(|number| number.is_finite())
}

/// The name of a label or class: `1.0` and `1.000e+00` are `1`, as programs that know only floats
/// write it. Other spellings, such as `007` or `1.10`, are names of their own.
pub(crate) fn plain_name(text: &str) -> Cow<'_, str> {
    match number(text) {
        Some(value) if text.contains('.') && value.fract() == 0.0 && value.abs() < 1e15 => {
            (value as i64).to_string().into()
        }
        _ => text.into(),
    }
}

/// Orders `graph2` before `graph10`.
pub(crate) fn natural_key(name: &str) -> Vec<(usize, Vec<u8>)> {
    let runs =
        name.as_bytes().chunk_by(|first, second| first.is_ascii_digit() == second.is_ascii_digit());
    runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { usize::MAX }, run.to_vec()))
        .collect()
}
