//! Where the files of a bank can go.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use nicebank_formats::{Destination, Output};

/// A destination with a name for messages.
pub(crate) trait Target: Destination {
    fn name(&self) -> String;
}

/// Something about each file, which writers on any thread add to.
pub(super) struct ByPath<T>(Arc<Mutex<BTreeMap<String, T>>>);

impl<T> ByPath<T> {
    pub(super) fn lock(&self) -> MutexGuard<'_, BTreeMap<String, T>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn share(&self) -> Self {
        ByPath(self.0.clone())
    }
}

impl<T> Default for ByPath<T> {
    fn default() -> Self {
        ByPath(Arc::default())
    }
}

/// Keeps nothing, for a run that only needs the manifest.
pub(crate) struct Nowhere;

impl Destination for Nowhere {
    fn create(&self, _: &str) -> io::Result<Output> {
        Ok(Box::new(io::sink()))
    }
}

impl Target for Nowhere {
    fn name(&self) -> String {
        "nowhere".into()
    }
}

#[derive(Default)]
pub(super) struct Memory(ByPath<Vec<u8>>);

impl Memory {
    pub(super) fn into_files(self) -> BTreeMap<String, Vec<u8>> {
        std::mem::take(&mut self.0.lock())
    }
}

impl Destination for Memory {
    fn create(&self, path: &str) -> io::Result<Output> {
        self.0.lock().insert(path.into(), Vec::new());
        Ok(Box::new(InMemory { path: path.into(), files: self.0.share() }))
    }
}

impl Target for Memory {
    fn name(&self) -> String {
        "memory".into()
    }
}

struct InMemory {
    path: String,
    files: ByPath<Vec<u8>>,
}

impl Write for InMemory {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.files.lock().entry(self.path.clone()).or_default().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
