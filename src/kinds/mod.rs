//! The kinds of problem, one file each.

mod angle;
mod cholesky;
mod coordinates;
mod cr;
mod determinant;
mod diagonalize;
mod distance;
mod eigenvalues;
mod eigenvector;
mod general_solution;
mod gram_schmidt;
mod independence;
mod inverse;
mod least_squares;
mod lu;
mod markov;
mod null_space;
mod plu;
mod power;
mod product;
mod projection;
mod qr;
mod rank;
mod rref;
mod span;
mod spectral;
mod subspaces;
mod svd;
mod system;
mod transformation;

use crate::problem::Kind;

/// Every kind, in teaching order.
pub(crate) static ALL: &[&Kind] = &[
    &product::KIND,
    &system::KIND,
    &rref::KIND,
    &general_solution::KIND,
    &rank::KIND,
    &inverse::KIND,
    &lu::KIND,
    &plu::KIND,
    &determinant::KIND,
    &span::KIND,
    &independence::KIND,
    &null_space::KIND,
    &subspaces::KIND,
    &cr::KIND,
    &coordinates::KIND,
    &transformation::KIND,
    &distance::KIND,
    &angle::KIND,
    &projection::KIND,
    &least_squares::KIND,
    &gram_schmidt::KIND,
    &qr::KIND,
    &eigenvalues::KIND,
    &eigenvector::KIND,
    &diagonalize::KIND,
    &power::KIND,
    &markov::KIND,
    &spectral::KIND,
    &cholesky::KIND,
    &svd::KIND,
];

pub(crate) fn named(name: &str) -> Option<&'static Kind> {
    ALL.iter().copied().find(|kind| kind.name == name)
}

/// What the file of a kind is written with.
mod prelude {
    pub(super) use crate::construct::{Plan, Spectrum};
    pub(super) use crate::exact::{Matrix, Q};
    pub(super) use crate::problem::slot::{self, Shape, Side, Slot};
    pub(super) use crate::problem::*;
    pub(super) use crate::solve::proof;
}
