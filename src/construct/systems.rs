//! Right-hand sides: constructions 5 to 7.

use crate::exact::{Matrix, Q};
use crate::problem::{Draw, Recipe, Reject, Work, require};
use crate::solve::proof::rank_at_least;

/// Constructions 5 and 6: a solution `x` and `b = Ax`. Only the unknowns in `pivots` are drawn,
/// so `x` is the solution that elimination finds.
pub(crate) fn solution(
    recipe: &Recipe,
    a: &Matrix,
    pivots: &[usize],
    draw: &mut Draw,
) -> Result<(Matrix, Matrix), Reject> {
    let (pins, range) = (recipe.pins.get("x"), recipe.solutions());
    let found = draw.until(|draw| {
        let entry = |j| {
            pins.at(j, 0)
                .or(draw, |draw| if pivots.contains(&j) { draw.within(&range) } else { Q::ZERO })
        };
        let x = Matrix::vector((0..a.columns).map(entry));
        let b = a * &x;
        (b.height() <= recipe.bounds.rhs).then_some((x, b))
    });
    found.ok_or(Reject::Rhs)
}

/// A non-zero integer `y` with `Aᵀy = 0`.
fn left_null_vector(recipe: &Recipe, a: &Matrix, draw: &mut Draw) -> Result<Matrix, Reject> {
    let pins = recipe.pins.get("y");
    let y = if pins.is_set() {
        let found = draw.until(|draw| {
            let y = pins.fill(draw, (a.rows, 1), |draw| draw.small(6));
            (&a.transpose() * &y).is_zero().then_some(y)
        });
        found.ok_or(Reject::Unsuitable("y is not orthogonal to the columns of A"))?
    } else {
        let basis = Work::default().null_space(&a.transpose());
        let weights = Matrix::from_fn(basis.rows, 1, |_, _| draw.small(1));
        (&basis.transpose() * &weights).primitive().scaled(draw.sign())
    };
    if y.is_zero() { Err(Reject::Unsuitable("y is zero")) } else { Ok(y) }
}

/// Construction 7: `Ax + y`, which is outside the column space of `A`.
pub(crate) fn inconsistent_side(
    recipe: &Recipe,
    a: &Matrix,
    pivots: &[usize],
    draw: &mut Draw,
) -> Result<Matrix, Reject> {
    let y = left_null_vector(recipe, a, draw)?;
    Ok(&solution(recipe, a, pivots, draw)?.1 + &y)
}

/// Construction 7 for a tall matrix: `A`, `x` and `b = Ax + y`. The residual `y` comes first and
/// the columns are made orthogonal to it, because the left null space of a random `A` is ugly.
pub(crate) fn overdetermined(recipe: &Recipe, draw: &mut Draw) -> Result<[Matrix; 3], Reject> {
    let (m, n) = (recipe.rows, recipe.columns);
    let pinned = recipe.pins.get("A");
    let (a, y) = if pinned.is_set() {
        let a = pinned.fill(draw, (m, n), Draw::entry);
        let y = left_null_vector(recipe, &a, draw)?;
        (a, y)
    } else {
        let y = recipe.pins.get("y").fill(draw, (m, 1), |draw| draw.small(draw.tuning.spread + 1));
        let open = (0..m).filter(|&i| !y.entries[i].is_zero()).min_by_key(|&i| y.entries[i].abs());
        let open = open.ok_or(Reject::Unsuitable("y is zero"))?;
        let mut column = || {
            draw.until(|draw| {
                let mut column =
                    Matrix::from_fn(m, 1, |i, _| if i == open { Q::ZERO } else { draw.entry() });
                column.entries[open] = -column.dot(&y) / y.entries[open];
                (column.is_integer() && column.height() <= recipe.bounds.entry).then_some(column)
            })
        };
        let columns = (0..n).map(|_| column()).collect::<Option<Vec<_>>>().ok_or(Reject::Entry)?;
        (Matrix::from_columns(&columns), y)
    };
    let (x, projection) = solution(recipe, &a, &(0..n).collect::<Vec<_>>(), draw)?;
    require(rank_at_least(&a) == n, Reject::Unsuitable("the columns are not independent"))?;
    Ok([a, x, &projection + &y])
}
