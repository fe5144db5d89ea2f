//! Generated forms: families of near-duplicate templates, and damaged documents made from them.

use rand::Rng;
use rand_pcg::Pcg64Mcg;
use rayon::prelude::*;
use sge_core::internal::stream;

use crate::lines::{Drawing, Rule};

const FAMILY_SIZE: usize = 8;
/// The page, as its extent along the horizontal rules and along the vertical ones.
const PAGE: [(i32, i32); 2] = [(40, 960), (40, 1260)];
/// Rules lie on this grid, and boxes are at least [`SMALLEST_BOX`] wide and high.
const GRID: i32 = 10;
const SMALLEST_BOX: i32 = 30;
/// The largest share of a document's rules that is broken, and half of which is missing.
const WORST_DAMAGE: f64 = 0.25;

pub struct Forms {
    pub templates: Vec<Drawing>,
    pub documents: Vec<Drawing>,
    /// For each document, the template that it was made from.
    pub sources: Vec<usize>,
    /// For each document and template, their share of common ink: the true ranking.
    pub likeness: Vec<Vec<f32>>,
}

impl Forms {
    pub fn generate(templates: usize, documents: usize, seed: u64) -> Self {
        let templates: Vec<Drawing> =
            (0..templates.max(1)).map(|index| template(seed, index)).collect();
        let made = (0..documents).into_par_iter().map(|index| {
            let mut random = stream(seed, "document", index as u64);
            let source = random.gen_range(0..templates.len() as u32) as usize;
            (damaged(&templates[source], &mut random), source)
        });
        let (documents, sources): (Vec<Drawing>, _) = made.unzip();
        let likeness = documents
            .par_iter()
            .map(|document| templates.iter().map(|template| document.likeness(template)).collect())
            .collect();
        Self { templates, documents, sources, likeness }
    }
}

/// The members of a family share their layout, and differ in how a few boxes are divided.
fn template(seed: u64, index: usize) -> Drawing {
    let (mut drawing, mut boxes) = (Drawing::default(), vec![PAGE]);
    for axis in 0..2 {
        let ((start, end), (low, high)) = (PAGE[axis], PAGE[1 - axis]);
        drawing.0[axis].extend([low, high].map(|level| Rule { level, start, end }));
    }
    let mut family = stream(seed, "family", (index / FAMILY_SIZE) as u64);
    (0..family.gen_range(18..36)).for_each(|_| divide(&mut drawing, &mut boxes, &mut family));
    let mut own = stream(seed, "template", index as u64);
    (0..own.gen_range(1..5)).for_each(|_| divide(&mut drawing, &mut boxes, &mut own));
    drawing.merged()
}

/// Splits a box, turns it into a table, or draws a line to write on in it.
fn divide(drawing: &mut Drawing, boxes: &mut Vec<[(i32, i32); 2]>, random: &mut Pcg64Mcg) {
    let size = |extent: (i32, i32)| extent.1 - extent.0;
    let candidates = [0; 3].map(|_| random.gen_range(0..boxes.len() as u32) as usize);
    let chosen = candidates
        .into_iter()
        .max_by_key(|&at| size(boxes[at][0]) * size(boxes[at][1]))
        .unwrap_or(0);
    let area = boxes[chosen];
    let axis = usize::from(random.gen_range(0..size(area[0]) + 2 * size(area[1])) < size(area[0]));
    let (low, high) = area[1 - axis];
    if high - low < 2 * SMALLEST_BOX {
        return;
    }
    let level =
        low + SMALLEST_BOX + GRID * random.gen_range(0..=(high - low - 2 * SMALLEST_BOX) / GRID);
    match random.gen_range(0..10) {
        0 if axis == 0 => {
            drawing.0[0].push(Rule { level, start: area[0].0 + GRID, end: area[0].1 - GRID })
        }
        1 | 2 => {
            for axis in 0..2 {
                let ((start, end), (low, high)) = (area[axis], area[1 - axis]);
                let cells = random.gen_range(2..5).min((high - low) / SMALLEST_BOX);
                drawing.0[axis].extend((1..cells).map(|cell| Rule {
                    level: low + (high - low) * cell / cells / GRID * GRID,
                    start,
                    end,
                }));
            }
            if boxes.len() > 1 {
                boxes.swap_remove(chosen);
            }
        }
        _ => {
            drawing.0[axis].push(Rule { level, start: area[axis].0, end: area[axis].1 });
            boxes.push(area);
            boxes[chosen][1 - axis].1 = level;
            boxes.last_mut().into_iter().for_each(|rest| rest[1 - axis].0 = level);
        }
    }
}

/// As a scan might come out: rules that wobble, break or vanish, and strokes that were never there.
fn damaged(template: &Drawing, random: &mut Pcg64Mcg) -> Drawing {
    let (mut drawing, damage) = (Drawing::default(), random.gen_range(0.02..WORST_DAMAGE));
    for (axis, rules) in template.0.iter().enumerate() {
        for rule in rules {
            let mut wobble = |value: i32, by: i32| value + random.gen_range(-by..=by);
            let rule = Rule {
                level: wobble(rule.level, 1),
                start: wobble(rule.start, 3),
                end: wobble(rule.end, 3),
            };
            let (fate, gap) =
                (random.r#gen::<f64>(), random.gen_range(rule.start..=rule.end.max(rule.start)));
            if fate < damage {
                drawing.0[axis].extend([
                    Rule { end: gap, ..rule },
                    Rule { start: gap + random.gen_range(8..40), ..rule },
                ]);
            } else if fate > 1.5 * damage {
                drawing.0[axis].push(rule);
            }
            if random.gen_bool(damage / 2.0) {
                let (level, start) = (
                    random.gen_range(PAGE[1 - axis].0..PAGE[1 - axis].1),
                    random.gen_range(PAGE[axis].0..PAGE[axis].1),
                );
                drawing.0[axis].push(Rule {
                    level,
                    start,
                    end: (start + random.gen_range(20..200)).min(PAGE[axis].1),
                });
            }
        }
    }
    drawing.merged()
}

#[test]
fn documents_resemble_their_family_and_follow_the_seed() {
    let forms = Forms::generate(32, 100, 1);
    for (likeness, source) in forms.likeness.iter().zip(&forms.sources) {
        let best =
            (0..32).max_by(|&first, &second| likeness[first].total_cmp(&likeness[second])).unwrap();
        assert_eq!(best / FAMILY_SIZE, source / FAMILY_SIZE);
        assert!(likeness[best] < 1.0);
    }
    assert_eq!(forms.documents, Forms::generate(32, 100, 1).documents);
    assert_ne!(forms.documents, Forms::generate(32, 100, 2).documents);
}
