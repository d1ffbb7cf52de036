//! The LU factorisation with a row swap: `PA = LU`.

use super::lu;
use crate::kinds::prelude::*;

const P: Slot = slot::P.sparse();
const L: Slot = lu::L.sparse();

pub(crate) static KIND: Kind = Kind {
    name: "plu",
    title: "PLU",
    summary: "Factor PA = LU, swapping rows at a zero pivot",
    answer: &[P, L, U],
    construct: |recipe, _, draw| {
        let factors =
            Plan { swaps: Presence::Required, ..Plan::triangular(recipe) }.build(recipe, draw)?;
        // Pinned multipliers can move the swap, and the factors with it.
        if recipe.pins.get("L").is_set() {
            built(values![A = factors.a], values![])
        } else {
            built(values![A = factors.a], values![L = factors.lower, U = factors.upper])
        }
    },
    solve,
    check: |given, answer, work| {
        let (p, lower, upper) = (&answer[P], &answer[L], &answer[U]);
        work.check_equal("LU", &(lower * upper), "PA", &(p * &given[A]))
            && lu::are_factors(lower, upper)
            && proof::has_orthonormal_columns(p)
    },
    admit: |recipe, _, answer| {
        require(
            recipe.pins.get("L").allows(&answer[L]),
            Reject::Unsuitable("the pinned L has no zero where a swap needs one"),
        )?;
        lu::admit_multipliers(recipe, &answer[L])
    },
    mistakes: &[
        mistake("lower-sign", L, Slip::Sign(Entries::BelowDiagonal)),
        mistake("multiplier-sign", U, Slip::Sign(Entries::BelowFirstRow)),
        mistake("arithmetic", U, Slip::Nudge(Entries::BelowFirstRow)),
    ],
    ..lu::KIND
};

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let echelon = lu::factor(&given[A], work)?;
    require(work.swaps > 0, Reject::Unsuitable("it needs no row swap"))?;
    work.say("plu.method");
    Ok(values![
        P = Matrix::identity(given[A].rows).pick_rows(&echelon.order),
        L = echelon.lower,
        U = echelon.upper
    ])
}
