//! The kinds on bases and solution sets.

use super::standard::{Excuse, hold};

pub const KINDS: &[&str] = &[
    "general-solution",
    "rank",
    "span",
    "independence",
    "null-space",
    "subspaces",
    "cr",
    "coordinates",
    "span-condition",
    "basis-of-span",
    "rank-nullity",
    "change-of-basis",
    "orthogonal-complement",
];

const EXCUSES: &[Excuse] = &[];

#[test]
fn a_teacher_could_set_them() {
    hold(KINDS, EXCUSES);
}
