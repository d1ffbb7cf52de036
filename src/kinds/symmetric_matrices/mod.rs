//! Symmetric matrices and the SVD.

pub(crate) mod cholesky;
pub(crate) mod spectral;
pub(crate) mod svd;

pub(super) static KINDS: &[&super::Kind] = &[&spectral::KIND, &cholesky::KIND, &svd::KIND];
