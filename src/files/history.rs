//! The earlier terms that a bank avoids.

use std::path::{Path, PathBuf};

use super::disk::{entries, manifest_in, subfolders};
use super::notes;
use super::stored::{self, EARLIER};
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
fn banks(path: &Path, depth: usize) -> Vec<PathBuf> {
    if path.join(BANK).exists() {
        let earlier = subfolders(&path.join(EARLIER)).into_iter().map(|folder| folder.join(BANK));
        return std::iter::once(path.join(BANK))
            .chain(earlier.filter(|file| file.exists()))
            .collect();
    }
    if !path.is_dir() {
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

impl Avoid<'_> {
    /// The problems of every bank that is named, but for the term that `spec` builds.
    pub(crate) fn load(&self, spec: &Spec) -> Result<History, Error> {
        let of_spec = spec.avoid.iter().map(|(path, place)| match Path::new(path).exists() {
            true => Ok(PathBuf::from(path)),
            false => Err(Error::usage(format!("there is no folder or file {path}"))
                .at(place)
                .help("for the first term, make it as an empty folder")),
        });
        let of_spec = of_spec.collect::<Result<Vec<_>, _>>()?;
        let real = |path: &Path| Path::new(".").join(path).canonicalize().ok();
        let own = self.out.and_then(|out| real(&out.join(BANK)));
        let (mut history, mut read) = (History::default(), Vec::new());
        let paths = self
            .named
            .iter()
            .map(|path| (path, true))
            .chain(self.terms.iter().chain(&of_spec).map(|path| (path, false)));
        for (path, is_named) in paths {
            let files = banks(path, 0);
            if files.is_empty() && !entries(path).is_empty() {
                return Err(Error::usage(format!(
                    "there is no {BANK} in or below {}",
                    path.display()
                ))
                .help("name the folder that a build wrote, or a folder of those"));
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
