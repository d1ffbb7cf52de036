//! Vector spaces.

pub(crate) mod basis_of_span;
mod change_of_basis;
pub(crate) mod choose_forms;
pub(crate) mod coordinates;
pub(crate) mod counterexamples;
pub(crate) mod cr;
pub(crate) mod independence;
pub(crate) mod null_space;
pub(crate) mod rank;
mod rank_nullity;
pub(crate) mod reach;
pub(crate) mod spaces;
pub(crate) mod span;
pub(crate) mod span_condition;
pub(crate) mod subspace;
pub(crate) mod subspaces;
pub(crate) mod two_forms;

pub(super) static KINDS: &[&super::Kind] = &[
    &span::KIND,
    &independence::KIND,
    &span_condition::KIND,
    &basis_of_span::KIND,
    &subspace::KIND,
    &rank::KIND,
    &rank_nullity::KIND,
    &null_space::KIND,
    &subspaces::KIND,
    &cr::KIND,
    &coordinates::KIND,
    &change_of_basis::KIND,
];
