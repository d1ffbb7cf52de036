//! Eigenvalues and eigenvectors.

pub(crate) mod diagonalize;
pub(crate) mod dynamical_system;
mod eigen_rules;
pub(crate) mod eigenspace;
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
    &eigen_rules::KIND,
    &markov::KIND,
    &dynamical_system::KIND,
];
