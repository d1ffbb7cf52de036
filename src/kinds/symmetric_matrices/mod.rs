//! Symmetric matrices and the SVD.

pub(crate) mod cholesky;
pub(crate) mod quadratic_form;
pub(crate) mod singular_values;
pub(crate) mod spectral;
pub(crate) mod svd;

pub(super) static KINDS: &[&super::Kind] =
    &[&spectral::KIND, &quadratic_form::KIND, &cholesky::KIND, &singular_values::KIND, &svd::KIND];
