//! Eigenvalues and eigenvectors.

pub(crate) mod diagonalize;
pub(crate) mod eigenvalues;
pub(crate) mod eigenvector;
pub(crate) mod markov;
pub(crate) mod power;
