//! Whether a problem is nice enough for its pool.

use crate::exact::Matrix;
use crate::problem::slot::{Shape, Slot};
use crate::problem::{Kind, Presence, Recipe, Reject, Values, Work, require};

/// Solves a problem and holds it against `recipe`. Gives its answer and effort.
///
/// `chosen` is what a construction knows of the answer, which the solver must find on its own.
pub(crate) fn assess(
    kind: &Kind,
    recipe: &Recipe,
    given: &[Matrix],
    chosen: &[Matrix],
) -> Result<(Values, u32), Reject> {
    let bounds = recipe.bounds;
    for (slot, value) in kind.given.iter().zip(given) {
        let (bound, reject) =
            if slot.rhs { (bounds.rhs, Reject::Rhs) } else { (bounds.entry, Reject::Entry) };
        require(value.height() <= bound, reject)?;
        require(!recipe.filtered || !is_trivial(slot, value), Reject::Degenerate)?;
    }
    let few_zeros = |(slot, value): (&Slot, &Matrix)| {
        slot.rhs || value.entries.len() == 1 || value.count_zeros() <= value.entries.len() / 4
    };
    match &recipe.zeros {
        Some(range) => require(range.contains(&(given[0].count_zeros() as i64)), Reject::Zeros)?,
        None => require(
            !recipe.filtered || kind.given.iter().zip(given).all(few_zeros),
            Reject::Degenerate,
        )?,
    }

    let mut work = Work::default();
    let answer = kind.solved(given, &mut work)?;
    require(
        chosen.iter().zip(&answer).all(|(chosen, found)| chosen.is_empty() || chosen == found),
        Reject::Fault,
    )?;
    (kind.admit)(recipe, given, &answer)?;
    require(
        kind.answer.iter().zip(&answer).all(|(slot, value)| slot.size_of(value) <= bounds.answer),
        Reject::Answer,
    )?;
    require(work.largest <= bounds.step, Reject::Step)?;
    let usual_swaps =
        (recipe.filtered && kind.options.contains(&"swaps")).then_some(Presence::Never);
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
    Ok((answer, work.effort))
}

/// A zero vector, or a matrix that is triangular or has a zero row or column.
pub(crate) fn is_trivial(slot: &Slot, value: &Matrix) -> bool {
    let zero_row = || (0..value.rows).any(|i| value.row(i).iter().all(|entry| entry.is_zero()));
    let zero_column =
        || (0..value.columns).any(|j| (0..value.rows).all(|i| value[(i, j)].is_zero()));
    match slot.shape {
        Shape::Scalar => false,
        _ if value.rows == 1 || value.columns == 1 => value.is_zero(),
        _ => zero_row() || zero_column() || value.is_upper() || value.is_lower(),
    }
}

/// Whether a student would earn much by typing 0 everywhere.
fn pays_for_zeros(kind: &Kind, recipe: &Recipe, answer: &[Matrix]) -> bool {
    let dense = kind
        .asked(recipe)
        .filter(|(_, slot)| !slot.sparse && !matches!(slot.shape, Shape::Word(_)));
    dense.into_iter().any(|(index, slot)| {
        let (boxes, zeros) =
            slot.asked_entries(answer, index).fold((0_usize, 0), |(boxes, zeros), entry| {
                (boxes + 1, zeros + usize::from(entry.is_zero()))
            });
        // A pool that asks for zeros in the matrix gets them in its factors too.
        boxes > 0 && (zeros == boxes || recipe.zeros.is_none() && zeros > boxes.div_ceil(3))
    })
}
