//! Matrix algebra.

pub(crate) mod inverse;
pub(crate) mod lu;
pub(crate) mod plu;
pub(crate) mod product;

pub(super) static KINDS: &[&super::Kind] = &[&product::KIND, &inverse::KIND, &lu::KIND, &plu::KIND];
