//! The file system, as a front end: it hands the core bytes, and takes its output into a folder.

mod archive;
mod check;
mod disk;
mod folder;
mod history;
mod keep;
pub(crate) mod notes;
pub(crate) mod results;
mod spec;
pub(crate) mod stored;
mod write;

pub(crate) use archive::is_zip;
pub(crate) use check::differences;
pub(crate) use disk::{bytes_of, exists, is_folder, manifest_in};
pub(crate) use history::Avoid;
pub(crate) use spec::{Beside, SPEC, spec_at};
