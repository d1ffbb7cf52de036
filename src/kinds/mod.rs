//! The kinds of problem, a file each, in the chapters of a textbook.

pub(crate) mod concepts;
pub(crate) mod determinants;
pub(crate) mod eigenproblems;
pub(crate) mod linear_maps;
pub(crate) mod matrices;
pub(crate) mod orthogonality;
pub(crate) mod symmetric_matrices;
pub(crate) mod systems;
pub(crate) mod vector_spaces;

use std::sync::LazyLock;

use crate::problem::Kind;

/// The chapters in teaching order, each with its kinds.
pub(crate) static CHAPTERS: &[(&str, &[&Kind])] = &[
    ("Linear systems", systems::KINDS),
    ("Matrices", matrices::KINDS),
    ("Determinants", determinants::KINDS),
    ("Vector spaces", vector_spaces::KINDS),
    ("Linear maps", linear_maps::KINDS),
    ("Eigenvalues", eigenproblems::KINDS),
    ("Orthogonality", orthogonality::KINDS),
    ("Symmetric matrices", symmetric_matrices::KINDS),
    ("Concepts", concepts::KINDS),
];

pub(crate) static ALL: LazyLock<Vec<&Kind>> =
    LazyLock::new(|| CHAPTERS.iter().flat_map(|(_, kinds)| kinds.iter().copied()).collect());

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
