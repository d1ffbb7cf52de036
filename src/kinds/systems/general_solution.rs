//! Every solution of a consistent system: construction 6.

use super::free_variables::{NULL_BASIS, admit, is_free, read_solutions};
use super::reducible::{REDUCIBLE, scattered};
use crate::construct::{Factors, solution};
use crate::kinds::prelude::*;
use crate::solve::{particular_solution, special_solutions};

pub(crate) const PARTICULAR: Slot = Slot::new("particular", r"\mathbf{p}", Shape::Vector).sparse();

const ANY: Condition = Condition::new(&[
    Test::Equal(Term::Product(&[A.given(), PARTICULAR.typed()]), B.given()),
    BASIS.any_basis(),
])
.asked_by("prompt-any");

pub(crate) static KIND: Kind = Kind {
    name: "general-solution",
    title: "General solution",
    summary: "Write every solution of Ax = b in parametric vector form",
    options: &["rank", "free", "swaps", "solution-range", "display"],
    pins: &[L, U, DEPENDENCE, X],
    given: &[A, B],
    answer: &[
        PARTICULAR.printed(|answer, i, _| is_free(&answer[BASIS], i).then_some(0)),
        NULL_BASIS,
    ],
    bounds: |_| Bounds::new(12, 12, 99),
    construct: |recipe, rank, draw| {
        with_right_side(scattered(Plan::of_rank(recipe, rank), recipe, draw)?, recipe, draw)
    },
    solve,
    check,
    admit,
    prompt: |_| "prompt-parametric",
    conventions: |_| Vec::new(),
    stated: |answer| answer[BASIS].rows,
    condition: |_| Some(ANY),
    is_also_right: |given, answer| {
        &given[A] * &answer[PARTICULAR] == given[B]
            && proof::is_null_basis(&given[A], &answer[BASIS])
    },
    mistakes: &[
        mistake("special-sign", BASIS, Slip::Sign(Entries::BeforeRowEnd)),
        mistake("sign", PARTICULAR, Slip::Sign(Entries::Any)),
        mistake("arithmetic", PARTICULAR, Slip::Nudge(Entries::Any)),
    ],
    ..REDUCIBLE
};

pub(crate) fn with_right_side(
    factors: Factors,
    recipe: &Recipe,
    draw: &mut Draw,
) -> Result<Built, Reject> {
    let (x, b) = solution(recipe, &factors.a, &factors.pivots, draw)?;
    let basis = special_solutions(&factors.reduced(), &factors.pivots, recipe.columns);
    // A pinned solution need not be the one whose free variables are zero.
    built(
        values![A = factors.a, B = b],
        values![PARTICULAR = (!recipe.pins.get("x").is_set()).then_some(x), BASIS = basis],
    )
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let n = given[A].columns;
    work.say("step.reduce-augmented");
    let (reduced, pivots) = work.gauss_jordan(given[A].beside(&given[B]), n, n + 1);
    require(!pivots.contains(&n), Reject::Unsuitable("the system has no solution"))?;
    require(pivots.len() < n, Reject::Unsuitable("the system has no free variable"))?;
    let basis = read_solutions((&reduced, &pivots), ('x', n), work);
    work.say("general-solution.particular");
    Ok(values![PARTICULAR = particular_solution(&reduced, &pivots), BASIS = basis])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let solves = work.check_equal(
        r"A\mathbf{p}",
        &(&given[A] * &answer[PARTICULAR]),
        r"\mathbf{b}",
        &given[B],
    );
    work.show(|| tex::images("A", &given[A], 's', &answer[BASIS]));
    solves && proof::is_null_basis(&given[A], &answer[BASIS])
}
