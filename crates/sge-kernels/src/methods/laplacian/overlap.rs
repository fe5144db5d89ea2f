//! The Bhattacharyya overlap of one covariance with many: (det S₁ det S₂)^¼ / det((S₁ + S₂)/2)^½.

use multiversion::multiversion;

use super::covariance::Covariance;

/// Determinants taken side by side, one in each lane of a vector.
const LANES: usize = 16;
type Lanes = [f64; LANES];

/// Covariances over `2 gamma`, interleaved. On that scale a dimension that neither side uses
/// contributes a factor of 1.
pub(super) struct Panel {
    halves: Vec<Lanes>,
    entries: usize,
    scale: f64,
    /// A quarter of each one's log determinant.
    quarters: Vec<f64>,
}

impl Panel {
    pub fn new(covariances: &[Covariance], gamma: f64) -> Self {
        let (entries, scale) = (
            covariances.iter().map(|covariance| covariance.0.len()).fold(1, usize::max),
            0.5 / gamma,
        );
        let mut halves = vec![[0.0; LANES]; covariances.len().div_ceil(LANES) * entries];
        for (at, covariance) in covariances.iter().enumerate() {
            halves[at / LANES * entries..]
                .iter_mut()
                .zip(&covariance.0)
                .for_each(|(lanes, value)| lanes[at % LANES] = value * scale);
        }
        let quarters = covariances
            .iter()
            .map(|covariance| own_quarter(covariance, scale, &mut Vec::new()))
            .collect();
        Self { halves, entries, scale, quarters }
    }

    /// The overlap with each of the first `out.len()` covariances.
    pub fn compare(&self, covariance: &Covariance, work: &mut Vec<Lanes>, out: &mut [f64]) {
        let own = own_quarter(covariance, self.scale, work);
        for ((halves, out), quarters) in self
            .halves
            .chunks_exact(self.entries)
            .zip(out.chunks_mut(LANES))
            .zip(self.quarters.chunks(LANES))
        {
            let (rest, logarithm) = determinants(halves, &covariance.0, self.scale, work);
            for (lane, (out, other)) in out.iter_mut().zip(quarters).enumerate() {
                *out = (own + other - logarithm[lane] / 2.0).exp() / rest[lane].sqrt();
            }
        }
    }
}

fn own_quarter(covariance: &Covariance, scale: f64, work: &mut Vec<Lanes>) -> f64 {
    let (rest, logarithm) = determinants(&[], &covariance.0, 2.0 * scale, work);
    (logarithm[0] + rest[0].ln()) / 4.0
}

/// det(I + `halves` + `scale` × `own`) as a number and a logarithm to multiply it by, by LDLᵀ.
#[multiversion(targets("x86_64+avx512f+avx512vl", "x86_64+avx2"))]
fn determinants(
    halves: &[Lanes],
    own: &[f64],
    scale: f64,
    work: &mut Vec<Lanes>,
) -> (Lanes, Lanes) {
    /// So many pivots can be multiplied without overflow.
    const PIVOTS: usize = 12;
    let entries = halves.len().max(own.len());
    let width = ((8 * entries + 1).isqrt() - 1) / 2;
    work.resize(entries + width, [0.0; LANES]);
    let (factor, scaled) = work.split_at_mut(entries);
    let (mut rest, mut logarithm) = ([1.0; LANES], [0.0; LANES]);
    for row in 0..width {
        let start = row * (row + 1) / 2;
        let entry = |column: usize| {
            let own = scale * own.get(start + column).unwrap_or(&0.0) + f64::from(column == row);
            halves.get(start + column).unwrap_or(&[0.0; LANES]).map(|other| other + own)
        };
        let mut pivot = entry(row);
        for column in 0..row {
            let (mut sum, other) = (entry(column), &factor[column * (column + 1) / 2..][..=column]);
            for (scaled, other) in scaled[..column].iter().zip(other) {
                (0..LANES).for_each(|lane| sum[lane] -= scaled[lane] * other[lane]);
            }
            let divided: Lanes = std::array::from_fn(|lane| sum[lane] * other[column][lane]);
            (0..LANES).for_each(|lane| pivot[lane] -= sum[lane] * divided[lane]);
            (scaled[column], factor[start + column]) = (sum, divided);
        }
        for lane in 0..LANES {
            // No pivot of I + S is below 1, whatever rounding says.
            pivot[lane] = if pivot[lane] > 1.0 { pivot[lane] } else { 1.0 };
            rest[lane] *= pivot[lane];
        }
        factor[start + row] = pivot.map(|pivot| 1.0 / pivot);
        if row % PIVOTS == PIVOTS - 1 {
            (0..LANES)
                .for_each(|lane| logarithm[lane] += std::mem::replace(&mut rest[lane], 1.0).ln());
        }
    }
    (rest, logarithm)
}
