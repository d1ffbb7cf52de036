//! The kinds on orthogonality and symmetric matrices that edition 2 has in another form.

mod factors;
mod geometry;
mod symmetric;

pub(in crate::editions) use factors::GRAM_SCHMIDT;

use crate::problem::Kind;

pub(super) static KINDS: &[&Kind] = &[
    &GRAM_SCHMIDT,
    &factors::QR,
    &factors::ORTHONORMAL_BASIS,
    &factors::CHOLESKY,
    &geometry::AREA,
    &geometry::PLANE,
    &geometry::LINE_FIT,
    &geometry::PARABOLA_FIT,
    &symmetric::SPECTRAL,
    &symmetric::QUADRATIC_FORM,
    &symmetric::SINGULAR_VALUES,
    &symmetric::SVD,
];
