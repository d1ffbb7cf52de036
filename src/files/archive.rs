//! A zip, read as the folder that it would unpack to.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::{Path, PathBuf};

use zip::ZipArchive;

/// Of one file in a zip, unpacked. It is read into memory.
const LARGEST: u64 = 256 << 20;

pub(crate) fn is_zip(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip"))
        && path.is_file()
}

/// The zip that `path` is or leads into, and the rest of the path.
pub(super) fn split(path: &Path) -> Option<(&Path, &Path)> {
    let zip = path.ancestors().find(|zip| is_zip(zip))?;
    Some((zip, path.strip_prefix(zip).ok()?))
}

pub(super) struct Archive {
    zip: ZipArchive<BufReader<File>>,
    /// The index of each file.
    files: BTreeMap<PathBuf, usize>,
}

fn damaged(reason: impl std::fmt::Display) -> io::Error {
    io::Error::other(format!("the zip cannot be unpacked ({reason}); save it again"))
}

impl Archive {
    pub(super) fn open(path: &Path) -> io::Result<Archive> {
        let mut zip = ZipArchive::new(BufReader::new(File::open(path)?)).map_err(damaged)?;
        let mut names: Vec<(Vec<String>, usize)> = Vec::new();
        for index in 0..zip.len() {
            let entry = zip.by_index_raw(index).map_err(damaged)?;
            // Windows PowerShell writes backslashes, and macOS adds a hidden twin of each file.
            let name = String::from_utf8_lossy(entry.name_raw()).replace('\\', "/");
            let parts = name.split('/').filter(|part| !["", "."].contains(part));
            let parts: Vec<String> = parts.map(Into::into).collect();
            let is_hidden = parts.iter().any(|part| part.starts_with('.') || part == "__MACOSX");
            if !name.ends_with('/') && !is_hidden {
                names.push((parts, index));
            }
        }
        // A folder that was zipped again encloses everything.
        let is_enclosed =
            names.iter().all(|(parts, _)| parts.len() > 1 && parts[0] == names[0].0[0]);
        let file = |(parts, index): (Vec<String>, usize)| {
            (parts.iter().skip(usize::from(is_enclosed)).collect(), index)
        };
        Ok(Archive { zip, files: names.into_iter().map(file).collect() })
    }

    /// Whether there is a file or a folder at `path`.
    pub(super) fn has(&self, path: &Path) -> bool {
        self.files.keys().any(|file| file.starts_with(path))
    }

    /// The names in a folder.
    pub(super) fn entries(&self, folder: &Path) -> BTreeSet<PathBuf> {
        let below = self.files.keys().filter_map(|file| file.strip_prefix(folder).ok());
        below.filter_map(|rest| rest.iter().next()).map(Into::into).collect()
    }

    pub(super) fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        let missing = || io::Error::new(io::ErrorKind::NotFound, "the zip has no such file");
        let entry =
            self.zip.by_index(*self.files.get(path).ok_or_else(missing)?).map_err(damaged)?;
        let (stated, mut bytes) = (entry.size(), Vec::new());
        if stated <= LARGEST {
            entry.take(LARGEST + 1).read_to_end(&mut bytes).map_err(damaged)?;
        }
        if stated.max(bytes.len() as u64) > LARGEST {
            return Err(io::Error::other(format!(
                "it is larger than the limit of {} MiB for a file in a zip; unzip it, and name the folder",
                LARGEST >> 20
            )));
        }
        Ok(bytes)
    }
}
