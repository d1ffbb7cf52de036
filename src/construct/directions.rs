//! Matrices from orthogonal directions in small integers, whose lengths are square roots.

use std::cmp::Ordering;

use super::similarity::eigenvalue;
use super::{Case, orthogonal_columns, signed_permutation};
use crate::exact::{Matrix, Q};
use crate::problem::{Draw, Recipe, Reject, require, squared_lengths};

fn leaves_the_axes(direction: &Matrix) -> bool {
    direction.rows - direction.count_zeros() > 1
}

/// Three orthogonal directions, one of them with entries up to `least`.
fn triple(least: i64, longest: i64, draw: &mut Draw) -> Option<Matrix> {
    let vector =
        |most: i64, draw: &mut Draw| Matrix::from_fn(3, 1, |_, _| draw.within(&(-most..=most)));
    let first = draw.until(|draw| Some(vector(least, draw).primitive()).filter(leaves_the_axes))?;
    let directions = draw.until(|draw| {
        let second = first.cross(&vector(2, draw)).primitive();
        let three = [first.clone(), first.cross(&second).primitive(), second];
        let fits = |w: &Matrix| leaves_the_axes(w) && w.dot(w).height() <= longest;
        three.iter().all(fits).then(|| Matrix::from_columns(&three))
    })?;
    // (1, -1, 0), (1, 1, 1), (1, 1, -2) is by far the likeliest, and students would learn it.
    let plainest = squared_lengths(&directions).into_iter().all(|square| square.height() <= 6);
    (!plainest || longest <= 6 || draw.pick(4) == 0).then_some(directions)
}

/// `count` primitive, orthogonal directions with `size` entries, as columns. None lies along an
/// axis. In three dimensions, one of a whole basis has entries up to `least`.
pub(crate) fn directions(
    recipe: &Recipe,
    (size, count): (usize, usize),
    least: i64,
    draw: &mut Draw,
) -> Result<Matrix, Reject> {
    let all = match size {
        2 => {
            let (p, q) = slope(draw);
            let first = Matrix::vector([p, q]);
            Matrix::from_columns(&[Matrix::vector([-first.entries[1], first.entries[0]]), first])
        }
        3 => triple(least, recipe.bounds.answer, draw).ok_or(Reject::Answer)?,
        _ => orthogonal_columns(size, size, 2, draw),
    };
    let chosen = signed_permutation(&all.transpose(), draw).transpose().corner(size, count);
    require(chosen.column_vectors().all(|w| leaves_the_axes(&w)), Reject::Degenerate)?;
    Ok(chosen)
}

/// `W` times an upper triangular integer matrix with a positive diagonal, and that matrix.
pub(crate) fn triangular_mix(
    recipe: &Recipe,
    w: &Matrix,
    draw: &mut Draw,
) -> Result<(Matrix, Matrix), Reject> {
    let column = |j: usize| {
        draw.until(|draw| {
            let weights = Matrix::from_fn(w.columns, 1, |i, _| match i.cmp(&j) {
                Ordering::Less => draw.entry(),
                Ordering::Equal => Q::from([1, 1, 2, 3][draw.pick(4)]),
                Ordering::Greater => Q::ZERO,
            });
            let mixed = j == 0 || weights.count_zeros() + 1 < w.columns;
            (mixed && (w * &weights).height() <= recipe.bounds.entry).then_some(weights)
        })
    };
    let t = Matrix::from_columns(
        &(0..w.columns).map(column).collect::<Option<Vec<_>>>().ok_or(Reject::Entry)?,
    );
    Ok((w * &t, t))
}

/// A symmetric integer matrix and its eigenvalues, ascending.
///
/// It is `λI` plus whole multiples of `wwᵀ`, each of which moves the eigenvalue of its direction `w`
/// by a multiple of the squared length. The longest direction keeps `λ`. At 3x3, one has only 0, 1
/// and -1, so that adding rows brings out a linear factor.
pub(crate) fn spectral_sum(
    recipe: &Recipe,
    case: Case,
    reach: i64,
    draw: &mut Draw,
) -> Result<(Matrix, Vec<Q>), Reject> {
    let n = recipe.rows;
    let mut ws: Vec<Matrix> = directions(recipe, (n, n), 1, draw)?.column_vectors().collect();
    ws.sort_by_key(|w| -w.dot(w));
    let (pins, range) = (recipe.pins.get("eigenvalues"), recipe.eigenvalues(reach));
    let places = draw.order(n);
    let base = pins.at(places[0], 0).or(draw, |draw| eigenvalue(recipe, reach, draw));
    let double = (case == Case::Repeated).then(|| 1 + draw.pick(n - 1));
    let (mut a, mut values) = (Matrix::identity(n).scaled(base), vec![base]);
    for (k, w) in ws.iter().enumerate().skip(1) {
        let (pin, square) = (pins.at(places[k], 0), w.dot(w));
        let fits = |value: &Q| {
            let new = pin.fixed().is_some() || values.contains(value) == (double == Some(k));
            new && ((*value - base) / square).is_integer()
                && (recipe.eigenvalue_range.is_some() || pins.is_set() || !value.is_zero())
        };
        let options: Vec<Q> = pin.options(range.clone()).into_iter().filter(fits).collect();
        let value = draw.choose(&options).ok_or(Reject::NOT_INTEGER)?;
        a = &a + &(w * &w.transpose()).scaled((value - base) / square);
        values.push(value);
    }
    values.sort();
    Ok((a, values))
}

