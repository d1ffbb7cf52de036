//! Determinants.

pub(crate) mod determinant;
mod determinant_rules;

pub(super) static KINDS: &[&super::Kind] = &[&determinant::KIND, &determinant_rules::KIND];
