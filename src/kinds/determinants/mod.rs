//! Determinants.

pub(crate) mod determinant;

pub(super) static KINDS: &[&super::Kind] = &[&determinant::KIND];
