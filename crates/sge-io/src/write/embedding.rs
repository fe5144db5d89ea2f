//! Histograms as CSV, SciPy or LIBSVM files, written a graph at a time.

use std::collections::HashMap;
use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

use sge_core::Dataset;
use tempfile::NamedTempFile;
use zip::write::SimpleFileOptions;

use super::{
    beside, class_numbers, ending, finish, parent_of, spreadsheet_text, start, write_classes,
    write_csv,
};
use crate::Error;
use crate::text::Sheet;

/// An order, a code and a value.
pub type Bin<'a> = (usize, &'a str, f64);

enum Body {
    Csv,
    LibSvm,
    /// The zip needs each array's length first, so the arrays wait in files of their own.
    Npz {
        indices: BufWriter<File>,
        values: BufWriter<File>,
        offsets: Vec<i64>,
    },
}

/// Memory grows with the distinct codes, not with the number of bins written.
pub struct EmbeddingWriter<'a> {
    path: PathBuf,
    dataset: &'a Dataset,
    out: BufWriter<NamedTempFile>,
    body: Body,
    classes: Vec<String>,
    graph: usize,
    /// By `order code`.
    columns: HashMap<String, usize>,
    columns_are_fixed: bool,
    dropped: usize,
}

impl<'a> EmbeddingWriter<'a> {
    /// `columns` is the column file of an earlier embedding, to line up with.
    pub fn create(
        path: &Path,
        dataset: &'a Dataset,
        columns: Option<&Path>,
    ) -> Result<Self, Error> {
        let spool = || {
            parent_of(path)
                .and_then(tempfile::tempfile_in)
                .map(BufWriter::new)
                .map_err(Error::io(path))
        };
        let body = match ending(path).as_str() {
            "csv" => Body::Csv,
            "libsvm" => Body::LibSvm,
            "npz" => Body::Npz { indices: spool()?, values: spool()?, offsets: vec![0] },
            _ => {
                return Err(Error::file(
                    path.display(),
                    "the name must end in .csv, .npz or .libsvm",
                ));
            }
        };
        let mut out = start(path).map_err(Error::io(path))?;
        if matches!(body, Body::Csv) {
            writeln!(out, "graph,order,code,value").map_err(Error::io(path))?;
        }
        Ok(Self {
            path: path.to_owned(),
            dataset,
            out,
            body,
            classes: class_numbers(dataset),
            graph: 0,
            columns: columns.map(read_columns).transpose()?.unwrap_or_default(),
            columns_are_fixed: columns.is_some(),
            dropped: 0,
        })
    }

