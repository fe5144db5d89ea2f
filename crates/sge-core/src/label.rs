//! Discrete labels that are equal exactly when their names are.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::{PoisonError, RwLock};

use serde::{Deserialize, Serialize};

use crate::fingerprint::hash_bytes;

/// Names too long to fit in a label, kept only to display them.
static LONG_NAMES: RwLock<BTreeMap<u64, Box<str>>> = RwLock::new(BTreeMap::new());
const HASHED: u64 = 1;

/// A node or edge label. It depends on its name alone, never on the file it came from.
///
/// ```
/// use sge_core::Label;
/// assert_eq!(Label::new("Cl"), Label::new("Cl"));
/// assert_eq!(Label::new("intersection").to_string(), "intersection");
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub struct Label(u64);

impl Label {
    /// The label of this name. The empty name is the default label.
    pub fn new(name: &str) -> Self {
        let mut bytes = [0; 8];
        if name.len() < 8 {
            // Big-endian, so that short names sort alphabetically.
            bytes[..name.len()].copy_from_slice(name.as_bytes());
            bytes[7] = (name.len() as u8) << 1;
            return Self(u64::from_be_bytes(bytes));
        }
        let label = Self::derived(hash_bytes(name.as_bytes()));
        let mut names = LONG_NAMES.write().unwrap_or_else(PoisonError::into_inner);
        names.entry(label.0).or_insert_with(|| name.into());
        label
    }

    /// A nameless label that stands for a hash, such as a Weisfeiler-Lehman colour.
    #[doc(hidden)]
    pub fn derived(hash: u64) -> Self {
        Self(hash | HASHED)
    }

    #[doc(hidden)]
    #[inline]
    pub fn bits(self) -> u64 {
        self.0
    }
}

impl fmt::Display for Label {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 & HASHED == 0 {
            let bytes = self.0.to_be_bytes();
            return out.write_str(&String::from_utf8_lossy(&bytes[..usize::from(bytes[7] >> 1)]));
        }
        match LONG_NAMES.read().unwrap_or_else(PoisonError::into_inner).get(&self.0) {
            Some(name) => out.write_str(name),
            None => write!(out, "#{:016x}", self.0),
        }
    }
}

impl fmt::Debug for Label {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:?}", self.to_string())
    }
}

impl From<&str> for Label {
    fn from(name: &str) -> Self {
        Self::new(name)
    }
}

impl From<String> for Label {
    fn from(name: String) -> Self {
        Self::new(&name)
    }
}

impl From<Label> for String {
    fn from(label: Label) -> Self {
        label.to_string()
    }
}
