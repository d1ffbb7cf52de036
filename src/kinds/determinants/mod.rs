//! Determinants.

pub(crate) mod determinant;
