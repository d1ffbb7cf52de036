//! The kinds of problem, a file each, in the chapters of a textbook.

pub(crate) mod determinants;
pub(crate) mod eigenproblems;
pub(crate) mod matrices;
pub(crate) mod orthogonality;
pub(crate) mod symmetric_matrices;
pub(crate) mod systems;
pub(crate) mod vector_spaces;

use crate::problem::Kind;

/// Every kind, in teaching order.
pub(crate) static ALL: &[&Kind] = &[
    &matrices::product::KIND,
    &systems::system::KIND,
    &systems::rref::KIND,
    &systems::general_solution::KIND,
    &vector_spaces::rank::KIND,
    &matrices::inverse::KIND,
    &matrices::lu::KIND,
    &matrices::plu::KIND,
    &determinants::determinant::KIND,
    &vector_spaces::span::KIND,
    &vector_spaces::independence::KIND,
    &vector_spaces::null_space::KIND,
    &vector_spaces::subspaces::KIND,
    &vector_spaces::cr::KIND,
    &vector_spaces::coordinates::KIND,
    &vector_spaces::transformation::KIND,
    &orthogonality::distance::KIND,
    &orthogonality::angle::KIND,
    &orthogonality::projection::KIND,
    &orthogonality::least_squares::KIND,
    &orthogonality::gram_schmidt::KIND,
    &orthogonality::qr::KIND,
    &eigenproblems::eigenvalues::KIND,
    &eigenproblems::eigenvector::KIND,
    &eigenproblems::diagonalize::KIND,
    &eigenproblems::power::KIND,
    &eigenproblems::markov::KIND,
    &symmetric_matrices::spectral::KIND,
    &symmetric_matrices::cholesky::KIND,
    &symmetric_matrices::svd::KIND,
];

/// The chapters in order, each with the names of its kinds.
pub(crate) const CHAPTERS: [(&str, &str); 7] = [
    ("Linear systems", "system rref general-solution"),
    ("Matrices", "product inverse lu plu"),
    ("Determinants", "determinant"),
    ("Vector spaces", "rank span independence null-space subspaces cr coordinates transformation"),
    ("Eigenvalues", "eigenvalues eigenvector diagonalize power markov"),
    ("Orthogonality", "distance angle projection least-squares gram-schmidt qr"),
    ("Symmetric matrices", "spectral cholesky svd"),
];

/// A kind that no chapter lists is shown in the last.
pub(crate) fn chapter(kind: &Kind) -> &'static str {
    let own = CHAPTERS.iter().find(|(_, names)| names.split(' ').any(|name| name == kind.name));
    own.unwrap_or(&CHAPTERS[CHAPTERS.len() - 1]).0
}

pub(crate) fn named(name: &str) -> Option<&'static Kind> {
    ALL.iter().copied().find(|kind| kind.name == name)
}

/// What the file of a kind is written with.
pub(crate) mod prelude {
    pub(crate) use crate::construct::Plan;
    pub(crate) use crate::exact::{Matrix, Q, Surd};
    pub(crate) use crate::problem::slot::{self, *};
    pub(crate) use crate::problem::*;
    pub(crate) use crate::solve::proof;
}
