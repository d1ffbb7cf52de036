//! Elimination as a good student does it: among whole numbers, by elementary operations alone.

use super::tableau::Tableau;
use crate::exact::Q;

impl Tableau<'_> {
    /// The rows from `row` down that are not zero in `column`.
    fn open_rows(&self, row: usize, column: usize) -> Vec<usize> {
        (row..self.matrix.rows).filter(|&i| !self.matrix[(i, column)].is_zero()).collect()
    }

    /// The best of the `open` rows whose entry in `column` divides all the others: the smallest,
    /// and if possible one that needs no swap.
    fn dividing_row(
        &self,
        open: &[usize],
        top: usize,
        column: usize,
        may_scale: bool,
    ) -> Option<usize> {
        let entry = |i: usize| self.matrix[(i, column)];
        let least =
            |i: usize| if may_scale { entry(i) / self.common_factor(i) } else { entry(i) }.abs();
        let divides = |&(i, pivot): &(usize, Q)| {
            open.iter().all(|&other| other == i || (entry(other) / pivot).is_integer())
        };
        let candidates = open.iter().map(|&i| (i, least(i))).filter(divides);
        let best = candidates
            .min_by_key(|&(i, pivot)| (pivot, i != top, entry(i).abs(), entry(i).is_negative()));
        best.map(|(i, _)| i)
    }

    /// A step of Euclid's algorithm: the replacement that leaves the smallest entry other than zero.
    fn shrink(&mut self, open: &[usize], column: usize) -> bool {
        let entry = |i: usize| self.matrix[(i, column)];
        let pairs =
            open.iter().flat_map(|&target| open.iter().map(move |&source| (target, source)));
        let steps = pairs
            .filter(|&(target, source)| entry(target).abs() > entry(source).abs())
            .map(|(target, source)| {
                let times = (entry(target) / entry(source)).round();
                ((entry(target) - times * entry(source)).abs(), times.abs(), target, source, times)
            });
        let best = steps.filter(|(left, ..)| !left.is_zero()).min();
        best.map(|(_, _, target, source, times)| self.subtract(target, times, source)).is_some()
    }

    /// Brings up to `row` a pivot that divides the entries below it, making one if there is none.
    /// Gives false if the column has no pivot. A determinant forbids scaling a row on the way.
    pub(super) fn bring_up_easy_pivot(
        &mut self,
        row: usize,
        column: usize,
        may_scale: bool,
    ) -> bool {
        // Each step at least halves the least entry, unless the arithmetic has overflowed.
        for _ in 0..2 * i64::BITS {
            let open = self.open_rows(row, column);
            if let Some(source) = self.dividing_row(&open, row, column, may_scale) {
                self.swap(row, source);
                return true;
            }
            let unscaled = open.iter().find(|&&i| may_scale && self.common_factor(i) != Q::ONE);
            if let Some(&i) = unscaled {
                self.divide(i, self.common_factor(i));
            } else if !self.shrink(&open, column) {
                break;
            }
            self.end_stage();
        }
        false
    }

    /// Gauss-Jordan elimination in the first `searched` columns, which gives those with a pivot.
    /// A pivot that does not divide its row is left as it is, so no fraction arises.
    pub(super) fn sweep_whole(&mut self, searched: usize) -> Vec<usize> {
        let mut pivots = Vec::new();
        for column in 0..searched {
            let row = pivots.len();
            if !self.bring_up_easy_pivot(row, column, true) {
                continue;
            }
            let factor = self.common_factor(row);
            self.divide(
                row,
                if self.matrix[(row, column)].is_negative() { -factor } else { factor },
            );
            for above in 0..row {
                let ratio = self.matrix[(above, column)] / self.matrix[(row, column)];
                self.multiply(above, ratio.denominator().into());
            }
            self.end_stage();
            self.clear_column(row, column);
            pivots.push(column);
        }
        pivots
    }
}
