//! A student's sheet of paper.

use nicebank_formats::{Reduction, Tex};

use super::Approach;
use crate::exact::{Matrix, Q};

/// What a row operation costs beyond its arithmetic: choosing it, and copying the row.
const ROW_OPERATION: u32 = 2;

/// One step of a worked solution, before it is put into words.
pub(crate) enum Step {
    /// The key of a sentence in the wording, and a formula for each of its variables.
    Sentence(&'static str, Vec<(&'static str, String)>),
    /// The same, in the paragraph of the sentence before it.
    Sequel(&'static str, Vec<(&'static str, String)>),
    /// The end of a paragraph, after which a sequel starts a new one.
    Break,
    Formulas(Vec<Tex>),
    Reduction(Reduction),
}

/// How hard a problem is.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Cost {
    pub(crate) effort: u32,
    pub(crate) row_operations: u32,
}

/// Arithmetic that is measured, and the words that go with it.
#[derive(Default)]
pub(crate) struct Work {
    pub(crate) approach: Approach,
    /// See `docs/fairness.md` for the formula.
    pub(crate) effort: u32,
    /// The largest numerator or denominator met.
    pub(crate) largest: i64,
    pub(crate) met_fraction: bool,
    pub(crate) swaps: usize,
    row_operations: u32,
    /// How many numbers have gone through [`Work::signed`].
    pub(super) chances: u32,
    /// A bit for each of them that gets the wrong sign.
    slips: u64,
    /// Unless this is set, nothing is written and no closure that builds text runs.
    narrated: bool,
    pub(crate) steps: Vec<Step>,
}

#[inline(always)]
fn extra_digits(size: i64) -> u32 {
    if size < 1_000 { u32::from(size >= 10) + u32::from(size >= 100) } else { size.ilog10() }
}

/// How much longer than one digit a number is to handle.
fn length(value: Q) -> u32 {
    let below = if value.is_integer() { 0 } else { 2 + extra_digits(value.denominator()) };
    extra_digits(value.numerator().abs()) + below
}

impl Work {
    pub(crate) fn new(approach: Approach) -> Self {
        Work { approach, ..Work::default() }
    }

    /// Work that is written down.
    pub(crate) fn narrated(approach: Approach) -> Self {
        Work { narrated: true, ..Work::new(approach) }
    }

    /// The work of a student who gets these signs wrong, and carries on.
    pub(super) fn slipping(approach: Approach, slips: u64) -> Self {
        Work { slips, ..Work::new(approach) }
    }

    /// A number whose sign students get wrong at this step. It is unchanged unless this work slips.
    #[inline(always)]
    pub(crate) fn signed(&mut self, value: Q) -> Q {
        if value.is_zero() {
            return value;
        }
        let slips = self.slips.unbounded_shr(self.chances) & 1 == 1;
        self.chances += 1;
        if slips { -value } else { value }
    }

    /// A clean sheet, for another try.
    pub(crate) fn afresh(&self) -> Self {
        Work { narrated: self.narrated, ..Work::new(self.approach) }
    }

    pub(crate) fn cost(&self) -> Cost {
        Cost { effort: self.effort, row_operations: self.row_operations }
    }

    pub(crate) fn is_narrated(&self) -> bool {
        self.narrated
    }

    pub(crate) fn count_row_operation(&mut self) {
        self.effort += ROW_OPERATION;
        self.row_operations += 1;
    }

    #[inline(always)]
    fn count(&mut self, trivial: bool, a: Q, b: Q, result: Q) -> Q {
        let longest = if a.denominator() | b.denominator() | result.denominator() == 1 {
            extra_digits(a.height().max(b.height()).max(result.height()))
        } else {
            self.met_fraction |= !result.is_integer();
            length(a).max(length(b)).max(length(result))
        };
        if !trivial {
            self.effort += 1 + longest;
        }
        self.largest = self.largest.max(result.height());
        result
    }

    #[inline(always)]
    pub(crate) fn add(&mut self, a: Q, b: Q) -> Q {
        self.count(a.is_zero() || b.is_zero(), a, b, a + b)
    }

    #[inline(always)]
    pub(crate) fn mul(&mut self, a: Q, b: Q) -> Q {
        self.count(a.height() == 1 || b.height() == 1, a, b, a * b)
    }

    #[inline(always)]
    pub(crate) fn div(&mut self, a: Q, b: Q) -> Q {
        if a.is_zero() && !b.is_zero() { a } else { self.count(b.is_unit(), a, b, a / b) }
    }

