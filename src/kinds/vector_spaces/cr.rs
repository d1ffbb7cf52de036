//! `A = CR`: the pivot columns times the non-zero rows of the reduced form.

use crate::kinds::prelude::*;
use crate::kinds::systems::rref::REDUCIBLE;

pub(crate) static KIND: Kind = Kind {
    name: "cr",
    title: "CR",
    summary: "Factor A into its pivot columns and the non-zero rows of its reduced form",
    answer: &[Slot::matrix("C"), Slot::matrix("R").sparse()],
    construct: |recipe, rank, draw| {
        let factors = Plan::of_rank(recipe, rank).build(recipe, draw)?;
        let chosen = [
            factors.a.pick_columns(&factors.pivots),
            factors.reduced().corner(rank, recipe.columns),
        ];
        built([factors.a], chosen)
    },
    solve,
    check: |given, answer, work| {
        work.check_equal("CR", &(&answer[0] * &answer[1]), "A", &given[0])
            && proof::is_rref_of(&given[0], &answer[1])
    },
    stated: |answer| answer[1].rows,
    mistakes: &[
        mistake("multiplier-sign", 1, Slip::Sign(Entries::AfterRowLead)),
        mistake("arithmetic", 1, Slip::Nudge(Entries::AfterRowLead)),
    ],
    ..REDUCIBLE
};

fn solve(given: &[Matrix], work: &mut Work) -> Result<Values, Reject> {
    let a = &given[0];
    require(!a.is_zero(), Reject::Unsuitable("the matrix is zero"))?;
    work.say("step.reduce");
    let (reduced, pivots) = work.reduce(a);
    work.say_with("step.pivot-columns", || [("positions", tex::ordinals(&pivots))]);
    Ok(vec![a.pick_columns(&pivots), reduced.corner(pivots.len(), a.columns)])
}
