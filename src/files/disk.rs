//! Reading single files, and listing folders. A zip counts as a folder, so a path may lead into one.

use std::fs::{self, File};
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};

use super::archive::{Archive, is_zip, split};
use super::notes;
use crate::Error;
use crate::output::{Digest, LARGEST_MANIFEST, MANIFEST, Manifest};
use crate::spec::Input;

/// In an output folder: the records of the banks that it held before.
pub(super) const EARLIER: &str = "earlier";

pub(super) fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(match split(path).filter(|(zip, _)| *zip != path) {
        Some((zip, inner)) => Box::new(Cursor::new(Archive::open(zip)?.read(inner)?)),
        None => Box::new(File::open(path)?),
    })
}

/// A zip that cannot be opened counts as having everything, so that reading says what is wrong.
pub(crate) fn exists(path: &Path) -> bool {
    match split(path) {
        Some((zip, inner)) => zip == path || Archive::open(zip).map_or(true, |zip| zip.has(inner)),
        None => path.exists(),
    }
}

pub(crate) fn is_folder(path: &Path) -> bool {
    path.is_dir() || is_zip(path) || split(path).is_some() && !entries(path).is_empty()
}

/// One path for all that lead to the same file.
pub(super) fn real(path: &Path) -> Option<PathBuf> {
    let canonical = |path: &Path| Path::new(".").join(path).canonicalize().ok();
    match split(path) {
        Some((zip, inner)) => Some(canonical(zip)?.join(inner)),
        None => canonical(path),
    }
}

/// A whole file that is not text.
pub(crate) fn bytes_of(path: &Path) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    open(path)
        .and_then(|mut file| file.read_to_end(&mut bytes))
        .map_err(|error| Error::unreadable(path.display(), &error))?;
    Ok(bytes)
}

/// A file, read just far enough to tell whether it has more than `most` bytes.
pub(super) fn read(path: &Path, most: u64) -> Result<Input, Error> {
    let mut bytes = Vec::new();
    open(path)
        .and_then(|file| file.take(most + 1).read_to_end(&mut bytes))
        .map_err(|error| Error::unreadable(path.display(), &error))?;
    let input = Input { name: path.display().to_string(), bytes };
    notes::add(input.encoding_note());
    Ok(input)
}

/// The manifest in `folder`, if there is one.
pub(crate) fn manifest_in(folder: &Path) -> Result<Option<Manifest>, Error> {
    let path = folder.join(MANIFEST);
    exists(&path).then(|| Manifest::read(&read(&path, LARGEST_MANIFEST)?)).transpose()
}

pub(super) fn digest_of(path: &Path) -> io::Result<Digest> {
    Digest::of(File::open(path)?)
}

/// The subfolders of `folder` that are not hidden, in order.
pub(super) fn subfolders(folder: &Path) -> Vec<PathBuf> {
    entries(folder).into_iter().filter(|path| is_folder(path)).collect()
}

/// What `folder` holds that is not hidden, in order.
pub(super) fn entries(folder: &Path) -> Vec<PathBuf> {
    if let Some((zip, inner)) = split(folder) {
        let names = Archive::open(zip).map(|zip| zip.entries(inner)).unwrap_or_default();
        return names.iter().map(|name| folder.join(name)).collect();
    }
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<PathBuf> = entries
        .filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."))
        .map(|entry| entry.path())
        .collect();
    paths.sort();
    paths
}
