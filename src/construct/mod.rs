//! Problems built backwards: choose the factors, multiply them out, and the answer is known.

mod builder;
mod corner;
mod directions;
mod disguise;
mod factors;
mod orthogonal;
mod rational_factors;
mod similarity;
mod small_spectra;
mod systems;

pub(crate) use directions::{directions, outer_sum, spectral_sum, stretched, triangular_mix};
pub(crate) use disguise::{dominant_pivots, vary_first_entry};
pub(crate) use factors::{Factors, Plan};
pub(crate) use orthogonal::{householder, orthogonal_columns, signed_permutation, symmetric};
pub(crate) use rational_factors::{RationalQr, rational_qr, rational_svd};
pub(crate) use similarity::{
    Case, Similar, conjugate_by_pinned, dense_shears, eigenvalues, has_lone_diagonal_entry,
    has_zero_off_diagonal, shear,
};
pub(crate) use small_spectra::{symmetric_with, two_columns};
pub(crate) use systems::{inconsistent_side, overdetermined, solution};
