//! The kinds on bases and solution sets that edition 2 has in another form.

pub(crate) mod bases;
mod basis_of_span;
mod verdicts;

use crate::problem::Kind;

pub(super) static KINDS: &[&Kind] = &[
    &bases::GENERAL_SOLUTION,
    &bases::NULL_SPACE,
    &bases::SUBSPACES,
    &bases::CR,
    &bases::ORTHOGONAL_COMPLEMENT,
    &basis_of_span::KIND,
    &basis_of_span::POLYNOMIALS,
    &basis_of_span::MATRICES,
    &verdicts::SPAN,
    &verdicts::INDEPENDENCE,
    &verdicts::BASIS_OR_NOT,
];
