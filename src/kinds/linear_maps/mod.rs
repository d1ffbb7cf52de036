//! Linear maps and their matrices.

pub(crate) mod transformation;

pub(super) static KINDS: &[&super::Kind] = &[&transformation::KIND];
