//! What jobs share: a seed, a memory limit, a progress callback and finished work.

use std::any::Any;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use rayon::prelude::*;

use crate::Error;
use crate::features::Precision;

pub const DEFAULT_MEMORY: u64 = 4_000_000_000;

/// Called with a stage's name, the steps done, and their total.
pub type Progress = Arc<dyn Fn(&str, usize, usize) + Send + Sync>;

struct Entry {
    key: String,
    value: Arc<dyn Any + Send + Sync>,
    bytes: u64,
    seconds: f64,
    /// Whether the current stretch of timing has counted it.
    counted: bool,
}

#[derive(Default)]
struct Memo {
    /// The least recently used comes first.
    entries: Vec<Entry>,
    saved_seconds: f64,
}

pub struct Context {
    pub seed: u64,
    pub memory: u64,
    pub precision: Precision,
    progress: Option<Progress>,
    memo: Mutex<Memo>,
}

impl Context {
    pub fn new(seed: u64, memory: u64, precision: Precision, progress: Option<Progress>) -> Self {
        Self { seed, memory, precision, progress, memo: Mutex::default() }
    }

    fn memo(&self) -> MutexGuard<'_, Memo> {
        self.memo.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn recall<T: Send + Sync + 'static>(&self, key: &str) -> Option<Arc<T>> {
        let mut memo = self.memo();
        let at = memo.entries.iter().rposition(|entry| entry.key == key)?;
        let entry = memo.entries.remove(at);
        memo.saved_seconds += if entry.counted { 0.0 } else { entry.seconds };
        let value = entry.value.clone().downcast().ok();
        memo.entries.push(Entry { counted: true, ..entry });
        value
    }

    /// The value of `key`, computed unless it is still held. No lock is held meanwhile, since
    /// `compute` may run other jobs on this thread.
    pub(crate) fn remember<T: Send + Sync + 'static>(
        &self,
        key: String,
        bytes: impl FnOnce(&T) -> usize,
        compute: impl FnOnce() -> Result<T, Error>,
    ) -> Result<Arc<T>, Error> {
        const MAX_ENTRIES: usize = 4096;
        if let Some(value) = self.recall(&key) {
            return Ok(value);
        }
        let (start, saved_before) = (Instant::now(), self.memo().saved_seconds);
        let value = Arc::new(compute()?);
        let mut memo = self.memo();
        let seconds = start.elapsed().as_secs_f64() + (memo.saved_seconds - saved_before).max(0.0);
        memo.entries.push(Entry {
            key,
            bytes: bytes(&value) as u64,
            value: value.clone(),
            seconds,
            counted: true,
        });
        let mut held: u64 = memo.entries.iter().map(|entry| entry.bytes).sum();
        while (held > self.memory / 4 && memo.entries.len() > 1) || memo.entries.len() > MAX_ENTRIES
        {
            // What is large and long unused goes first.
            let count = memo.entries.len();
            let burden = |&at: &usize| memo.entries[at].bytes * (count - 1 - at) as u64;
            let heaviest = (0..count - 1).max_by_key(burden).filter(|_| count <= MAX_ENTRIES);
            held -= memo.entries.remove(heaviest.unwrap_or(0)).bytes;
        }
        Ok(value)
    }

    /// The time that reuse has saved since the last call, so that shared work counts for every user.
    pub fn take_saved_seconds(&self) -> f64 {
        let mut memo = self.memo();
        memo.entries.iter_mut().for_each(|entry| entry.counted = false);
        std::mem::take(&mut memo.saved_seconds)
    }

    pub fn forget(&self) {
        self.memo().entries.clear();
    }

    pub fn reserve(&self, what: impl FnOnce() -> String, needed: u64) -> Result<(), Error> {
        if needed <= self.memory {
            Ok(())
        } else {
            Err(Error::Memory { what: what(), needed, limit: self.memory })
        }
    }

    /// A function to call once for each of `total` steps.
    pub fn ticker<'a>(&'a self, stage: &'a str, total: usize) -> impl Fn() + Sync + 'a {
        let done = AtomicUsize::new(0);
        move || {
            if let Some(progress) = &self.progress {
                let done = done.fetch_add(1, Ordering::Relaxed) + 1;
                if done.is_multiple_of(total.div_ceil(200).max(1)) || done == total {
                    progress(stage, done, total);
                }
            }
        }
    }

    /// Maps in parallel, showing progress.
    pub fn map<T: Sync, U: Send, E: Send>(
        &self,
        stage: &str,
        items: &[T],
        map: impl Fn(&T) -> Result<U, E> + Sync,
    ) -> Result<Vec<U>, E> {
        let tick = self.ticker(stage, items.len());
        items
            .par_iter()
            .with_max_len(items.len().div_ceil(256).max(1))
            .map(|item| map(item).inspect(|_| tick()))
            .collect()
    }
}
