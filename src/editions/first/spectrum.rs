//! A full `A = PDP⁻¹` whose eigenvalues may be zero.

use std::ops::RangeInclusive;

use crate::construct::{Similar, conjugate_by_pinned, dense_shears, eigenvalues, shear};
use crate::exact::{Matrix, Q};
use crate::problem::{Draw, Presence, Recipe, Reject};

/// A matrix with its eigenvalues, ascending.
pub(super) struct Spectrum {
    pub(super) a: Matrix,
    pub(super) values: Vec<Q>,
    /// Their primitive eigenvectors, unless an eigenvalue is repeated.
    pub(super) vectors: Option<Vec<Matrix>>,
}

impl Spectrum {
    pub(super) fn usual_range(recipe: &Recipe) -> RangeInclusive<i64> {
        recipe.eigenvalues(Similar::usual_reach(recipe))
    }

    pub(super) fn build(
        recipe: &Recipe,
        range: &RangeInclusive<i64>,
        draw: &mut Draw,
    ) -> Result<Spectrum, Reject> {
        let n = recipe.rows;
        let repeated = recipe.repeated.unwrap_or(Presence::Never);
        let values = eigenvalues(recipe, repeated, draw, |draw| draw.within(range))?;
        let (mut a, mut p) = (Matrix::diagonal(&values), Matrix::identity(n));
        if recipe.pins.get("P").is_set() {
            (a, p) = conjugate_by_pinned(&a, recipe, draw)?;
        } else {
            for (i, j) in a.places().filter(|&(i, j)| i < j && values[i] == values[j]) {
                // Without a Jordan block, a 2x2 matrix with a double eigenvalue would be diagonal.
                a[(i, j)] = draw.within(&(-1..=1));
            }
            dense_shears(n)
                .into_iter()
                .for_each(|place| shear(&mut a, &mut p, place, recipe, draw));
        }
        let mut order: Vec<usize> = (0..n).collect();
        order.sort_by_key(|&k| values[k]);
        let values: Vec<Q> = order.iter().map(|&k| values[k]).collect();
        let distinct = values.is_sorted_by(|a, b| a < b);
        let vectors = distinct.then(|| order.iter().map(|&k| p.column(k).primitive()).collect());
        Ok(Spectrum { a, values, vectors })
    }
}
