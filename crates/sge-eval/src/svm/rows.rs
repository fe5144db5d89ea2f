//! Kernel rows for the solver: from a whole matrix, or computed on demand.

use std::ops::Deref;
use std::sync::{Arc, Mutex, PoisonError};

use sge_kernels::internal::{Kernel, Matrix};

pub(crate) enum Rows {
    Matrix(Arc<Matrix>),
    OnDemand(RowCache),
}

pub(super) enum Row<'a> {
    Borrowed(&'a [f32]),
    Shared(Arc<[f32]>),
}

impl Deref for Row<'_> {
    type Target = [f32];

    #[inline]
    fn deref(&self) -> &[f32] {
        match self {
            Self::Borrowed(row) => row,
            Self::Shared(row) => row,
        }
    }
}

impl Rows {
    #[inline]
    pub(super) fn row(&self, graph: usize) -> Row<'_> {
        match self {
            Self::Matrix(matrix) => Row::Borrowed(matrix.row(graph)),
            Self::OnDemand(cache) => Row::Shared(cache.row(graph)),
        }
    }
}

/// The most recently used rows. All machines share them, since they have many support vectors in
/// common.
pub(crate) struct RowCache {
    kernel: Box<dyn Kernel>,
    graphs: usize,
    capacity: usize,
    held: Mutex<Held>,
}

struct Held {
    rows: Vec<Option<Arc<[f32]>>>,
    last_used: Vec<u64>,
    present: Vec<usize>,
    clock: u64,
}

impl RowCache {
    /// Takes what the features and their indices leave of 3/4 of the memory, but at least 1/8.
    pub fn new(kernel: Box<dyn Kernel>, graphs: usize, memory: u64) -> Self {
        let features = kernel
            .features()
            .inspect(|features| features.prepare())
            .map_or(0, |features| 2 * features.bytes() as u64);
        let capacity = ((memory / 4 * 3).saturating_sub(features).max(memory / 8)
            / (4 * graphs as u64))
            .max(2) as usize;
        let held = Held {
            rows: vec![None; graphs],
            last_used: vec![0; graphs],
            present: Vec::new(),
            clock: 0,
        };
        Self { kernel, graphs, capacity, held: Mutex::new(held) }
    }

    fn row(&self, graph: usize) -> Arc<[f32]> {
        let lock = || self.held.lock().unwrap_or_else(PoisonError::into_inner);
        let mut held = lock();
        held.clock += 1;
        held.last_used[graph] = held.clock;
        if let Some(row) = &held.rows[graph] {
            return row.clone();
        }
        drop(held);
        let mut values = vec![0.0; self.graphs];
        self.kernel.fill(&[graph], self.graphs, &mut values);
        let row: Arc<[f32]> = values.into_iter().map(|value| value as f32).collect();
        let Held { rows, last_used, present, .. } = &mut *lock();
        if rows[graph].replace(row.clone()).is_none() {
            present.push(graph);
        }
        if present.len() > self.capacity
            && let Some(oldest) = (0..present.len()).min_by_key(|&at| last_used[present[at]])
        {
            rows[present.swap_remove(oldest)] = None;
        }
        row
    }
}

/// The rows of one problem's members, with columns for its members and its test graphs.
pub(super) struct Frame<'a> {
    source: Source<'a>,
    pub width: usize,
    /// The column of each member, and of each test graph.
    pub members: Vec<usize>,
    pub test: Vec<usize>,
    pub diagonal: Vec<f32>,
}

enum Source<'a> {
    Shared(&'a Rows),
    /// A problem on a small part of the matrix gets its own copy, so that its rows are short.
    Copied(Vec<f32>),
}

impl<'a> Frame<'a> {
    pub fn new(rows: &'a Rows, members: &[usize], test: &[usize]) -> Self {
        let (width, diagonal) = match rows {
            Rows::Matrix(matrix) => {
                (matrix.size(), members.iter().map(|&graph| matrix.row(graph)[graph]).collect())
            }
            Rows::OnDemand(cache) => (
                cache.graphs,
                members.iter().map(|&graph| cache.kernel.diagonal(graph) as f32).collect(),
            ),
        };
        let columns = [members, test].concat();
        if 5 * columns.len() > 3 * width || matches!(rows, Rows::OnDemand(_)) {
            return Self {
                source: Source::Shared(rows),
                width,
                members: members.to_vec(),
                test: test.to_vec(),
                diagonal,
            };
        }
        let mut copied = Vec::with_capacity(members.len() * columns.len());
        for row in members.iter().map(|&graph| rows.row(graph)) {
            let row: &[f32] = &row;
            copied.extend(columns.iter().map(|&column| row[column]));
        }
        Self {
            source: Source::Copied(copied),
            width: columns.len(),
            members: (0..members.len()).collect(),
            test: (members.len()..columns.len()).collect(),
            diagonal,
        }
    }

    #[inline]
    pub fn row(&self, member: usize) -> Row<'_> {
        match &self.source {
            Source::Shared(rows) => rows.row(self.members[member]),
            Source::Copied(values) => Row::Borrowed(&values[member * self.width..][..self.width]),
        }
    }
}
