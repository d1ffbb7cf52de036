//! Linear maps and their matrices.

mod linearity;
mod one_to_one_onto;
mod polynomial_map;
pub(crate) mod transformation;

pub(super) static KINDS: &[&super::Kind] =
    &[&transformation::KIND, &linearity::KIND, &one_to_one_onto::KIND, &polynomial_map::KIND];
