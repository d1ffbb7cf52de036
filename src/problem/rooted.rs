//! A matrix with square roots as a textbook writes it: each entry is one number and one root.

use super::slot::{Shape, Slot};
use super::{Radical, Values, squared_lengths};
use crate::exact::{Matrix, Q, Surd};

/// What is printed at the number of an entry.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Root {
    None,
    /// The number stands under a root, with this factor before it.
    Under(Q),
    /// It is multiplied by the root of this, which has no square factor.
    Times(i64),
    /// It is divided by the root of this.
    Over(Q),
}

fn multiple(value: Surd, radicand: i64) -> (Q, Root) {
    let root = if radicand == 1 { Root::None } else { Root::Times(radicand) };
    (value.rational + value.coefficient, root)
}

impl Slot {
    /// Its value in `answer`, if it is written in this way.
    pub(crate) fn rooted(&self, answer: &Values) -> Option<Matrix<(Q, Root)>> {
        let radical = self.radical.filter(|_| self.loose_roots.is_none())?;
        let held = answer.get(self).grid();
        let (m, n) = (held.rows, held.columns);
        let is_asked = |i: usize, j: usize| (self.printed)(answer, i, j).is_none();
        let is_blank = |i: usize, j: usize| held[(i, j)].is_zero() && !is_asked(i, j);
        match radical {
            Radical::UnitColumns => {
                let squares = squared_lengths(&held);
                let root = |i: usize, j: usize| match squares[j] {
                    square if square <= Q::ONE || is_blank(i, j) => Root::None,
                    square => Root::Over(square),
                };
                Some(Matrix::from_fn(m, n, |i, j| (held[(i, j)], root(i, j))))
            }
            Radical::RowsTimesLengths(directions) => {
                let (exact, squares) = (self.exact(answer), squared_lengths(&answer[*directions]));
                let radicand =
                    |i, j| if is_blank(i, j) { 1 } else { Surd::sqrt(squares[i]).radicand };
                Some(Matrix::from_fn(m, n, |i, j| multiple(exact[(i, j)], radicand(i, j))))
            }
            Radical::DiagonalRoots => {
                let exact = self.exact(answer);
                let entry = |i: usize, j: usize| {
                    let value = exact[(i, j)];
                    match if is_blank(i, j) || j >= m { 1 } else { exact[(j, j)].radicand } {
                        1 => multiple(value, 1),
                        radicand if self.shape == Shape::Number => {
                            (radicand.into(), Root::Under(value.coefficient))
                        }
                        radicand if (j + 1..m).any(|below| is_asked(below, j)) => {
                            multiple(value, radicand)
                        }
                        // A printed root would leave next to nothing to ask in this column.
                        _ => (held[(i, j)], Root::Under(Q::ONE)),
                    }
                };
                Some(Matrix::from_fn(m, n, entry))
            }
            _ => None,
        }
    }
}