    pub fn add_graph(&mut self, bins: &[Bin<'_>]) -> Result<(), Error> {
        self.write_row(bins).map_err(Error::io(&self.path))?;
        self.graph += 1;
        Ok(())
    }

    fn write_row(&mut self, bins: &[Bin<'_>]) -> io::Result<()> {
        let mut row = Vec::with_capacity(bins.len());
        for &(order, code, value) in bins {
            let code = spreadsheet_text(code);
            if self.columns_are_fixed && !self.columns.contains_key(&format!("{order} {code}")) {
                self.dropped += 1;
            } else if !matches!(self.body, Body::Csv) {
                let next = self.columns.len();
                row.push((*self.columns.entry(format!("{order} {code}")).or_insert(next), value));
            } else if code.contains([',', '"', '\n']) {
                writeln!(
                    self.out,
                    "{},{order},\"{}\",{value}",
                    self.graph,
                    code.replace('"', "\"\"")
                )?;
            } else {
                writeln!(self.out, "{},{order},{code},{value}", self.graph)?;
            }
        }
        row.sort_unstable_by_key(|entry| entry.0);
        match &mut self.body {
            Body::Csv => {}
            Body::LibSvm => {
                write!(self.out, "{}", self.classes[self.graph])?;
                row.iter()
                    .try_for_each(|(column, value)| write!(self.out, " {}:{value}", column + 1))?;
                writeln!(self.out)?;
            }
            Body::Npz { indices, values, offsets } => {
                for (column, value) in &row {
                    indices.write_all(&(*column as i64).to_le_bytes())?;
                    values.write_all(&value.to_le_bytes())?;
                }
                offsets.push(offsets[self.graph] + row.len() as i64);
            }
        }
        Ok(())
    }

    /// Returns the number of bins that had no place among the fixed columns.
    pub fn finish(mut self) -> Result<usize, Error> {
        let has_columns = !matches!(self.body, Body::Csv);
        if let Body::Npz { indices, values, offsets } = self.body {
            let shape = [self.graph as i64, self.columns.len() as i64];
            write_npz(&mut self.out, indices, values, &offsets, shape)
                .map_err(Error::io(&self.path))?;
        }
        finish(self.out, &self.path).map_err(Error::io(&self.path))?;
        if has_columns {
            let mut names: Vec<(&String, &usize)> = self.columns.iter().collect();
            names.sort_unstable_by_key(|entry| entry.1);
            let rows = names.into_iter().filter_map(|(name, column)| {
                name.split_once(' ')
                    .map(|(order, code)| [column.to_string(), order.to_owned(), code.to_owned()])
            });
            write_csv(&beside(&self.path, ".columns.csv"), &["column", "order", "code"], rows)?;
        }
        write_classes(&self.path, self.dataset)?;
        Ok(self.dropped)
    }
}

fn read_columns(path: &Path) -> Result<HashMap<String, usize>, Error> {
    // Not through `Sheet`, which would take the quotes of a code for those of the file.
    Sheet::open(path, &[&["column"], &["order"], &["code"]])?;
    let text = crate::text::read_text(path)?;
    let mut columns = HashMap::new();
    for (column, record) in csv::Reader::from_reader(text.as_bytes())
        .into_deserialize::<(usize, usize, String)>()
        .enumerate()
    {
        let (listed, order, code) = record.map_err(|cause| Error::file(path.display(), cause))?;
        if listed != column || columns.insert(format!("{order} {code}"), column).is_some() {
            return Err(Error::line(
                path.display(),
                column + 2,
                "columns must count from 0, each with a code of its own",
            ));
        }
    }
    Ok(columns)
}

/// The arrays of a compressed sparse row matrix, under the names that `scipy.sparse` gives them.
fn write_npz(
    out: impl Write + Seek,
    indices: BufWriter<File>,
    values: BufWriter<File>,
    offsets: &[i64],
    shape: [i64; 2],
) -> io::Result<()> {
    let mut zip = zip::ZipWriter::new(out);
    let mut add =
        |name: &str, kind: &str, shape: String, body: &mut dyn io::Read| -> io::Result<()> {
            let options = SimpleFileOptions::default().large_file(true).compression_level(Some(1));
            zip.start_file(format!("{name}.npy"), options)?;
            // With the 10 bytes before it, the header fills 128.
            let header =
                format!("{{'descr': '{kind}', 'fortran_order': False, 'shape': ({shape}), }}");
            zip.write_all(b"\x93NUMPY\x01\x00\x76\x00")?;
            writeln!(zip, "{header:<117}")?;
            io::copy(body, &mut zip).map(drop)
        };
    for (name, kind, spool) in [("indices", "<i8", indices), ("data", "<f8", values)] {
        let mut file = spool.into_inner()?;
        file.rewind()?;
        add(name, kind, format!("{},", offsets[offsets.len() - 1]), &mut io::BufReader::new(file))?;
    }
    for (name, numbers) in [("indptr", offsets), ("shape", &shape)] {
        let bytes: Vec<u8> = numbers.iter().flat_map(|number| number.to_le_bytes()).collect();
        add(name, "<i8", format!("{},", numbers.len()), &mut bytes.as_slice())?;
    }
    add("format", "|S3", String::new(), &mut b"csr".as_slice())?;
    Ok(zip.finish().map(drop)?)
}
