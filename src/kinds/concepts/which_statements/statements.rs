//! The statements. Each is a test of one matrix, and none knows whether it follows from any facts.

use super::facts::{Example, Scope};
use crate::kinds::matrices::row_operations::Operation;
use crate::kinds::prelude::*;

pub(super) struct Statement {
    pub(super) name: &'static str,
    /// The key of its sentence.
    pub(super) sentence: &'static str,
    /// The key of the sentence that says what it depends on.
    pub(super) reason: &'static str,
    pub(super) scope: Scope,
    pub(super) claim: Claim,
}

pub(super) enum Claim {
    Holds(fn(&Example) -> bool),
    /// It names a number, and holds if that is one of these.
    Gives(fn(&Example) -> Vec<Q>),
}

impl Statement {
    /// The numbers that make it true of an example. It has none if it names none.
    pub(super) fn numbers(&self, example: &Example) -> Vec<Q> {
        match self.claim {
            Claim::Holds(_) => Vec::new(),
            Claim::Gives(numbers) => numbers(example),
        }
    }

    pub(super) fn names_a_number(&self) -> bool {
        matches!(self.claim, Claim::Gives(_))
    }

    /// Whether it takes a step beyond recalling a criterion of rank.
    pub(super) fn is_longer(&self) -> bool {
        self.names_a_number() || matches!(self.scope, Scope::Spectrum | Scope::Columns)
    }

    pub(super) fn holds(&self, example: &Example, number: Q) -> bool {
        match self.claim {
            Claim::Holds(test) => test(example),
            Claim::Gives(numbers) => numbers(example).contains(&number),
        }
    }
}

macro_rules! statement {
    ($name:literal, $scope:ident, $reason:literal, $claim:ident($test:expr)) => {
        Statement {
            name: $name,
            sentence: concat!("which-statements.", $name),
            reason: concat!("which-statements.why-", $reason),
            scope: Scope::$scope,
            claim: Claim::$claim($test),
        }
    };
}

fn counted(count: usize) -> Vec<Q> {
    vec![Q::from(count as i64)]
}

fn rank(e: &Example) -> Vec<Q> {
    counted(e.rank)
}

fn nullity(e: &Example) -> Vec<Q> {
    counted(e.a.columns - e.rank)
}

fn left_nullity(e: &Example) -> Vec<Q> {
    counted(e.a.rows - e.rank)
}

fn each(e: &Example, image: fn(Q) -> Q) -> Vec<Q> {
    e.eigenvalues.iter().copied().map(image).collect()
}

/// None, unless the matrix has an inverse.
fn reciprocals(e: &Example, numbers: &[Q]) -> Vec<Q> {
    numbers.iter().filter(|_| e.has_every_row()).map(|&number| Q::ONE / number).collect()
}

/// The determinant after a row operation.
fn after(operation: Operation, e: &Example) -> Vec<Q> {
    vec![proof::determinant(&(&operation.matrix(e.a.rows) * &e.a))]
}

