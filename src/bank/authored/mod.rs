//! Pools whose problems come from a question file.

mod fill;
#[cfg(fuzzing)]
mod fuzzing;
mod maker;

pub(crate) use fill::candidate;
pub(super) use fill::{capacity, fill};
pub(crate) use maker::survey;
