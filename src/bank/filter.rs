//! Whether a problem is nice enough for its pool.

use crate::exact::Matrix;
use crate::problem::slot::{Shape, Slot};
use crate::problem::{Cost, Kind, Presence, Radical, Recipe, Reject, Values, Work, require};

/// Solves a problem and holds it against `recipe`. Gives its answer and cost.
///
/// `chosen` is what a construction knows of the answer, which the solver must find on its own.
pub(crate) fn assess(
    kind: &Kind,
    recipe: &Recipe,
    given: &Values,
    chosen: &Values,
) -> Result<(Values, Cost), Reject> {
    let bounds = recipe.bounds;
    for (slot, value) in kind.given.iter().zip(given.grids()).filter(|(slot, _)| !slot.structural) {
        let (bound, reject) =
            if slot.rhs { (bounds.rhs, Reject::Rhs) } else { (bounds.entry, Reject::Entry) };
        require(value.height() <= bound, reject)?;
        require(!recipe.filtered || !is_trivial(slot, &value), Reject::Degenerate)?;
    }
    let few_zeros = |slot: &Slot| {
        let value = given.get(slot).grid();
        slot.rhs
            || slot.sparse
            || value.entries.len() == 1
            || value.count_zeros() <= value.entries.len() / 4 + (kind.spare_zeros)(recipe)
    };
    match &recipe.zeros {
        Some(range) => {
            require(range.contains(&(given[kind.given[0]].count_zeros() as i64)), Reject::Zeros)?
        }
        None => require(!recipe.filtered || kind.given.iter().all(few_zeros), Reject::Degenerate)?,
    }

    let mut work = Work::new(recipe.approach);
    let answer = kind.solved(given, &mut work)?;
    require(answer.agrees_with(chosen), Reject::Fault)?;
    (kind.admit)(recipe, given, &answer)?;
    require(
        kind.answer.iter().all(|slot| recipe.typed_size(slot, &answer) <= bounds.answer),
        Reject::Answer,
    )?;
    require(work.largest <= bounds.step, Reject::Step)?;
    let usual_swaps =
        (recipe.filtered && kind.options.contains(&"swaps") && !recipe.approach.easy_pivots)
            .then_some(Presence::Never);
    require(
        recipe.swaps.or(usual_swaps).is_none_or(|swaps| swaps.allows(work.swaps > 0)),
        Reject::Swaps,
    )?;
    if recipe.filtered {
        require(
            !work.met_fraction || !(kind.fraction_free)(recipe) || recipe.pins.has_fraction(),
            Reject::Fraction,
        )?;
        require(!pays_for_zeros(kind, recipe, &answer), Reject::Degenerate)?;
    }
    Ok((answer, work.cost()))
}

/// A zero vector, or a matrix that is triangular or has a zero row or column.
pub(crate) fn is_trivial(slot: &Slot, value: &Matrix) -> bool {
    let zero_row = || (0..value.rows).any(|i| value.row(i).iter().all(|entry| entry.is_zero()));
    let zero_column =
        || (0..value.columns).any(|j| (0..value.rows).all(|i| value[(i, j)].is_zero()));
    match slot.shape {
        Shape::Number => false,
        _ if slot.sparse => false,
        _ if value.rows == 1 || value.columns == 1 => value.is_zero(),
        _ => zero_row() || zero_column() || value.is_upper() || value.is_lower(),
    }
}

/// Whether a student would earn much by typing 0 everywhere.
fn pays_for_zeros(kind: &Kind, recipe: &Recipe, answer: &Values) -> bool {
    let dense = |slot: &&Slot| {
        !slot.sparse
            && !matches!(
                recipe.printed_radical(slot),
                Some(Radical::Quadratic | Radical::Conjugates)
            )
    };
    kind.asked(recipe).filter(dense).any(|slot| {
        let grid = recipe.typed(slot, answer);
        let asked = || grid.places().filter(|&(i, j)| (slot.printed)(answer, i, j).is_none());
        let (boxes, zeros) =
            (asked().count(), asked().filter(|&place| grid[place].is_zero()).count());
        // A pool that asks for zeros in the matrix gets them in its factors too.
        boxes > 0 && (zeros == boxes || recipe.zeros.is_none() && zeros > boxes.div_ceil(3))
    })
}
