//! A place in a YAML document, which can tell its line when something is wrong there.

use std::fmt::{self, Display};

use serde::de::{DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_yaml::Value;
use sge_core::internal::suggestion;

use crate::Error;

pub(super) struct Document {
    /// A file, or a `--set` argument, whose lines would mean nothing.
    place: String,
    text: Option<String>,
    value: Value,
}

impl Document {
    pub fn of_file(place: &str, text: &str) -> Result<Self, Error> {
        let invalid = |cause: serde_yaml::Error| {
            let line = cause
                .location()
                .map(|location| format!(", line {}", location.line()))
                .unwrap_or_default();
            Error::Config {
                place: format!("{place}{line}"),
                cause: format!("invalid YAML: {cause}"),
            }
        };
        let mut value: Value = serde_yaml::from_str(text).map_err(invalid)?;
        value.apply_merge().map_err(invalid)?;
        Ok(Self { place: place.to_owned(), text: Some(text.to_owned()), value })
    }

    /// `KEY=VALUE`, where `select.KEY` reaches under `select` and a list needs no brackets.
    pub fn of_argument(argument: &str) -> Result<Self, Error> {
        let place = format!("--set {argument}");
        let invalid = |cause: String| Error::Config { place: place.clone(), cause };
        let (key, text) =
            argument.split_once('=').ok_or_else(|| invalid("expected KEY=VALUE".to_owned()))?;
        let is_bare_list =
            text.contains(',') && !text.trim_start().starts_with(['[', '{', '"', '\'']);
        let value =
            serde_yaml::from_str(&if is_bare_list { format!("[{text}]") } else { text.to_owned() })
                .map_err(|cause| invalid(cause.to_string()))?;
        let value = key
            .trim()
            .rsplit('.')
            .fold(value, |value, key| Value::Mapping([(key.into(), value)].into_iter().collect()));
        Ok(Self { place, text: None, value })
    }

    pub fn root(&self) -> Node<'_> {
        Node { document: self, value: &self.value, path: Vec::new() }
    }
}

#[derive(Clone)]
enum Step {
    Key(String),
    Item(usize),
}

#[derive(Clone)]
pub(super) struct Node<'a> {
    document: &'a Document,
    value: &'a Value,
    path: Vec<Step>,
}

impl<'a> Node<'a> {
    pub fn error(&self, cause: impl Display) -> Error {
        let line = self.document.text.as_deref().and_then(|text| {
            // Values carry no lines, but errors do: read again, and fail at this node.
            let failure = |length: usize| {
                Locator(&self.path[..length])
                    .deserialize(serde_yaml::Deserializer::from_str(text))
                    .err()
            };
            (0..=self.path.len()).rev().find_map(|length| failure(length)?.location())
        });
        let line = line.map(|location| format!(", line {}", location.line())).unwrap_or_default();
        Error::Config { place: format!("{}{line}", self.document.place), cause: cause.to_string() }
    }

    pub fn unknown(&self, key: &str, valid: &[&str]) -> Error {
        self.error(format!("unknown key `{key}`; {}", suggestion(key, valid)))
    }

    pub fn is_from_file(&self) -> bool {
        self.document.text.is_some()
    }

    fn child(&self, step: Step, value: &'a Value) -> Self {
        Self {
            document: self.document,
            value,
            path: self.path.iter().cloned().chain([step]).collect(),
        }
    }

    pub fn is_map(&self) -> bool {
        self.value.is_mapping()
    }

    pub fn entries(&self) -> Result<Vec<(String, Self)>, Error> {
        let map = self
            .value
            .as_mapping()
            .ok_or_else(|| self.error("expected lines of `key: value` here"))?;
        let entry = |(key, value): (&Value, &'a Value)| {
            let key = Node { value: key, ..self.clone() }.text()?;
            Ok((key.clone(), self.child(Step::Key(key), value)))
        };
        map.iter().map(entry).collect()
    }

    /// The items of a list, or else the value alone.
    pub fn items(&self) -> Result<Vec<Self>, Error> {
        match self.value.as_sequence() {
            Some(items) if items.is_empty() => Err(self.error("this list is empty")),
            Some(items) => Ok(items
                .iter()
                .enumerate()
                .map(|(at, item)| self.child(Step::Item(at), item))
                .collect()),
            None => Ok(vec![self.clone()]),
        }
    }

    /// Like [`Node::items`] as text, but a list may be empty, or be `none`.
    pub fn names(&self) -> Result<Vec<String>, Error> {
        if self.value.as_sequence().is_some_and(Vec::is_empty)
            || self.value.as_str() == Some("none")
        {
            return Ok(Vec::new());
        }
        self.items()?.iter().map(Self::text).collect()
    }

    pub fn text(&self) -> Result<String, Error> {
        match self.value {
            Value::String(text) => Ok(text.clone()),
            Value::Number(number) => Ok(number.to_string()),
            Value::Bool(flag) => Ok(flag.to_string()),
            Value::Null => Err(self.error("a value is missing here")),
            _ => Err(self.error("expected a single value here")),
        }
    }

    pub fn parsed<T: std::str::FromStr>(&self, expected: &str) -> Result<T, Error> {
        let text = self.text()?;
        text.parse().map_err(|_| self.error(format!("expected {expected}, but found `{text}`")))
    }
}

/// Follows a path, and fails at its end. At a last key it fails on the key, whose line is the one meant.
struct Locator<'a>(&'a [Step]);

/// Tells whether a key is the wanted one, or fails if it is and `.1` is set.
struct KeyFinder<'a>(&'a str, bool);

impl<'de> DeserializeSeed<'de> for Locator<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Locator<'_> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("the rest of the path")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let [Step::Key(wanted), rest @ ..] = self.0 else {
            return Err(serde::de::Error::custom("here"));
        };
        while let Some(found) = map.next_key_seed(KeyFinder(wanted, rest.is_empty()))? {
            if found {
                map.next_value_seed(Locator(rest))?
            } else {
                map.next_value::<IgnoredAny>().map(drop)?
            }
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        let [Step::Item(wanted), rest @ ..] = self.0 else {
            return Err(serde::de::Error::custom("here"));
        };
        (0..*wanted).try_for_each(|_| items.next_element::<IgnoredAny>().map(drop))?;
        items.next_element_seed(Locator(rest))?;
        while items.next_element::<IgnoredAny>()?.is_some() {}
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for KeyFinder<'_> {
    type Value = bool;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<bool, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for KeyFinder<'_> {
    type Value = bool;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a key")
    }

    fn visit_str<E: serde::de::Error>(self, key: &str) -> Result<bool, E> {
        if key == self.0 && self.1 { Err(E::custom("here")) } else { Ok(key == self.0) }
    }
}
