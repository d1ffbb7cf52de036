//! How far a run has come, and whether to go on.

use std::sync::atomic::{AtomicBool, Ordering};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::Error;

/// Raised by the command line's signal handler.
pub(crate) static INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub(crate) struct Progress(ProgressBar);

impl Progress {
    pub(crate) fn hidden() -> Progress {
        Progress(ProgressBar::hidden())
    }

    /// A bar on standard error, if that is a terminal.
    pub(crate) fn bar() -> Progress {
        let style = ProgressStyle::with_template("{msg:8} {wide_bar} {human_pos}/{human_len}");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
        Progress(ProgressBar::new(0).with_style(style).with_finish(ProgressFinish::AndClear))
    }

    pub(crate) fn start(&self, phase: &'static str, total: usize) {
        self.0.set_position(0);
        self.0.set_length(total as u64);
        self.0.set_message(phase);
    }

    /// Counts finished problems. It fails once the run is interrupted.
    pub(crate) fn advance(&self, done: usize) -> Result<(), Error> {
        self.0.inc(done as u64);
        if INTERRUPTED.load(Ordering::Relaxed) { Err(Error::interrupted()) } else { Ok(()) }
    }
}
