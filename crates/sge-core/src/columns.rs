//! Histograms as the rows of a dense matrix.

use std::collections::{BTreeMap, BTreeSet};

use ndarray::Array2;

use crate::Histogram;

/// A fixed choice of (order, code) for each column, so that new graphs line up with old ones.
///
/// ```
/// use linfa::prelude::*;
/// use sge_core::{Columns, Graph, Sge};
///
/// let path = |size| Graph::builder(size).edges((1..size).map(|node| (node - 1, node))).build();
/// let star = |size| Graph::builder(size).edges((1..size).map(|node| (0, node))).build();
/// let sge = Sge::params().orders(1..=3).check()?;
///
/// let training = sge.embed_all(&[path(5)?, path(6)?, star(5)?, star(6)?])?;
/// let columns = Columns::of(&training);
/// let is_star = ndarray::array![false, false, true, true];
/// let svm = linfa_svm::Svm::<f64, bool>::params().fit(&Dataset::new(columns.to_array(&training), is_star))?;
///
/// let unseen = columns.to_array(&sge.embed_all(&[star(9)?, path(9)?])?);
/// assert_eq!(svm.predict(&unseen).to_vec(), [true, false]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Columns {
    names: Vec<(usize, String)>,
}

impl Columns {
    /// A column for every bin of these histograms, sorted by order and then by code.
    pub fn of(histograms: &[Histogram]) -> Self {
        let bins = histograms.iter().flat_map(Histogram::iter);
        let names: BTreeSet<_> = bins.map(|(order, code, _)| (order, code)).collect();
        Self { names: names.into_iter().map(|(order, code)| (order, code.to_owned())).collect() }
    }

    /// The order and code of each column.
    pub fn names(&self) -> impl ExactSizeIterator<Item = (usize, &str)> {
        self.names.iter().map(|(order, code)| (*order, code.as_str()))
    }

    /// A row for each histogram. Bins that have no column are left out.
    pub fn to_array(&self, histograms: &[Histogram]) -> Array2<f64> {
        let column_of: BTreeMap<_, usize> = self.names().zip(0..).collect();
        let mut array = Array2::zeros((histograms.len(), self.names.len()));
        for (row, histogram) in histograms.iter().enumerate() {
            for (order, code, value) in histogram.iter() {
                if let Some(&column) = column_of.get(&(order, code)) {
                    array[[row, column]] = value;
                }
            }
        }
        array
    }
}
