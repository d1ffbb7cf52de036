//! The earlier terms that a bank avoids.

use std::path::{Path, PathBuf};

use super::archive::is_zip;
use super::disk::{EARLIER, entries, exists, is_folder, manifest_in, real, subfolders};
use super::notes;
use super::stored;
use crate::bank::History;
use crate::output::BANK;
use crate::progress::Unwatched;
use crate::{Bank, Error, Spec};

/// How far below a folder of terms a bank may be, as in `2026/autumn/out`.
const DEEPEST: usize = 4;

/// What is named to be avoided, besides the paths of the spec.
#[derive(Default)]
pub(crate) struct Avoid<'a> {
    /// Each was named by itself, so it counts even if it is of the term being built.
    pub(crate) named: &'a [PathBuf],
    /// Paths that may well include that term.
    pub(crate) terms: &'a [PathBuf],
    /// The folder being written.
    pub(crate) out: Option<&'a Path>,
}

/// The bank files at `path`: a bank with those that it replaced, or every bank below a folder.
pub(super) fn banks(path: &Path, depth: usize) -> Vec<PathBuf> {
    if exists(&path.join(BANK)) {
        let earlier = subfolders(&path.join(EARLIER)).into_iter().map(|folder| folder.join(BANK));
        return std::iter::once(path.join(BANK))
            .chain(earlier.filter(|file| exists(file)))
            .collect();
    }
    if !is_folder(path) {
        let is_bank = depth == 0 || path.extension().is_some_and(|extension| extension == "jsonl");
        return is_bank.then(|| path.into()).into_iter().collect();
    }
    entries(path)
        .iter()
        .filter(|_| depth < DEEPEST)
        .flat_map(|entry| banks(entry, depth + 1))
        .collect()
}

fn is_of_term(file: &Path, spec: &Spec) -> Result<bool, Error> {
    let folder = file.parent().unwrap_or(Path::new(""));
    let manifest = if file.ends_with(BANK) { manifest_in(folder)? } else { None };
    let name = if file.ends_with(BANK) { folder.file_name() } else { file.file_stem() };
    Ok(manifest
        .map_or(name.is_some_and(|name| *name == *spec.seed), |manifest| manifest.is_of(spec)))
}

/// The paths that a spec avoids by itself.
fn named_by(spec: &Spec) -> Result<Vec<PathBuf>, Error> {
    let project = spec.project.as_deref().map(Path::new);
    let mut paths: Vec<PathBuf> = project.into_iter().map(Into::into).collect();
    for (name, place) in &spec.avoid {
        let path = Path::new(name);
        // A project brings its `earlier` with it, and in its first term it has none.
        if project.is_some_and(|project| {
            Path::new(".").join(path) == Path::new(".").join(project).join(EARLIER)
        }) {
            continue;
        } else if exists(path) {
            paths.push(path.into());
        } else if project.is_some_and(is_zip) {
            notes::add([format!(
                "there is no {name}, which the spec avoids; name those terms with --avoid"
            )]);
        } else {
            return Err(Error::usage(format!("there is no folder or file {name}"))
                .at(place)
                .help("for the first term, make it as an empty folder"));
        }
    }
    Ok(paths)
}

/// What to say if a project has lost terms that its own bank was kept apart from.
fn lost_note(spec: &Spec, history: &History) -> Option<String> {
    let project = spec.project.as_ref()?;
    let manifest = manifest_in(Path::new(project)).ok()??;
    let own = if manifest.is_of(spec) { 0 } else { manifest.count };
    let lost = (manifest.avoided + own).checked_sub(history.len()).filter(|&lost| lost > 0)?;
    Some(format!(
        "the bank in {project} avoided {lost} problems of earlier terms that it does not hold, so they may come again; name those terms with --avoid"
    ))
}

impl Avoid<'_> {
    /// The problems of every bank that is named, but for the term that `spec` builds.
    pub(crate) fn load(&self, spec: &Spec) -> Result<History, Error> {
        let of_spec = named_by(spec)?;
        let own = self.out.and_then(|out| real(&out.join(BANK)));
        let (mut history, mut read) = (History::default(), Vec::new());
        let paths = self
            .named
            .iter()
            .map(|path| (path, true))
            .chain(self.terms.iter().chain(&of_spec).map(|path| (path, false)));
        for (path, is_named) in paths {
            let files = banks(path, 0);
            if files.is_empty() && (is_zip(path) || !entries(path).is_empty()) {
                return Err(Error::usage(format!(
                    "there is no {BANK} in or below {}",
                    path.display()
                ))
                .help(
                    "name the folder that a build wrote or the page's zip, or a folder of those",
                ));
            }
            notes::add(
                files
                    .is_empty()
                    .then(|| format!("{} is empty, so it gave nothing to avoid", path.display())),
            );
            for file in files {
                let is_meant = is_named
                    && (file == *path || file == path.join(BANK))
                    && (own.is_none() || real(&file) != own);
                if !is_meant && is_of_term(&file, spec)? {
                    notes::add([format!(
                        "{} is of the term being built, so it was not avoided",
                        file.display()
                    )]);
                } else if !read.contains(&real(&file)) {
                    stored::add_history(&file, &mut history)?;
                    read.push(real(&file));
                }
            }
        }
        notes::add(lost_note(spec, &history));
        Ok(history)
    }
}

impl Bank {
    /// Draws every pool of `spec`. The same spec always gives the same bank, as long as the terms
    /// that its `avoid` names are the same.
    ///
    /// # Errors
    ///
    /// A pool cannot be filled, and the error names the setting to loosen. Or an earlier term cannot
    /// be read.
    pub fn draw(spec: Spec) -> Result<Bank, Error> {
        let history = Avoid::default().load(&spec)?;
        Bank::draw_avoiding(spec, history, false, &Unwatched)
    }
}
