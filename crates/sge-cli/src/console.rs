//! Results go to standard output; progress, notes and warnings go to standard error.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::{Arc, Mutex, PoisonError};

use indicatif::{MultiProgress, ProgressBar, ProgressDrawTarget, ProgressStyle};
use sge_eval::internal::Event;

#[derive(Clone)]
pub struct Console {
    is_quiet: bool,
    bars: MultiProgress,
    /// The bar of the cells, and that of the work inside one. Each appears on first use.
    shown: Arc<Mutex<[Option<ProgressBar>; 2]>>,
}

impl Console {
    pub fn new(is_quiet: bool) -> Self {
        let target = if is_quiet {
            ProgressDrawTarget::hidden()
        } else {
            ProgressDrawTarget::stderr_with_hz(8)
        };
        Self { is_quiet, bars: MultiProgress::with_draw_target(target), shown: Arc::default() }
    }

    pub fn listen(&self, event: Event<'_>) {
        match event {
            Event::Warning(message) => self.line(format!("warning: {message}")),
            Event::Progress { stage, done, total } => {
                self.advance(1, stage, done as u64, total as u64)
            }
            Event::Download { url, done, total } => {
                self.advance(1, &format!("kB of {url}"), done / 1000, total.unwrap_or(done) / 1000)
            }
            // A log file has no bars, so it gets a line for each cell.
            Event::Cell { label, done, total } if !io::stderr().is_terminal() => {
                self.note(format!("[{}/{total}] {label}", done + 1))
            }
            Event::Cell { label, done, total } => self.advance(0, label, done as u64, total as u64),
        }
    }

    fn advance(&self, level: usize, message: &str, done: u64, total: u64) {
        if self.bars.is_hidden() {
            return;
        }
        let mut shown = self.shown.lock().unwrap_or_else(PoisonError::into_inner);
        let bar = shown[level].get_or_insert_with(|| {
            let style = ProgressStyle::with_template("{bar:24} {pos:>6}/{len:6} {wide_msg}")
                .unwrap_or_else(|_| ProgressStyle::default_bar());
            self.bars.insert(level, ProgressBar::new(total).with_style(style))
        });
        bar.set_length(total);
        bar.set_message(message.to_owned());
        bar.set_position(done);
    }

    pub fn clear(&self) {
        for bar in self
            .shown
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .iter_mut()
            .filter_map(Option::take)
        {
            bar.finish_and_clear();
            self.bars.remove(&bar);
        }
    }

    fn line(&self, text: impl Display) {
        // There is nowhere left to report a failure to write to standard error.
        self.bars.suspend(|| _ = writeln!(io::stderr(), "{text}"));
    }

    pub fn note(&self, text: impl Display) {
        if !self.is_quiet {
            self.line(text);
        }
    }

    pub fn error(&self, error: &anyhow::Error) {
        self.line(format!("error: {error}"));
    }

    /// A reader that has seen enough, such as `head`, is no failure.
    pub fn print(&self, text: impl Display) -> anyhow::Result<()> {
        self.clear();
        match writeln!(io::stdout(), "{}", text.to_string().trim_end()) {
            Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
                Err(anyhow::anyhow!("standard output: {cause}"))
            }
            _ => Ok(()),
        }
    }
}
