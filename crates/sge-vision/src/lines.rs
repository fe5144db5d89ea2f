//! Line art made of horizontal and vertical rules.

/// Rules and ends this near to each other count as touching.
pub(crate) const TOLERANCE: i32 = 4;

/// A rule at `level` on one axis, from `start` to `end` on the other.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rule {
    pub level: i32,
    pub start: i32,
    pub end: i32,
}

/// The horizontal rules, and then the vertical ones.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Drawing(pub [Vec<Rule>; 2]);

impl Drawing {
    /// The same ink, with rules that continue each other made one, and with no specks.
    pub(crate) fn merged(&self) -> Self {
        Self(self.0.clone().map(|mut rules| {
            rules.sort_by_key(|rule| (rule.start, rule.level));
            let mut merged: Vec<Rule> = Vec::new();
            for rule in rules.into_iter().filter(|rule| rule.end - rule.start > 2 * TOLERANCE) {
                match merged.iter_mut().find(|other| {
                    (other.level - rule.level).abs() <= TOLERANCE
                        && rule.start <= other.end + TOLERANCE
                }) {
                    Some(other) => other.end = other.end.max(rule.end),
                    None => merged.push(rule),
                }
            }
            merged.sort_unstable();
            merged
        }))
    }

    /// The length of the ink that both have, over that which either has. Both must be merged.
    pub(crate) fn likeness(&self, other: &Self) -> f32 {
        let mut shared = 0;
        for (own, others) in self.0.iter().zip(&other.0) {
            let mut first = 0;
            for rule in own {
                first += others[first..]
                    .iter()
                    .take_while(|other| other.level < rule.level - TOLERANCE)
                    .count();
                let near = others[first..]
                    .iter()
                    .take_while(|other| other.level <= rule.level + TOLERANCE);
                let covered: i32 = near
                    .map(|other| (rule.end.min(other.end) - rule.start.max(other.start)).max(0))
                    .sum();
                shared += covered.min(rule.end - rule.start);
            }
        }
        let total: i32 =
            self.0.iter().chain(&other.0).flatten().map(|rule| rule.end - rule.start).sum();
        shared as f32 / (total - shared).max(1) as f32
    }
}

#[test]
fn likeness_is_shared_ink_over_all_ink() {
    let rule = |level, start, end| Rule { level, start, end };
    let first = Drawing([vec![rule(0, 0, 60), rule(1, 62, 100)], vec![rule(0, 0, 100)]]).merged();
    let second = Drawing([vec![rule(3, 50, 150)], vec![rule(20, 0, 100)]]).merged();
    assert_eq!(first.likeness(&second), 50.0 / 350.0);
    assert_eq!(first.likeness(&first), 1.0);
}
