//! Kernel matrices as CSV, NumPy or LIBSVM files.

use std::io;
use std::path::Path;

use ndarray::Array2;
use ndarray_npy::WriteNpyExt;
use sge_core::Dataset;

use super::{class_numbers, ending, write_classes, write_whole};
use crate::Error;

/// `rows` are the graphs of the matrix's rows. The ending of `path` chooses the format.
pub fn write_gram(path: &Path, matrix: &Array2<f64>, rows: &Dataset) -> Result<(), Error> {
    match ending(path).as_str() {
        "npy" => write_whole(path, |out| matrix.write_npy(out).map_err(io::Error::other))?,
        "csv" => write_whole(path, |out| {
            matrix.rows().into_iter().try_for_each(|row| {
                let values: Vec<String> = row.iter().map(f64::to_string).collect();
                writeln!(out, "{}", values.join(","))
            })
        })?,
        "libsvm" => write_whole(path, |out| {
            for (index, (row, class)) in
                matrix.rows().into_iter().zip(class_numbers(rows)).enumerate()
            {
                write!(out, "{class} 0:{}", index + 1)?;
                row.iter()
                    .zip(1..)
                    .try_for_each(|(value, column)| write!(out, " {column}:{value}"))?;
                writeln!(out)?;
            }
            Ok(())
        })?,
        _ => return Err(Error::file(path.display(), "the name must end in .csv, .npy or .libsvm")),
    }
    write_classes(path, rows)
}
