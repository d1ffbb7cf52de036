//! Eigenvalues and eigenvectors.

pub(crate) mod diagonalize;
mod eigenspace;
pub(crate) mod eigenvalues;
pub(crate) mod eigenvector;
pub(crate) mod markov;
pub(crate) mod power;

pub(super) static KINDS: &[&super::Kind] = &[
    &eigenvalues::KIND,
    &eigenvector::KIND,
    &eigenspace::KIND,
    &diagonalize::KIND,
    &power::KIND,
    &markov::KIND,
];
