//! How far a run has come, and whether to go on.

use crate::Error;

/// What a front end is told while a bank is drawn or written.
pub(crate) trait Progress: Sync {
    /// A phase of `total` problems begins.
    fn start(&self, phase: &'static str, total: usize);

    /// Counts finished problems. An error ends the run.
    fn advance(&self, done: usize) -> Result<(), Error>;
}

/// For a run that nobody watches.
pub(crate) struct Unwatched;

impl Progress for Unwatched {
    fn start(&self, _: &'static str, _: usize) {}

    fn advance(&self, _: usize) -> Result<(), Error> {
        Ok(())
    }
}
