//! What a parameter may be, and the one spelling of each value.

use sge_core::internal::nearest;

use crate::Error;

/// The numbers that a parameter takes, beside its words. Bounds are inclusive.
#[derive(Debug, Clone, Copy)]
pub enum Domain {
    Words,
    Whole(u64, u64),
    Real(f64, f64),
    /// One whole number, or `low..high`.
    Range(u64, u64),
}

#[derive(Debug, Clone, Copy)]
pub struct Parameter {
    pub name: &'static str,
    pub default: &'static str,
    pub help: &'static str,
    pub domain: Domain,
    pub words: &'static [&'static str],
    /// The values tried inside the training part, unless the user sets one.
    pub usual: &'static [&'static str],
    /// Whether it has no effect on graphs without attributes.
    pub needs_attributes: bool,
}

impl Parameter {
    pub const fn new(
        name: &'static str,
        default: &'static str,
        domain: Domain,
        help: &'static str,
    ) -> Self {
        Self { name, default, help, domain, words: &[], usual: &[], needs_attributes: false }
    }

    /// The first word is the default.
    pub const fn choice(
        name: &'static str,
        words: &'static [&'static str],
        help: &'static str,
    ) -> Self {
        Self::new(name, words[0], Domain::Words, help).or(words)
    }

    pub const fn or(self, words: &'static [&'static str]) -> Self {
        Self { words, ..self }
    }

    pub const fn usually(self, usual: &'static [&'static str]) -> Self {
        Self { usual, ..self }
    }

    pub const fn for_attributes(self) -> Self {
        Self { needs_attributes: true, ..self }
    }

    /// What it accepts, in words.
    pub fn accepts(&self) -> String {
        let numbers = match self.domain {
            Domain::Words => None,
            Domain::Whole(low, u64::MAX) => Some(format!("a whole number from {low}")),
            Domain::Whole(low, high) => {
                Some(format!("a whole number from {low} to the limit of {high}"))
            }
            Domain::Real(low, high) => {
                Some(format!("a number from {} to {}", short(low), short(high)))
            }
            Domain::Range(low, high) => Some(format!(
                "a number or a rising range `a..b`, from {low} to the limit of {high}"
            )),
        };
        let all: Vec<String> =
            self.words.iter().map(|word| (*word).to_owned()).chain(numbers).collect();
        all.join(", ")
    }

    /// The value as it is stored, so that `1e-2` and `0.01` are one setting.
    pub fn canonical(&self, value: &str) -> Result<String, Error> {
        let text = value.trim().to_lowercase();
        let number =
            match self.domain {
                _ if self.words.contains(&text.as_str()) => Some(text.clone()),
                Domain::Words => None,
                Domain::Whole(low, high) => whole(&text)
                    .filter(|whole| (low..=high).contains(whole))
                    .map(|whole| whole.to_string()),
                Domain::Real(low, high) => text
                    .parse()
                    .ok()
                    .filter(|real| (low..=high).contains(real))
                    .map(|real: f64| (real + 0.0).to_string()),
                Domain::Range(low, high) => range(&text)
                    .filter(|&(first, last)| low <= first && first <= last && last <= high)
                    .map(|(first, last)| {
                        if first == last { first.to_string() } else { format!("{first}..{last}") }
                    }),
            };
        number.ok_or_else(|| {
            let guess = nearest(&text, self.words.iter().copied())
                .filter(|_| text.starts_with(char::is_alphabetic));
            let guess = guess.map(|word| format!("did you mean `{word}`? ")).unwrap_or_default();
            let value = value.chars().take(60).collect();
            Error::BadValue {
                parameter: self.name,
                value,
                expected: format!("{guess}(valid: {})", self.accepts()),
            }
        })
    }
}

fn short(number: f64) -> String {
    if number == 0.0 || (1e-3..1e5).contains(&number) {
        number.to_string()
    } else {
        format!("{number:e}")
    }
}

fn whole(text: &str) -> Option<u64> {
    let exact = |real: &f64| real.fract() == 0.0 && (0.0..1e15).contains(real);
    text.trim()
        .parse()
        .ok()
        .or_else(|| text.trim().parse().ok().filter(exact).map(|real| real as u64))
}

pub(crate) fn range(text: &str) -> Option<(u64, u64)> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    Some((whole(first)?, whole(last.trim_start_matches('='))?))
}

/// Every method has it.
pub(crate) const NORMALIZE: Parameter = Parameter::choice(
    "normalize",
    &["false", "true"],
    "Divide k(a, b) by the root of k(a, a) k(b, b)",
);

/// For methods with one way to use labels. They accept SGE's words, so one flag suits every method.
pub(crate) const LABELS: Parameter = Parameter::choice(
    "labels",
    &["structured", "bag", "none"],
    "`none` ignores labels; the others use them alike",
);