/// Ids depend on their places, so a new one goes at the end.
#[rustfmt::skip]
pub(super) static ALL: [Statement; 74] = [
    // Solution sets.
    statement!("always-solvable", Rank, "every-row", Holds(|e| e.has_every_row())),
    statement!("sometimes-unsolvable", Rank, "not-every-row", Holds(|e| !e.has_every_row())),
    statement!("only-trivial", Rank, "every-column", Holds(|e| e.has_every_column())),
    statement!("nontrivial", Rank, "not-every-column", Holds(|e| !e.has_every_column())),
    statement!("at-most-one", Rank, "every-column", Holds(|e| e.has_every_column())),
    statement!("always-one", Rank, "every-line", Holds(|e| e.has_every_row() && e.has_every_column())),
    statement!("always-many", Rank, "rows-not-columns", Holds(|e| e.has_every_row() && !e.has_every_column())),
    statement!("sometimes-many", Rank, "not-every-column", Holds(|e| !e.has_every_column())),
    statement!("free-variables", Rank, "nullity", Gives(nullity)),
    statement!("transpose-only-trivial", Rank, "every-row", Holds(|e| e.has_every_row())),
    statement!("transpose-always-solvable", Rank, "every-column", Holds(|e| e.has_every_column())),
    // Span and independence.
    statement!("columns-independent", Rank, "every-column", Holds(|e| e.has_every_column())),
    statement!("column-redundant", Rank, "not-every-column", Holds(|e| !e.has_every_column())),
    statement!("columns-span", Rank, "every-row", Holds(|e| e.has_every_row())),
    statement!("columns-basis", Rank, "every-line", Holds(|e| e.has_every_row() && e.has_every_column())),
    statement!("rows-independent", Rank, "every-row", Holds(|e| e.has_every_row())),
    statement!("rows-dependent", Rank, "not-every-row", Holds(|e| !e.has_every_row())),
    statement!("rows-span", Rank, "every-column", Holds(|e| e.has_every_column())),
    statement!("one-to-one", Rank, "every-column", Holds(|e| e.has_every_column())),
    statement!("onto", Rank, "every-row", Holds(|e| e.has_every_row())),
    // Rank.
    statement!("rank", Rank, "rank", Gives(rank)),
    statement!("nullity", Rank, "nullity", Gives(nullity)),
    statement!("row-space", Rank, "rank", Gives(rank)),
    statement!("column-space", Rank, "rank", Gives(rank)),
    statement!("left-nullity", Rank, "left-nullity", Gives(left_nullity)),
    statement!("gram-rank", Rank, "gram-rank", Gives(rank)),
    statement!("zero-rows", Rank, "left-nullity", Gives(left_nullity)),
    statement!("null-space-lies-in", Rank, "inputs", Gives(|e| counted(e.a.columns))),
    statement!("column-space-lies-in", Rank, "outputs", Gives(|e| counted(e.a.rows))),
    // Invertibility.
    statement!("left-inverse", Rank, "every-column", Holds(|e| e.has_every_column())),
    statement!("right-inverse", Rank, "every-row", Holds(|e| e.has_every_row())),
    statement!("cancels", Rank, "every-column", Holds(|e| e.has_every_column())),
    statement!("gram-invertible", Rank, "every-column", Holds(|e| e.has_every_column())),
    statement!("outer-invertible", Rank, "every-row", Holds(|e| e.has_every_row())),
    statement!("invertible", Square, "invertible", Holds(|e| e.has_every_row())),
    statement!("transpose-singular", Square, "singular", Holds(|e| !e.has_every_row())),
    statement!("reduces-to-identity", Square, "invertible", Holds(|e| e.has_every_row())),
    statement!("elementary-product", Square, "invertible", Holds(|e| e.has_every_row())),
    statement!("square-invertible", Square, "invertible", Holds(|e| e.has_every_row())),
    statement!("zero-divisor", Square, "singular", Holds(|e| !e.has_every_row())),
    // Determinants.
    statement!("determinant-zero", Square, "singular", Holds(|e| !e.has_every_row())),
    statement!("det-transpose", Determinant, "det-transpose", Gives(|e| vec![e.determinant()])),
    statement!("det-double", Determinant, "det-multiple", Gives(|e| vec![proof::determinant(&e.a.scaled(2.into()))])),
    statement!("det-negative", Determinant, "det-multiple", Gives(|e| vec![proof::determinant(&e.a.scaled(-Q::ONE))])),
    statement!("det-square", Determinant, "det-product", Gives(|e| vec![e.determinant().pow(2)])),
    statement!("det-gram", Determinant, "det-product", Gives(|e| vec![proof::determinant(&e.gram())])),
    statement!("det-inverse", Determinant, "det-inverse", Gives(|e| reciprocals(e, &[e.determinant()]))),
    statement!("det-swap", Determinant, "det-swap", Gives(|e| after(Operation::Swap(0, 1), e))),
    statement!("det-scale", Determinant, "det-scale", Gives(|e| after(Operation::Scale(0, 3.into()), e))),
    statement!("det-add", Determinant, "det-add", Gives(|e| after(Operation::Add(0, 2.into(), 1), e))),
    // Eigenvalues.
    statement!("zero-eigenvalue", Square, "singular", Holds(|e| !e.has_every_row())),
    statement!("trace", Spectrum, "trace", Gives(|e| vec![e.a.trace()])),
    statement!("eigenvalue-of-square", Spectrum, "eigen-polynomial", Gives(|e| each(e, |value| value * value))),
    statement!("eigenvalue-of-shift", Spectrum, "eigen-polynomial", Gives(|e| each(e, |value| value + 2.into()))),
    statement!("eigenvalue-of-multiple", Spectrum, "eigen-polynomial", Gives(|e| each(e, |value| value * Q::from(-2)))),
    statement!("eigenvalue-of-inverse", Spectrum, "eigen-inverse", Gives(|e| reciprocals(e, &e.eigenvalues))),
    statement!("eigenvalue-of-transpose", Spectrum, "eigen-transpose", Gives(|e| e.eigenvalues.clone())),
    statement!("shift-singular", Spectrum, "eigen-shift", Gives(|e| e.eigenvalues.clone())),
    statement!("diagonalizable", Spectrum, "eigenbasis", Holds(Example::is_diagonalizable)),
    statement!("no-eigenbasis", Spectrum, "eigenbasis", Holds(|e| !e.is_diagonalizable())),
    statement!("plane-of-eigenvectors", Spectrum, "eigenspaces", Holds(|e| e.eigenspaces().any(|dimension| dimension == 2))),
    statement!("symmetric", Spectrum, "spectral", Holds(Example::is_symmetric)),
    // Orthogonality.
    statement!("orthonormal-eigenbasis", Spectrum, "spectral", Holds(Example::is_symmetric)),
    statement!("least-squares-unique", Rank, "every-column", Holds(|e| e.has_every_column())),
    statement!("orthogonal-to-columns", Rank, "not-every-row", Holds(|e| !e.has_every_row())),
    statement!("complement-of-columns", Rank, "left-nullity", Gives(left_nullity)),
    statement!("complement-of-rows", Rank, "nullity", Gives(nullity)),
    statement!("gram-identity", Columns, "gram", Holds(Example::is_orthonormal)),
    statement!("gram-diagonal", Columns, "gram", Holds(|e| e.gram().is_upper())),
    statement!("outer-identity", Columns, "outer", Holds(|e| proof::has_orthonormal_columns(&e.a.transpose()))),
    statement!("keeps-lengths", Columns, "isometry", Holds(Example::is_orthonormal)),
    statement!("keeps-dot-products", Columns, "isometry", Holds(Example::is_orthonormal)),
    statement!("projects", Columns, "normal-equations", Holds(Example::is_orthonormal)),
    statement!("transpose-solves", Columns, "normal-equations", Holds(Example::is_orthonormal)),
];
