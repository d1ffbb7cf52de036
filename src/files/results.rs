//! The files that a second marking reads and writes.

use std::collections::BTreeMap;
use std::fs;
use std::io::Read;
use std::path::Path;

use super::disk::{self, exists, real};
use super::history::banks;
use super::{notes, stored};
use crate::output::{BANK, MANIFEST};
use crate::results::LARGEST_EXPORT;
use crate::spec::Input;
use crate::{Bank, Error};

/// It is read just far enough to tell that it is too large.
pub(crate) fn export_at(path: &Path) -> Result<Input, Error> {
    let size = fs::metadata(path).map_or(0, |own| own.len().min(LARGEST_EXPORT + 1));
    let mut bytes = Vec::with_capacity(size as usize);
    disk::open(path)
        .and_then(|file| file.take(LARGEST_EXPORT + 1).read_to_end(&mut bytes))
        .map_err(|error| Error::unreadable(path.display(), &error))?;
    Ok(Input { name: path.display().to_string(), bytes })
}

/// Every term at `path`, with those that a bank replaced.
pub(crate) fn terms_at(path: &Path) -> Result<Vec<Bank>, Error> {
    let (whole, bare): (Vec<_>, Vec<_>) =
        banks(path, 0).into_iter().partition(|file| exists(&file.with_file_name(MANIFEST)));
    if whole.is_empty() {
        return Err(Error::usage(format!("there is no {BANK} with its {MANIFEST} in or below {}", path.display()))
            .help("with --bank, name the folder that a build wrote or the page's zip, or a folder of those"));
    }
    notes::add(
        bare.iter().map(|file| {
            format!("{} has no {MANIFEST} beside it, so it was left out", file.display())
        }),
    );
    whole.iter().map(|file| stored::problems(file)).collect()
}

pub(crate) fn save(
    files: &BTreeMap<String, Vec<u8>>,
    folder: &Path,
    export: &Path,
) -> Result<(), Error> {
    if let Some(name) = files
        .keys()
        .find(|name| real(&folder.join(name)).is_some_and(|own| Some(own) == real(export)))
    {
        return Err(Error::usage(format!("writing {name} would replace the export"))
            .help("name another folder with --out"));
    }
    fs::create_dir_all(folder).map_err(|error| Error::unwritable(folder.display(), &error))?;
    // Teachers tick this list off as they enter the marks.
    let list = folder.join("by-hand.csv");
    if fs::read(&list).is_ok_and(|old| Some(&old) != files.get("by-hand.csv")) {
        let mut names = (1..).map(|number| folder.join(format!("by-hand-{number}.csv")));
        let kept = names.find(|path| !path.exists()).unwrap_or_default();
        fs::rename(&list, &kept).map_err(|error| Error::unwritable(kept.display(), &error))?;
        notes::add(Some(format!("the earlier by-hand.csv is kept as {}", kept.display())));
    }
    files.iter().try_for_each(|(name, bytes)| {
        let path = folder.join(name);
        fs::write(&path, bytes).map_err(|error| Error::unwritable(path.display(), &error))
    })
}
