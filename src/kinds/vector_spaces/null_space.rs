//! A basis of the null space.

use crate::kinds::prelude::*;
use crate::kinds::systems::rref::REDUCIBLE;
use crate::solve::special_solutions;

pub(crate) static KIND: Kind = Kind {
    name: "null-space",
    title: "Null space",
    summary: "Find the special solutions of Ax = 0",
    answer: &[slot::BASIS],
    construct: |recipe, rank, draw| {
        let factors = Plan::of_rank(recipe, rank).build(recipe, draw)?;
        let basis = special_solutions(&factors.reduced(), &factors.pivots, recipe.columns);
        built([factors.a], [basis])
    },
    solve,
    check: |given, answer, work| {
        work.say("check.multiply");
        work.show(|| tex::images("A", &given[0], 's', &answer[0]));
        proof::is_null_basis(&given[0], &answer[0])
    },
    stated: |answer| answer[0].rows,
    mistakes: &[
        mistake("special-sign", 0, Slip::Sign(Entries::BeforeRowEnd)),
        mistake("arithmetic", 0, Slip::Nudge(Entries::BeforeRowEnd)),
    ],
    ..REDUCIBLE
};

fn solve(given: &[Matrix], work: &mut Work) -> Result<Values, Reject> {
    let a = &given[0];
    work.say("step.reduce");
    let (reduced, pivots) = work.reduce(a);
    require(
        pivots.len() < a.columns,
        Reject::Unsuitable("the null space holds only the zero vector"),
    )?;
    work.say_with("step.free-variables", || {
        [("variables", tex::free_variables(&pivots, a.columns))]
    });
    Ok(vec![special_solutions(&reduced, &pivots, a.columns)])
}
