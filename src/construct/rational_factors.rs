//! Integer matrices whose QR or singular value decomposition has no square root.

use super::orthogonal::{householder, rational_orthogonal};
use super::{signed_permutation, symmetric};
use crate::exact::{Matrix, Q};
use crate::problem::{Draw, Recipe, Reject, Work, require};

pub(crate) struct RationalQr {
    pub(crate) a: Matrix,
    /// `Q` and `R`, if they were chosen.
    pub(crate) factors: Option<(Matrix, Matrix)>,
}

/// Construction 4.
pub(crate) fn rational_qr(recipe: &Recipe, draw: &mut Draw) -> Result<RationalQr, Reject> {
    if recipe.pins.get("U").is_set() { from_lower(recipe, draw) } else { from_upper(recipe, draw) }
}

/// Chooses each column of an integer `R` so that `QR` has integer entries.
fn from_upper(recipe: &Recipe, draw: &mut Draw) -> Result<RationalQr, Reject> {
    let (m, n, bounds) = (recipe.rows, recipe.columns, recipe.bounds);
    let (whole, denominator) =
        rational_orthogonal(recipe, m, bounds.answer.min(bounds.entry + 3).min(25), draw)?;
    let (whole, pins) = (whole.corner(m, n), recipe.pins.get("R"));
    let reach = (3 * draw.tuning.spread).max(denominator.numerator()).min(bounds.answer).min(99);
    let mut reject = Reject::NOT_INTEGER;
    let column = |j: usize| {
        draw.until(|draw| {
            let mut r = Matrix::from_fn(n, 1, |i, _| {
                if i < j { pins.at(i, j).or(draw, |draw| draw.small(reach)) } else { Q::ZERO }
            });
            let partial = &whole * &r;
            let fits = |&diagonal: &Q| {
                let entries = || (0..m).map(|i| partial.entries[i] + diagonal * whole[(i, j)]);
                entries().all(|entry| {
                    entry.is_integer() && entry.numerator() % denominator.numerator() == 0
                }) && {
                    reject = Reject::Entry;
                    entries().all(|entry| (entry / denominator).height() <= bounds.entry)
                }
            };
            let tried =
                pins.at(j, j).options(1..=reach).into_iter().filter(|&diagonal| diagonal > Q::ZERO);
            r.entries[j] = draw.choose(&tried.filter(fits).collect::<Vec<_>>())?;
            Some(r)
        })
    };
    let r = Matrix::from_columns(&(0..n).map(column).collect::<Option<Vec<_>>>().ok_or(reject)?);
    let q = whole.map(|entry| entry / denominator);
    Ok(RationalQr { a: (&whole * &r).map(|entry| entry / denominator), factors: Some((q, r)) })
}

/// The published construction `A = cLU`, where `L` is the lower factor of the reflection and `c`
/// clears its denominators. Its numbers grow large, so only a pinned `U` asks for it.
fn from_lower(recipe: &Recipe, draw: &mut Draw) -> Result<RationalQr, Reject> {
    let (m, n, pins) = (recipe.rows, recipe.columns, recipe.pins.get("U"));
    require(
        !recipe.pins.get("R").is_set(),
        Reject::Unsuitable("U decides R, so only one of them can be pinned"),
    )?;
    let q = householder(&recipe.pins.get("v").fill(draw, (m, 1), Draw::entry))?;
    // A zero leading minor of Q needs a row swap, which is undone in the product.
    let echelon = Work::default().forward(&q);
    let lower = (&Matrix::identity(m).pick_columns(&echelon.order) * &echelon.lower).corner(m, n);
    let upper =
        Matrix::from_fn(
            n,
            n,
            |i, j| if i > j { Q::ZERO } else { pins.at(i, j).or(draw, Draw::entry) },
        );
    let a = (&lower * &upper).scaled(Q::common_denominator(lower.entries.iter().copied()));
    require(a.is_integer(), Reject::NOT_INTEGER)?;
    Ok(RationalQr { a, factors: None })
}

/// A square or tall matrix and its distinct singular values, descending and at most `reach` if it
/// is square.
pub(crate) fn rational_svd(
    recipe: &Recipe,
    (m, n): (usize, usize),
    reach: i64,
    draw: &mut Draw,
) -> Result<(Matrix, Vec<Q>), Reject> {
    let (a, mut values): (Matrix, Vec<Q>) = if m == n {
        // The singular values of a symmetric matrix are the sizes of its eigenvalues, and
        // shuffling its rows changes only U.
        let (a, values) = symmetric(recipe, &recipe.eigenvalues(reach), draw)?;
        (signed_permutation(&a, draw), values.iter().map(|value| value.abs()).collect())
    } else {
        // Singular values that are multiples of both denominators clear them.
        let ((u, below_u), (v, below_v)) =
            (rational_orthogonal(recipe, m, 7, draw)?, rational_orthogonal(recipe, n, 5, draw)?);
        let weights: Vec<Q> =
            draw.order(n + 2)[..n].iter().map(|&k| Q::from(k as i64 + 1)).collect();
        let a = &(&u.corner(m, n) * &Matrix::diagonal(&weights)) * &v.transpose();
        let content = Q::content(a.entries.iter().copied());
        (
            a.map(|entry| entry / content),
            weights.iter().map(|&weight| weight * below_u * below_v / content).collect(),
        )
    };
    values.sort_by(|a, b| b.cmp(a));
    require(values.is_sorted_by(|a, b| a > b) && !values[n - 1].is_zero(), Reject::Degenerate)?;
    require(values.iter().all(|value| value.height() <= recipe.bounds.answer), Reject::Answer)?;
    // The polynomial's last coefficient is known here, long before the solver reaches it.
    require(
        values.iter().copied().product::<Q>().pow(2).height() <= recipe.bounds.step,
        Reject::Step,
    )?;
    Ok((a, values))
}
