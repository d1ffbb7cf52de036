//! Edition 2, as it was released. Nothing here may change what it draws, asks or stores.

pub(super) mod eigenproblems;
pub(super) mod orthogonality;
pub(super) mod properties;
pub(super) mod spaces;
pub(super) mod systems;

use super::Edition;

pub(super) static EDITION: Edition = Edition {
    number: 2,
    format_version: 2,
    easy_pivots: true,
    operation_spread: Some(150),
    joins_blanks: true,
    has_pictures: false,
    names: None,
    kinds: &[
        eigenproblems::KINDS,
        orthogonality::KINDS,
        properties::KINDS,
        spaces::KINDS,
        systems::KINDS,
    ],
};
