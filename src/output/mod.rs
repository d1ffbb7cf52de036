//! The output folder: writing it whole or not at all, and reading it back.

mod check;
mod digest;
mod folder;
mod manifest;
mod problem;
pub(crate) mod record;
pub(crate) mod stored;
mod write;

pub(crate) use check::differences;
pub(crate) use manifest::{BANK, MANIFEST};
pub use problem::Problem;
pub(crate) use write::{Selection, Written, posed};
