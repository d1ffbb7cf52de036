//! Writing a bank into a folder.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use nicebank_formats::{Destination, Output};

use super::folder::Folder;
use crate::output::{Selection, Target, Written};
use crate::progress::{Progress, Unwatched};
use crate::{Bank, Error};

/// The staging folder of an output folder.
struct Staging<'a> {
    folder: PathBuf,
    /// The output folder, which is the one that its user knows.
    shown: &'a Path,
}

impl Destination for Staging<'_> {
    fn create(&self, path: &str) -> io::Result<Output> {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap_or(&self.folder))?;
        Ok(Box::new(File::create_new(path)?))
    }
}

impl Target for Staging<'_> {
    fn name(&self) -> String {
        self.shown.display().to_string()
    }
}

impl Bank {
    /// Writes `bank.jsonl`, `manifest.json` and the spec's formats into `folder`.
    ///
    /// Files of an earlier run are replaced or removed, and no others are touched. The record of
    /// another bank is kept under `earlier/`, and a file that was edited under `edited/`.
    ///
    /// # Errors
    ///
    /// A format cannot hold the bank, or the folder cannot be written. It is then as it was.
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<(), Error> {
        self.write_selection(folder.as_ref(), &Selection::ALL, &Unwatched).map(drop)
    }

    pub(crate) fn write_selection(
        &self,
        path: &Path,
        selection: &Selection,
        progress: &dyn Progress,
    ) -> Result<Written, Error> {
        let folder = Folder::open(path)?;
        let mut written =
            self.stream(&Staging { folder: folder.staging(), shown: path }, selection, progress)?;
        written.notes.extend(folder.commit(&written.manifest)?);
        Ok(written)
    }
}
