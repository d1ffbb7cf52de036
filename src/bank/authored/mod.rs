//! Pools whose problems come from a question file.

mod fill;
mod maker;

pub(crate) use fill::candidate;
pub(super) use fill::{capacity, fill};
pub(crate) use maker::survey;
