//! Edition 3: questions that a teacher would set as they are.

mod eigenproblems;
mod orthogonality;
mod properties;
mod right;
mod spaces;
mod standard;
mod systems;

use crate::support::kinds;

#[test]
fn every_kind_is_held_to_the_standard() {
    let mut held = [
        eigenproblems::KINDS,
        orthogonality::KINDS,
        properties::KINDS,
        spaces::KINDS,
        systems::KINDS,
    ]
    .concat();
    let mut all = kinds();
    held.sort_unstable();
    all.sort_unstable();
    assert_eq!(held, all);
}
