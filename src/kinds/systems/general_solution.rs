//! Every solution of a consistent system: construction 6.

use super::rref::REDUCIBLE;
use crate::construct::solution;
use crate::kinds::prelude::*;
use crate::solve::special_solutions;

pub(crate) static KIND: Kind = Kind {
    name: "general-solution",
    title: "General solution",
    summary: "Write every solution of Ax = b as a particular one plus special solutions",
    options: &["rank", "free", "swaps", "solution-range", "display"],
    pins: &[slot::L, slot::U, slot::DEPENDENCE, slot::X],
    given: &[slot::A, slot::B],
    answer: &[Slot::new("particular", r"\mathbf{p}", Shape::Vector).sparse(), slot::BASIS],
    bounds: |_| Bounds::new(12, 12, 99),
    construct,
    solve,
    check,
    stated: |answer| answer[1].rows,
    mistakes: &[
        mistake("special-sign", 1, Slip::Sign(Entries::BeforeRowEnd)),
        mistake("sign", 0, Slip::Sign(Entries::Any)),
        mistake("arithmetic", 0, Slip::Nudge(Entries::Any)),
    ],
    ..REDUCIBLE
};

fn construct(recipe: &Recipe, rank: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let factors = Plan::of_rank(recipe, rank).build(recipe, draw)?;
    let (x, b) = solution(recipe, &factors.a, &factors.pivots, draw)?;
    let basis = special_solutions(&factors.reduced(), &factors.pivots, recipe.columns);
    // A pinned solution need not be the one whose free variables are zero.
    built([factors.a, b], [if recipe.pins.get("x").is_set() { Matrix::NONE } else { x }, basis])
}

fn solve(given: &[Matrix], work: &mut Work) -> Result<Values, Reject> {
    let n = given[0].columns;
    work.say("step.reduce-augmented");
    let (reduced, pivots) = work.gauss_jordan(given[0].beside(&given[1]), n, n + 1);
    require(!pivots.contains(&n), Reject::Unsuitable("the system has no solution"))?;
    require(pivots.len() < n, Reject::Unsuitable("the system has no free variable"))?;
    let mut particular = Matrix::zeros(n, 1);
    pivots.iter().enumerate().for_each(|(row, &j)| particular.entries[j] = reduced[(row, n)]);
    work.say_with("step.free-variables", || [("variables", tex::free_variables(&pivots, n))]);
    work.say("general-solution.particular");
    Ok(vec![particular, special_solutions(&reduced, &pivots, n)])
}

fn check(given: &[Matrix], answer: &[Matrix], work: &mut Work) -> bool {
    let solves =
        work.check_equal(r"A\mathbf{p}", &(&given[0] * &answer[0]), r"\mathbf{b}", &given[1]);
    work.show(|| tex::images("A", &given[0], 's', &answer[1]));
    solves && proof::is_null_basis(&given[0], &answer[1])
}
