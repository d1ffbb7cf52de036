//! Linear maps and their matrices.

pub(crate) mod linearity;
pub(crate) mod one_to_one_onto;
pub(crate) mod polynomial_map;
pub(crate) mod transformation;

pub(super) static KINDS: &[&super::Kind] =
    &[&transformation::KIND, &linearity::KIND, &one_to_one_onto::KIND, &polynomial_map::KIND];
