//! Problems built backwards: choose the factors, multiply them out, and the answer is known.

mod factors;
mod orthogonal;
mod similarity;
mod systems;

pub(crate) use factors::Plan;
pub(crate) use orthogonal::{
    householder, orthogonal_columns, rational_orthogonal, signed_permutation, symmetric,
};
pub(crate) use similarity::Spectrum;
pub(crate) use systems::{inconsistent_side, overdetermined, solution};