    /// `a - factor * b`.
    #[inline(always)]
    pub(crate) fn less(&mut self, a: Q, factor: Q, b: Q) -> Q {
        if b.is_zero() {
            return a;
        }
        // The same result and measure as below, for the small integers that most steps have.
        if a.denominator() | factor.denominator() | b.denominator() == 1
            && a.height() | factor.height() | b.height() < 1 << 20
        {
            let (a, factor, b) = (a.numerator(), factor.numerator(), b.numerator());
            let product = factor.wrapping_mul(b);
            let result = a.wrapping_sub(product);
            let [a, factor, b, product, size] =
                [a, factor, b, product, result].map(i64::wrapping_abs);
            let multiplying = u32::from((factor > 1) & (b > 1)) * (1 + extra_digits(product));
            let adding =
                u32::from((a > 0) & (product > 0)) * (1 + extra_digits(a.max(product).max(size)));
            self.effort += multiplying + adding;
            self.largest = self.largest.max(product).max(size).max(1);
            return result.into();
        }
        let product = self.mul(factor, b);
        self.add(a, -product)
    }

    pub(crate) fn sqrt(&mut self, square: Q) -> Option<Q> {
        square.sqrt().map(|root| self.count(square.is_unit(), square, square, root))
    }

    pub(crate) fn dot(&mut self, u: &[Q], v: &[Q]) -> Q {
        u.iter().zip(v).fold(Q::ZERO, |sum, (&a, &b)| self.less(sum, -a, b))
    }

    /// The sum of some multiples of matrices, of which there is at least one.
    pub(crate) fn combination(&mut self, terms: &[(Q, &Matrix)]) -> Matrix {
        Matrix::from_fn(terms[0].1.rows, terms[0].1.columns, |i, j| {
            terms.iter().fold(Q::ZERO, |sum, &(weight, term)| self.less(sum, -weight, term[(i, j)]))
        })
    }

    pub(crate) fn product(&mut self, a: &Matrix, b: &Matrix) -> Matrix {
        let columns = b.transpose();
        Matrix::from_fn(a.rows, b.columns, |i, j| self.dot(a.row(i), columns.row(j)))
    }

    /// `u - factor * v`.
    pub(crate) fn less_vector(&mut self, u: &Matrix, factor: Q, v: &Matrix) -> Matrix {
        Matrix::vector(u.entries.iter().zip(&v.entries).map(|(&a, &b)| self.less(a, factor, b)))
    }

    /// Writes the sentence that the wording has under `key`.
    pub(crate) fn say(&mut self, key: &'static str) {
        self.say_with(key, || []);
    }

    /// Writes a sentence with formulas for its variables.
    pub(crate) fn say_with<const N: usize>(
        &mut self,
        key: &'static str,
        values: impl FnOnce() -> [(&'static str, String); N],
    ) {
        if self.narrated {
            self.steps.push(Step::Sentence(key, values().into()));
        }
    }

    /// The same, without starting a paragraph.
    pub(crate) fn go_on<const N: usize>(
        &mut self,
        key: &'static str,
        values: impl FnOnce() -> [(&'static str, String); N],
    ) {
        if self.narrated {
            self.steps.push(Step::Sequel(key, values().into()));
        }
    }

    pub(crate) fn end_paragraph(&mut self) {
        self.steps.extend(self.narrated.then_some(Step::Break));
    }

    /// Writes a line of formulas.
    pub(crate) fn show<I: IntoIterator<Item = String>>(&mut self, formulas: impl FnOnce() -> I) {
        if self.is_narrated() {
            self.steps.push(Step::Formulas(formulas().into_iter().map(Tex).collect()));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn effort_counts_operations_by_the_length_of_their_numbers() {
        let effort = |step: fn(&mut Work) -> Q| {
            let mut work = Work::default();
            step(&mut work);
            work.effort
        };
        assert_eq!(effort(|work| work.mul(Q::ONE, 50.into())), 0);
        assert_eq!(effort(|work| work.add(3.into(), 4.into())), 1);
        assert_eq!(effort(|work| work.mul(3.into(), 4.into())), 2);
        assert_eq!(effort(|work| work.div(1.into(), 12.into())), 4);
    }

    #[test]
    fn the_short_cut_for_integers_measures_like_the_two_steps() {
        let numbers = || [-120, -12, -4, -1, 0, 1, 3, 9, 1_001].map(Q::from).into_iter();
        for (a, factor) in numbers().flat_map(|a| numbers().map(move |factor| (a, factor))) {
            for b in numbers().filter(|b| !b.is_zero()) {
                let (mut short, mut long) = (Work::default(), Work::default());
                let product = long.mul(factor, b);
                assert_eq!(short.less(a, factor, b), long.add(a, -product));
                assert_eq!((short.effort, short.largest), (long.effort, long.largest));
            }
        }
    }
}
