//! Elimination from the top down. Rows are swapped only at a zero pivot, with the first usable
//! row below.

use nicebank_formats::{Reduction, Stage, Tex};

use crate::exact::{Matrix, Q};
use crate::problem::{Reject, Step, Work, require, tex};

/// The outcome of forward elimination: `lower * upper` is the matrix with its rows in `order`.
pub(crate) struct Echelon {
    pub(crate) lower: Matrix,
    pub(crate) upper: Matrix,
    pub(crate) order: Vec<usize>,
    pub(crate) pivots: Vec<usize>,
}

/// What the pivots are while they clear their columns.
#[derive(Clone, Copy)]
enum Pivots {
    One,
    Whole,
}

/// A matrix under row operations.
struct Tableau<'w> {
    work: &'w mut Work,
    matrix: Matrix,
    /// How many columns stand left of the bar.
    bar: usize,
    record: Option<Reduction>,
    /// The operations since the last matrix that was written down.
    pending: Vec<Tex>,
}

impl<'w> Tableau<'w> {
    fn new(work: &'w mut Work, matrix: Matrix, bar: usize) -> Self {
        let record = work
            .is_narrated()
            .then(|| Reduction { start: Tex(tex::barred(&matrix, bar)), stages: Vec::new() });
        Tableau { work, matrix, bar, record, pending: Vec::new() }
    }

    fn name(&mut self, operation: impl FnOnce() -> String) {
        self.work.count_row_operation();
        if self.record.is_some() {
            self.pending.push(Tex(operation()));
        }
    }

    fn end_stage(&mut self) {
        if let Some(record) = self.record.as_mut().filter(|_| !self.pending.is_empty()) {
            let operations = std::mem::take(&mut self.pending);
            record
                .stages
                .push(Stage { operations, result: Tex(tex::barred(&self.matrix, self.bar)) });
        }
    }

    /// Brings a non-zero entry of `column` up to `row`, and gives the row that it came from.
    fn find_pivot(&mut self, row: usize, column: usize) -> Option<usize> {
        let source = (row..self.matrix.rows).find(|&i| !self.matrix[(i, column)].is_zero())?;
        if source != row {
            self.matrix.swap_rows(row, source);
            self.work.swaps += 1;
            self.name(|| tex::row_swap(row, source));
            self.end_stage();
        }
        Some(source)
    }

    /// Divides `row`, which is zero before `column`.
    fn divide(&mut self, row: usize, column: usize, divisor: Q) {
        if divisor != Q::ONE {
            for j in column..self.matrix.columns {
                self.matrix[(row, j)] = self.work.div(self.matrix[(row, j)], divisor);
            }
            self.name(|| tex::row_scale(row, Q::ONE / divisor));
        }
    }

    fn normalise(&mut self, row: usize, column: usize) {
        self.divide(row, column, self.matrix[(row, column)]);
    }

    /// Divides each row by its common factor.
    fn cancel(&mut self) {
        for row in 0..self.matrix.rows {
            self.divide(row, 0, Q::content(self.matrix.row(row).iter().copied()));
        }
    }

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

    /// Clears the entry of `target` in the pivot's column, and gives the multiplier.
    fn clear(&mut self, target: usize, row: usize, column: usize) -> Q {
        let multiplier = self.work.div(self.matrix[(target, column)], self.matrix[(row, column)]);
        if !multiplier.is_zero() {
            let (changed, pivot_row) = self.matrix.row_pair(target, row);
            changed[column] = Q::ZERO;
            for (entry, &above) in changed.iter_mut().zip(pivot_row).skip(column + 1) {
                *entry = self.work.less(*entry, multiplier, above);
            }
            self.name(|| tex::row_combine(Q::ONE, target, -multiplier, row));
        }
        multiplier
    }

    /// Clears above and below each pivot in the first `searched` columns, and gives their columns.
    fn sweep(&mut self, searched: usize, manner: Pivots) -> Vec<usize> {
        let rows = self.matrix.rows;
        let mut pivots = Vec::with_capacity(rows);
        for column in 0..searched {
            let row = pivots.len();
            if self.find_pivot(row, column).is_none() {
                continue;
            }
            match manner {
                Pivots::One => self.normalise(row, column),
                Pivots::Whole => self.cancel(),
            }
            self.end_stage();
            for target in (0..rows).filter(|&target| target != row) {
                match manner {
                    Pivots::One => _ = self.clear(target, row, column),
                    Pivots::Whole => self.cross(target, row, column),
                }
            }
            self.end_stage();
            pivots.push(column);
        }
        pivots
    }

