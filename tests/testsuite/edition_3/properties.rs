//! The kinds on subspace tests, linear maps and concepts.

use super::standard::{Excuse, hold};

pub const KINDS: &[&str] = &[
    "transformation",
    "subspace",
    "linearity",
    "one-to-one-onto",
    "polynomial-map",
    "which-statements",
];

const EXCUSES: &[Excuse] = &[];

#[test]
fn a_teacher_could_set_them() {
    hold(KINDS, EXCUSES);
}
