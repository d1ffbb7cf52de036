//! The kinds that came with edition 2, by their definitions.

mod eigenproblems;
pub mod formula;
mod linear_maps;
mod matrices;
mod orthogonality;
mod statements;
mod systems;
mod vector_spaces;

use super::second::{along, dot, gram_schmidt, is_diagonalizable, particular};
use super::*;

pub use linear_maps::map_verdict;
pub use vector_spaces::{elements, set_verdict};

/// A line of `bank.jsonl`.
#[derive(Clone, Copy)]
struct Problem<'a>(&'a Value);

impl<'a> Problem<'a> {
    fn task(self) -> &'a str {
        self.0["task"].as_str().unwrap()
    }

    fn given(self, name: &str) -> Rows {
        rows(&self.0["given"][name])
    }

    fn answer(self, name: &str) -> Rows {
        rows(&self.0["answer"][name])
    }

    fn list(self, name: &str) -> Vec<R> {
        self.given(name).concat()
    }

    fn words(self, name: &str) -> Vec<&'a str> {
        self.0["given"][name]
            .as_array()
            .unwrap()
            .iter()
            .map(|word| word.as_str().unwrap())
            .collect()
    }

    fn says(self, name: &str, expected: impl Into<Value>) -> bool {
        self.0["answer"][name] == expected.into()
    }

    /// Whether the answer has this one number.
    fn is(self, name: &str, expected: impl ToString) -> bool {
        self.says(name, expected.to_string())
    }
}

fn int(number: i64) -> R {
    R::from_integer(number.into())
}

fn index(number: &R) -> usize {
    number.to_usize().unwrap()
}

fn column(entries: &[R]) -> Rows {
    t(&vec![entries.to_vec()])
}

fn times(factor: &R, a: &Rows) -> Rows {
    mul(&scalar(a.len(), factor), a)
}

fn plus(a: &Rows, b: &Rows) -> Rows {
    minus(a, &times(&int(-1), b))
}

/// The one `x` with `ax = b`, for any number of columns in `b`.
fn solve(a: &Rows, b: &Rows) -> Option<Rows> {
    let columns = t(b).into_iter().map(|b| Some(particular(a, &column(&b))?.concat()));
    Some(t(&columns.collect::<Option<Rows>>()?)).filter(|_| rank(a) == a[0].len())
}

/// Whether these numbers, with their repeats, are the eigenvalues.
fn is_spectrum(a: &Rows, values: &[R]) -> bool {
    let agrees = |at: R| {
        det(&minus(&scalar(a.len(), &at), a)) == values.iter().map(|value| &at - value).product()
    };
    values.len() == a.len() && (0..a.len() as i64).map(int).all(agrees)
}

/// None for a kind of edition 1.
pub(super) fn is_right(problem: &Value) -> Option<bool> {
    let oracle = match problem["kind"].as_str().unwrap() {
        "parameter" => systems::parameter,
        "word-problem" => systems::word_problem,
        "matrix-expression" => matrices::matrix_expression,
        "lu-solve" => matrices::lu_solve,
        "elementary-matrix" => matrices::elementary_matrix,
        "determinant-rules" => matrices::determinant_rules,
        "span-condition" => vector_spaces::span_condition,
        "basis-of-span" => vector_spaces::basis_of_span,
        "subspace" => vector_spaces::subspace,
        "rank-nullity" => vector_spaces::rank_nullity,
        "change-of-basis" => vector_spaces::change_of_basis,
        "linearity" => linear_maps::linearity,
        "one-to-one-onto" => linear_maps::one_to_one_onto,
        "polynomial-map" => linear_maps::polynomial_map,
        "eigenspace" => eigenproblems::eigenspace,
        "eigen-rules" => eigenproblems::eigen_rules,
        "dynamical-system" => eigenproblems::dynamical_system,
        "quadratic-form" => eigenproblems::quadratic_form,
        "singular-values" => eigenproblems::singular_values,
        "dot-cross" => orthogonality::dot_cross,
        "orthogonal-set" => orthogonality::orthogonal_set,
        "orthogonal-complement" => orthogonality::orthogonal_complement,
        "orthogonal-decomposition" => orthogonality::orthogonal_decomposition,
        "curve-fit" => orthogonality::curve_fit,
        "orthonormal-basis" => orthogonality::orthonormal_basis,
        "which-statements" => statements::which_statements,
        _ => return None,
    };
    Some(oracle(Problem(problem)))
}
