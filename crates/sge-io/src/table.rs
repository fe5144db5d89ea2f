//! The named values of all graphs, nodes or edges of a file, before it is decided what they mean.

use std::borrow::Cow;
use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use crate::Error;
use crate::error::quoted;
use crate::text::{Line, number, plain_name};

const MAX_COLUMNS: usize = 100_000;
/// Gaps cost memory that the file does not: 1 GiB of them is no real data.
const MAX_GAPS: usize = 1 << 27;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Role {
    Label,
    Vector,
    Unused,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Integer,
    Real,
    Text,
}

/// A finite number, or else a NaN whose low bits name a text. Large files hold 10⁸ of these.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Cell(u64);

impl Cell {
    const NAN: u64 = 0x7ff8 << 48;
    pub const MISSING: Self = Self(u64::MAX);

    fn number(self) -> Option<f64> {
        Some(f64::from_bits(self.0)).filter(|number| number.is_finite())
    }
}

pub(crate) struct Column {
    pub name: String,
    pub role: Option<Role>,
    cells: Vec<Cell>,
    texts: Vec<String>,
    text_ids: HashMap<String, Cell>,
    pub has_reals: bool,
    /// The first value that is no number, with its file and line.
    pub first_word: Option<(String, usize, String)>,
}

impl Column {
    pub fn new(name: &str) -> Self {
        let (cells, texts, text_ids) = Default::default();
        Self {
            name: name.to_owned(),
            role: None,
            cells,
            texts,
            text_ids,
            has_reals: false,
            first_word: None,
        }
    }

    pub fn kind(&self) -> Kind {
        match (&self.first_word, self.has_reals) {
            (Some(_), _) => Kind::Text,
            (None, true) => Kind::Real,
            (None, false) => Kind::Integer,
        }
    }

    #[inline]
    fn set(&mut self, row: usize, cell: Cell) {
        if row == self.cells.len() {
            return self.cells.push(cell);
        }
        self.cells.resize(self.cells.len().max(row + 1), Cell::MISSING);
        self.cells[row] = cell;
    }

    /// `value` is finite.
    pub fn set_real(&mut self, row: usize, value: f64) {
        self.has_reals = true;
        self.set(row, Cell((value + 0.0).to_bits()));
    }

    /// Keeps the spelling, which matters if the column turns out to hold names.
    pub fn set_text(&mut self, row: usize, text: &str, line: &Line<'_>) {
        let text = text.trim();
        if text.is_empty() {
            return;
        }
        if text.len() < 10
            && (text == "0" || !text.starts_with(['0', '+']))
            && let Ok(small) = text.parse::<u32>()
        {
            return self.set(row, Cell(f64::from(small).to_bits()));
        }
        let name = plain_name(text);
        let cell = self.text_ids.get(name.as_ref()).copied().unwrap_or_else(|| {
            match number(text) {
                Some(value) => self.has_reals |= value.fract() != 0.0,
                None => {
                    self.first_word
                        .get_or_insert_with(|| (line.file.to_owned(), line.number, quoted(text)));
                }
            }
            let cell = Cell(Cell::NAN | self.texts.len() as u64);
            self.texts.push(name.to_string());
            self.text_ids.insert(name.into_owned(), cell);
            cell
        });
        self.set(row, cell);
    }

    #[inline]
    pub fn cell(&self, row: usize) -> Cell {
        self.cells.get(row).copied().unwrap_or(Cell::MISSING)
    }

    pub fn text(&self, row: usize) -> Option<Cow<'_, str>> {
        match self.cell(row) {
            Cell::MISSING => None,
            cell => Some(match cell.number() {
                Some(value) => value.to_string().into(),
                None => self.texts[cell.0 as u32 as usize].as_str().into(),
            }),
        }
    }

    pub fn number(&self, row: usize) -> Option<f64> {
        self.cell(row).number().or_else(|| number(&self.text(row)?))
    }

    pub fn first_gap(&self, rows: usize) -> Option<usize> {
        (0..rows).find(|&row| self.cell(row) == Cell::MISSING)
    }
}

#[derive(Default)]
pub(crate) struct Table {
    pub columns: Vec<Column>,
    by_name: HashMap<String, usize>,
    gaps: usize,
}

impl Table {
    pub fn get(&self, name: &str) -> Option<&Column> {
        self.by_name.get(name).map(|&at| &self.columns[at])
    }

    /// The column of this name, ready for a value in `row`.
    pub fn column(
        &mut self,
        name: &str,
        row: usize,
        line: &Line<'_>,
    ) -> Result<&mut Column, Error> {
        let at = self.by_name.get(name).copied().unwrap_or_else(|| self.add(Column::new(name)));
        self.gaps += row.saturating_sub(self.columns[at].cells.len());
        if self.columns.len() > MAX_COLUMNS || self.gaps > MAX_GAPS {
            return Err(line.error(format!(
                "past the limit of {MAX_COLUMNS} attributes, or {MAX_GAPS} missing values"
            )));
        }
        Ok(&mut self.columns[at])
    }

    pub fn set_text(
        &mut self,
        name: &str,
        row: usize,
        text: &str,
        line: &Line<'_>,
    ) -> Result<(), Error> {
        self.column(name, row, line).map(|column| column.set_text(row, text, line))
    }

    pub fn set_real(
        &mut self,
        name: &str,
        row: usize,
        text: &str,
        line: &Line<'_>,
    ) -> Result<(), Error> {
        let value = line.finite(text.trim())?;
        self.column(name, row, line).map(|column| column.set_real(row, value))
    }

    /// Adds a column, or replaces the one of the same name. Returns its index.
    pub fn add(&mut self, column: Column) -> usize {
        let at = *self.by_name.entry(column.name.clone()).or_insert(self.columns.len());
        match self.columns.get_mut(at) {
            Some(old) => *old = column,
            None => self.columns.push(column),
        }
        at
    }

    pub fn set_role(&mut self, name: &str, role: Role) {
        if let Some(&at) = self.by_name.get(name) {
            self.columns[at].role = Some(role);
        }
    }
}
