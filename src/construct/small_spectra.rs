//! Small matrices whose characteristic polynomial can be factored by hand. Most of a matrix is
//! drawn, and the rest is chosen among the numbers that make it work.

use super::directions::directions;
use super::orthogonal::signed_permutation;
use crate::exact::{Matrix, Q};
use crate::problem::{Draw, Recipe, Reject, squared_lengths};

/// A symmetric 3x3 integer matrix and its eigenvalues, ascending. One of them is `base`, and the
/// other two are different ones from `options`.
pub(crate) fn symmetric_with(
    recipe: &Recipe,
    base: i64,
    options: &[i64],
    draw: &mut Draw,
) -> Result<(Matrix, Vec<Q>), Reject> {
    let attempt = |draw: &mut Draw| {
        let w = directions(recipe, (3, 3), 2, draw).ok()?;
        let squares: Vec<i64> = squared_lengths(&w).into_iter().map(Q::numerator).collect();
        // A direction like (1, -1, 0) fits most often by far, and students would learn to try it.
        if squares.contains(&2) && draw.pick(8) != 0 {
            return None;
        }
        // `A - base I` is a multiple of the projection onto each of two directions, added up.
        let whole = w.map(Q::numerator);
        let below = squares[0] * squares[1];
        let above = |values: [i64; 2], i: usize, j: usize| -> i64 {
            let term =
                |k: usize| (values[k] - base) * squares[1 - k] * whole[(i, k)] * whole[(j, k)];
            term(0) + term(1) + if i == j { base * below } else { 0 }
        };
        let fits = |&values: &[i64; 2]| {
            let mut entries = w.places().map(|(i, j)| above(values, i, j));
            entries.all(|entry| entry % below == 0 && entry.abs() <= recipe.bounds.entry * below)
                && values[0] != values[1]
                && !values.contains(&base)
        };
        let pairs = options.iter().flat_map(|&a| options.iter().map(move |&b| [a, b]));
        let values = draw.choose(&pairs.filter(fits).collect::<Vec<_>>())?;
        let mut all = [base, values[0], values[1]].map(Q::from).to_vec();
        all.sort();
        Some((Matrix::from_fn(3, 3, |i, j| Q::new(above(values, i, j), below)), all))
    };
    draw.until(attempt).ok_or(Reject::Entry)
}

/// An integer matrix of two columns, for which `AᵀA` is not diagonal and has whole eigenvalues.
/// The product of its diagonal is within `max-step`, and so the constant of its quadratic is.
pub(crate) fn two_columns(recipe: &Recipe, rows: usize, draw: &mut Draw) -> Result<Matrix, Reject> {
    let most = (recipe.bounds.step.isqrt().isqrt() + 1).min(recipe.bounds.entry).min(20);
    // Eigenvectors (1, ±1) fit most often by far, and those without a 1 least.
    let (allows_diagonal, allows_one) =
        [(true, true), (false, true), (false, true), (false, false), (false, false)][draw.pick(5)];
    let attempt = |draw: &mut Draw| {
        let top = draw.matrix(rows - 1, 2, ((2 * most + 2) / rows as i64).min(most));
        let gram = (&top.transpose() * &top).map(Q::numerator);
        let fits = |&[x, y]: &[i64; 2]| {
            let (p, q, r) = (gram[(0, 0)] + x * x, gram[(0, 1)] + x * y, gram[(1, 1)] + y * y);
            let discriminant = (p - r).pow(2) + 4 * q * q;
            (q != 0 && [x, y] != [0, 0] && (allows_diagonal || p != r))
                && (q * q + 1..=recipe.bounds.step).contains(&(p * r))
                && discriminant.isqrt().pow(2) == discriminant
                && (allows_one || {
                    let slope = Q::new(discriminant.isqrt() + r - p, 2 * q);
                    slope.numerator().abs() > 1 && !slope.is_integer()
                })
        };
        let last_rows = (0..=most).flat_map(|x| (-most..=most).map(move |y| [x, y]));
        let last = draw.choose(&last_rows.filter(fits).collect::<Vec<_>>())?;
        Some(top.above(&Matrix::vector(last.map(Q::from)).transpose()))
    };
    let a = draw.until(attempt).ok_or(Reject::Entry)?;
    Ok(signed_permutation(&a, draw))
}
