//! SDF and MOL files, version V2000. Atoms are labelled by element, and bonds by order.

use super::{Format, Head, Source};
use crate::Error;
use crate::raw::{NAME, Raw};
use crate::table::Role;
use crate::text::{Line, Text};

pub(super) const FORMAT: Format = Format {
    name: "SDF",
    recognises,
    read: |source: &Source<'_>| source.each(|file, raw| file.with_text(|text| read(text, raw))),
};

fn has_version(line: &str) -> bool {
    let line = line.trim();
    line.starts_with(|first: char| first.is_ascii_digit())
        && (line.ends_with("V2000") || line.ends_with("V3000"))
}

fn recognises(head: &Head<'_>) -> bool {
    head.text.lines().take(20).any(has_version)
        || [".sdf", ".sd", ".mol"].iter().any(|ending| head.name.ends_with(ending))
}

/// Values of fixed width touch each other once they fill it, so they are cut by place first.
fn fixed<'a>(line: &Line<'a>, width: usize, count: usize) -> Vec<&'a str> {
    let cut = |at: usize| line.text.get(at * width..(at + 1) * width);
    let is_number =
        |value: &&str| !value.ends_with([' ', '\t']) && value.trim_start().parse::<f64>().is_ok();
    match (0..count).map(|at| cut(at).filter(is_number).map(str::trim)).collect::<Option<Vec<_>>>()
    {
        Some(values) => {
            values.into_iter().chain(line.text[count * width..].split_whitespace()).collect()
        }
        None => Line { text: line.text.trim(), ..*line }.values(),
    }
}

pub(super) fn add_atom(raw: &mut Raw, line: &Line<'_>) -> Result<(), Error> {
    let values = fixed(line, 10, 3);
    let [x, y, z, symbol, ..] = values[..] else {
        return Err(line.error("expected an atom: `x y z element`"));
    };
    if symbol.parse::<i64>().is_ok() {
        return Err(
            line.error("expected an atom, but this looks like a bond: check the number of atoms")
        );
    }
    let row = raw.add_node(raw.origins.len() - 1);
    raw.node_values.set_text("symbol", row, symbol, line)?;
    // Coordinates depend on how a molecule was drawn or turned, so they count only if chosen.
    for (name, value) in [("x", x), ("y", y), ("z", z)] {
        raw.node_values.set_real(name, row, value, line)?;
        raw.node_values.set_role(name, Role::Unused);
    }
    Ok(())
}

pub(super) fn add_bond(
    raw: &mut Raw,
    first_atom: usize,
    values: &[&str],
    line: &Line<'_>,
) -> Result<(), Error> {
    let [from, to, order, ..] = values[..] else {
        return Err(line.error("expected a bond: `atom atom order`"));
    };
    let atoms = raw.graph_of_node.len() - first_atom;
    let atom = |value: &str| match line.whole(value, "an atom of a bond")? {
        atom if (1..=atoms).contains(&atom) => Ok(first_atom + atom - 1),
        atom => Err(line
            .error(format!("there is no atom {atom}: this molecule has {atoms}, counted from 1"))),
    };
    let row = raw.add_edge(atom(from)?, atom(to)?, line);
    raw.edge_values.set_text("order", row, order, line)
}

fn read(text: &Text<'_>, raw: &mut Raw) -> Result<(), Error> {
    let lines: Vec<Line<'_>> = text.all_lines().collect();
    let records = lines.split(|line| line.text.trim() == "$$$$");
    let mut records =
        records.filter(|record| record.iter().any(|line| !line.text.trim().is_empty())).peekable();
    records.peek().ok_or_else(|| text.ends_early("its first molecule"))?;
    records.try_for_each(|record| read_record(record, raw))
}

fn read_record(record: &[Line<'_>], raw: &mut Raw) -> Result<(), Error> {
    let cut_short = |expected: &str| {
        record[record.len() - 1].error(format!("the molecule ends before {expected}"))
    };
    let counts_at = record.iter().position(|line| has_version(line.text)).unwrap_or(3);
    let counts =
        record.get(counts_at).ok_or_else(|| cut_short("its numbers of atoms and bonds"))?;
    if counts.text.contains("V3000") {
        return Err(counts.error("V3000 molecules are not supported: export them as V2000"));
    }
    let [atoms, bonds, ..] = fixed(counts, 3, 2)[..] else {
        return Err(counts.error("expected the numbers of atoms and bonds"));
    };
    let (atoms, bonds) =
        (counts.whole(atoms, "the number of atoms")?, counts.whole(bonds, "the number of bonds")?);
    let title = &record[counts_at.saturating_sub(3)];
    let (graph, first_atom) = (raw.add_graph(title), raw.graph_of_node.len());
    raw.graph_values.set_text(NAME, graph, title.text, title)?;
    let mut lines = record[counts_at + 1..].iter();
    let mut filled = lines.by_ref().filter(|line| !line.text.trim().is_empty());
    for _ in 0..atoms {
        add_atom(raw, filled.next().ok_or_else(|| cut_short(&format!("all {atoms} atoms")))?)?;
    }
    for _ in 0..bonds {
        let line = filled.next().ok_or_else(|| cut_short(&format!("all {bonds} bonds")))?;
        add_bond(raw, first_atom, &fixed(line, 3, 3), line)?;
    }
    let properties = filled.next().ok_or_else(|| cut_short("`M  END`"))?;
    if properties.text.trim_start().starts_with(|first: char| first.is_ascii_digit()) {
        return Err(properties.error(format!("the molecule goes on after its {bonds} bonds")));
    }
    read_fields(lines, graph, raw)
}

fn read_fields<'a>(
    lines: impl Iterator<Item = &'a Line<'a>>,
    graph: usize,
    raw: &mut Raw,
) -> Result<(), Error> {
    let mut lines = lines.peekable();
    let is_header =
        |line: &Line<'_>| line.text.trim_start().starts_with('>') && line.text.contains('<');
    while let Some(line) = lines.next() {
        if has_version(line.text) {
            return Err(
                line.error("another molecule starts here, but no `$$$$` ends the one before")
            );
        }
        let name = line.text.split_once('<').and_then(|(_, rest)| rest.rsplit_once('>'));
        if let Some((name, _)) = name.filter(|_| is_header(line)) {
            let value = std::iter::from_fn(|| {
                lines.next_if(|line| !line.text.trim().is_empty() && !is_header(line))
            });
            let value: Vec<&str> = value.map(|line| line.text.trim()).collect();
            raw.graph_values.set_text(name.trim(), graph, &value.join(" "), line)?;
        }
    }
    Ok(())
}
