//! Whole kernel matrices.

use rayon::prelude::*;

use crate::Error;
use crate::algorithm::{Kernel, inverse_root};
use crate::context::Context;

/// Rows filled together share each piece of the columns while it is in the cache.
pub const ROWS_PER_BATCH: usize = 16;
const TILE: usize = 64;

/// A symmetric matrix in single precision, which is all that the SVM needs.
pub struct Matrix {
    size: usize,
    values: Vec<f32>,
}

pub(crate) fn zeroed<T: Clone + Default>(
    rows: usize,
    columns: usize,
    context: &Context,
) -> Result<Vec<T>, Error> {
    let what = || format!("a kernel matrix of {rows} by {columns} graphs");
    let needed = (rows as u64).saturating_mul(columns as u64).saturating_mul(size_of::<T>() as u64);
    context.reserve(what, needed)?;
    // `vec!` gets zeroed pages cheaply but aborts on failure, so ask first.
    Vec::<T>::new().try_reserve_exact(rows * columns).map_err(|_| {
        Error::Unsuitable(format!("{} does not fit in this machine's memory limit", what()))
    })?;
    Ok(vec![T::default(); rows * columns])
}

/// All values, row by row. Only the lower triangle is computed, so the result is exactly symmetric.
pub fn symmetric<T: Copy + Default + Send + Sync>(
    kernel: &dyn Kernel,
    size: usize,
    context: &Context,
    convert: impl Fn(f64) -> T + Sync,
) -> Result<Vec<T>, Error> {
    let mut values = zeroed(size, size, context)?;
    if size == 0 {
        return Ok(values);
    }
    let tick = context.ticker("kernel", size.div_ceil(ROWS_PER_BATCH));
    let batches = values.par_chunks_mut(ROWS_PER_BATCH * size).enumerate().with_max_len(4);
    batches.for_each_init(
        || vec![0.0; ROWS_PER_BATCH * size],
        |scratch, (batch, out)| {
            let rows: Vec<usize> = (batch * ROWS_PER_BATCH..).take(out.len() / size).collect();
            let width = rows[0] + rows.len();
            kernel.fill(&rows, width, &mut scratch[..rows.len() * width]);
            for (out, row) in out.chunks_exact_mut(size).zip(scratch.chunks_exact(width)) {
                out.iter_mut().zip(row).for_each(|(out, &value)| *out = convert(value));
            }
            tick();
        },
    );
    mirror(values.chunks_exact_mut(size).collect());
    Ok(values)
}

/// Copies the lower triangle of a square onto the upper, a quarter at a time.
fn mirror<T: Copy + Default + Send + Sync>(mut rows: Vec<&mut [T]>) {
    if rows.len() <= TILE {
        let pairs = (0..rows.len()).flat_map(|row| (0..row).map(move |column| (row, column)));
        return pairs.for_each(|(row, column)| rows[column][row] = rows[row][column]);
    }
    let half = rows.len() / 2;
    let bottom = rows.split_off(half);
    let (top_left, mut top_right): (Vec<_>, Vec<_>) =
        rows.into_iter().map(|row| row.split_at_mut(half)).unzip();
    let (bottom_left, bottom_right): (Vec<_>, Vec<_>) =
        bottom.into_iter().map(|row| row.split_at_mut(half)).unzip();
    top_right.par_chunks_mut(TILE).enumerate().for_each(|(band, targets)| {
        let mut tile = [[T::default(); TILE]; TILE];
        for (step, sources) in bottom_left.chunks(TILE).enumerate() {
            for (line, source) in tile.iter_mut().zip(sources) {
                line[..targets.len()].copy_from_slice(&source[band * TILE..][..targets.len()]);
            }
            for (column, target) in targets.iter_mut().enumerate() {
                target[step * TILE..][..sources.len()]
                    .iter_mut()
                    .zip(&tile)
                    .for_each(|(value, line)| *value = line[column % TILE]);
            }
        }
    });
    rayon::join(|| mirror(top_left), || mirror(bottom_right));
}

impl Matrix {
    pub fn of(kernel: &dyn Kernel, size: usize, context: &Context) -> Result<Self, Error> {
        Ok(Self { size, values: symmetric(kernel, size, context, |value| value as f32)? })
    }

    pub fn from_fn(size: usize, value: impl Fn(usize, usize) -> f32) -> Self {
        Self { size, values: (0..size * size).map(|at| value(at / size, at % size)).collect() }
    }

    pub(crate) fn zeros(size: usize, context: &Context) -> Result<Self, Error> {
        Ok(Self { size, values: zeroed(size, size, context)? })
    }

    pub fn size(&self) -> usize {
        self.size
    }

    #[inline]
    pub fn row(&self, row: usize) -> &[f32] {
        &self.values[row * self.size..][..self.size]
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&*self.values)
    }

    pub(crate) fn add(&mut self, weight: f32, other: &Self) {
        let pieces = self.values.par_chunks_mut(1 << 16).zip(other.values.par_chunks(1 << 16));
        pieces.for_each(|(sums, values)| {
            sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += weight * value)
        });
    }

    pub(crate) fn normalised(&self) -> Self {
        let scales: Vec<f64> =
            (0..self.size).map(|row| inverse_root(self.row(row)[row].into())).collect();
        let mut values = vec![0.0; self.values.len()];
        values.par_chunks_mut(self.size.max(1)).enumerate().for_each(|(row, out)| {
            let scaled = self
                .row(row)
                .iter()
                .zip(&scales)
                .map(|(&value, scale)| f64::from(value) * (scale * scales[row]));
            out.iter_mut().zip(scaled).for_each(|(out, value)| *out = value as f32);
        });
        Self { size: self.size, values }
    }
}
