//! Orthogonal matrices without square roots: construction 4 and its relatives.

use std::ops::RangeInclusive;

use crate::exact::{Matrix, Q};
use crate::problem::{Draw, Recipe, Reject};

/// The reflection `I - 2vvᵀ/vᵀv`, which is rational for an integer `v`.
pub(crate) fn householder(v: &Matrix) -> Result<Matrix, Reject> {
    if v.is_zero() {
        return Err(Reject::Unsuitable("the Householder vector v is zero"));
    }
    Ok((v * &v.transpose()).scaled(Q::from(-2) / v.dot(v)).shifted(-Q::ONE))
}

/// `matrix` with its rows reordered and some of them negated.
pub(crate) fn signed_permutation(matrix: &Matrix, draw: &mut Draw) -> Matrix {
    let order = draw.order(matrix.rows);
    let signs: Vec<Q> = order.iter().map(|_| draw.sign()).collect();
    Matrix::from_fn(matrix.rows, matrix.columns, |i, j| signs[i] * matrix[(order[i], j)])
}

/// An orthogonal matrix as an integer matrix and its denominator, which is at most `most`.
///
/// One reflection alone is symmetric, which would give half of it away. So it may be followed by
/// a second, and rows and columns are shuffled. A pinned `v` gives its reflection as it is.
pub(crate) fn rational_orthogonal(
    recipe: &Recipe,
    size: usize,
    most: i64,
    draw: &mut Draw,
) -> Result<(Matrix, Q), Reject> {
    let pinned = recipe.pins.get("v");
    let reach = (draw.tuning.spread + 1).min(if size == 2 { 4 } else { 3 });
    if pinned.is_set() {
        let q = householder(&pinned.fill(draw, (size, 1), |draw| draw.small(reach)))?;
        let denominator = Q::common_denominator(q.entries.iter().copied());
        return Ok((q.scaled(denominator), denominator));
    }
    let reflect = |(whole, denominator): &(Matrix, Q), draw: &mut Draw| {
        // Small entries are the likelier, or the denominator would seldom fit.
        let v = Matrix::from_fn(size, 1, |_, _| {
            if draw.pick(2) == 0 { draw.small(1) } else { draw.small(reach) }
        });
        let (square, image) = (v.dot(&v), whole * &v);
        let next = Matrix::from_fn(size, size, |i, j| {
            square * whole[(i, j)] - Q::from(2) * image.entries[i] * v.entries[j]
        });
        let content = Q::content(next.entries.iter().copied());
        let denominator = *denominator * square / content;
        // An entry of 1 or -1 would leave a row and a column with nothing to do.
        let mixes = next.entries.iter().all(|entry| entry.abs() < denominator * content);
        (mixes && denominator.height() <= most)
            .then(|| (next.map(|entry| entry / content), denominator))
    };
    let identity = (Matrix::identity(size), Q::ONE);
    let mut found = draw.until(|draw| reflect(&identity, draw)).ok_or(Reject::Answer)?;
    if size > 3 && draw.pick(2) == 0 {
        found = reflect(&found, draw).unwrap_or(found);
    }
    let shuffled = signed_permutation(&signed_permutation(&found.0, draw).transpose(), draw);
    Ok((shuffled, found.1))
}

/// An integer `QΛQᵀ` and its distinct eigenvalues, ascending.
///
/// With `d` the denominator of `Q`, the product is an integer matrix only for eigenvalues that
/// are congruent modulo about `d`. All but the last are drawn so, and the last is searched for.
pub(crate) fn symmetric(
    recipe: &Recipe,
    range: &RangeInclusive<i64>,
    draw: &mut Draw,
) -> Result<(Matrix, Vec<Q>), Reject> {
    let n = recipe.rows;
    let (low, high) = (*range.start(), *range.end());
    let most = ((high - low) / (n as i64 - 1)).clamp(2, recipe.bounds.answer.max(2));
    let (whole, denominator) =
        rational_orthogonal(recipe, n, if n == 2 { most.isqrt() } else { most }, draw)?;
    let (pins, d, square) =
        (recipe.pins.get("eigenvalues"), denominator.numerator(), denominator * denominator);
    let modulus = if d % 2 == 0 && draw.pick(2) == 0 { d / 2 } else { d };
    let term = |k: usize, i: usize, j: usize| whole[(i, k)] * whole[(j, k)];
    let mut reject = Reject::NOT_INTEGER;
    let found = draw.until(|draw| {
        let mut values = vec![pins.at(0, 0).or(draw, |draw| draw.within(range))];
        let congruent = |value: &i64| (value - values[0].numerator()) % modulus == 0;
        let mut open: Vec<Q> = (low..=high).filter(congruent).map(Q::from).collect();
        for k in 1..n - 1 {
            open.retain(|value| !values.contains(value));
            values.push(pins.at(k, 0).or(draw, |draw| draw.choose(&open).unwrap_or(Q::ZERO)));
        }
        let partial: Matrix =
            Matrix::from_fn(n, n, |i, j| (0..n - 1).map(|k| values[k] * term(k, i, j)).sum());
        let entry = |last: Q, i: usize, j: usize| partial[(i, j)] + last * term(n - 1, i, j);
        let whole_entries = |last: &Q| {
            partial.places().all(|(i, j)| {
                let entry = entry(*last, i, j);
                entry.is_integer() && entry.numerator() % square.numerator() == 0
            })
        };
        let tried = pins.at(n - 1, 0).options(range.clone());
        let last = draw.choose(
            &tried
                .into_iter()
                .filter(|last| !values.contains(last))
                .filter(whole_entries)
                .collect::<Vec<_>>(),
        )?;
        let a = Matrix::from_fn(n, n, |i, j| entry(last, i, j) / square);
        values.push(last);
        values.sort();
        reject = Reject::Entry;
        (a.height() <= recipe.bounds.entry).then_some((a, values))
    });
    found.ok_or(reject)
}

/// `count` orthogonal integer vectors with entries up to `most`, as columns.
///
/// From the standard basis, two vectors at a time are replaced by another orthogonal pair in
/// their plane.
pub(crate) fn orthogonal_columns(size: usize, count: usize, most: i64, draw: &mut Draw) -> Matrix {
    let mut vectors: Vec<Matrix> = (0..size).map(|j| Matrix::identity(size).column(j)).collect();
    for step in 0..2 * size - 2 {
        let i = step % size;
        let turned = draw.until(|draw| {
            let j = (i + 1 + draw.pick(size - 1)) % size;
            let (u, v) = (&vectors[i], &vectors[j]);
            let reach = if size == 2 { draw.tuning.spread } else { 2 };
            let (a, b) = (draw.nonzero(reach), draw.nonzero(reach));
            let first = (&u.scaled(a) + &v.scaled(b)).primitive();
            let second = (&v.scaled(a * u.dot(u)) - &u.scaled(b * v.dot(v))).primitive();
            (first.height().max(second.height()) <= most).then_some((j, first, second))
        });
        if let Some((j, first, second)) = turned {
            (vectors[i], vectors[j]) = (first, second);
        }
    }
    signed_permutation(&Matrix::from_columns(&vectors).transpose(), draw)
        .transpose()
        .corner(size, count)
}
