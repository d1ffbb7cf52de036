//! The kinds on systems, matrices and determinants that edition 2 has in another form.

mod combustion;
pub(in crate::editions) mod matrices;
mod reduction;
mod stories;

use crate::problem::Kind;

pub(super) static KINDS: &[&Kind] = &[
    &reduction::SYSTEM,
    &reduction::RREF,
    &matrices::INVERSE_KIND,
    &matrices::PLU,
    &matrices::ELEMENTARY_MATRIX,
    &stories::NETWORK,
    &stories::MIXTURE,
    &stories::ECONOMY,
    &combustion::REACTION,
];