    fn finish(self) -> Matrix {
        self.work.steps.extend(self.record.map(Step::Reduction));
        self.matrix
    }
}

impl Work {
    /// Clears the entries below each pivot.
    pub(crate) fn forward(&mut self, a: &Matrix) -> Echelon {
        let mut tableau = Tableau::new(self, a.clone(), a.columns);
        let mut multipliers = Matrix::zeros(a.rows, a.rows);
        let (mut order, mut pivots): (Vec<usize>, _) = ((0..a.rows).collect(), Vec::new());
        for column in 0..a.columns {
            let row = pivots.len();
            let Some(source) = tableau.find_pivot(row, column) else { continue };
            order.swap(row, source);
            multipliers.swap_rows(row, source);
            for target in row + 1..a.rows {
                multipliers[(target, row)] = tableau.clear(target, row, column);
            }
            tableau.end_stage();
            pivots.push(column);
        }
        Echelon { lower: multipliers.shifted(-Q::ONE), upper: tableau.finish(), order, pivots }
    }

    /// Gauss-Jordan elimination with pivots in the first `searched` columns: each pivot becomes 1
    /// and then clears its whole column. Gives the result and the pivot columns.
    pub(crate) fn gauss_jordan(
        &mut self,
        matrix: Matrix,
        bar: usize,
        searched: usize,
    ) -> (Matrix, Vec<usize>) {
        let mut tableau = Tableau::new(self, matrix, bar);
        let pivots = tableau.sweep(searched, Pivots::One);
        (tableau.finish(), pivots)
    }

    /// Gauss-Jordan elimination that divides by the pivots last, so that it stays among whole
    /// numbers until then. It is for matrices that a method arrives at, such as `A - λI`, whose
    /// pivots no construction chose.
    fn reduce_whole(&mut self, matrix: Matrix, bar: usize) -> (Matrix, Vec<usize>) {
        let mut tableau = Tableau::new(self, matrix, bar);
        let pivots = tableau.sweep(bar, Pivots::Whole);
        for (row, &column) in pivots.iter().enumerate() {
            tableau.normalise(row, column);
        }
        tableau.end_stage();
        (tableau.finish(), pivots)
    }

    /// The reduced row echelon form and its pivot columns.
    pub(crate) fn reduce(&mut self, a: &Matrix) -> (Matrix, Vec<usize>) {
        self.gauss_jordan(a.clone(), a.columns, a.columns)
    }

    /// The `X` with `AX = B`, for a square `A`.
    pub(crate) fn left_divide(&mut self, a: &Matrix, b: &Matrix) -> Result<Matrix, Reject> {
        solution(self.gauss_jordan(a.beside(b), a.columns, a.columns), a.columns)
    }

    /// The same, among whole numbers.
    pub(crate) fn left_divide_whole(&mut self, a: &Matrix, b: &Matrix) -> Result<Matrix, Reject> {
        solution(self.reduce_whole(a.beside(b), a.columns), a.columns)
    }

    /// The special solutions of `Ax = 0`, as rows.
    pub(crate) fn null_space(&mut self, a: &Matrix) -> Matrix {
        let (reduced, pivots) = self.reduce(a);
        special_solutions(&reduced, &pivots, a.columns)
    }

    /// The same, among whole numbers.
    pub(crate) fn null_space_whole(&mut self, a: &Matrix) -> Matrix {
        let (reduced, pivots) = self.reduce_whole(a.clone(), a.columns);
        special_solutions(&reduced, &pivots, a.columns)
    }
}

fn solution((reduced, pivots): (Matrix, Vec<usize>), unknowns: usize) -> Result<Matrix, Reject> {
    require(pivots.len() == unknowns, Reject::Unsuitable("the columns are not independent"))?;
    Ok(reduced.right_of(unknowns))
}

/// One row per free variable, in which that variable is 1 and the other free ones are 0.
pub(crate) fn special_solutions(reduced: &Matrix, pivots: &[usize], unknowns: usize) -> Matrix {
    let free: Vec<usize> = (0..unknowns).filter(|j| !pivots.contains(j)).collect();
    Matrix::from_fn(free.len(), unknowns, |k, j| {
        match pivots.iter().position(|&pivot| pivot == j) {
            Some(row) => -reduced[(row, free[k])],
            None => Q::from(i64::from(j == free[k])),
        }
    })
}
