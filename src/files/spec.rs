//! Specs, and the files that they name.

use std::path::{Path, PathBuf};

use super::disk::EARLIER;
use super::{archive, disk};
use crate::error::{Error, Place};
use crate::output::BANK;
use crate::spec::{Input, LARGEST_FILE, Neighbours, Node, Spec};

pub(crate) const SPEC: &str = "bank.toml";

/// The spec that `path` is, or that it holds as a folder or a zip.
pub(crate) fn spec_at(path: &Path) -> PathBuf {
    if disk::is_folder(path) { path.join(SPEC) } else { path.into() }
}

/// The folder that a spec's paths are relative to.
pub(crate) struct Beside<'a>(pub(crate) &'a Path);

impl Neighbours for Beside<'_> {
    fn read(&self, path: &str, place: &Place) -> Result<Input, Error> {
        let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
        let mut path = self.0.join(path);
        // The page knows a file by its name alone, and saves it so.
        if archive::split(self.0).is_some() && !disk::exists(&path) {
            path = self.0.join(name);
        }
        if !disk::exists(&path) {
            return Err(Error::usage(format!("there is no file {}", path.display())).at(place));
        }
        disk::read(&path, LARGEST_FILE)
    }

    fn locate(&self, path: &str) -> String {
        self.0.join(path).display().to_string()
    }
}

impl Spec {
    /// Reads a spec file, or the `bank.toml` of a folder or a zip.
    ///
    /// # Errors
    ///
    /// The file cannot be read or is not a valid spec. The error points at the line.
    pub fn load(path: impl AsRef<Path>) -> Result<Spec, Error> {
        Spec::load_with(path.as_ref(), Vec::new())
    }

    /// Reads a spec from text. Its paths are relative to the current folder.
    ///
    /// # Errors
    ///
    /// The text is not a valid spec. The error points at the line.
    pub fn parse(toml: &str) -> Result<Spec, Error> {
        Spec::read(&Node::from_toml("spec", toml)?, &Beside(Path::new("")))
    }

    /// Reads a spec file, with `overrides` in place of its own top-level keys.
    pub(crate) fn load_with(path: &Path, overrides: Vec<(&str, Node)>) -> Result<Spec, Error> {
        let path = spec_at(path);
        let folder = path.parent().unwrap_or(Path::new(""));
        let mut spec =
            Spec::from_input(&disk::read(&path, LARGEST_FILE)?, overrides, &Beside(folder))?;
        let avoids_earlier =
            spec.avoid.iter().any(|(path, _)| Path::new(path) == folder.join(EARLIER));
        let is_project = archive::split(folder).is_some() || avoids_earlier;
        spec.project = (is_project && disk::exists(&folder.join(BANK))).then(|| {
            if folder == Path::new("") { Path::new(".") } else { folder }.display().to_string()
        });
        Ok(spec)
    }
}
