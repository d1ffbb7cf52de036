//! Copies of what a run is about to replace and could not make again: the record of other problems,
//! and files that were edited by hand.

use std::collections::HashSet;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use super::disk::{EARLIER, digest_of, subfolders};
use super::stored;
use crate::Error;
use crate::output::{BANK, MANIFEST, Manifest, why_problems_differ};

const EDITED: &str = "edited";

/// The folders of copies that a run has made. They go again unless it is confirmed.
#[derive(Default)]
pub(super) struct Kept {
    folders: Vec<PathBuf>,
    notes: Vec<String>,
}

impl Kept {
    /// `new` is staged in `staging`, and is about to replace `old` in `out`.
    pub(super) fn before_replacing(
        out: &Path,
        old: &Manifest,
        staging: &Path,
        new: &Manifest,
    ) -> Result<Kept, Error> {
        let mut kept = Kept::default();
        let failed = |error: io::Error| {
            Error::unwritable(out.display(), &error).help("the previous output is unchanged")
        };
        let is_edited = |name: &&String| {
            let found =
                new.files.contains_key(*name).then(|| digest_of(&out.join(name)).ok()).flatten();
            found.is_some_and(|found| {
                [old, new].iter().all(|manifest| manifest.files.get(*name) != Some(&found))
            })
        };
        let edited: Vec<&str> = old.files.keys().filter(is_edited).map(String::as_str).collect();
        if !edited.is_empty() {
            let folder = kept.copy(out, &out.join(EDITED), "", &edited).map_err(failed)?;
            let note = |name: &&str| {
                format!(
                    "{name} was edited by hand; that copy is now {}",
                    folder.join(name).display()
                )
            };
            kept.notes.extend(edited.iter().map(note));
        }
        if old.files.get(BANK) == new.files.get(BANK) || !out.join(BANK).exists() {
            return Ok(kept);
        }
        // A damaged record could not be avoided, and it is among the edited files.
        let Ok(was) = stored::ids(&out.join(BANK)) else { return Ok(kept) };
        let is: HashSet<u128> = stored::ids(&staging.join(BANK))?.into_iter().collect();
        let lost = was.iter().filter(|id| !is.contains(id)).count();
        if lost > 0 && was.len() == old.count {
            let name = nicebank_formats::slug(old.seed());
            let folder = kept
                .copy(out, &out.join(EARLIER), &format!("-{name}"), &[BANK, MANIFEST])
                .map_err(failed)?;
            kept.notes.push(match old.is_same_term(new) {
                true => format!(
                    "this rebuild changes or drops {lost} of the {} problems of seed {}, because {}; if students have them, go back. The old record is in {}",
                    was.len(),
                    old.seed(),
                    why_problems_differ(old, new),
                    folder.display()
                ),
                false => format!("the record of seed {} is kept in {}, where --avoid and show find it", old.seed(), folder.display()),
            });
        }
        Ok(kept)
    }

    /// Copies files of `out` into a new, numbered folder under `parent`.
    fn copy(
        &mut self,
        out: &Path,
        parent: &Path,
        suffix: &str,
        names: &[&str],
    ) -> io::Result<PathBuf> {
        let first = subfolders(parent).len() + 1;
        let folder = (first..)
            .map(|number| parent.join(format!("{number:03}{suffix}")))
            .find(|folder| !folder.exists())
            .unwrap_or_default();
        // Under a hidden name until it is whole, since half a record would stop every later build.
        let partial = parent.join(".partial");
        let _ = fs::remove_dir_all(&partial);
        self.folders.push(partial.clone());
        for name in names {
            let target = partial.join(name);
            fs::create_dir_all(target.parent().unwrap_or(&partial))?;
            fs::copy(out.join(name), target)?;
        }
        fs::rename(partial, &folder)?;
        self.folders.push(folder.clone());
        Ok(folder)
    }

    /// Lets the copies stay, and says where they are.
    pub(super) fn confirm(mut self) -> Vec<String> {
        self.folders.clear();
        std::mem::take(&mut self.notes)
    }
}

impl Drop for Kept {
    fn drop(&mut self) {
        for folder in &self.folders {
            let _ = (fs::remove_dir_all(folder), folder.parent().map(fs::remove_dir));
        }
    }
}
