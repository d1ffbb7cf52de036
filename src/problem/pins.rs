//! Ingredients that the instructor chose.

use std::ops::RangeInclusive;

use super::Draw;
use crate::exact::{Matrix, Q};

/// One entry of an ingredient.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pin {
    Free,
    Fixed(Q),
    /// Any integer from the first to the second.
    Range(i64, i64),
}

impl Pin {
    /// The pinned value, or what `free` draws.
    #[inline]
    pub(crate) fn or(self, draw: &mut Draw, free: impl FnOnce(&mut Draw) -> Q) -> Q {
        match self {
            Pin::Free => free(draw),
            Pin::Fixed(value) => value,
            Pin::Range(low, high) => draw.within(&(low..=high)),
        }
    }

    /// Every value that it can take, which is one of `free` if it is not pinned.
    pub(crate) fn options(self, free: RangeInclusive<i64>) -> Vec<Q> {
        match self {
            Pin::Free => free.map(Q::from).collect(),
            Pin::Fixed(value) => vec![value],
            Pin::Range(low, high) => (low..=high).map(Q::from).collect(),
        }
    }

    pub(crate) fn allows(self, value: Q) -> bool {
        match self {
            Pin::Free => true,
            Pin::Fixed(fixed) => value == fixed,
            Pin::Range(low, high) => {
                value.is_integer() && (low..=high).contains(&value.numerator())
            }
        }
    }

    pub(crate) fn fixed(self) -> Option<Q> {
        if let Pin::Fixed(value) = self { Some(value) } else { None }
    }
}

/// The entries of one ingredient. Without rows, it is not pinned at all.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct PinGrid {
    pub(crate) rows: usize,
    pub(crate) columns: usize,
    pub(crate) cells: Vec<Pin>,
}

impl PinGrid {
    pub(crate) fn is_set(&self) -> bool {
        self.rows > 0
    }

    #[inline]
    pub(crate) fn at(&self, i: usize, j: usize) -> Pin {
        if i < self.rows && j < self.columns { self.cells[i * self.columns + j] } else { Pin::Free }
    }

    /// The ingredient, with `free` drawing each entry that is left open.
    pub(crate) fn fill(
        &self,
        draw: &mut Draw,
        (rows, columns): (usize, usize),
        mut free: impl FnMut(&mut Draw) -> Q,
    ) -> Matrix {
        Matrix::from_fn(rows, columns, |i, j| self.at(i, j).or(draw, &mut free))
    }

    /// Whether a matrix that was worked out agrees with the pins.
    pub(crate) fn allows(&self, matrix: &Matrix) -> bool {
        !self.is_set() || matrix.places().all(|(i, j)| self.at(i, j).allows(matrix[(i, j)]))
    }
}

/// The pinned ingredients of a pool, by name.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Pins(pub(crate) Vec<(&'static str, PinGrid)>);

impl Pins {
    pub(crate) fn get(&self, name: &str) -> &PinGrid {
        static UNSET: PinGrid = PinGrid { rows: 0, columns: 0, cells: Vec::new() };
        self.0.iter().find(|(pinned, _)| *pinned == name).map_or(&UNSET, |(_, grid)| grid)
    }

    pub(crate) fn any(&self) -> bool {
        !self.0.is_empty()
    }

    pub(crate) fn has_fraction(&self) -> bool {
        self.0
            .iter()
            .flat_map(|(_, grid)| &grid.cells)
            .filter_map(|pin| pin.fixed())
            .any(|value| !value.is_integer())
    }
}
