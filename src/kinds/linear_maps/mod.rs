//! Linear maps and their matrices.

mod linearity;
pub(crate) mod transformation;

pub(super) static KINDS: &[&super::Kind] = &[&transformation::KIND, &linearity::KIND];
