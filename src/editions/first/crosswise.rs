//! Elimination with whole multiples of both rows, for matrices that a method arrives at.

use crate::exact::{Matrix, Q};
use crate::problem::{Reject, Work, tex};
use crate::solve::{Tableau, right_half, special_solutions};

impl Tableau<'_> {
    /// Clears the entry of `target` in the pivot's column with whole multiples of both rows.
    fn cross(&mut self, target: usize, row: usize, column: usize) {
        let ratio = self.matrix[(target, column)] / self.matrix[(row, column)];
        if !ratio.is_zero() {
            let [own, other] = [ratio.denominator(), ratio.numerator()].map(Q::from);
            let (changed, pivot_row) = self.matrix.row_pair(target, row);
            changed[column] = Q::ZERO;
            for (j, entry) in changed.iter_mut().enumerate().filter(|&(j, _)| j != column) {
                let scaled = self.work.mul(own, *entry);
                *entry = self.work.less(scaled, other, pivot_row[j]);
            }
            self.name(|| tex::row_combine(own, target, -other, row));
        }
    }
}

impl Work {
    /// Gauss-Jordan elimination that cancels common factors, and divides by the pivots last.
    fn reduce_crosswise(&mut self, matrix: Matrix, bar: usize) -> (Matrix, Vec<usize>) {
        let rows = matrix.rows;
        let (mut tableau, mut pivots) = (Tableau::new(self, matrix, bar), Vec::new());
        for column in 0..bar {
            let row = pivots.len();
            if tableau.bring_up_first_pivot(row, column).is_some() {
                (0..rows).for_each(|i| tableau.divide(i, tableau.common_factor(i)));
                tableau.end_stage();
                for target in (0..rows).filter(|&target| target != row) {
                    tableau.cross(target, row, column);
                }
                tableau.end_stage();
                pivots.push(column);
            }
        }
        tableau.normalise_all(&pivots);
        (tableau.finish(), pivots)
    }

    /// The `X` with `AX = B`, for a square `A`.
    pub(super) fn left_divide_whole(&mut self, a: &Matrix, b: &Matrix) -> Result<Matrix, Reject> {
        right_half(self.reduce_crosswise(a.beside(b), a.columns), a.columns)
    }

    /// The special solutions of `Ax = 0`, as rows.
    pub(super) fn null_space_whole(&mut self, a: &Matrix) -> Matrix {
        let (reduced, pivots) = self.reduce_crosswise(a.clone(), a.columns);
        special_solutions(&reduced, &pivots, a.columns)
    }

    /// The `x` that brings `Ax` closest to `b`.
    pub(super) fn least_squares(&mut self, a: &Matrix, b: &Matrix) -> Result<Matrix, Reject> {
        let (gram, moments) = self.normal_equations(a, b);
        self.left_divide_whole(&gram, &moments)
    }
}
