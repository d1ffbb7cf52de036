//! The LU factorisation with a row swap: `PA = LU`.

use super::lu;
use crate::kinds::prelude::*;

pub(crate) static KIND: Kind = Kind {
    name: "plu",
    title: "PLU",
    summary: "Factor PA = LU, swapping rows at a zero pivot",
    answer: &[slot::P.sparse(), lu::UNIT_LOWER.sparse(), slot::U],
    construct: |recipe, _, draw| {
        let factors =
            Plan { swaps: Presence::Required, ..Plan::triangular(recipe) }.build(recipe, draw)?;
        // Pinned multipliers can move the swap, and the factors with it.
        if recipe.pins.get("L").is_set() {
            built([factors.a], [])
        } else {
            built([factors.a], [Matrix::NONE, factors.lower, factors.upper])
        }
    },
    solve,
    check: |given, answer, work| {
        let (p, lower, upper) = (&answer[0], &answer[1], &answer[2]);
        work.check_equal("LU", &(lower * upper), "PA", &(p * &given[0]))
            && lu::are_factors(lower, upper)
            && proof::has_orthonormal_columns(p)
    },
    admit: |recipe, _, answer| {
        require(
            recipe.pins.get("L").allows(&answer[1]),
            Reject::Unsuitable("the pinned L has no zero where a swap needs one"),
        )?;
        lu::admit_multipliers(recipe, &answer[1])
    },
    mistakes: &[
        mistake("lower-sign", 1, Slip::Sign(Entries::BelowDiagonal)),
        mistake("multiplier-sign", 2, Slip::Sign(Entries::BelowFirstRow)),
        mistake("arithmetic", 2, Slip::Nudge(Entries::BelowFirstRow)),
    ],
    ..lu::KIND
};

fn solve(given: &[Matrix], work: &mut Work) -> Result<Values, Reject> {
    let echelon = lu::factor(&given[0], work)?;
    require(work.swaps > 0, Reject::Unsuitable("it needs no row swap"))?;
    work.say("plu.method");
    Ok(vec![
        Matrix::identity(given[0].rows).pick_rows(&echelon.order),
        echelon.lower,
        echelon.upper,
    ])
}
