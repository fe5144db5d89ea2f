//! From lists of values to cells. A list is swept and reported; a list under `select` is chosen
//! inside the training part.

use sge_kernels::internal::Parameter;

use super::node::Node;
use super::{Cell, Entries};
use crate::classifier::OPTIONS;
use crate::{Classifier, Error};

const MAX_CELLS: usize = 10_000;

#[derive(Clone)]
struct Setting<'a> {
    key: String,
    node: Node<'a>,
    is_selected: bool,
}

/// The settings of the top of a file, of one data set, of one method, or of the command line.
#[derive(Default)]
pub(super) struct Level<'a>(Vec<Setting<'a>>);

impl<'a> Level<'a> {
    /// Refuses a key that is neither in `structural` nor known to one of `classifiers`.
    pub fn new(
        entries: &Entries<'a>,
        structural: &[&str],
        classifiers: &[Classifier],
    ) -> Result<Self, Error> {
        let parameters = classifiers
            .iter()
            .flat_map(|classifier| classifier.method().about().parameters)
            .chain(OPTIONS);
        let mut known: Vec<&str> = parameters.map(|parameter: &Parameter| parameter.name).collect();
        known.sort_unstable();
        known.dedup();
        let mut settings: Vec<Setting<'a>> = Vec::new();
        for (key, node) in entries.iter().filter(|entry| !structural.contains(&entry.0.as_str())) {
            let is_selected = key == "select";
            for (key, node) in
                if is_selected { node.entries()? } else { vec![(key.clone(), node.clone())] }
            {
                if !known.contains(&key.as_str()) {
                    return Err(node.unknown(
                        &key,
                        &if is_selected {
                            known
                        } else {
                            [structural, &["select"], &known].concat()
                        },
                    ));
                }
                if node.is_from_file() && settings.iter().any(|other| other.key == key) {
                    return Err(node.error(format!("`{key}` is both set and selected: keep one")));
                }
                settings.push(Setting { key, node, is_selected });
            }
        }
        Ok(Self(settings))
    }
}

/// Adds the cells of one method on one data set. Later `levels` win; the third is the method's own.
pub(super) fn expand(
    data: usize,
    base: &Classifier,
    levels: [&Level<'_>; 4],
    place: &Node<'_>,
    cells: &mut Vec<Cell>,
) -> Result<(), Error> {
    let mut settings: Vec<&Setting<'_>> = Vec::new();
    for setting in levels
        .iter()
        .flat_map(|level| &level.0)
        .filter(|setting| base.parameter(&setting.key).is_ok())
    {
        match settings.iter_mut().find(|other| other.key == setting.key) {
            Some(other) => *other = setting,
            None => settings.push(setting),
        }
    }
    let (mut classifiers, mut shown, mut selected) =
        (vec![base.clone()], Vec::new(), String::new());
    for Setting { key, node, is_selected } in settings {
        let (parameter, items) = (base.parameter(key)?, node.items()?);
        let values: Vec<String> = items
            .iter()
            .map(|item| parameter.canonical(&item.text()?).map_err(|cause| item.error(cause)))
            .collect::<Result<_, _>>()?;
        let is_own = levels[2].0.iter().any(|own| own.key == *key);
        if *is_selected {
            classifiers = classifiers
                .into_iter()
                .map(|classifier| classifier.select(key, &values))
                .collect::<Result<_, _>>()
                .map_err(|cause| node.error(cause))?;
            selected +=
                &if is_own { format!(" select.{key}={}", values.join(",")) } else { String::new() };
            continue;
        }
        if cells.len() + classifiers.len() * values.len() > MAX_CELLS {
            return Err(node.error(format!("this sweep is past the limit of {MAX_CELLS} cells")));
        }
        let each = classifiers.iter().flat_map(|classifier| {
            values.iter().map(move |value| classifier.clone().set(key, value))
        });
        classifiers = each.collect::<Result<_, _>>()?;
        if OPTIONS.iter().any(|option| option.name == key)
            && (is_own || values.len() > 1 || key == "noise")
        {
            shown.push(parameter.name);
        }
    }
    if cells.len() + classifiers.len() > MAX_CELLS {
        return Err(place.error(format!("this sweep is past the limit of {MAX_CELLS} cells")));
    }
    for classifier in classifiers {
        classifier.candidates(&[]).map_err(|cause| place.error(cause))?;
        let grid = classifier.grid(true);
        let fixed =
            classifier.method().given().filter(|(key, _)| grid.iter().all(|entry| entry.0 != *key));
        let pairs: String = fixed
            .chain(shown.iter().map(|&key| (key, classifier.get(key))))
            .map(|(key, value)| format!(" {key}={value}"))
            .collect();
        cells.push(Cell { data, params: (pairs + &selected).trim().to_owned(), classifier });
    }
    Ok(())
}
