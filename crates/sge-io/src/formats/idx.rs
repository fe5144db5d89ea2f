//! IDX files of grey images and of their classes, as MNIST comes.

use super::{Format, Source};
use crate::Error;
use crate::files::File;
use crate::raw::{CLASS, Raw, SPLIT};
use crate::text::Line;

const MAX_SIDE: usize = 256;

pub(super) const FORMAT: Format =
    Format { name: "IDX", recognises: |head| head.bytes.starts_with(&[0, 0, 8, 3]), read };

/// Images of one size, row by row and one after the other.
#[derive(Default)]
pub struct Images {
    pub width: usize,
    pub height: usize,
    pub pixels: Vec<u8>,
}

/// The sizes in the header, and the bytes after it.
fn parse(file: &File, dimensions: u8) -> Result<(Vec<usize>, Vec<u8>), Error> {
    let bytes = file.bytes()?;
    let split = bytes
        .split_at_checked(4 + 4 * usize::from(dimensions))
        .filter(|_| bytes.starts_with(&[0, 0, 8, dimensions]));
    let (header, body) = split.ok_or_else(|| {
        Error::file(
            &file.place,
            format!("expected an IDX header for bytes in {dimensions} dimensions"),
        )
    })?;
    let sizes: Vec<usize> = header[4..]
        .as_chunks::<4>()
        .0
        .iter()
        .map(|&size| u32::from_be_bytes(size) as usize)
        .collect();
    if sizes[1..].iter().any(|side| !(1..=MAX_SIDE).contains(side)) {
        return Err(Error::file(
            &file.place,
            format!(
                "the sides {:?} are outside the limits of 1 and {MAX_SIDE} pixels",
                &sizes[1..]
            ),
        ));
    }
    if sizes.iter().product::<usize>() != body.len() {
        return Err(Error::file(
            &file.place,
            format!("the header announces {sizes:?} bytes, but {} follow", body.len()),
        ));
    }
    Ok((sizes, body.to_vec()))
}

fn read(source: &Source<'_>) -> Result<Raw, Error> {
    let is_training = |file: &File| file.base_name().to_lowercase().contains("train");
    let mut files = source.matched.clone();
    files.retain(|file| !file.base_name().contains("labels"));
    files.sort_by_key(|file| !is_training(file));
    let is_split = files.len() == 2 && is_training(files[0]) && !is_training(files[1]);
    let (mut raw, mut images) = (Raw::default(), Images::default());
    for file in files {
        let (sizes, pixels) = parse(file, 3)?;
        if images.width > 0 && (images.height, images.width) != (sizes[1], sizes[2]) {
            return Err(Error::file(
                &file.place,
                "its images differ in size from those of the other file",
            ));
        }
        (images.height, images.width) = (sizes[1], sizes[2]);
        images.pixels.extend(pixels);
        let name = file.base_name().replace("images", "labels").replace("idx3", "idx1");
        let classes = source
            .files
            .companion(file, &name, |other| {
                (other.base_name() != file.base_name()).then(|| parse(other, 1)).transpose()
            })?
            .flatten();
        if let Some((count, _)) = classes.as_ref().filter(|(count, _)| count[0] != sizes[0]) {
            return Err(Error::file(
                &file.place,
                format!("it has {} images, but {name} has {} classes", sizes[0], count[0]),
            ));
        }
        let line = Line { file: &file.place, number: 1, text: "" };
        for image in 0..sizes[0] {
            let graph = raw.add_graph(&line);
            if let Some((_, classes)) = &classes {
                raw.graph_values.set_text(CLASS, graph, &classes[image].to_string(), &line)?;
            }
            if is_split {
                raw.graph_values.set_text(
                    SPLIT,
                    graph,
                    if is_training(file) { "train" } else { "test" },
                    &line,
                )?;
            }
        }
    }
    raw.images = Some(images);
    Ok(raw)
}
