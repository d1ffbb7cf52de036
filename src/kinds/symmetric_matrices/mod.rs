//! Symmetric matrices and the SVD.

pub(crate) mod cholesky;
pub(crate) mod spectral;
pub(crate) mod svd;
