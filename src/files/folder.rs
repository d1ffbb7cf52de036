//! Replacing the contents of an output folder as one step.
//!
//! New files are written to a staging folder. Then the old ones are linked into a backup, and the
//! new ones are renamed over them, the manifest last. Until the manifest has moved, [`settle`]
//! undoes the renames; after it, `settle` removes what is stale. It runs at the end of every run,
//! and at the start in case the last one was killed.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use super::disk::{digest_of, manifest_in};
use super::keep::Kept;
use crate::Error;
use crate::output::{MANIFEST, Manifest};

const STAGING: &str = ".nicebank-new";
const BACKUP: &str = ".nicebank-old";

/// An output folder that this run alone may change.
pub(super) struct Folder {
    path: PathBuf,
    created: bool,
    previous: Option<Manifest>,
    _lock: File,
}

/// The system releases the lock however the process ends.
#[cfg(not(windows))]
fn lock_file(folder: &Path) -> io::Result<File> {
    File::open(folder)
}

/// Windows cannot lock a folder, so this is a file that goes with its last handle.
#[cfg(windows)]
fn lock_file(folder: &Path) -> io::Result<File> {
    use std::os::windows::fs::OpenOptionsExt;
    const DELETE_ON_CLOSE: u32 = 0x0400_0000;
    File::options()
        .write(true)
        .create(true)
        .truncate(false)
        .custom_flags(DELETE_ON_CLOSE)
        .open(folder.join(".nicebank-lock"))
}

fn exists(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}

impl Folder {
    pub(super) fn open(path: &Path) -> Result<Folder, Error> {
        let unwritable = |error: io::Error| {
            Error::unwritable(path.display(), &error)
                .help("choose a folder that you can write to with --out")
        };
        let created = !path.exists();
        fs::create_dir_all(path).map_err(unwritable)?;
        let lock = lock_file(path).map_err(unwritable)?;
        // A file system without locks gives another error, and is written to unlocked.
        if let Err(TryLockError::WouldBlock) = lock.try_lock() {
            return Err(Error::unmet(format!("another run is writing to {}", path.display()))
                .help("wait for it, or use another --out"));
        }
        settle(path).map_err(unwritable)?;
        let previous = manifest_in(path)?;
        fs::create_dir(path.join(STAGING)).map_err(unwritable)?;
        Ok(Folder { path: path.into(), created, previous, _lock: lock })
    }

    pub(super) fn staging(&self) -> PathBuf {
        self.path.join(STAGING)
    }

    /// Puts the staged files in place. Gives notes on what was kept of the old ones.
    pub(super) fn commit(self, manifest: &Manifest) -> Result<Vec<String>, Error> {
        let ours = |name: &String| {
            self.previous.as_ref().is_some_and(|previous| previous.files.contains_key(name))
        };
        for (name, digest) in &manifest.files {
            let path = self.path.join(name);
            if exists(&path) && !ours(name) && digest_of(&path).ok().as_ref() != Some(digest) {
                return Err(Error::unmet(format!(
                    "{} is in the way, and nicebank did not write it",
                    path.display()
                ))
                .help("move it, or use another --out"));
            }
        }
        let (staging, backup) = (self.staging(), self.path.join(BACKUP));
        let names = || manifest.files.keys().map(String::as_str).chain([MANIFEST]);
        let failed = |name: &str, error: io::Error| {
            Error::unwritable(self.path.join(name).display(), &error)
                .help("the previous output is unchanged")
        };
        let keep = |previous| Kept::before_replacing(&self.path, previous, &staging, manifest);
        let kept = self.previous.as_ref().map(keep).transpose()?.unwrap_or_default();
        fs::write(staging.join(MANIFEST), manifest.to_text())
            .map_err(|error| failed(MANIFEST, error))?;
        for name in names().filter(|name| exists(&self.path.join(name))) {
            let link = |from: &Path, to: &Path| {
                fs::hard_link(from, to).or_else(|_| fs::copy(from, to).map(drop))
            };
            transfer(&self.path, &backup, name, link).map_err(|error| failed(name, error))?;
        }
        for name in names() {
            transfer(&staging, &self.path, name, |from, to| fs::rename(from, to))
                .map_err(|error| failed(name, error))?;
        }
        let mut notes = kept.confirm();
        let stale = settle(&self.path).map_err(|error| {
            Error::unwritable(self.path.display(), &error)
                .help("the new output is whole, but stale files remain")
        })?;
        notes.extend(stale.iter().map(|name| {
            format!("{name} is no longer part of the bank, but it was edited, so it stays")
        }));
        Ok(notes)
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        // Whatever cannot be tidied now is tidied by the next run.
        let _ = settle(&self.path);
        if self.created {
            let _ = fs::remove_dir(&self.path);
        }
    }
}

fn transfer(
    from: &Path,
    to: &Path,
    name: &str,
    how: impl Fn(&Path, &Path) -> io::Result<()>,
) -> io::Result<()> {
    let target = to.join(name);
    fs::create_dir_all(target.parent().unwrap_or(to))?;
    how(&from.join(name), &target)
}

/// Removes a file, and its subfolder if that is then empty.
fn remove(folder: &Path, name: &str) -> io::Result<()> {
    let path = folder.join(name);
    if exists(&path) {
        fs::remove_file(&path)?;
    }
    if let Some(parent) = path.parent().filter(|parent| *parent != folder) {
        let _ = fs::remove_dir(parent);
    }
    Ok(())
}

/// Leaves `folder` with one whole output and nothing temporary. Gives the stale files it kept.
fn settle(folder: &Path) -> io::Result<Vec<String>> {
    let (staging, backup) = (folder.join(STAGING), folder.join(BACKUP));
    let read = |folder: &Path| manifest_in(folder).ok().flatten();
    let mut kept = Vec::new();
    if let Some(staged) = read(&staging) {
        for name in staged.files.keys().filter(|name| !exists(&staging.join(name))) {
            if exists(&backup.join(name)) {
                fs::rename(backup.join(name), folder.join(name))?;
            } else {
                remove(folder, name)?;
            }
            // Marks it as undone, should this be cut short and run again.
            File::create(staging.join(name))?;
        }
        fs::remove_file(staging.join(MANIFEST))?;
    } else if let Some(old) = read(&backup)
        && let Some(new) = read(folder)
    {
        for (name, digest) in old.files.iter().filter(|(name, _)| !new.files.contains_key(*name)) {
            match digest_of(&folder.join(name)) {
                Ok(found) if found != *digest => kept.push(name.clone()),
                _ => remove(folder, name)?,
            }
        }
    }
    for temporary in [backup, staging].iter().filter(|path| exists(path)) {
        fs::remove_dir_all(temporary)?;
    }
    Ok(kept)
}
