//! Elementary row operations as given values.

use crate::kinds::prelude::*;

const SORTS: [&str; 3] = ["swap", "scale", "add"];

pub(crate) const OPERATIONS: Slot = Slot::words("operations", |place| SORTS.get(place).copied());
/// For each operation: the row that changes, the other row, and the factor. What it lacks is 0.
pub(crate) const DETAILS: Slot =
    Slot::matrix("details").sides(Side::Free, Side::Exactly(3)).structural();

#[derive(Clone, Copy)]
pub(crate) enum Operation {
    Swap(usize, usize),
    Scale(usize, Q),
    /// To the first row, this multiple of the second.
    Add(usize, Q, usize),
}

impl Operation {
    /// One of each of the `sorts`, on so many rows, as the values of the two slots.
    pub(crate) fn draw(sorts: Vec<usize>, rows: usize, draw: &mut Draw) -> (Vec<usize>, Matrix) {
        let details = |&sort: &usize| {
            let order = draw.order(rows);
            let [row, other] = [order[0], order[1]].map(|index| Q::from(index as i64 + 1));
            Matrix::vector(match SORTS[sort] {
                "swap" => [row.min(other), row.max(other), Q::ZERO],
                "scale" => [row, Q::ZERO, draw.sign() * draw.within(&(2..=5))],
                _ => [row, other, draw.nonzero(5)],
            })
        };
        let details = Matrix::from_columns(&sorts.iter().map(details).collect::<Vec<_>>());
        (sorts, details.transpose())
    }

    /// Those that are given, for a matrix of so many rows.
    pub(crate) fn read(given: &Values, rows: usize) -> Result<Vec<Operation>, Reject> {
        let (sorts, details) = (given.places(OPERATIONS), &given[DETAILS]);
        require(
            sorts.len() == details.rows,
            Reject::Unsuitable("each operation needs a row of details"),
        )?;
        let read = |(i, sort): (usize, usize)| {
            let row = |j| {
                Ok::<_, Reject>(
                    whole_in(
                        details[(i, j)],
                        1..=rows,
                        "an operation names a row that is not there",
                    )? - 1,
                )
            };
            let (target, factor) = (row(0)?, details[(i, 2)]);
            match SORTS[sort] {
                "swap" if target != row(1)? => Ok(Operation::Swap(target, row(1)?)),
                "scale" if !factor.is_zero() => Ok(Operation::Scale(target, factor)),
                "add" if !factor.is_zero() && target != row(1)? => {
                    Ok(Operation::Add(target, factor, row(1)?))
                }
                _ => {
                    Err(Reject::Unsuitable("an operation has the factor 0, or the same row twice"))
                }
            }
        };
        sorts.into_iter().enumerate().map(read).collect()
    }

    pub(crate) fn tex(self) -> String {
        match self {
            Operation::Swap(row, other) => tex::row_swap(row, other),
            Operation::Scale(row, factor) => tex::row_scale(row, factor),
            Operation::Add(row, factor, other) => tex::row_combine(Q::ONE, row, factor, other),
        }
    }

    /// The operation as `work` carries it out, which may be with the wrong sign.
    pub(crate) fn signed(self, work: &mut Work) -> Operation {
        match self {
            Operation::Swap(..) => self,
            Operation::Scale(row, factor) => Operation::Scale(row, work.signed(factor)),
            Operation::Add(row, factor, other) => Operation::Add(row, work.signed(factor), other),
        }
    }

    pub(crate) fn apply(self, a: &mut Matrix, work: &mut Work) {
        match self {
            Operation::Swap(row, other) => a.swap_rows(row, other),
            Operation::Scale(row, factor) => {
                (0..a.columns).for_each(|j| a[(row, j)] = work.mul(factor, a[(row, j)]))
            }
            Operation::Add(row, factor, other) => (0..a.columns)
                .for_each(|j| a[(row, j)] = work.less(a[(row, j)], -factor, a[(other, j)])),
        }
    }

    /// Its elementary matrix.
    pub(crate) fn matrix(self, rows: usize) -> Matrix {
        let mut matrix = Matrix::identity(rows);
        self.apply(&mut matrix, &mut Work::default());
        matrix
    }
}

/// Writes the operations down, if they are valid.
pub(crate) fn show_operations(given: &Values, rows: usize, work: &mut Work) {
    work.show(|| Operation::read(given, rows).into_iter().flatten().map(Operation::tex));
}
