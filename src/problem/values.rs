//! The values of a problem, each under the name of its slot.

use std::borrow::Cow;
use std::ops::{Index, IndexMut};

use super::slot::Slot;
use crate::exact::{Matrix, Q};

/// An answer that is one of a few words. It holds the word that `bank.jsonl` stores.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Verdict(pub(crate) &'static str);

impl Verdict {
    pub(crate) const YES: Verdict = Verdict("yes");
    pub(crate) const NO: Verdict = Verdict("no");

    pub(crate) fn of(holds: bool) -> Verdict {
        if holds { Verdict::YES } else { Verdict::NO }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Value {
    /// This problem has no such value, as a system without solutions has no `x`.
    Absent,
    Verdict(Verdict),
    Count(usize),
    Number(Q),
    /// A matrix, a vector as a column, or a list of vectors as rows.
    Matrix(Matrix),
}

impl Value {
    /// Its numbers as a form lays them out. A verdict has none.
    pub(crate) fn grid(&self) -> Cow<'_, Matrix> {
        match self {
            Value::Absent | Value::Verdict(_) => Cow::Owned(Matrix::default()),
            Value::Count(count) => Cow::Owned(Matrix::vector([Q::from(*count as i64)])),
            Value::Number(number) => Cow::Owned(Matrix::vector([*number])),
            Value::Matrix(matrix) => Cow::Borrowed(matrix),
        }
    }

    /// The largest numerator or denominator.
    pub(crate) fn height(&self) -> i64 {
        self.grid().height()
    }
}

impl From<Matrix> for Value {
    fn from(matrix: Matrix) -> Value {
        Value::Matrix(matrix)
    }
}

impl From<Q> for Value {
    fn from(number: Q) -> Value {
        Value::Number(number)
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Value {
        Value::Count(count)
    }
}

/// Places in a vocabulary, or other whole numbers, as a column.
impl From<Vec<usize>> for Value {
    fn from(places: Vec<usize>) -> Value {
        Matrix::vector(places.into_iter().map(|place| Q::from(place as i64))).into()
    }
}

impl From<Verdict> for Value {
    fn from(verdict: Verdict) -> Value {
        Value::Verdict(verdict)
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Value {
        value.map_or(Value::Absent, Into::into)
    }
}

/// What a problem gives, or its answer, in the order of its kind's slots.
///
/// `given[A]` is the matrix in slot `A`. To ask a slot for a sort of value that it does not hold is
/// a fault in the kind, which no input can bring about.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Values(pub(crate) Vec<(&'static str, Value)>);

/// `values![L = lower, U = upper]`.
macro_rules! values {
    ($($slot:ident = $value:expr),* $(,)?) => {
        $crate::problem::Values(vec![$(($slot.name, $value.into())),*])
    };
}
pub(crate) use values;

impl Values {
    /// A value for each of `slots`, from their numbers.
    pub(crate) fn from_grids(slots: &[Slot], grids: impl IntoIterator<Item = Matrix>) -> Values {
        Values(
            slots.iter().zip(grids).map(|(slot, grid)| (slot.name, slot.holding(grid))).collect(),
        )
    }

    /// Values that belong to no slot.
    pub(crate) fn unnamed(grids: impl IntoIterator<Item = Matrix>) -> Values {
        Values(grids.into_iter().map(|grid| ("", grid.into())).collect())
    }

    /// The numbers of each value.
    pub(crate) fn grids(&self) -> impl Iterator<Item = Cow<'_, Matrix>> {
        self.0.iter().map(|(_, value)| value.grid())
    }

    pub(crate) fn get(&self, slot: &Slot) -> &Value {
        self.0
            .iter()
            .find(|(name, _)| *name == slot.name)
            .map_or(&Value::Absent, |(_, value)| value)
    }

    pub(crate) fn has(&self, slot: &Slot) -> bool {
        *self.get(slot) != Value::Absent
    }

    pub(crate) fn set(&mut self, slot: Slot, value: impl Into<Value>) {
        match self.0.iter_mut().find(|(name, _)| *name == slot.name) {
            Some((_, place)) => *place = value.into(),
            None => self.0.push((slot.name, value.into())),
        }
    }

    /// Changes the numbers in `slot`, if it has any.
    pub(crate) fn edit(&mut self, slot: Slot, change: impl FnOnce(&mut Matrix)) {
        let mut grid = self.get(&slot).grid().into_owned();
        if !grid.is_empty() {
            change(&mut grid);
            self.set(slot, slot.holding(grid));
        }
    }

    /// Whether it has every value that `part` has.
    pub(crate) fn agrees_with(&self, part: &Values) -> bool {
        part.0.iter().all(|named| named.1 == Value::Absent || self.0.contains(named))
    }

    pub(crate) fn number(&self, slot: Slot) -> Q {
        let Value::Number(number) = self.get(&slot) else { not_held(slot.name, "number") };
        *number
    }

    /// An entry of `slot`, if it is the first of its column that is not zero. Printed, it fixes
    /// the scale of that column.
    pub(crate) fn leading(&self, slot: Slot, i: usize, j: usize) -> Option<i64> {
        let value = &self[slot];
        let first = (0..value.rows).find(|&row| !value[(row, j)].is_zero());
        (first == Some(i)).then(|| value[(i, j)].numerator())
    }

    /// Where in its vocabulary each word of `slot` is.
    pub(crate) fn places(&self, slot: Slot) -> Vec<usize> {
        self[slot].entries.iter().map(|place| place.numerator() as usize).collect()
    }

    pub(crate) fn count(&self, slot: Slot) -> usize {
        let Value::Count(count) = self.get(&slot) else { not_held(slot.name, "count") };
        *count
    }

    pub(crate) fn verdict(&self, slot: Slot) -> Verdict {
        let Value::Verdict(verdict) = self.get(&slot) else { not_held(slot.name, "verdict") };
        *verdict
    }
}

fn not_held(name: &str, sort: &str) -> ! {
    unreachable!("slot {name} holds no {sort}")
}

impl Index<Slot> for Values {
    type Output = Matrix;

    fn index(&self, slot: Slot) -> &Matrix {
        let Value::Matrix(matrix) = self.get(&slot) else { not_held(slot.name, "matrix") };
        matrix
    }
}

impl IndexMut<Slot> for Values {
    fn index_mut(&mut self, slot: Slot) -> &mut Matrix {
        match self.0.iter_mut().find(|(name, _)| *name == slot.name) {
            Some((_, Value::Matrix(matrix))) => matrix,
            _ => not_held(slot.name, "matrix"),
        }
    }
}
