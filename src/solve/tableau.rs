//! A matrix under row operations, each of which is measured and written down.

use nicebank_formats::{Reduction, Stage, Tex};

use crate::exact::{Matrix, Q};
use crate::problem::{Step, Work, tex};

pub(crate) struct Tableau<'w> {
    pub(crate) work: &'w mut Work,
    pub(crate) matrix: Matrix,
    /// How many columns stand left of the bar.
    bar: usize,
    /// The letters that stand in the last entries, each added to the number there.
    letters: &'static [&'static str],
    record: Option<Reduction>,
    /// The operations since the last matrix that was written down.
    pending: Vec<Tex>,
}

fn drawn(matrix: &Matrix, bar: usize, letters: &[&str]) -> Tex {
    Tex(if letters.is_empty() {
        tex::barred(matrix, bar)
    } else {
        tex::ending_in(matrix, bar, letters)
    })
}

impl<'w> Tableau<'w> {
    pub(crate) fn new(work: &'w mut Work, matrix: Matrix, bar: usize) -> Self {
        Tableau::ending_in(work, matrix, bar, &[])
    }

    /// With letters in its last row, which therefore is never scaled, moved or added to another.
    pub(super) fn ending_in(
        work: &'w mut Work,
        matrix: Matrix,
        bar: usize,
        letters: &'static [&'static str],
    ) -> Self {
        let record = work
            .is_narrated()
            .then(|| Reduction { start: drawn(&matrix, bar, letters), stages: Vec::new() });
        Tableau { work, matrix, bar, letters, record, pending: Vec::new() }
    }

    pub(crate) fn name(&mut self, operation: impl FnOnce() -> String) {
        self.work.count_row_operation();
        if self.record.is_some() {
            self.pending.push(Tex(operation()));
        }
    }

    /// Writes the matrix down, if it has changed.
    pub(crate) fn end_stage(&mut self) {
        if let Some(record) = self.record.as_mut().filter(|_| !self.pending.is_empty()) {
            let operations = std::mem::take(&mut self.pending);
            record
                .stages
                .push(Stage { operations, result: drawn(&self.matrix, self.bar, self.letters) });
        }
    }

    pub(crate) fn finish(self) -> Matrix {
        self.work.steps.extend(self.record.map(Step::Reduction));
        self.matrix
    }

    pub(crate) fn common_factor(&self, row: usize) -> Q {
        Q::content(self.matrix.row(row).iter().copied())
    }

    pub(super) fn swap(&mut self, row: usize, other: usize) {
        if row != other {
            self.matrix.swap_rows(row, other);
            self.work.swaps += 1;
            self.name(|| tex::row_swap(row, other));
            self.end_stage();
        }
    }

    /// Brings the first non-zero entry of `column` up to `row`, and gives the row that it came from.
    pub(crate) fn bring_up_first_pivot(&mut self, row: usize, column: usize) -> Option<usize> {
        let source = (row..self.matrix.rows).find(|&i| !self.matrix[(i, column)].is_zero())?;
        self.swap(row, source);
        Some(source)
    }

    pub(crate) fn divide(&mut self, row: usize, divisor: Q) {
        if divisor != Q::ONE {
            for j in 0..self.matrix.columns {
                self.matrix[(row, j)] = self.work.div(self.matrix[(row, j)], divisor);
            }
            self.name(|| tex::row_scale(row, Q::ONE / divisor));
        }
    }

    pub(super) fn multiply(&mut self, row: usize, factor: Q) {
        if factor != Q::ONE {
            for j in 0..self.matrix.columns {
                self.matrix[(row, j)] = self.work.mul(self.matrix[(row, j)], factor);
            }
            self.name(|| tex::row_scale(row, factor));
        }
    }

    /// Makes each pivot 1.
    pub(crate) fn normalise_all(&mut self, pivots: &[usize]) {
        for (row, &column) in pivots.iter().enumerate() {
            self.divide(row, self.matrix[(row, column)]);
        }
        self.end_stage();
    }

    /// Subtracts `times` row `source` from row `target`.
    pub(super) fn subtract(&mut self, target: usize, times: Q, source: usize) {
        self.subtract_from_column(0, target, times, source);
    }

    fn subtract_from_column(&mut self, first: usize, target: usize, times: Q, source: usize) {
        let (changed, other) = self.matrix.row_pair(target, source);
        for (entry, &by) in changed.iter_mut().zip(other).skip(first) {
            *entry = self.work.less(*entry, times, by);
        }
        self.name(|| tex::row_combine(Q::ONE, target, -times, source));
    }

    /// Clears the entry of `target` in the pivot's column, and gives the multiplier.
    pub(super) fn clear(&mut self, target: usize, row: usize, column: usize) -> Q {
        let multiplier = self.work.div(self.matrix[(target, column)], self.matrix[(row, column)]);
        let multiplier = self.work.signed(multiplier);
        if !multiplier.is_zero() {
            self.matrix[(target, column)] = Q::ZERO;
            self.subtract_from_column(column + 1, target, multiplier, row);
        }
        multiplier
    }

    /// Clears above and below a pivot.
    pub(super) fn clear_column(&mut self, row: usize, column: usize) {
        for target in (0..self.matrix.rows).filter(|&target| target != row) {
            self.clear(target, row, column);
        }
        self.end_stage();
    }
}
