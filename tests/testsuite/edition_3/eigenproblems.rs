//! The kinds on eigenvalues.

use super::standard::{Excuse, hold};

pub const KINDS: &[&str] = &[
    "eigenvalues",
    "eigenvector",
    "diagonalize",
    "power",
    "markov",
    "eigenspace",
    "eigen-rules",
    "dynamical-system",
];

const EXCUSES: &[Excuse] = &[];

#[test]
fn a_teacher_could_set_them() {
    hold(KINDS, EXCUSES);
}
