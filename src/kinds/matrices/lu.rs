//! The LU factorisation: construction 1.

use crate::kinds::prelude::*;
use crate::solve::Echelon;

/// For a tall matrix, the last columns of `L` are the identity's.
pub(crate) const L: Slot = slot::L.printed(|answer, i, j| {
    let beyond_u = answer.has(&U) && j >= answer[U].columns;
    (i <= j || beyond_u).then_some(i64::from(i == j))
});

pub(crate) static KIND: Kind = Kind {
    name: "lu",
    title: "LU",
    summary: "Factor A = LU with a unit lower triangular L",
    sizes: Sizes::Any,
    options: &["multipliers"],
    pins: &[L, U],
    answer: &[L, U],
    construct: |recipe, _, draw| {
        let factors = Plan::triangular(recipe).build(recipe, draw)?;
        built(values![A = factors.a], values![L = factors.lower, U = factors.upper])
    },
    solve: |given, work| {
        let echelon = factor(&given[A], work)?;
        show_multipliers(&echelon, work);
        require(
            work.swaps == 0,
            Reject::Unsuitable("it needs a row swap, so it has only a PLU factorisation"),
        )?;
        Ok(values![L = echelon.lower, U = echelon.upper])
    },
    check: |given, answer, work| {
        work.check_equal("LU", &(&answer[L] * &answer[U]), "A", &given[A])
            && are_factors(&answer[L], &answer[U])
    },
    admit: |recipe, _, answer| admit_multipliers(recipe, &answer[L]),
    fraction_free: |recipe| recipe.rational_multipliers != Some(true),
    symmetry: Symmetry::Signs,
    mistakes: &[
        mistake("multiplier-sign", U, Slip::Method),
        mistake("lower-sign", L, Slip::Sign(Entries::BelowDiagonal)),
        mistake("sign", U, Slip::Sign(Entries::BelowFirstRow)),
        mistake("arithmetic", U, Slip::Nudge(Entries::BelowFirstRow)),
    ],
    ..Kind::USUAL
};

pub(crate) fn factor(a: &Matrix, work: &mut Work) -> Result<Echelon, Reject> {
    work.say("step.forward");
    let echelon = work.forward(a);
    let unique = (0..a.columns.min(a.rows - 1)).all(|k| echelon.pivots.get(k) == Some(&k));
    require(unique, Reject::Unsuitable("a pivot is missing, so the factors are not unique"))?;
    work.say("lu.method");
    Ok(echelon)
}

/// Column by column, as elimination finds them.
pub(super) fn show_multipliers(Echelon { lower, upper, .. }: &Echelon, work: &mut Work) {
    work.show(|| {
        let places = (0..upper.columns).flat_map(|j| (j + 1..lower.rows).map(move |i| (i, j)));
        places
            .map(|(i, j)| tex::is(&format!("m_{{{}{}}}", i + 1, j + 1), lower[(i, j)]))
            .collect::<Vec<_>>()
    });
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
