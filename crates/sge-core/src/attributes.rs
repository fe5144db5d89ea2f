//! Continuous attributes: one row of numbers for each node or edge.

use crate::Error;

/// A matrix of finite numbers.
#[derive(Debug, Clone, PartialEq)]
pub struct Attributes {
    width: usize,
    values: Storage,
}

/// Values that lose nothing in single precision take half the memory.
#[derive(Debug, Clone, PartialEq)]
enum Storage {
    Single(Vec<f32>),
    Double(Vec<f64>),
}

impl Attributes {
    /// Rows of `width` numbers, one after the other.
    pub fn new(width: usize, values: Vec<f64>) -> Result<Self, Error> {
        if width == 0 || !values.len().is_multiple_of(width) {
            let expected = values.len().next_multiple_of(width.max(1));
            return Err(Error::WrongLength {
                what: "attribute values",
                expected,
                found: values.len(),
            });
        }
        if let Some(at) = values.iter().position(|value| !value.is_finite()) {
            return Err(Error::NotFinite { row: at / width, value: values[at] });
        }
        let values = if values.iter().all(|&value| f64::from(value as f32) == value) {
            Storage::Single(values.iter().map(|&value| value as f32).collect())
        } else {
            Storage::Double(values)
        };
        Ok(Self { width, values })
    }

    /// The number of values in a row.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        let values = match &self.values {
            Storage::Single(values) => values.len(),
            Storage::Double(values) => values.len(),
        };
        values / self.width
    }

    /// The values of one row. Panics if there is no such row.
    pub fn row(&self, row: usize) -> impl ExactSizeIterator<Item = f64> + '_ {
        (row * self.width..(row + 1) * self.width).map(|at| match &self.values {
            Storage::Single(values) => f64::from(values[at]),
            Storage::Double(values) => values[at],
        })
    }

    pub(crate) fn values(&self) -> impl Iterator<Item = f64> + '_ {
        (0..self.rows()).flat_map(|row| self.row(row))
    }

    pub(crate) fn select(&self, rows: &[usize]) -> Result<Self, Error> {
        Self::new(self.width, rows.iter().flat_map(|&row| self.row(row)).collect())
    }
}