/// An integer matrix of full column rank whose singular values have whole squares.
///
/// Its columns come in pairs, each an orthogonal pair of `W` turned through a rational slope. So
/// `AᵀA` is made of 2x2 blocks.
pub(crate) fn stretched(
    recipe: &Recipe,
    (m, n): (usize, usize),
    draw: &mut Draw,
) -> Result<Matrix, Reject> {
    let ws: Vec<Matrix> = directions(recipe, (m, n), 2, draw)?.column_vectors().collect();
    let mut columns = Vec::new();
    for pair in ws.chunks(2) {
        match pair {
            [u, w] => {
                let slope = slope(draw);
                columns.extend(
                    draw.until(|draw| turned(recipe, slope, [u, w], draw)).ok_or(Reject::Entry)?,
                );
            }
            _ => columns.push(pair[0].scaled(draw.nonzero(2))),
        }
    }
    Ok(Matrix::from_columns(&columns).pick_columns(&draw.order(n)))
}

/// A direction in the plane, off the axes.
fn slope(draw: &mut Draw) -> (Q, Q) {
    let mut any = || {
        let reach = [3, 3, 4, 8][draw.pick(4)];
        Matrix::vector([draw.nonzero(reach), draw.nonzero(reach)]).primitive()
    };
    // The diagonal fits the bounds most often by far, so it has to come up twice.
    let direction = Some(any()).filter(|first| first.height() > 1).unwrap_or_else(any);
    (direction.entries[0], direction.entries[1])
}

/// Two integer columns that send `(p, q)` to a multiple of `u`, and `(-q, p)` to one of `w`.
fn turned(
    recipe: &Recipe,
    (p, q): (Q, Q),
    [u, w]: [&Matrix; 2],
    draw: &mut Draw,
) -> Option<[Matrix; 2]> {
    let square = p * p + q * q;
    // A singular value is `c|w|/√square`, and its square has to fit the answer.
    let most = |w: &Matrix| {
        (Q::from(recipe.bounds.answer.min(9_999)) * square / w.dot(w)).round().numerator().isqrt()
    };
    // A multiple of the square always works, and other numbers only for some directions.
    let step = if draw.pick(2) == 0 { square } else { Q::ONE };
    let c = step * draw.nonzero(most(u) / step.numerator());
    let entries = |d: Q, i: usize| {
        [c * p * u.entries[i] - d * q * w.entries[i], c * q * u.entries[i] + d * p * w.entries[i]]
    };
    let fits = |&d: &Q| {
        let mut all = (0..u.rows).flat_map(|i| entries(d, i));
        !d.is_zero()
            && all.all(|entry| {
                entry.numerator() % square.numerator() == 0
                    && (entry / square).height() <= recipe.bounds.entry
            })
    };
    let d = draw.choose(&(-most(w)..=most(w)).map(Q::from).filter(fits).collect::<Vec<_>>())?;
    Some([0, 1].map(|j| Matrix::from_fn(u.rows, 1, |i, _| entries(d, i)[j] / square)))
}

/// An integer matrix of lower rank, as a sum of products of orthogonal directions.
pub(crate) fn outer_sum(recipe: &Recipe, rank: usize, draw: &mut Draw) -> Result<Matrix, Reject> {
    let u = directions(recipe, (recipe.rows, rank), 2, draw)?;
    let v = directions(recipe, (recipe.columns, rank), 2, draw)?;
    let weights: Vec<Q> = (0..rank).map(|_| draw.nonzero(draw.tuning.spread)).collect();
    Ok(&(&u * &Matrix::diagonal(&weights)) * &v.transpose())
}
