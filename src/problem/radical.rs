//! Answers with square roots.
//!
//! Students type only integers and fractions, around printed radicals. An answer holds those
//! numbers, and its slot's [`Radical`] says what they stand for.

use std::borrow::Cow;

use super::slot::{Shape, Slot};
use super::{Presence, Recipe, Values};
use crate::exact::{Matrix, Q, Surd};

#[derive(Clone, Copy)]
pub(crate) enum Radical {
    /// Each column is a direction in integers, and stands for its unit vector.
    UnitColumns,
    /// Row `i` is multiplied by the length of column `i` in this other slot.
    RowsTimesLengths(&'static Slot),
    /// Each diagonal entry stands for its square root, which also multiplies the rest of its column.
    DiagonalRoots,
    /// Each row `a, b, n` stands for `a + b√n`.
    Quadratic,
    /// Held in the same way, but the two that are not rational are asked as one, around a `±`.
    Conjugates,
}

/// The squared length of each column.
pub(crate) fn squared_lengths(directions: &Matrix) -> Vec<Q> {
    let square = |j| directions.column(j).entries.iter().map(|entry| entry.pow(2)).sum();
    (0..directions.columns).map(square).collect()
}

/// Numbers as a [`Radical::Quadratic`] slot holds them.
pub(crate) fn quadratic(numbers: &[Surd]) -> Matrix {
    Matrix::from_fn(numbers.len(), 3, |i, j| {
        [numbers[i].rational, numbers[i].coefficient, numbers[i].radicand.into()][j]
    })
}

impl Slot {
    /// A matrix with orthonormal columns.
    pub(crate) const fn unit_columns(name: &'static str) -> Slot {
        Slot { radical: Some(Radical::UnitColumns), factored: true, ..Slot::matrix(name).sparse() }
    }

    /// The numbers that its value in `answer` stands for.
    pub(crate) fn exact(&self, answer: &Values) -> Matrix<Surd> {
        let typed = answer.get(self).grid();
        let (m, n) = (typed.rows, typed.columns);
        match self.radical {
            None => typed.map(Surd::from),
            Some(Radical::UnitColumns) => {
                let shrink = |square: Q| Surd::sqrt(Q::ONE / square.max(Q::ONE));
                let factors: Vec<Surd> = squared_lengths(&typed).into_iter().map(shrink).collect();
                Matrix::from_fn(m, n, |i, j| factors[j] * typed[(i, j)])
            }
            Some(Radical::RowsTimesLengths(directions)) => {
                let squares = squared_lengths(&answer[*directions]);
                Matrix::from_fn(m, n, |i, j| Surd::sqrt(squares[i]) * typed[(i, j)])
            }
            Some(Radical::DiagonalRoots) => Matrix::from_fn(m, n, |i, j| match typed[(i, j)] {
                entry if i == j => Surd::sqrt(entry),
                entry if entry.is_zero() || j >= m => entry.into(),
                entry => Surd::sqrt(typed[(j, j)]) * entry,
            }),
            Some(Radical::Quadratic | Radical::Conjugates) => Matrix::from_fn(m, 1, |i, _| {
                Surd::from(typed[(i, 0)]) + Surd::sqrt(typed[(i, 2)]) * typed[(i, 1)]
            }),
        }
    }

    /// Whether any of those numbers is irrational in this way.
    pub(crate) fn holds_any(&self, answer: &Values, test: fn(Surd) -> bool) -> bool {
        self.radical.is_some() && self.exact(answer).entries.into_iter().any(test)
    }
}

impl Recipe {
    /// The radical that the pool's form prints for `slot`. A pool without roots prints none.
    pub(crate) fn printed_radical(&self, slot: &Slot) -> Option<Radical> {
        slot.radical.filter(|_| Presence::may(self.roots) || Presence::may(self.complex))
    }

    /// The numbers in the boxes of `slot`, with those that its convention prints. A tick is a 1.
    pub(crate) fn typed<'a>(&self, slot: &Slot, answer: &'a Values) -> Cow<'a, Matrix> {
        let held = answer.get(slot).grid();
        Cow::Owned(match self.printed_radical(slot) {
            None if slot.shape == Shape::Ticks => held.map(|word| i64::from(word.is_zero()).into()),
            None if slot.radical.is_some() => slot.exact(answer).map(|number| number.rational),
            Some(Radical::UnitColumns) => {
                held.transpose().beside(&Matrix::vector(squared_lengths(&held)))
            }
            Some(Radical::Quadratic | Radical::Conjugates) if !Presence::may(self.roots) => {
                held.corner(held.rows, 2)
            }
            Some(_) if let Some(entries) = slot.rooted(answer) => entries.map(|(number, _)| number),
            _ => return held,
        })
    }

    /// What `max-answer` is compared with.
    pub(crate) fn typed_size(&self, slot: &Slot, answer: &Values) -> i64 {
        match slot.shape {
            Shape::Decimal => slot.size_in(answer),
            _ => self.typed(slot, answer).height(),
        }
    }
}
