//! A basis of the null space.

use crate::kinds::prelude::*;
use crate::kinds::systems::reducible::{REDUCIBLE, null_room};
use crate::solve::special_solutions;

const ANY: Condition = Condition::new(&[BASIS.any_basis()]).asked_by("prompt-any");

pub(crate) static KIND: Kind = Kind {
    name: "null-space",
    title: "Null space",
    summary: "Find the special solutions of Ax = 0",
    answer: &[BASIS],
    construct: |recipe, rank, draw| {
        let factors = Plan::of_rank(recipe, rank).build(recipe, draw)?;
        let basis = special_solutions(&factors.reduced(), &factors.pivots, recipe.columns);
        built(values![A = factors.a], values![BASIS = basis])
    },
    solve,
    check: |given, answer, work| {
        work.say("check.multiply");
        work.show(|| tex::images("A", &given[A], 's', &answer[BASIS]));
        proof::is_null_basis(&given[A], &answer[BASIS])
    },
    room: |_, size, _| Some(null_room(size, size.1)),
    prompt: |_| "prompt-open",
    stated: |answer| answer[BASIS].rows,
    condition: |_| Some(ANY),
    is_also_right: |given, answer| proof::is_null_basis(&given[A], &answer[BASIS]),
    mistakes: &[
        mistake("special-sign", BASIS, Slip::Sign(Entries::BeforeRowEnd)),
        mistake("arithmetic", BASIS, Slip::Nudge(Entries::BeforeRowEnd)),
    ],
    ..REDUCIBLE
};

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = &given[A];
    work.say("step.reduce");
    let (reduced, pivots) = work.reduce(a);
    require(
        pivots.len() < a.columns,
        Reject::Unsuitable("the null space holds only the zero vector"),
    )?;
    work.say_with("step.free-variables", || {
        [("variables", tex::free_variables(&pivots, a.columns))]
    });
    Ok(values![BASIS = special_solutions(&reduced, &pivots, a.columns)])
}
