//! A basis of the null space.

use crate::construct::Factors;
use crate::kinds::prelude::*;
use crate::kinds::systems::free_variables::{NULL_BASIS, admit, read_solutions};
use crate::kinds::systems::reducible::{REDUCIBLE, scattered};
use crate::solve::special_solutions;

const ANY: Condition = Condition::new(&[BASIS.any_basis()]).asked_by("prompt-any");

pub(crate) static KIND: Kind = Kind {
    name: "null-space",
    title: "Null space",
    summary: "Find a basis of the solutions of Ax = 0",
    answer: &[NULL_BASIS],
    construct: |recipe, rank, draw| problem(scattered(Plan::of_rank(recipe, rank), recipe, draw)?),
    solve,
    check: |given, answer, work| {
        work.say("check.multiply");
        work.show(|| tex::images("A", &given[A], 's', &answer[BASIS]));
        proof::is_null_basis(&given[A], &answer[BASIS])
    },
    admit,
    prompt: |_| "prompt-any",
    conventions: |_| Vec::new(),
    stated: |answer| answer[BASIS].rows,
    condition: |_| Some(ANY),
    is_also_right: |given, answer| proof::is_null_basis(&given[A], &answer[BASIS]),
    mistakes: &[
        mistake("special-sign", BASIS, Slip::Sign(Entries::BeforeRowEnd)),
        mistake("arithmetic", BASIS, Slip::Nudge(Entries::BeforeRowEnd)),
    ],
    ..REDUCIBLE
};

pub(crate) fn problem(factors: Factors) -> Result<Built, Reject> {
    let basis = special_solutions(&factors.reduced(), &factors.pivots, factors.a.columns);
    built(values![A = factors.a], values![BASIS = basis])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = &given[A];
    work.say("step.reduce-homogeneous");
    let (reduced, pivots) = work.reduce(a);
    require(
        pivots.len() < a.columns,
        Reject::Unsuitable("the null space holds only the zero vector"),
    )?;
    let basis = read_solutions((&reduced, &pivots), ('x', a.columns), work);
    work.say("step.null-basis");
    Ok(values![BASIS = basis])
}
