//! The kinds on orthogonality and symmetric matrices.

use super::standard::{Excuse, hold};

pub const KINDS: &[&str] = &[
    "distance",
    "angle",
    "projection",
    "least-squares",
    "gram-schmidt",
    "qr",
    "spectral",
    "cholesky",
    "svd",
    "dot-cross",
    "orthogonal-set",
    "orthogonal-decomposition",
    "curve-fit",
    "orthonormal-basis",
    "quadratic-form",
    "singular-values",
];

const EXCUSES: &[Excuse] = &[];

#[test]
fn a_teacher_could_set_them() {
    hold(KINDS, EXCUSES);
}
