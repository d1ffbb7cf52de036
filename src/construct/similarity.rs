//! `A = PDP⁻¹` with an integer `P` of determinant 1, so that `A` is an integer matrix.

use std::ops::RangeInclusive;

use crate::exact::{Matrix, Q};
use crate::problem::{Draw, Presence, Recipe, Reject, Work};

/// A matrix with its eigenvalues, ascending.
pub(crate) struct Spectrum {
    pub(crate) a: Matrix,
    pub(crate) values: Vec<Q>,
    /// Their primitive eigenvectors, unless an eigenvalue is repeated.
    pub(crate) vectors: Option<Vec<Matrix>>,
}

impl Spectrum {
    /// The usual size of eigenvalues. A larger matrix multiplies more of them together.
    pub(crate) fn usual_range(recipe: &Recipe) -> RangeInclusive<i64> {
        recipe.eigenvalues([9, 6, 5, 4, 4][recipe.rows - 2])
    }

    pub(crate) fn build(
        recipe: &Recipe,
        range: &RangeInclusive<i64>,
        draw: &mut Draw,
    ) -> Result<Spectrum, Reject> {
        let n = recipe.rows;
        let values = eigenvalues(recipe, range, draw)?;
        let mut a = Matrix::diagonal(&values);
        let pinned = recipe.pins.get("P");
        let mut p = Matrix::identity(n);
        if pinned.is_set() {
            p = pinned.fill(draw, (n, n), Draw::entry);
            let inverse = Work::default().left_divide(&p, &Matrix::identity(n));
            a = &(&p * &a) * &inverse.map_err(|_| Reject::Unsuitable("P is singular"))?;
            if !a.is_integer() {
                return Err(Reject::NOT_INTEGER);
            }
        } else {
            for (i, j) in a.places().filter(|&(i, j)| i < j && values[i] == values[j]) {
                // Without a Jordan block, a 2x2 matrix with a double eigenvalue would be diagonal.
                a[(i, j)] = draw.within(&(-1..=1));
            }
            let below = || a.places().filter(|(i, j)| i > j);
            let mut shears: Vec<_> = below().chain(below().map(|(i, j)| (j, i))).collect();
            shears.extend((n == 2).then_some((1, 0)));
            shears.into_iter().for_each(|place| shear(&mut a, &mut p, place, recipe, draw));
        }
        let mut order: Vec<usize> = (0..n).collect();
        order.sort_by_key(|&k| values[k]);
        let values: Vec<Q> = order.iter().map(|&k| values[k]).collect();
        let distinct = values.is_sorted_by(|a, b| a < b);
        let vectors = distinct.then(|| order.iter().map(|&k| p.column(k).primitive()).collect());
        Ok(Spectrum { a, values, vectors })
    }
}

fn eigenvalues(
    recipe: &Recipe,
    range: &RangeInclusive<i64>,
    draw: &mut Draw,
) -> Result<Vec<Q>, Reject> {
    let (n, pins) = (recipe.rows, recipe.pins.get("eigenvalues"));
    let repeated = recipe.repeated.unwrap_or(Presence::Never);
    let copy = (repeated == Presence::Required).then(|| 1 + draw.pick(n - 1));
    let mut values: Vec<Q> = Vec::with_capacity(n);
    for k in 0..n {
        let pin = pins.at(k, 0);
        let value = draw.until(|draw| {
            let value = pin.or(draw, |draw| {
                if copy == Some(k) { values[draw.pick(k)] } else { draw.within(range) }
            });
            let taken = values.contains(&value)
                || (k..n).any(|later| pins.at(later, 0).fixed() == Some(value));
            (repeated != Presence::Never || pin.fixed().is_some() || !taken).then_some(value)
        });
        values.push(
            value.ok_or(Reject::Unsuitable("eigenvalue-range has too few different values"))?,
        );
    }
    Ok(values)
}

/// Conjugates by the matrix that adds a multiple of row `j` to row `i`, if one keeps the bounds.
fn shear(a: &mut Matrix, p: &mut Matrix, (i, j): (usize, usize), recipe: &Recipe, draw: &mut Draw) {
    let n = a.rows;
    let add_row = |matrix: &mut Matrix, factor: Q| {
        (0..n).for_each(|k| matrix[(i, k)] = matrix[(i, k)] + factor * matrix[(j, k)])
    };
    let mut apply = |factor: Q| {
        add_row(a, factor);
        add_row(p, factor);
        (0..n).for_each(|k| a[(k, j)] = a[(k, j)] - factor * a[(k, i)]);
        let small = |k: usize| a[(i, k)].height().max(a[(k, j)].height()) <= recipe.bounds.entry;
        (0..n).all(|k| small(k) && p[(i, k)].height() <= recipe.bounds.answer)
    };
    draw.until(|draw| {
        let factor = draw.entry();
        let fits = apply(factor);
        if !fits {
            apply(-factor);
        }
        fits.then_some(())
    });
}
