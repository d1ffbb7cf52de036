//! Matrices that do not show the order in which their factors were multiplied.

use super::factors::Factors;
use crate::exact::{Matrix, Q};
use crate::problem::{Draw, Recipe, Reject, require};

impl Factors {
    /// Reorders the rows of `a`, and now and then adds one to another. Its reduced form stays, but
    /// the easy pivot has to be found or made.
    pub(super) fn shuffle(&mut self, bound: i64, draw: &mut Draw) {
        let a = &mut self.a;
        if draw.pick(4) == 0 {
            let (other, sign) = (1 + draw.pick(a.rows - 1), draw.sign());
            let sum: Vec<Q> =
                a.row(0).iter().zip(a.row(other)).map(|(&x, &y)| x + sign * y).collect();
            if sum.iter().all(|entry| entry.height() <= bound) {
                a.entries[..sum.len()].copy_from_slice(&sum);
            }
        }
        for last in (1..a.rows).rev() {
            let other = draw.pick(last + 1);
            a.swap_rows(last, other);
            self.negated ^= other != last;
        }
    }

    /// A matrix of rank one with any first column, which `LU` with whole multipliers cannot have.
    pub(super) fn outer_product(
        rows: usize,
        columns: usize,
        bound: i64,
        draw: &mut Draw,
    ) -> Factors {
        let reach = (draw.tuning.spread + 1).min(bound);
        let upper = Matrix::from_fn(rows, columns, |i, j| match (i, j) {
            (0, 0) => Q::ONE,
            (0, _) => draw.nonzero(reach),
            _ => Q::ZERO,
        });
        let most = bound / upper.height();
        let lower = Matrix::from_fn(rows, rows, |i, j| {
            if j == 0 { draw.nonzero(most) } else { Q::from(i64::from(i == j)) }
        });
        Factors { a: &lower * &upper, lower, upper, pivots: vec![0], negated: false }
    }
}

/// Turns down most of the matrices whose first entry divides its column, lest students come to
/// count on that.
pub(crate) fn vary_first_entry(recipe: &Recipe, a: &Matrix, draw: &mut Draw) -> Result<(), Reject> {
    let first = a[(0, 0)];
    let divides = !first.is_zero() && (1..a.rows).all(|i| (a[(i, 0)] / first).is_integer());
    require(
        !divides || !recipe.filtered || recipe.pins.any() || draw.pick(3) == 0,
        Reject::Degenerate,
    )
}

/// `L` and `U` that partial pivoting finds again: every multiplier is a proper fraction.
pub(crate) fn dominant_pivots(
    recipe: &Recipe,
    draw: &mut Draw,
) -> Result<(Matrix, Matrix), Reject> {
    let (m, n) = (recipe.rows, recipe.columns);
    let (mut lower, mut upper, mut a) =
        (Matrix::identity(m), Matrix::zeros(m, n), Matrix::zeros(m, n));
    for k in 0..m.min(n) {
        let found = draw.until(|draw| {
            let below = if k + 1 < m { 2 + draw.pick(3) as i64 } else { 1 };
            let column = Matrix::from_fn(m, 1, |i, _| {
                if i > k {
                    Q::new(draw.nonzero(below - 1).numerator(), below)
                } else {
                    Q::from(i64::from(i == k))
                }
            });
            let row = Matrix::from_fn(1, n, |_, j| {
                Q::from(below)
                    * if j > k {
                        draw.entry()
                    } else if j == k {
                        draw.nonzero(2)
                    } else {
                        Q::ZERO
                    }
            });
            let sum = &a + &(&column * &row);
            (sum.height() <= recipe.bounds.entry).then_some((column, row, sum))
        });
        let (column, row, sum) = found.ok_or(Reject::Entry)?;
        (k..m).for_each(|i| lower[(i, k)] = column.entries[i]);
        (k..n).for_each(|j| upper[(k, j)] = row.entries[j]);
        a = sum;
    }
    Ok((lower, upper))
}
