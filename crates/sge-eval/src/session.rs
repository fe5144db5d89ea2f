//! What a command gives to all of its work: where data lies, a memory limit, and whom to tell.

use std::sync::Arc;

use sge_io::internal::Store;
use sge_kernels::internal::{Context, DEFAULT_MEMORY, Precision};

pub enum Event<'a> {
    Warning(&'a str),
    Progress {
        stage: &'a str,
        done: usize,
        total: usize,
    },
    Download {
        url: &'a str,
        done: u64,
        total: Option<u64>,
    },
    /// A cell of a run starts.
    Cell {
        label: &'a str,
        done: usize,
        total: usize,
    },
}

#[derive(Clone)]
pub struct Session {
    pub store: Store,
    pub memory: u64,
    pub listener: Arc<dyn Fn(Event<'_>) + Send + Sync>,
}

impl Default for Session {
    fn default() -> Self {
        Self { store: Store::from_env(), memory: DEFAULT_MEMORY, listener: Arc::new(|_| ()) }
    }
}

impl Session {
    pub fn warn(&self, message: &str) {
        (self.listener)(Event::Warning(message));
    }

    pub fn context(&self, seed: u64, precision: Precision) -> Context {
        let listener = self.listener.clone();
        Context::new(
            seed,
            self.memory,
            precision,
            Some(Arc::new(move |stage, done, total| {
                listener(Event::Progress { stage, done, total })
            })),
        )
    }
}

/// Bytes from text such as `500MB`, `4 GB` or `2GiB`. A bare number is megabytes.
pub fn parse_memory(text: &str) -> Result<u64, String> {
    let lower = text.trim().to_lowercase();
    let number = lower.trim_end_matches(char::is_alphabetic);
    let unit = match &lower[number.len()..] {
        "k" | "kb" => 1e3,
        "" | "m" | "mb" => 1e6,
        "g" | "gb" => 1e9,
        "t" | "tb" => 1e12,
        "mib" => 1024f64.powi(2),
        "gib" => 1024f64.powi(3),
        _ => f64::NAN,
    };
    let bytes = number
        .trim()
        .parse()
        .ok()
        .map(|number: f64| number * unit)
        .filter(|bytes| (1e5..1e17).contains(bytes));
    bytes
        .map(|bytes| bytes as u64)
        .ok_or_else(|| format!("`{text}` is no amount of memory: write one such as 500MB or 4GB"))
}
