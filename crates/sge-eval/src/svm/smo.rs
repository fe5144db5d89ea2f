//! Sequential minimal optimisation with second-order working sets (Fan, Chen and Lin).
//!
//! It maximises Σ yβ − ½ βᵀKβ, where Σ β = 0 and each β lies between 0 and its signed bound. Work
//! goes in rounds. Each starts from gradients in double precision, sets aside the members that are
//! settled at a bound (shrinking), and steps through the rest in single precision.

use super::rows::Frame;
use super::smo_steps::{Active, add_rows};
use super::{Problem, Solution};

/// Gathered rows of one round, in values.
const MAX_GATHERED: usize = 1 << 25;

/// A slot without a member, or a row not yet gathered.
const NONE: usize = usize::MAX;
/// The fewest steps over which a direction is watched, and the most.
const PATIENCE: (usize, usize) = (8, 1024);

/// With a kernel of low rank and a large C, steps zigzag along a flat valley for a very long time.
/// This watches for that: steps that hit no bound.
#[derive(Default)]
struct Valley {
    calm_steps: usize,
    doublings: u32,
    /// The coefficients and gradients of the slots when the watch began.
    coefficients: Vec<f64>,
    gradients: Vec<f32>,
}

struct Solver<'a> {
    frame: &'a Frame<'a>,
    problem: &'a Problem<'a>,
    bounds: Vec<f64>,
    coefficients: Vec<f64>,
    /// Kβ for every column, as of the coefficients in `counted`.
    outputs: Vec<f64>,
    counted: Vec<f64>,
    gathered: Vec<f32>,
}

/// Each C starts from the solution of the one before.
pub(super) fn solve(frame: &Frame<'_>, problem: &Problem<'_>) -> Vec<Solution> {
    let zeros = vec![0.0; problem.members.len()];
    let mut solver = Solver {
        frame,
        problem,
        bounds: zeros.clone(),
        coefficients: zeros.clone(),
        outputs: vec![0.0; frame.width],
        counted: zeros,
        gathered: Vec::new(),
    };
    let mut previous = f64::INFINITY;
    let solve = |&cost: &f64| {
        solver.raise_bounds(cost, cost / std::mem::replace(&mut previous, cost));
        let converged = solver.optimise();
        let bias = solver.bias();
        let decisions = frame.test.iter().map(|&column| solver.outputs[column] + bias).collect();
        Solution { coefficients: solver.coefficients.clone(), bias, decisions, converged }
    };
    problem.costs.iter().map(solve).collect()
}

