//! The file in a built folder, or beside a zip, that says which import each package became in each course.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::json;

use crate::files::is_zip;

const NAME: &str = ".nicebank-pushed.json";

/// The record, as it concerns one course.
pub(super) struct Record {
    file: PathBuf,
    /// The course's address and a space. A key is this and a package's digest.
    prefix: String,
    imports: BTreeMap<String, u64>,
}

impl Record {
    /// A record that is missing or damaged is empty, since Canvas's own list stands in for it.
    pub(super) fn open(folder: &Path, course: &str) -> Record {
        let file = match folder.file_name().filter(|_| is_zip(folder)) {
            Some(zip) => folder.with_file_name(format!(".{}{NAME}", zip.display())),
            None => folder.join(NAME),
        };
        let imports = fs::read(&file).ok().and_then(|bytes| serde_json::from_slice(&bytes).ok());
        Record { file, prefix: format!("{course} "), imports: imports.unwrap_or_default() }
    }

    /// Each import, with the digest of its package.
    pub(super) fn imports(&self) -> impl Iterator<Item = (u64, &str)> {
        self.imports.iter().filter_map(|(key, id)| Some((*id, key.strip_prefix(&self.prefix)?)))
    }

    pub(super) fn add(&mut self, id: u64, digest: &str) {
        // An import that is taken up no longer stands for the package that it was made for.
        self.imports.retain(|key, own| *own != id || !key.starts_with(&self.prefix));
        self.imports.insert(format!("{}{digest}", self.prefix), id);
        if let Err(error) = fs::write(&self.file, format!("{:#}\n", json!(self.imports))) {
            eprintln!(
                "note: cannot write {}, so a second push may import again: {error}",
                self.file.display()
            );
        }
    }
}
