//! The changes that leave a problem the same problem.

use super::Values;
use crate::exact::{Matrix, Q};

/// Which changes count as a relabelling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Distinct {
    Exact,
    Reorder,
    Strict,
}

/// The changes of a family of kinds. After the semicolon stands what `strict` adds.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Symmetry {
    /// Row order and column order; their signs, and transposition.
    Matrix,
    /// The order of equations and of unknowns; scaling an equation, and the sign of an unknown.
    Equations,
    /// As `Equations`, for columns that are given as a list of vectors.
    Span,
    /// Row order; row signs, and scaling a column of `A`.
    Columns,
    /// Nothing; the signs of rows and columns.
    Signs,
    /// Nothing; the sign of a row and its column together.
    Congruence,
    /// Rows and columns reordered together; their signs together, and negation.
    Similarity,
    /// As `Similarity`, with an exponent that stays as it is.
    Power,
    /// The order of the rows of `A`, of the columns of `B`, and of the inner index; their signs.
    Product,
    /// The order of input-output pairs, and of the coordinates on each side; their signs.
    Pairs,
    /// The order of two vectors and of their coordinates; the sign of a coordinate.
    Pair,
    /// The order of the rows of all values together; nothing.
    Rows,
    /// Nothing at all.
    Rigid,
    /// The changes of another symmetry, to these matrices in place of the given values.
    Of(&'static Symmetry, fn(&Values) -> Vec<Matrix>),
}

/// A number far above any given one. In the matrices of [`Symmetry::Of`] it sets a place apart, or
/// ties a row to a column.
pub(crate) fn mark() -> Q {
    1_000_000_007.into()
}

/// `[a column; row mark]`, in which `column` moves with the rows of `a` and `row` with its columns.
pub(crate) fn bordered(a: &Matrix, column: &Matrix, row: &Matrix) -> Matrix {
    a.beside(column).above(&row.above(&Matrix::vector([mark()])).transpose())
}
