//! The LU factorisation: construction 1.

use crate::kinds::prelude::*;
use crate::solve::Echelon;

pub(crate) static KIND: Kind = Kind {
    name: "lu",
    title: "LU",
    summary: "Factor A = LU with a unit lower triangular L",
    sizes: Sizes::Any,
    options: &["multipliers"],
    pins: &[slot::L.printed(|_, i, j| (i <= j).then_some(i64::from(i == j))), slot::U],
    answer: &[UNIT_LOWER, slot::U],
    construct: |recipe, _, draw| {
        let factors = Plan::triangular(recipe).build(recipe, draw)?;
        built([factors.a], [factors.lower, factors.upper])
    },
    solve: |given, work| {
        let echelon = factor(&given[0], work)?;
        require(
            work.swaps == 0,
            Reject::Unsuitable("it needs a row swap, so it has only a PLU factorisation"),
        )?;
        Ok(vec![echelon.lower, echelon.upper])
    },
    check: |given, answer, work| {
        work.check_equal("LU", &(&answer[0] * &answer[1]), "A", &given[0])
            && are_factors(&answer[0], &answer[1])
    },
    admit: |recipe, _, answer| admit_multipliers(recipe, &answer[0]),
    fraction_free: |recipe| recipe.rational_multipliers != Some(true),
    symmetry: Symmetry::Signs,
    mistakes: &[
        mistake("lower-sign", 0, Slip::Sign(Entries::BelowDiagonal)),
        mistake("multiplier-sign", 1, Slip::Sign(Entries::BelowFirstRow)),
        mistake("arithmetic", 1, Slip::Nudge(Entries::BelowFirstRow)),
    ],
    ..Kind::USUAL
};

/// The `L` of an answer that ends in `U`. For a tall matrix, its last columns are the identity's.
pub(crate) const UNIT_LOWER: Slot = slot::L.printed(|answer, i, j| {
    let width = answer.last().map_or(usize::MAX, |upper| upper.columns);
    (i <= j || j >= width).then_some(i64::from(i == j))
});

pub(crate) fn factor(a: &Matrix, work: &mut Work) -> Result<Echelon, Reject> {
    work.say("step.forward");
    let echelon = work.forward(a);
    let unique = (0..a.columns.min(a.rows - 1)).all(|k| echelon.pivots.get(k) == Some(&k));
    require(unique, Reject::Unsuitable("a pivot is missing, so the factors are not unique"))?;
    work.say("lu.method");
    Ok(echelon)
}

pub(crate) fn are_factors(lower: &Matrix, upper: &Matrix) -> bool {
    lower.is_lower()
        && lower.diagonal_entries().iter().all(|&entry| entry == Q::ONE)
        && upper.is_upper()
}

pub(crate) fn admit_multipliers(recipe: &Recipe, lower: &Matrix) -> Result<(), Reject> {
    require(
        recipe.rational_multipliers.is_none_or(|rational| rational != lower.is_integer()),
        Reject::Option("multipliers"),
    )
}
