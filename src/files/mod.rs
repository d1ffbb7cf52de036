//! The file system, as a front end: it hands the core bytes, and takes its output into a folder.

mod check;
mod folder;
mod history;
mod keep;
pub(crate) mod notes;
mod spec;
pub(crate) mod stored;
mod write;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

pub(crate) use check::differences;
pub(crate) use history::Avoid;
pub(crate) use spec::Beside;

use crate::Error;
use crate::output::{Digest, LARGEST_MANIFEST, MANIFEST, Manifest};
use crate::spec::Input;

/// A file, read just far enough to tell whether it has more than `most` bytes.
fn read(path: &Path, most: u64) -> Result<Input, Error> {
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

fn digest_of(path: &Path) -> io::Result<Digest> {
    Digest::of(File::open(path)?)
}
