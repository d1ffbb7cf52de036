//! A bank as files: streaming it through the writers, and reading a stored one from its bytes.

mod compare;
mod digest;
mod imported;
mod line;
mod manifest;
mod plan;
mod problem;
pub(crate) mod record;
mod selection;
mod stored;
mod target;
mod write;

pub(crate) use compare::{manifest_differences, why_problems_differ};
pub(crate) use digest::Digest;
pub(crate) use imported::CHANGES;
pub(crate) use manifest::{BANK, LARGEST_MANIFEST, MANIFEST, Manifest};
pub use problem::Problem;
pub(crate) use selection::Selection;
pub(crate) use stored::Records;
pub(crate) use target::{Nowhere, Target};
pub(crate) use write::{Written, posed};
