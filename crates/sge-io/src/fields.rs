//! Which of a file's attributes are labels, and which are vectors.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use sge_core::internal::suggestion;

use crate::Error;
use crate::table::{Column, Kind, Role, Table};
use crate::text::Line;

/// Whole numbers under these names are measurements.
const MEASURES: [&str; 7] = ["x", "y", "z", "weight", "length", "distance", "pos"];
/// These tell nodes apart, not kinds of node.
const IDENTIFIERS: [&str; 3] = ["id", "name", "key"];

/// How to read a file. What is left at `None` follows from the file: text and whole numbers are
/// labels, and real numbers are vectors.
///
/// Several labels form a tuple; `a+b` is the unordered pair of `a` and `b`; and `pos` also stands
/// for `pos.0`, `pos.1` and so on.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Fields {
    /// The attributes that make a node's label.
    pub node_labels: Option<Vec<String>>,
    /// The attributes that make a node's vector.
    pub node_vectors: Option<Vec<String>>,
    /// The attributes that make an edge's label.
    pub edge_labels: Option<Vec<String>>,
    /// The attributes that make an edge's vector.
    pub edge_vectors: Option<Vec<String>>,
    /// The graph attribute or SDF field that holds the class.
    pub class_field: Option<String>,
    /// A CSV file with the columns `graph` and `class`.
    pub class_file: Option<PathBuf>,
    /// For an edge list, a CSV file with the columns `graph` and `node`.
    pub node_file: Option<PathBuf>,
    /// Choices to fall back on where the file has all the attributes that they name.
    #[doc(hidden)]
    #[serde(skip)]
    pub fallback: Option<Box<Fields>>,
}

/// One attribute that was found, and what became of it.
#[derive(Debug, Clone, Serialize)]
#[allow(missing_docs, reason = "internal")]
pub struct FieldSummary {
    pub of: &'static str,
    pub name: String,
    pub kind: &'static str,
    pub role: &'static str,
}

pub(crate) fn summarise(of: &'static str, column: &Column) -> FieldSummary {
    let kind = ["integer", "real", "text"][column.kind() as usize];
    let role = ["label", "vector", "unused"][column.role.unwrap_or(Role::Unused) as usize];
    FieldSummary { of, name: column.name.clone(), kind, role }
}

fn family(name: &str) -> &str {
    name.rsplit_once('.')
        .filter(|(_, index)| index.parse::<usize>().is_ok())
        .map_or(name, |(family, _)| family)
}

fn answers_to(column: &Column, name: &str) -> bool {
    column.name.eq_ignore_ascii_case(name) || family(&column.name).eq_ignore_ascii_case(name)
}

/// Decides the roles in the node table or the edge table.
pub(crate) struct Chooser<'a> {
    pub file: &'a str,
    pub of: &'static str,
    pub rows: usize,
    pub table: &'a mut Table,
    pub warnings: &'a mut Vec<String>,
}

/// The names for labels, and for vectors.
pub(crate) type Choice<'a> = [Option<&'a [String]>; 2];

impl Chooser<'_> {
    /// Gives every column its role, and returns the indices of the labels and of the vectors.
    pub fn choose(
        &mut self,
        given: Choice<'_>,
        fallback: Choice<'_>,
    ) -> Result<[Vec<usize>; 2], Error> {
        let exists = |name: &str| self.table.columns.iter().any(|column| answers_to(column, name));
        let usable = |names: &&[String]| {
            names.iter().all(|name| exists(name) || name.split('+').any(exists))
        };
        let names = [0, 1].map(|at| given[at].or(fallback[at].filter(usable)));
        let mut chosen = [Vec::new(), Vec::new()];
        for (indices, names) in chosen.iter_mut().zip(names) {
            for name in names.unwrap_or_default() {
                indices.extend(self.resolve(name)?);
            }
        }
        let named = chosen.concat();
        let mut by_name: Vec<usize> =
            (0..self.table.columns.len()).filter(|at| !named.contains(at)).collect();
        // The order of attributes in a file is an accident, and must not change a tuple.
        by_name.sort_by_cached_key(|&at| crate::text::natural_key(&self.table.columns[at].name));
        for at in by_name.into_iter().filter(|_| names.contains(&None)) {
            match self.default_role(at)? {
                Role::Label if names[0].is_none() => chosen[0].push(at),
                Role::Vector if names[1].is_none() && self.is_complete(at) => chosen[1].push(at),
                _ => {}
            }
        }
        self.table.columns.iter_mut().for_each(|column| column.role = Some(Role::Unused));
        for (indices, role) in chosen.iter().zip([Role::Label, Role::Vector]) {
            indices.iter().for_each(|&at| self.table.columns[at].role = Some(role));
        }
        for &at in &chosen[1] {
            if let Some(error) = self.word_among_numbers(at) {
                return Err(error);
            }
        }
        Ok(chosen)
    }

    fn word_among_numbers(&self, at: usize) -> Option<Error> {
        let Column { name, first_word, .. } = &self.table.columns[at];
        let (file, line, word) = first_word.as_ref()?;
        let cause = format!(
            "{word} in `{name}` is not a finite number: correct it, or choose the attributes with \
             --{of}-labels and --{of}-vectors",
            of = self.of
        );
        Some(Error::line(file, *line, cause))
    }

    fn default_role(&self, at: usize) -> Result<Role, Error> {
        let column = &self.table.columns[at];
        let name = family(&column.name).to_lowercase();
        Ok(match (column.role, column.kind()) {
            (Some(role), _) => role,
            _ if name == "label" => Role::Label,
            _ if IDENTIFIERS.contains(&name.as_str()) => Role::Unused,
            _ if column.has_reals || MEASURES.contains(&name.as_str()) => {
                return self.word_among_numbers(at).map_or(Ok(Role::Vector), Err);
            }
            (None, Kind::Text | Kind::Integer | Kind::Real) => Role::Label,
        })
    }

    fn is_complete(&mut self, at: usize) -> bool {
        let Self { file, of, .. } = self;
        let column = &self.table.columns[at];
        let gap = column.first_gap(self.rows);
        if gap.is_some() {
            self.warnings.push(format!(
                "{file}: some {of}s lack the attribute `{}`, so it is not used",
                column.name
            ));
        }
        gap.is_none()
    }

    fn resolve(&mut self, name: &str) -> Result<Vec<usize>, Error> {
        let columns = &self.table.columns;
        let matching = |name: &str| {
            (0..columns.len()).filter(|&at| answers_to(&columns[at], name)).collect::<Vec<_>>()
        };
        if !matching(name).is_empty() || self.rows == 0 {
            return Ok(matching(name));
        }
        if let Some(unknown) = name.split('+').find(|part| matching(part).is_empty()) {
            let valid: Vec<&str> =
                columns.iter().map(|column| column.name.as_str()).take(50).collect();
            let cause = format!(
                "no {} has the attribute `{unknown}`; {}",
                self.of,
                suggestion(unknown, &valid)
            );
            return Err(Error::file(self.file, cause));
        }
        let parts: Vec<usize> = name.split('+').flat_map(matching).collect();
        let mut unordered = Column::new(name);
        for row in 0..self.rows {
            let mut values: Vec<_> = parts.iter().filter_map(|&at| columns[at].text(row)).collect();
            values.sort();
            unordered.set_text(
                row,
                &values.join("+"),
                &Line { file: self.file, number: 0, text: "" },
            );
        }
        Ok(vec![self.table.add(unordered)])
    }
}
