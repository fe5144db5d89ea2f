//! Classes from a CSV file, for formats that hold none.

use std::collections::HashMap;
use std::path::Path;

use super::edge_list::CLASS_COLUMNS;
use crate::Error;
use crate::error::quoted;
use crate::raw::{CLASS, NAME, Raw};
use crate::table::Column;
use crate::text::{Line, Sheet};

/// `graph` is a graph's name or, if graphs have no distinct names or none matches, its number from 0.
pub(super) fn apply(path: &Path, raw: &mut Raw) -> Result<(), Error> {
    let sheet = Sheet::open(path, &CLASS_COLUMNS)?;
    let graphs = raw.origins.len();
    let names = raw.graph_values.get(NAME);
    let mut by_id: HashMap<String, usize> =
        (0..graphs).filter_map(|graph| Some((names?.text(graph)?.into_owned(), graph))).collect();
    let mut named = false;
    sheet.for_each(|_, values| {
        named |= by_id.contains_key(&Sheet::id(values[sheet.required[0]]));
        Ok(())
    })?;
    if !named || by_id.len() < graphs {
        by_id = (0..graphs).map(|graph| (graph.to_string(), graph)).collect();
    }
    let mut classes = Column::new(CLASS);
    sheet.for_each(|number, values| {
        let (line, id) = (Line { file: &sheet.file, number, text: "" }, values[sheet.required[0]]);
        let unknown = || {
            line.error(format!(
                "{} is listed twice, or is no graph's name or number from 0",
                quoted(id)
            ))
        };
        classes.set_text(
            by_id.remove(&Sheet::id(id)).ok_or_else(unknown)?,
            values[sheet.required[1]],
            &line,
        );
        Ok(())
    })?;
    if let Some((id, _)) = by_id.iter().min_by_key(|entry| entry.1) {
        return Err(Error::file(
            &sheet.file,
            format!("it gives no class for the graph {}", quoted(id)),
        ));
    }
    raw.graph_values.add(classes);
    Ok(())
}
