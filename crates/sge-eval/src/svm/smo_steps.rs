//! The solver's inner loops, shaped for vector instructions.
//!
//! To find the place of a largest value, its lowest bits are replaced by the place, and the largest
//! whole number is taken. Only the choice of a pair is rounded by that, never a step.

use std::ops::{Deref, DerefMut};

use multiversion::multiversion;

/// Added to a gradient that cannot be followed. Finite, so that no sum becomes NaN.
const BARRED: f32 = 1e18;
/// Stands in for a curvature that is not positive.
const LEAST_CURVATURE: f32 = 1e-12;

/// Values that start on a cache line, so that no vector load touches two lines.
struct Aligned {
    values: Vec<f32>,
    start: usize,
}

impl Aligned {
    fn new(value: f32, size: usize) -> Self {
        const LINE: usize = 64 / size_of::<f32>();
        let mut values = vec![value; size + LINE];
        let start = values.as_ptr().align_offset(64).min(LINE);
        values.truncate(start + size);
        Self { values, start }
    }
}

impl Deref for Aligned {
    type Target = [f32];

    #[inline]
    fn deref(&self) -> &[f32] {
        &self.values[self.start..]
    }
}

impl DerefMut for Aligned {
    #[inline]
    fn deref_mut(&mut self) -> &mut [f32] {
        &mut self.values[self.start..]
    }
}

pub(super) struct Active {
    gradients: Aligned,
    diagonal: Aligned,
    up_bars: Aligned,
    down_bars: Aligned,
    place_mask: u32,
}

impl Active {
    pub fn new(size: usize) -> Self {
        let place_mask = size.next_power_of_two() as u32 - 1;
        Self {
            gradients: Aligned::new(0.0, size),
            diagonal: Aligned::new(0.0, size),
            up_bars: Aligned::new(BARRED, size),
            down_bars: Aligned::new(BARRED, size),
            place_mask,
        }
    }

    pub fn admit(&mut self, slot: usize, gradient: f32, diagonal: f32, room: (f64, f64)) {
        (self.gradients[slot], self.diagonal[slot]) = (gradient, diagonal);
        self.set_room(slot, room);
    }

    #[inline]
    pub fn set_room(&mut self, slot: usize, (up, down): (f64, f64)) {
        self.up_bars[slot] = if up > 0.0 { 0.0 } else { BARRED };
        self.down_bars[slot] = if down > 0.0 { 0.0 } else { BARRED };
    }

    pub fn gradients(&self) -> &[f32] {
        &self.gradients
    }

    /// Repeats the change since `earlier` this many times.
    pub fn extrapolate(&mut self, earlier: &[f32], times: f32) {
        self.gradients
            .iter_mut()
            .zip(earlier)
            .for_each(|(now, earlier)| *now += times * (*now - earlier));
    }

    pub fn gradient(&self, slot: usize) -> f32 {
        self.gradients[slot]
    }

    /// The slot with the highest gradient that can rise, given a gradient below it.
    pub fn highest(&mut self, floor: f32) -> usize {
        step(
            &mut self.gradients,
            &self.up_bars,
            0.0,
            &self.diagonal,
            &self.diagonal,
            floor,
            self.place_mask,
        )
    }

    /// Updates the gradients, and then finds the highest again.
    pub fn step(&mut self, size: f32, rising: &[f32], falling: &[f32], floor: f32) -> usize {
        step(&mut self.gradients, &self.up_bars, size, rising, falling, floor, self.place_mask)
    }

    /// The slot whose fall gains most with `first`'s rise, and the widest gap to any that can fall.
    pub fn partner(&self, first: usize, row: &[f32]) -> (usize, f32) {
        partner(self, first, row)
    }

    pub fn best_step(&self, first: usize, second: usize, row: &[f32]) -> f64 {
        let curvature = f64::from(self.diagonal[first]) + f64::from(self.diagonal[second])
            - 2.0 * f64::from(row[second]);
        f64::from(self.gradients[first] - self.gradients[second])
            / curvature.max(LEAST_CURVATURE.into())
    }
}

#[inline(always)]
fn at_least(value: f32, least: f32) -> f32 {
    if value > least { value } else { least }
}

#[multiversion(targets("x86_64+avx512f+avx512vl", "x86_64+avx2"))]
fn step(
    gradients: &mut [f32],
    bars: &[f32],
    size: f32,
    rising: &[f32],
    falling: &[f32],
    floor: f32,
    mask: u32,
) -> usize {
    let count = gradients.len();
    let (bars, rising, falling) = (&bars[..count], &rising[..count], &falling[..count]);
    let mut best = 0;
    for slot in 0..count {
        let gradient = gradients[slot] - size * (rising[slot] - falling[slot]);
        gradients[slot] = gradient;
        best =
            best.max(at_least(gradient - floor - bars[slot], 0.0).to_bits() & !mask | slot as u32);
    }
    (best & mask) as usize
}

#[multiversion(targets("x86_64+avx512f+avx512vl", "x86_64+avx2"))]
fn partner(active: &Active, first: usize, row: &[f32]) -> (usize, f32) {
    let (count, mask) = (active.gradients.len(), active.place_mask);
    let (gradients, bars, diagonal, row) = (
        &active.gradients[..count],
        &active.down_bars[..count],
        &active.diagonal[..count],
        &row[..count],
    );
    let (high, own) = (gradients[first], diagonal[first]);
    let (mut best, mut widest) = (0, 0);
    for slot in 0..count {
        let gap = at_least(high - gradients[slot] - bars[slot], 0.0);
        let gain =
            gap * gap / at_least(own + diagonal[slot] - (row[slot] + row[slot]), LEAST_CURVATURE);
        best = best.max(gain.to_bits() & !mask | slot as u32);
        widest = widest.max(gap.to_bits());
    }
    ((best & mask) as usize, f32::from_bits(widest))
}

/// Adds weighted rows in their order. Several at once pass over the sums less often.
#[multiversion(targets("x86_64+avx512f+avx512vl", "x86_64+avx2"))]
pub(super) fn add_rows<const ROWS: usize>(sums: &mut [f64], rows: [(f64, &[f32]); ROWS]) {
    let rows = rows.map(|(weight, row)| (weight, &row[..sums.len()]));
    for (at, sum) in sums.iter_mut().enumerate() {
        *sum = rows.iter().fold(*sum, |sum, (weight, row)| sum + weight * f64::from(row[at]));
    }
}
