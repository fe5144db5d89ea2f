//! The list of formats, and the choice among them.

mod class_file;
mod dgcnn;
mod edge_list;
mod graphml;
mod greyc;
mod gxl;
#[allow(missing_docs, reason = "internal")]
pub(crate) mod idx;
mod node_link;
mod sdf;
mod tu;
pub(crate) mod tu_notes;
mod xml;

use crate::files::{File, Files};
use crate::raw::Raw;
use crate::text::decode;
use crate::{Error, Fields};

/// The start of a file.
pub(crate) struct Head<'a> {
    pub name: &'a str,
    pub bytes: &'a [u8],
    pub text: &'a str,
}

/// What a reader is given.
pub(crate) struct Source<'a> {
    pub files: &'a Files,
    /// The files that its format recognised.
    pub matched: Vec<&'a File>,
    pub fields: &'a Fields,
}

impl Source<'_> {
    fn each(&self, read: impl Fn(&File, &mut Raw) -> Result<(), Error>) -> Result<Raw, Error> {
        let mut raw = Raw::default();
        self.matched.iter().try_for_each(|file| read(file, &mut raw))?;
        Ok(raw)
    }

    /// For formats where one file is a whole data set.
    fn only(&self) -> Result<&File, Error> {
        match self.matched[..] {
            [first, second, ..] => {
                let cause = format!(
                    "it holds several data sets ({} and {}): name one of these files",
                    first.name, second.name
                );
                Err(Error::file(&self.files.place, cause))
            }
            _ => Ok(self.matched[0]),
        }
    }
}

pub(crate) struct Format {
    name: &'static str,
    recognises: fn(&Head<'_>) -> bool,
    read: fn(&Source<'_>) -> Result<Raw, Error>,
}

/// A file is of the first format that recognises it, and so is a folder. A list of files comes
/// directly before the format of the files that it lists, under the same name.
const FORMATS: [&Format; 11] = [
    &tu::FORMAT,
    &idx::FORMAT,
    &gxl::COLLECTION,
    &gxl::FORMAT,
    &greyc::COLLECTION,
    &greyc::FORMAT,
    &graphml::FORMAT,
    &sdf::FORMAT,
    &node_link::FORMAT,
    &edge_list::FORMAT,
    &dgcnn::FORMAT,
];

pub(crate) fn read(files: &Files, fields: &Fields) -> Result<(&'static str, Raw), Error> {
    let mut recognised = Vec::new();
    let mut others = Vec::new();
    for file in &files.all {
        let bytes = file.head()?;
        let head = Head { name: &file.name.to_lowercase(), bytes: &bytes, text: &decode(&bytes) };
        match FORMATS.iter().position(|format| (format.recognises)(&head)) {
            Some(format) => recognised.push((format, file)),
            None => others.push(file),
        }
    }
    let Some(chosen) = recognised.iter().map(|found| found.0).min() else {
        let mut names: Vec<&str> = FORMATS.iter().map(|format| format.name).collect();
        names.dedup();
        let cause = format!(
            "found no graphs in a known format ({}); an edge list needs the header `graph,source,target`",
            names.join(", ")
        );
        return Err(Error::file(&files.place, cause));
    };
    let format = FORMATS[chosen];
    let mut matched: Vec<&File> =
        recognised.iter().filter(|found| found.0 == chosen).map(|found| found.1).collect();
    // An empty or damaged file among its like must fail to read, not be passed over.
    let extension =
        |file: &File| file.base_name().rsplit_once('.').map(|parts| parts.1.to_lowercase());
    let ending =
        extension(matched[0]).filter(|ending| !matches!(ending.as_str(), "txt" | "csv" | "tsv"));
    matched.extend(others.into_iter().filter(|file| ending.is_some() && extension(file) == ending));
    let mut raw = (format.read)(&Source { files, matched, fields })?;
    let foreign = |found: &&(usize, &File)| {
        FORMATS[found.0].name != format.name && !found.1.name.ends_with(".txt")
    };
    if let Some((other, file)) = recognised.iter().find(foreign) {
        raw.warnings.push(format!(
            "{} is read as {}, so {} files such as {} are left out",
            files.place, format.name, FORMATS[*other].name, file.name
        ));
    }
    if let Some(path) = fields.class_file.as_ref().filter(|_| format.name != edge_list::FORMAT.name)
    {
        class_file::apply(path, &mut raw)?;
    }
    Ok((format.name, raw))
}
