//! The kinds on systems, matrices and determinants.

use super::standard::{Excuse, hold};

pub const KINDS: &[&str] = &[
    "product",
    "system",
    "rref",
    "inverse",
    "lu",
    "plu",
    "determinant",
    "parameter",
    "word-problem",
    "matrix-expression",
    "lu-solve",
    "elementary-matrix",
    "determinant-rules",
];

const EXCUSES: &[Excuse] = &[];

#[test]
fn a_teacher_could_set_them() {
    hold(KINDS, EXCUSES);
}
