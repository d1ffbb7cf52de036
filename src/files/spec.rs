//! Specs, and the files that they name.

use std::path::Path;

use super::disk;
use crate::error::{Error, Place};
use crate::spec::{Input, LARGEST_FILE, Neighbours, Node, Spec};

/// The folder that a spec's paths are relative to.
pub(crate) struct Beside<'a>(pub(crate) &'a Path);

impl Neighbours for Beside<'_> {
    fn read(&self, path: &str, place: &Place) -> Result<Input, Error> {
        let path = self.0.join(path);
        if !path.exists() {
            return Err(Error::usage(format!("there is no file {}", path.display())).at(place));
        }
        disk::read(&path, LARGEST_FILE)
    }

    fn locate(&self, path: &str) -> String {
        self.0.join(path).display().to_string()
    }
}

impl Spec {
    /// Reads a spec file.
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
        let folder = Beside(path.parent().unwrap_or(Path::new("")));
        Spec::from_input(&disk::read(path, LARGEST_FILE)?, overrides, &folder)
    }
}
