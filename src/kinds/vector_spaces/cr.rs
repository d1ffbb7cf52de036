//! `A = CR`: the pivot columns times the non-zero rows of the reduced form.

use crate::kinds::prelude::*;
use crate::kinds::systems::reducible::REDUCIBLE;

const C: Slot = Slot::matrix("C");
const R: Slot = Slot::matrix("R").sparse();

const ANY: Condition = Condition::new(&[
    Test::Equal(Term::Product(&[C.typed(), R.typed()]), A.given()),
    Test::Independent(Term::Transpose(&C.typed())),
    Test::Independent(R.typed()),
])
.asked_by("prompt-any");

pub(crate) static KIND: Kind = Kind {
    name: "cr",
    title: "CR",
    summary: "Factor A into its pivot columns and the non-zero rows of its reduced form",
    answer: &[C, R],
    construct: |recipe, rank, draw| {
        let factors = Plan::of_rank(recipe, rank).build(recipe, draw)?;
        let chosen = values![
            C = factors.a.pick_columns(&factors.pivots),
            R = factors.reduced().corner(rank, recipe.columns)
        ];
        built(values![A = factors.a], chosen)
    },
    solve,
    check: |given, answer, work| {
        work.check_equal("CR", &(&answer[C] * &answer[R]), "A", &given[A])
            && proof::is_rref_of(&given[A], &answer[R])
    },
    room: |_, (m, n), slot| Some(if slot == C { (m, m.min(n)) } else { (m.min(n), n) }),
    prompt: |_| "prompt-open",
    stated: |answer| answer[R].rows,
    condition: |_| Some(ANY),
    mistakes: &[
        mistake("sign", R, Slip::Sign(Entries::AfterRowLead)),
        mistake("arithmetic", R, Slip::Nudge(Entries::AfterRowLead)),
    ],
    ..REDUCIBLE
};

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = &given[A];
    require(!a.is_zero(), Reject::Unsuitable("the matrix is zero"))?;
    work.say("step.reduce");
    let (reduced, pivots) = work.reduce(a);
    work.say_with("step.pivot-columns", || [("positions", tex::ordinals(&pivots))]);
    Ok(values![C = a.pick_columns(&pivots), R = reduced.corner(pivots.len(), a.columns)])
}
