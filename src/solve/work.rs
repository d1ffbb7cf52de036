//! A student's sheet of paper.

use nicebank_formats::{Block, Tex};

use crate::exact::{Matrix, Q};
use crate::phrase::Phrases;

/// What a row operation costs beyond its arithmetic: choosing it, and copying the row.
pub(super) const ROW_OPERATION: u32 = 2;

/// Arithmetic that is measured, and the words that go with it.
#[derive(Default)]
pub(crate) struct Work<'a> {
    /// See `docs/fairness.md` for the formula.
    pub(crate) effort: u32,
    /// The largest numerator or denominator met.
    pub(crate) largest: i64,
    pub(crate) met_fraction: bool,
    pub(crate) swaps: usize,
    /// Without phrases nothing is written, and no closure that builds text runs.
    phrases: Option<&'a Phrases>,
    pub(crate) written: Vec<Block>,
}

/// How much longer than one digit a number is to handle.
fn length(value: Q) -> u32 {
    let extra_digits = |n: i64| if n.abs() < 10 { 0 } else { n.unsigned_abs().ilog10() };
    let below = if value.is_integer() { 0 } else { 2 + extra_digits(value.denominator()) };
    extra_digits(value.numerator()) + below
}

impl<'a> Work<'a> {
    /// Work that is written down in these phrases.
    pub(crate) fn narrated(phrases: &'a Phrases) -> Self {
        Work { phrases: Some(phrases), ..Work::default() }
    }

    pub(super) fn is_narrated(&self) -> bool {
        self.phrases.is_some()
    }

    #[inline]
    fn count(&mut self, trivial: bool, a: Q, b: Q, result: Q) -> Q {
        if !trivial {
            self.effort += 1 + length(a).max(length(b)).max(length(result));
        }
        self.largest = self.largest.max(result.height());
        self.met_fraction |= !result.is_integer();
        result
    }

    #[inline]
    pub(crate) fn add(&mut self, a: Q, b: Q) -> Q {
        self.count(a.is_zero() || b.is_zero(), a, b, a + b)
    }

    #[inline]
    pub(crate) fn mul(&mut self, a: Q, b: Q) -> Q {
        self.count(a.height() == 1 || b.height() == 1, a, b, a * b)
    }

    #[inline]
    pub(crate) fn div(&mut self, a: Q, b: Q) -> Q {
        self.count(a.is_zero() || b.is_unit(), a, b, a / b)
    }

    /// `a - factor * b`.
    #[inline]
    pub(crate) fn less(&mut self, a: Q, factor: Q, b: Q) -> Q {
        let product = self.mul(factor, b);
        self.add(a, -product)
    }

    pub(crate) fn sqrt(&mut self, square: Q) -> Option<Q> {
        square.sqrt().map(|root| self.count(square.is_unit(), square, square, root))
    }

    pub(crate) fn dot(&mut self, u: &[Q], v: &[Q]) -> Q {
        u.iter().zip(v).fold(Q::ZERO, |sum, (&a, &b)| self.less(sum, -a, b))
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
    pub(crate) fn say(&mut self, key: &str) {
        self.say_with(key, || []);
    }

    /// Writes a sentence with formulas for its variables.
    pub(crate) fn say_with<const N: usize>(
        &mut self,
        key: &str,
        values: impl FnOnce() -> [(&'static str, String); N],
    ) {
        if let Some(phrases) = self.phrases {
            self.written.push(Block::Paragraph(phrases.fill(key, &values())));
        }
    }

    /// Writes a line of formulas.
    pub(crate) fn show<I: IntoIterator<Item = String>>(&mut self, formulas: impl FnOnce() -> I) {
        if self.is_narrated() {
            self.written.push(Block::Formulas(formulas().into_iter().map(Tex).collect()));
        }
    }
}
