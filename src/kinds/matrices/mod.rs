//! Matrix algebra.

pub(crate) mod elementary_matrix;
pub(crate) mod inverse;
pub(crate) mod lu;
mod lu_solve;
mod matrix_expression;
pub(crate) mod plu;
pub(crate) mod product;
pub(crate) mod row_operations;

pub(super) static KINDS: &[&super::Kind] = &[
    &product::KIND,
    &matrix_expression::KIND,
    &inverse::KIND,
    &elementary_matrix::KIND,
    &lu::KIND,
    &plu::KIND,
    &lu_solve::KIND,
];
