//! Orthogonality and least squares.

pub(crate) mod angle;
pub(crate) mod curve_fit;
pub(crate) mod distance;
pub(crate) mod dot_cross;
pub(crate) mod gram_schmidt;
pub(crate) mod least_squares;
pub(crate) mod orthogonal_complement;
mod orthogonal_decomposition;
mod orthogonal_set;
pub(crate) mod orthonormal_basis;
pub(crate) mod projection;
pub(crate) mod qr;

pub(super) static KINDS: &[&super::Kind] = &[
    &distance::KIND,
    &angle::KIND,
    &dot_cross::KIND,
    &orthogonal_set::KIND,
    &orthogonal_complement::KIND,
    &projection::KIND,
    &orthogonal_decomposition::KIND,
    &least_squares::KIND,
    &curve_fit::KIND,
    &gram_schmidt::KIND,
    &orthonormal_basis::KIND,
    &qr::KIND,
];
