//! Systems of linear equations.

pub(crate) mod free_variables;
pub(crate) mod general_solution;
mod parameter;
pub(crate) mod reducible;
pub(crate) mod rref;
pub(crate) mod system;
pub(crate) mod word_problem;

pub(super) static KINDS: &[&super::Kind] =
    &[&system::KIND, &rref::KIND, &general_solution::KIND, &parameter::KIND, &word_problem::KIND];
