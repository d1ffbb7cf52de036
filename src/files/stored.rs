//! Opening a stored bank.

use std::io::BufReader;
use std::path::{Path, PathBuf};

use super::disk::{self, EARLIER, manifest_in, subfolders};
use super::notes;
use super::spec::Beside;
use crate::bank::{Bank, History};
use crate::error::quoted;
use crate::output::{BANK, MANIFEST, Manifest, Records};
use crate::problem::Values;
use crate::spec::Node;
use crate::{Error, Spec};

/// The folder and the bank file that `path` names, as either of them.
fn locate(path: &Path) -> (PathBuf, PathBuf) {
    let file = if disk::is_folder(path) { path.join(BANK) } else { path.into() };
    (file.parent().unwrap_or(Path::new("")).into(), file)
}

fn records(file: &Path) -> Result<Records<'static>, Error> {
    let opened = disk::open(file).map_err(|error| {
        Error::unreadable(file.display(), &error)
            .help("name the folder that a build wrote, its bank.jsonl, or the page's zip")
    })?;
    let (records, note) =
        Records::new(file.display().to_string(), BufReader::with_capacity(1 << 16, opened))?;
    notes::add(note);
    Ok(records)
}

fn manifest_beside(folder: &Path, file: &Path) -> Result<Manifest, Error> {
    manifest_in(folder)?.ok_or_else(|| {
        Error::usage(format!("there is no {MANIFEST} beside {}", file.display()))
            .help("it holds the bank's settings, so keep the two together")
    })
}

/// Adds the problems of an earlier output folder or `bank.jsonl`, and gives its manifest.
pub(crate) fn add_history(path: &Path, history: &mut History) -> Result<Option<Manifest>, Error> {
    let (folder, file) = locate(path);
    let records = records(&file)?;
    // A file under another name is a copy, which the manifest beside it does not describe.
    let manifest = if file.ends_with(BANK) { manifest_in(&folder)? } else { None };
    records.add_to(history, manifest.as_ref())?;
    Ok(manifest)
}

/// A stored bank, verified, and its folder. `overrides` replace top-level keys of its spec.
pub(crate) fn load(
    path: &Path,
    overrides: Vec<(&str, Node)>,
) -> Result<(Bank, Manifest, PathBuf), Error> {
    let (folder, file) = locate(path);
    let (records, manifest) = (records(&file)?, manifest_beside(&folder, &file)?);
    let mut spec = manifest.spec(overrides, &Beside(&folder))?;
    spec.is_stored = true;
    let bank = records.into_bank(spec, &manifest)?;
    Ok((bank, manifest, folder))
}

/// The same, to look problems up in and not to write.
pub(super) fn problems(file: &Path) -> Result<Bank, Error> {
    let (folder, file) = locate(file);
    let manifest = manifest_beside(&folder, &file)?;
    let mut spec = manifest.spec(Vec::new(), &Beside(&folder))?;
    spec.is_stored = true;
    records(&file)?.into_problems(spec, &manifest)
}

pub(super) fn ids(file: &Path) -> Result<Vec<u128>, Error> {
    records(file)?.ids()
}

/// The spec of a stored bank, and the pool and given values of the problem that `wanted` names.
/// After the bank at `path`, it looks in those that it replaced, the latest first.
pub(crate) fn find(path: &Path, wanted: &str) -> Result<(Spec, usize, Values), Error> {
    let (folder, file) = locate(path);
    let earlier = subfolders(&folder.join(EARLIER)).into_iter().rev().map(|folder| locate(&folder));
    for (own, file) in std::iter::once((folder.clone(), file.clone())).chain(earlier) {
        let records = records(&file)?;
        let spec = manifest_beside(&own, &file)?.spec(Vec::new(), &Beside(&own))?;
        if let Some((pool, given)) = records.find(&spec, wanted)? {
            notes::add(
                (own != folder).then(|| {
                    format!("this problem is of seed {}, in {}", spec.seed, own.display())
                }),
            );
            return Ok((spec, pool, given));
        }
    }
    Err(Error::unmet(format!("{} has no problem {}", file.display(), quoted(wanted)))
        .help("name the bank of that term with --out"))
}
