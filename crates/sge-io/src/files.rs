//! A folder, an archive or a single file, seen as one list of named files.

use std::borrow::Cow;
use std::collections::HashMap;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use flate2::read::MultiGzDecoder;

use crate::Error;
use crate::archive::{self, MAX_BYTES, MAX_MEMBERS, Members};
use crate::text::{Text, natural_key};

const MAX_FOLDER_DEPTH: usize = 4;
const HEAD_BYTES: u64 = 16_384;

pub(crate) fn read_file(path: &Path) -> Result<Vec<u8>, Error> {
    let metadata = fs::metadata(path).map_err(Error::io(path))?;
    if metadata.len() > MAX_BYTES {
        return Err(Error::file(path.display(), "it is larger than the limit of 8 GiB"));
    }
    if !metadata.is_file() {
        return Err(Error::file(path.display(), "it is not an ordinary file"));
    }
    fs::read(path).map_err(Error::io(path))
}

enum Content {
    Disk(PathBuf),
    Memory(Vec<u8>),
}

pub(crate) struct File {
    /// Relative, with `/`, and without `.gz`.
    pub name: String,
    /// How messages name it.
    pub place: String,
    content: Content,
}

impl File {
    fn new(name: &str, place: String, content: Content) -> Self {
        Self { name: name.strip_suffix(".gz").unwrap_or(name).to_owned(), place, content }
    }

    pub fn on_disk(path: &Path) -> Self {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        Self::new(&name, path.display().to_string(), Content::Disk(path.to_owned()))
    }

    pub fn base_name(&self) -> &str {
        self.name.rsplit('/').next().unwrap_or_default()
    }

    pub fn stem(&self) -> &str {
        self.base_name().rsplit_once('.').map_or(self.base_name(), |(stem, _)| stem)
    }

    pub fn bytes(&self) -> Result<Cow<'_, [u8]>, Error> {
        let bytes = match &self.content {
            Content::Disk(path) => Cow::Owned(read_file(path)?),
            Content::Memory(bytes) => Cow::Borrowed(bytes.as_slice()),
        };
        if archive::is_gzip(&bytes) {
            archive::gunzip(&self.place, &bytes).map(Cow::Owned)
        } else {
            Ok(bytes)
        }
    }

    pub fn with_text<T>(
        &self,
        read: impl FnOnce(&Text<'_>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        read(&Text::new(self.place.clone(), &self.bytes()?)?)
    }

    /// The first bytes, which is all that detection reads.
    pub fn head(&self) -> Result<Vec<u8>, Error> {
        let mut head = Vec::new();
        match &self.content {
            Content::Disk(path) => {
                let read = fs::File::open(path)
                    .and_then(|file| file.take(HEAD_BYTES).read_to_end(&mut head));
                read.map_err(Error::io(path))?;
            }
            Content::Memory(bytes) => head.extend(bytes.iter().take(HEAD_BYTES as usize)),
        }
        if archive::is_gzip(&head) {
            let packed = std::mem::take(&mut head);
            // The stream is cut short on purpose; damage shows when the whole file is read.
            let _ = MultiGzDecoder::new(packed.as_slice()).take(HEAD_BYTES).read_to_end(&mut head);
        }
        Ok(head)
    }
}

pub(crate) struct Files {
    pub place: String,
    /// In natural order of their names.
    pub all: Vec<File>,
    /// If one plain file was named, the folder in which its companions are looked for.
    beside: Option<PathBuf>,
    by_name: HashMap<String, usize>,
}

fn is_junk(name: &str) -> bool {
    (name.starts_with('.') && name != "..")
        || name.ends_with('~')
        || name == "__MACOSX"
        || name == "Thumbs.db"
}

impl Files {
    pub fn open(path: &Path) -> Result<Self, Error> {
        let place = path.display().to_string();
        let (mut all, mut beside) = (Vec::new(), None);
        if path.is_dir() {
            walk(path, "", 0, &mut all)?;
        } else {
            let file = File::on_disk(path);
            if !fs::metadata(path).map_err(Error::io(path))?.is_file() {
                return Err(Error::file(place, "it is not an ordinary file"));
            }
            let head = file.head()?;
            if archive::is_zip(&head) {
                all = unpacked(&place, archive::unzip(&place, &file.bytes()?)?)?;
            } else if archive::is_tar(&head) {
                all = unpacked(&place, archive::untar(&place, &file.bytes()?)?)?;
            } else {
                all.push(file);
                beside = path.parent().map(Path::to_owned);
            }
        }
        all.sort_by_cached_key(|file| natural_key(&file.name));
        let by_name = all.iter().map(|file| file.name.to_lowercase()).zip(0..).collect();
        Ok(Self { place, all, beside, by_name })
    }

    pub fn is_single(&self) -> bool {
        self.beside.is_some()
    }

    /// Reads the file called `name` in the folder of `file`, if there is one.
    pub fn companion<T>(
        &self,
        file: &File,
        name: &str,
        read: impl FnOnce(&File) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        let Some(name) = tidy_name(name)
            .filter(|name| !name.split('/').any(|part| part == ".." || part.contains(':')))
        else {
            return Ok(None);
        };
        if let Some(folder) = &self.beside {
            let found = [folder.join(&name), folder.join(format!("{name}.gz"))]
                .into_iter()
                .find(|path| path.is_file());
            return found.map(|path| read(&File::on_disk(&path))).transpose();
        }
        let folder = &file.name[..file.name.len() - file.base_name().len()];
        let found = self.by_name.get(&format!("{folder}{name}").to_lowercase());
        found.map(|&at| read(&self.all[at])).transpose()
    }
}

/// `None` for the files that editors and file managers leave behind.
fn tidy_name(name: &str) -> Option<String> {
    let parts: Vec<&str> =
        name.split(['/', '\\']).filter(|part| !matches!(*part, "" | ".")).collect();
    (!parts.iter().any(|part| is_junk(part))).then(|| parts.join("/"))
}

fn too_many(place: impl std::fmt::Display) -> Error {
    Error::file(place, format!("it holds more than the limit of {MAX_MEMBERS} files"))
}

fn unpacked(place: &str, members: Members) -> Result<Vec<File>, Error> {
    if members.len() > MAX_MEMBERS {
        return Err(too_many(place));
    }
    let file = |(name, bytes): (String, Vec<u8>)| {
        let name = tidy_name(&name)?;
        Some(File::new(&name, format!("{place}/{name}"), Content::Memory(bytes)))
    };
    Ok(members.into_iter().filter_map(file).collect())
}

fn walk(folder: &Path, prefix: &str, depth: usize, all: &mut Vec<File>) -> Result<(), Error> {
    if depth > MAX_FOLDER_DEPTH {
        return Err(Error::file(
            folder.display(),
            format!("folders nest deeper than the limit of {MAX_FOLDER_DEPTH}"),
        ));
    }
    for entry in fs::read_dir(folder).map_err(Error::io(folder))? {
        let entry = entry.map_err(Error::io(folder))?;
        let (path, name) = (entry.path(), entry.file_name().to_string_lossy().into_owned());
        if is_junk(&name) {
            continue;
        } else if path.is_dir() {
            walk(&path, &format!("{prefix}{name}/"), depth + 1, all)?;
        } else if path.is_file() {
            all.push(File::new(
                &format!("{prefix}{name}"),
                path.display().to_string(),
                Content::Disk(path),
            ));
        }
        if all.len() > MAX_MEMBERS {
            return Err(too_many(folder.display()));
        }
    }
    Ok(())
}
