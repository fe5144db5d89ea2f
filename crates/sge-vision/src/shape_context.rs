//! Shape contexts (Belongie and others): where the other points lie, seen from each point.

use sge_core::{Attributes, Error};

/// The outer radii of the inner rings, in mean distances. The last ring has no end.
const RADII: [f64; 4] = [0.125, 0.25, 0.5, 1.0];
const SECTORS: usize = 12;
const BINS: usize = (RADII.len() + 1) * SECTORS;

/// For each point, the share of the others in each of 5 rings and 12 sectors.
pub(crate) fn shape_contexts(points: &[(isize, isize)]) -> Result<Attributes, Error> {
    let offsets = |from: (isize, isize)| {
        points.iter().filter(move |&&to| to != from).map(move |to| (to.0 - from.0, to.1 - from.1))
    };
    let length = |(x, y): (isize, isize)| ((x * x + y * y) as f64).sqrt();
    let others = points.len().saturating_sub(1).max(1);
    let mean = points.iter().flat_map(|&from| offsets(from)).map(length).sum::<f64>()
        / (points.len() * others) as f64;
    let mut values = Vec::with_capacity(points.len() * BINS);
    for &from in points {
        let mut counts = [0u32; BINS];
        for offset in offsets(from) {
            counts[RADII.iter().filter(|&&radius| length(offset) > radius * mean).count()
                * SECTORS
                + sector(offset)] += 1;
        }
        // Rounded to single precision, which halves the memory of 70,000 digits.
        values.extend(counts.map(|count| f64::from(count as f32 / others as f32)));
    }
    Attributes::new(BINS, values)
}

/// The sector of 30 degrees, found in whole numbers so that points on an axis never waver.
fn sector((mut x, mut y): (isize, isize)) -> usize {
    let mut quadrant = 0;
    while !(x > 0 && y >= 0) {
        (x, y, quadrant) = (y, -x, quadrant + 1);
    }
    3 * quadrant + usize::from(3 * y * y >= x * x) + usize::from(y * y >= 3 * x * x)
}

#[test]
fn sectors_agree_with_the_arc_tangent() {
    for (x, y) in
        (-9..=9).flat_map(|x| (-9..=9).map(move |y| (x, y))).filter(|&point| point != (0, 0))
    {
        let degrees = (y as f64).atan2(x as f64).to_degrees() + 1e-9;
        assert_eq!(sector((x, y)), (degrees.rem_euclid(360.0) / 30.0) as usize);
    }
}

#[test]
fn three_points_in_a_row_match_a_worked_example() {
    // The mean distance is 4/3, so a neighbour lies in ring 3 and the far end in ring 4.
    let contexts = shape_contexts(&[(0, 0), (1, 0), (2, 0)]).unwrap();
    let filled = |row| contexts.row(row).enumerate().filter(|bin| bin.1 > 0.0).collect::<Vec<_>>();
    assert_eq!(filled(0), [(36, 0.5), (48, 0.5)]);
    assert_eq!(filled(1), [(36, 0.5), (42, 0.5)]);
}
