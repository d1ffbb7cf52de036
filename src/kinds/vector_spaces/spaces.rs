//! The spaces that a problem can be set in. An element is held as its standard coordinates.

use crate::kinds::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Space {
    Vectors,
    /// From the constant term up.
    Polynomials,
    /// Of size 2x2, row by row.
    Matrices,
}

impl Space {
    pub(crate) const ALL: [Space; 3] = [Space::Vectors, Space::Polynomials, Space::Matrices];

    /// The name of the task that is set in it.
    pub(crate) const fn task(self) -> &'static str {
        ["vectors", "polynomials", "matrices"][self as usize]
    }

    pub(crate) fn element(self, coordinates: &[Q]) -> String {
        match self {
            Space::Vectors => tex::tuple(coordinates),
            Space::Polynomials => tex::in_x(coordinates),
            Space::Matrices => {
                tex::matrix(&Matrix { rows: 2, columns: 2, entries: coordinates.into() })
            }
        }
    }

    pub(crate) fn fits(self, dimension: usize) -> Result<(), Reject> {
        require(
            self != Space::Matrices || dimension == 4,
            Reject::Unsuitable("a 2x2 matrix has four entries"),
        )
    }
}
