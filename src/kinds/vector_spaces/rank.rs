//! The rank: construction 2.

use crate::kinds::prelude::*;
use crate::kinds::systems::rref::REDUCIBLE;

const RANK: Slot = Slot::new("rank", r"\operatorname{rank}A", Shape::Count);

pub(crate) static KIND: Kind = Kind {
    name: "rank",
    title: "Rank",
    summary: "Find the rank",
    default_size: (3, 3),
    answer: &[RANK],
    objection: |_| None,
    classes,
    construct: |recipe, rank, draw| {
        built(values![A = Plan::of_rank(recipe, rank).build(recipe, draw)?.a], values![RANK = rank])
    },
    solve,
    check,
    symmetry: Symmetry::Matrix,
    mistakes: &[mistake("rank", RANK, Slip::Count)],
    ..REDUCIBLE
};

/// The three highest ranks. Elimination ends too soon at a lower one to be as much work.
fn classes(recipe: &Recipe) -> Vec<usize> {
    let full = recipe.full_rank();
    // A matrix of rank one has a zero only in a zero row or column.
    let needs_zero = recipe.swaps == Some(Presence::Required)
        || recipe.zeros.as_ref().is_some_and(|zeros| *zeros.start() > 0);
    let lowest = (full - 2).max(if needs_zero { 2 } else { 1 });
    recipe.rank.map_or_else(|| (lowest..=full).collect(), |rank| vec![rank])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    work.say("step.forward");
    let rank = work.forward(&given[A]).pivots.len();
    // Many students go on to the reduced form, so its numbers are bounded too.
    let mut further = Work::default();
    further.reduce(&given[A]);
    work.largest = work.largest.max(further.largest);
    work.say("rank.method");
    Ok(values![RANK = rank])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let a = &given[A];
    let (reduced, pivots) = Work::default().reduce(a);
    if pivots.len() < a.columns {
        work.say("rank.check-dependent");
        work.show(|| {
            let combination = |j: usize| {
                tex::sum(
                    pivots.iter().enumerate().map(|(i, &p)| (reduced[(i, j)], tex::bold('a', p))),
                )
            };
            (0..a.columns)
                .filter(|j| !pivots.contains(j))
                .map(|j| format!("{}={}", tex::bold('a', j), combination(j)))
                .collect::<Vec<_>>()
        });
    } else {
        work.say("rank.check-full");
        work.show(|| {
            let rows = a.pick_rows(&Work::default().forward(&a.transpose()).pivots);
            [format!(r"\det{}={}", tex::matrix(&rows), tex::number(proof::determinant(&rows)))]
        });
    }
    proof::is_rref_of(a, &reduced) && answer.count(RANK) == pivots.len()
}