impl Solver<'_> {
    #[inline]
    fn gradient(&self, member: usize) -> f64 {
        self.problem.weights[member].signum() - self.outputs[self.frame.members[member]]
    }

    /// How far a coefficient may rise, and fall.
    #[inline]
    fn room(&self, member: usize) -> (f64, f64) {
        (
            self.bounds[member].max(0.0) - self.coefficients[member],
            self.coefficients[member] - self.bounds[member].min(0.0),
        )
    }

    /// Scales the coefficients with their bounds where that gives the better start.
    fn raise_bounds(&mut self, cost: f64, ratio: f64) {
        let linear: f64 = self.coefficients.iter().map(|coefficient| coefficient.abs()).sum();
        let quadratic: f64 = self
            .coefficients
            .iter()
            .zip(&self.frame.members)
            .map(|(coefficient, &column)| coefficient * self.outputs[column])
            .sum();
        let scales = ratio > 1.0 && 2.0 * linear > (ratio + 1.0) * quadratic;
        for ((coefficient, bound), weight) in
            self.coefficients.iter_mut().zip(&mut self.bounds).zip(&self.problem.weights)
        {
            if scales {
                *coefficient =
                    if *coefficient == *bound { cost * weight } else { *coefficient * ratio };
            }
            *bound = cost * weight;
        }
        if scales {
            self.outputs.iter_mut().for_each(|output| *output *= ratio);
            self.counted.clone_from(&self.coefficients);
        }
    }

    /// The highest gradient that can be followed up, and the lowest that can be followed down.
    fn extremes(&self) -> (f64, f64) {
        (0..self.bounds.len()).fold((f64::NEG_INFINITY, f64::INFINITY), |(high, low), member| {
            let ((up, down), gradient) = (self.room(member), self.gradient(member));
            (
                if up > 0.0 && gradient > high { gradient } else { high },
                if down > 0.0 && gradient < low { gradient } else { low },
            )
        })
    }

    fn bias(&self) -> f64 {
        let free = (0..self.bounds.len())
            .filter(|&member| self.room(member).0 > 0.0 && self.room(member).1 > 0.0);
        let (sum, count) = free
            .fold((0.0, 0.0), |(sum, count), member| (sum + self.gradient(member), count + 1.0));
        let (high, low) = self.extremes();
        if count > 0.0 { sum / count } else { (high + low) / 2.0 }
    }

    fn optimise(&mut self) -> bool {
        let mut left = self.problem.max_iterations;
        loop {
            let (high, low) = self.extremes();
            if high - low < self.problem.tolerance || left == 0 {
                return high - low < self.problem.tolerance;
            }
            match self.round(high, low, left) {
                0 => return false,
                steps => left -= steps,
            }
            self.update_outputs();
        }
    }

    fn update_outputs(&mut self) {
        let changes = self.coefficients.iter().zip(&self.counted).map(|(now, then)| now - then);
        let changes: Vec<_> = changes.enumerate().filter(|entry| entry.1 != 0.0).collect();
        let (fours, rest) = changes.as_chunks::<4>();
        for four in fours {
            let rows = four.map(|(member, change)| (change, self.frame.row(member)));
            add_rows(&mut self.outputs, rows.each_ref().map(|(change, row)| (*change, &**row)));
        }
        for &(member, change) in rest {
            add_rows(&mut self.outputs, [(change, &self.frame.row(member))]);
        }
        self.counted.clone_from(&self.coefficients);
    }

    /// Returns the number of steps taken.
    fn round(&mut self, high: f64, low: f64, most_steps: usize) -> usize {
        let frame = self.frame;
        let is_active = |&member: &usize| {
            let ((up, down), gradient) = (self.room(member), self.gradient(member));
            (up > 0.0 && gradient >= low) || (down > 0.0 && gradient <= high)
        };
        let mut slots: Vec<usize> = (0..self.bounds.len()).filter(is_active).collect();
        // With most columns active, stepping over the idle ones is cheaper than gathering rows.
        let gathers = 3 * slots.len() < frame.width;
        if !gathers {
            slots = vec![NONE; frame.width];
            frame.members.iter().enumerate().for_each(|(member, &column)| slots[column] = member);
        }
        let (size, centre) = (slots.len(), (high + low) / 2.0);
        let mut active = Active::new(size);
        for (slot, &member) in slots.iter().enumerate().filter(|entry| *entry.1 != NONE) {
            active.admit(
                slot,
                (self.gradient(member) - centre) as f32,
                frame.diagonal[member],
                self.room(member),
            );
        }
        let columns: Vec<u32> =
            slots.iter().filter(|_| gathers).map(|&member| frame.members[member] as u32).collect();
        let (mut starts, mut gathered) =
            (vec![NONE; columns.len()], std::mem::take(&mut self.gathered));
        gathered.clear();
        let mut gather = |slot: usize, gathered: &mut Vec<f32>| {
            if starts[slot] == NONE {
                starts[slot] = gathered.len();
                let row: &[f32] = &frame.row(slots[slot]);
                gathered.extend(columns.iter().map(|&column| row[column as usize]));
            }
            starts[slot]..starts[slot] + size
        };
        // Aiming at the full tolerance at once would waste steps on the wrong active set.
        let (tolerance, target) = (0.9 * self.problem.tolerance as f32, (high - low) as f32 / 10.0);
        let mut valley = Valley::default();
        let most_steps =
            most_steps.min(if gathers { 10 * frame.width } else { frame.width / 2 + 20 });
        let (mut steps, mut first) = (0, active.highest((low - centre) as f32));
        while steps < most_steps
            && gathered.len() < MAX_GATHERED
            && slots[first] != NONE
            && self.room(slots[first]).0 > 0.0
        {
            let (own_range, own_row) = if gathers {
                (gather(first, &mut gathered), None)
            } else {
                (0..0, Some(frame.row(slots[first])))
            };
            let (second, gap) =
                active.partner(first, own_row.as_deref().unwrap_or(&gathered[own_range.clone()]));
            let is_enough =
                (gap < tolerance && steps > 0) || (gap < target && steps > frame.width / 4);
            if gap <= 0.0 || is_enough || slots[second] == NONE {
                break;
            }
            let (other_range, other_row) = if gathers {
                (gather(second, &mut gathered), None)
            } else {
                (0..0, Some(frame.row(slots[second])))
            };
            let (own, other) = (
                own_row.as_deref().unwrap_or(&gathered[own_range]),
                other_row.as_deref().unwrap_or(&gathered[other_range]),
            );
            let step =
                self.shift(slots[first], slots[second], active.best_step(first, second, own));
            [first, second]
                .into_iter()
                .for_each(|slot| active.set_room(slot, self.room(slots[slot])));
            let hit_bound = self.room(slots[first]).0 == 0.0 || self.room(slots[second]).1 == 0.0;
            let floor = active.gradient(first) - 2.0 * gap - tolerance;
            first = active.step(step as f32, own, other, floor);
            if self.follow(&mut valley, hit_bound, &slots, &mut active) {
                first = active.highest(floor);
            }
            steps += 1;
        }
        self.gathered = gathered;
        steps
    }

    /// After enough calm steps, goes on along their sum for as long as that gains. Returns whether it did.
    #[inline]
    fn follow(
        &mut self,
        valley: &mut Valley,
        hit_bound: bool,
        slots: &[usize],
        active: &mut Active,
    ) -> bool {
        let patience = (PATIENCE.0 << valley.doublings).min(PATIENCE.1);
        (valley.calm_steps, valley.doublings) =
            if hit_bound { (0, 0) } else { (valley.calm_steps + 1, valley.doublings) };
        if valley.calm_steps == patience {
            valley.coefficients = slots
                .iter()
                .map(|&member| self.coefficients.get(member).copied().unwrap_or(0.0))
                .collect();
            valley.gradients = active.gradients().to_vec();
        }
        if valley.calm_steps < 3 * patience {
            return false;
        }
        (valley.calm_steps, valley.doublings) = (0, (valley.doublings + 1).min(10));
        let change = |(slot, (&member, old)): (usize, (&usize, &f64))| {
            Some((slot, self.coefficients.get(member)? - old)).filter(|moved| moved.1 != 0.0)
        };
        let moved: Vec<(usize, f64)> =
            slots.iter().zip(&valley.coefficients).enumerate().filter_map(change).collect();
        let slope_at = |gradients: &[f32]| {
            moved.iter().map(|&(slot, change)| change * f64::from(gradients[slot])).sum::<f64>()
        };
        let (slope, curvature) = (
            slope_at(active.gradients()),
            slope_at(&valley.gradients) - slope_at(active.gradients()),
        );
        let reach = |&(slot, change): &(usize, f64)| {
            (if change > 0.0 { self.room(slots[slot]).0 } else { self.room(slots[slot]).1 })
                / change.abs()
        };
        // Further than this, the rounding of the gradients would be followed too.
        let length =
            moved.iter().map(reach).fold((slope / curvature.max(1e-30)).min(1e4), f64::min);
        if length < 1.0 {
            return false;
        }
        let is_spent: Vec<bool> = moved.iter().map(|moved| reach(moved) == length).collect();
        for (&(slot, change), is_spent) in moved.iter().zip(is_spent) {
            let (member, bound) = (slots[slot], self.bounds[slots[slot]]);
            let wanted = if is_spent {
                change * f64::MAX
            } else {
                self.coefficients[member] + length * change
            };
            self.coefficients[member] = wanted.clamp(bound.min(0.0), bound.max(0.0));
            active.set_room(slot, self.room(member));
        }
        active.extrapolate(&valley.gradients, length as f32);
        true
    }

    /// Moves up to `wanted` from one coefficient to another, landing exactly on a bound that is hit.
    #[inline]
    fn shift(&mut self, rising: usize, falling: usize, wanted: f64) -> f64 {
        let (up, down) = (self.room(rising).0, self.room(falling).1);
        let step = wanted.min(up).min(down).max(0.0);
        self.coefficients[rising] = if step == up {
            self.bounds[rising].max(0.0)
        } else {
            self.coefficients[rising] + step
        };
        self.coefficients[falling] = if step == down {
            self.bounds[falling].min(0.0)
        } else {
            self.coefficients[falling] - step
        };
        step
    }
}
