//! Reading single files, and listing folders.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::notes;
use crate::Error;
use crate::output::{Digest, LARGEST_MANIFEST, MANIFEST, Manifest};
use crate::spec::Input;

/// A file, read just far enough to tell whether it has more than `most` bytes.
pub(super) fn read(path: &Path, most: u64) -> Result<Input, Error> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(most + 1).read_to_end(&mut bytes))
        .map_err(|error| Error::unreadable(path.display(), &error))?;
    let input = Input { name: path.display().to_string(), bytes };
    notes::add(input.encoding_note());
    Ok(input)
}

/// The manifest in `folder`, if there is one.
pub(crate) fn manifest_in(folder: &Path) -> Result<Option<Manifest>, Error> {
    let path = folder.join(MANIFEST);
    path.exists().then(|| Manifest::read(&read(&path, LARGEST_MANIFEST)?)).transpose()
}

pub(super) fn digest_of(path: &Path) -> io::Result<Digest> {
    Digest::of(File::open(path)?)
}

/// The subfolders of `folder` that are not hidden, in order.
pub(super) fn subfolders(folder: &Path) -> Vec<PathBuf> {
    entries(folder).into_iter().filter(|path| path.is_dir()).collect()
}

/// What `folder` holds that is not hidden, in order.
pub(super) fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<PathBuf> = entries
        .filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."))
        .map(|entry| entry.path())
        .collect();
    paths.sort();
    paths
}
