//! Unpacks zip, tar and gzip in memory. No member is ever written to disk.

use std::io::{self, Cursor, Read};

use flate2::read::MultiGzDecoder;

use crate::Error;

pub(crate) const MAX_BYTES: u64 = 8 << 30;
pub(crate) const MAX_MEMBERS: usize = 1_000_000;
/// Any archive may unpack to this much. Past it, real data stays far below [`MAX_RATIO`].
const ALWAYS_ALLOWED: u64 = 128 << 20;
const MAX_RATIO: u64 = 200;

pub(crate) type Members = Vec<(String, Vec<u8>)>;

pub(crate) fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(&[0x1f, 0x8b])
}

pub(crate) fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

pub(crate) fn is_tar(bytes: &[u8]) -> bool {
    bytes.get(257..262) == Some(b"ustar") && bytes[..257].contains(&0)
}

fn limit(packed: &[u8]) -> u64 {
    (packed.len() as u64 * MAX_RATIO).clamp(ALWAYS_ALLOWED, MAX_BYTES)
}

fn too_large(file: &str, limit: u64) -> Error {
    let cause = format!(
        "it unpacks to more than the limit of {} MiB ({MAX_RATIO} times its size, from 128 MiB to \
         8 GiB): if it is real data, unpack it first",
        limit >> 20
    );
    Error::file(file, cause)
}

fn damaged<E: std::fmt::Display>(file: &str) -> impl Fn(E) -> Error + '_ {
    move |cause| Error::file(file, format!("the archive is damaged or cut short ({cause})"))
}

/// Reads `size` bytes, and on to the end so that checksums are verified.
fn read_sized(file: &str, source: impl Read, size: u64) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    let no_room =
        |_| Error::file(file, format!("there is not enough memory to unpack {} MiB", size >> 20));
    bytes.try_reserve_exact(size as usize).map_err(no_room)?;
    source.take(size + 1).read_to_end(&mut bytes).map_err(damaged(file))?;
    if bytes.len() as u64 == size {
        Ok(bytes)
    } else {
        Err(damaged(file)("a member has the wrong size"))
    }
}

pub(crate) fn gunzip(file: &str, packed: &[u8]) -> Result<Vec<u8>, Error> {
    // A gzip file does not tell its size reliably, so measure it before allocating.
    let mut measured = MultiGzDecoder::new(packed).take(limit(packed) + 1);
    let size = io::copy(&mut measured, &mut io::sink()).map_err(damaged(file))?;
    if size > limit(packed) {
        return Err(too_large(file, limit(packed)));
    }
    read_sized(file, MultiGzDecoder::new(packed), size)
}

pub(crate) fn unzip(file: &str, packed: &[u8]) -> Result<Members, Error> {
    let mut archive = zip::ZipArchive::new(Cursor::new(packed)).map_err(damaged(file))?;
    let mut total = 0u64;
    for index in 0..archive.len() {
        total = total.saturating_add(archive.by_index_raw(index).map_err(damaged(file))?.size());
    }
    if total > limit(packed) {
        return Err(too_large(file, limit(packed)));
    }
    let mut members = Vec::new();
    for index in 0..archive.len() {
        let member = archive.by_index(index).map_err(damaged(file))?;
        if member.is_file() {
            let (name, size) = (member.name().to_owned(), member.size());
            members.push((name, read_sized(file, member, size)?));
        }
    }
    Ok(members)
}

pub(crate) fn untar(file: &str, bytes: &[u8]) -> Result<Members, Error> {
    let mut members = Vec::new();
    for member in tar::Archive::new(bytes).entries().map_err(damaged(file))? {
        let member = member.map_err(damaged(file))?;
        if member.size() > bytes.len() as u64 {
            return Err(damaged(file)("a member is larger than the archive"));
        }
        if member.header().entry_type().is_file() {
            let (name, size) =
                (String::from_utf8_lossy(&member.path_bytes()).into_owned(), member.size());
            members.push((name, read_sized(file, member, size)?));
        }
    }
    Ok(members)
}
