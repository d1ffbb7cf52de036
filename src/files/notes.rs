//! What reading files has to tell the user, kept until a command prints its report.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

static NOTES: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());

pub(super) fn add(notes: impl IntoIterator<Item = String>) {
    NOTES.lock().unwrap_or_else(PoisonError::into_inner).extend(notes);
}

/// Those that have not been told yet.
pub(crate) fn take() -> BTreeSet<String> {
    std::mem::take(&mut NOTES.lock().unwrap_or_else(PoisonError::into_inner))
}
