//! `A = CR`: the pivot columns times the non-zero rows of the reduced form.

use crate::construct::Factors;
use crate::kinds::prelude::*;
use crate::kinds::systems::reducible::{REDUCIBLE, scattered};

pub(crate) const C: Slot = Slot::matrix("C");
pub(crate) const R: Slot = Slot::matrix("R").sparse();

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
    answer: &[
        C.sides(Side::Rows, Side::Varies).printed(|answer, i, j| first_column(&answer[C], i, j)),
        R.sides(Side::Varies, Side::Columns).printed(|answer, i, j| first_column(&answer[R], i, j)),
    ],
    construct: |recipe, rank, draw| problem(scattered(Plan::of_rank(recipe, rank), recipe, draw)?),
    solve,
    check: |given, answer, work| {
        work.check_equal("CR", &(&answer[C] * &answer[R]), "A", &given[A])
            && proof::is_rref_of(&given[A], &answer[R])
    },
    prompt: |_| "prompt-open",
    stated: |answer| answer[R].rows,
    condition: |_| Some(ANY),
    mistakes: &[
        mistake("sign", R, Slip::Sign(Entries::AfterRowLead)),
        mistake("arithmetic", R, Slip::Nudge(Entries::AfterRowLead)),
    ],
    ..REDUCIBLE
};

/// The first column of each factor takes no work, so the form has it, unless it is the only one.
fn first_column(factor: &Matrix, i: usize, j: usize) -> Option<i64> {
    let is_printed = j == 0 && factor.columns > 1 && factor.column(0).is_integer();
    is_printed.then(|| factor[(i, 0)].numerator())
}

pub(crate) fn problem(factors: Factors) -> Result<Built, Reject> {
    let chosen = values![
        C = factors.a.pick_columns(&factors.pivots),
        R = factors.reduced().corner(factors.pivots.len(), factors.a.columns)
    ];
    built(values![A = factors.a], chosen)
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = &given[A];
    require(!a.is_zero(), Reject::Unsuitable("the matrix is zero"))?;
    work.say("step.reduce");
    let (reduced, pivots) = work.reduce(a);
    work.say_with("step.pivot-columns", || [("positions", tex::ordinals(&pivots))]);
    work.go_on("cr.read", || []);
    Ok(values![C = a.pick_columns(&pivots), R = reduced.corner(pivots.len(), a.columns)])
}
