//! GREYC's format: a `.ds` file lists ChemDraw connection tables (`.ct`) with their classes.

use super::sdf::{add_atom, add_bond};
use super::{Format, Head, Source};
use crate::Error;
use crate::error::quoted;
use crate::files::File;
use crate::raw::{CLASS, NAME, Raw};

pub(super) const COLLECTION: Format =
    Format { name: "GREYC", recognises: is_list, read: read_list };
pub(super) const FORMAT: Format = Format {
    name: "GREYC",
    recognises: |head| head.name.ends_with(".ct"),
    read: |source: &Source<'_>| source.each(read_molecule),
};

fn is_list(head: &Head<'_>) -> bool {
    let first_word = head.text.split([' ', '\t', ',', ';', '\n']).find(|word| !word.is_empty());
    head.name.ends_with(".ds")
        || (!head.name.ends_with(".ct") && first_word.is_some_and(|word| word.ends_with(".ct")))
}

fn read_list(source: &Source<'_>) -> Result<Raw, Error> {
    let (list, mut raw) = (source.only()?, Raw::default());
    list.with_text(|text| {
        for line in text.lines().filter(|line| !line.text.starts_with('#')) {
            let values = line.values();
            let ([name] | [name, _]) = values[..] else {
                return Err(line.error("expected `file class`"));
            };
            let read = source.files.companion(list, name, |file| read_molecule(file, &mut raw))?;
            read.ok_or_else(|| line.error(format!("{} is not in this folder", quoted(name))))?;
            if let Some(class) = values.get(1) {
                raw.graph_values.set_text(CLASS, raw.origins.len() - 1, class, &line)?;
            }
        }
        Ok(())
    })?;
    Ok(raw)
}

fn read_molecule(file: &File, raw: &mut Raw) -> Result<(), Error> {
    file.with_text(|text| {
        let mut lines = text.lines().peekable();
        // The title may be blank, and then the counts come first.
        lines.next_if(|line| !matches!(line.values()[..], [atoms, bonds] if [atoms, bonds].iter().all(|count| count.parse::<u64>().is_ok())));
        let header = lines.next().ok_or_else(|| text.ends_early("the numbers of atoms and bonds"))?;
        let [atoms, bonds, ..] = header.values()[..] else { return Err(header.error("expected `atoms bonds`")) };
        let (atoms, bonds) = (header.whole(atoms, "the number of atoms")?, header.whole(bonds, "the number of bonds")?);
        let (graph, first_atom) = (raw.add_graph(&header), raw.graph_of_node.len());
        raw.graph_values.set_text(NAME, graph, file.stem(), &header)?;
        for _ in 0..atoms {
            add_atom(raw, &lines.next().ok_or_else(|| text.ends_early(&format!("all {atoms} atoms")))?)?;
        }
        for _ in 0..bonds {
            let line = lines.next().ok_or_else(|| text.ends_early(&format!("all {bonds} bonds")))?;
            add_bond(raw, first_atom, &line.values(), &line)?;
        }
        lines.next().map_or(Ok(()), |line| Err(line.error(format!("the file goes on after its {bonds} bonds"))))
    })
}
