//! Matrix algebra.

pub(crate) mod inverse;
pub(crate) mod lu;
mod lu_solve;
mod matrix_expression;
pub(crate) mod plu;
pub(crate) mod product;

pub(super) static KINDS: &[&super::Kind] = &[
    &product::KIND,
    &matrix_expression::KIND,
    &inverse::KIND,
    &lu::KIND,
    &plu::KIND,
    &lu_solve::KIND,
];
