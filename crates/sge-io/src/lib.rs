//! Reads graphs from files of many formats, and fetches the benchmark data sets.
//!
//! ```
//! let folder = tempfile::tempdir()?;
//! let path = folder.path().join("edges.csv");
//! std::fs::write(&path, "graph,source,target\nwater,O,H1\nwater,O,H2\n")?;
//!
//! let dataset = sge_io::read(&path, &sge_io::Fields::default())?.into_dataset()?;
//! assert_eq!(dataset.graphs()[0].edge_count(), 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod archive;
mod assemble;
mod error;
mod fields;
mod files;
mod formats;
mod loaded;
mod raw;
#[allow(missing_docs, reason = "internal")]
mod store;
mod table;
#[allow(missing_docs, reason = "internal")]
mod text;
#[allow(missing_docs, reason = "internal")]
mod write;

pub use error::Error;
pub use fields::Fields;
pub use loaded::{Loaded, read};

/// What the other `sge` crates share. It is no part of the stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::fields::FieldSummary;
    pub use crate::formats::idx::Images;
    pub use crate::store::{Entry, Store, StoreEvent, catalogue};
    pub use crate::text::{Sheet, read_text};
    pub use crate::write::{
        Bin, EmbeddingWriter, GraphFormat, spreadsheet_text, write_csv, write_gram, write_graphs,
        write_text, write_whole, xml_text,
    };
}
