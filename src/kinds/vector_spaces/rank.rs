//! The rank: construction 2.

use crate::kinds::prelude::*;
use crate::kinds::systems::reducible::REDUCIBLE;

pub(crate) const RANK: Slot = Slot::new("rank", r"\operatorname{rank}A", Shape::Count);

pub(crate) static KIND: Kind = Kind {
    name: "rank",
    title: "Rank",
    summary: "Find the rank",
    default_size: (4, 4),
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

/// Up to three of the highest ranks. Elimination ends too soon at a lower one to be as much work,
/// and rank one is seen at a glance.
fn classes(recipe: &Recipe) -> Vec<usize> {
    let ranks = ranks(recipe);
    ranks.iter().copied().filter(|&rank| rank > 1 || ranks.len() < 3).collect()
}

pub(crate) fn ranks(recipe: &Recipe) -> Vec<usize> {
    let full = recipe.full_rank();
    // A matrix of rank one has a zero only in a zero row or column.
    let needs_zero = recipe.swaps == Some(Presence::Required)
        || recipe.zeros.as_ref().is_some_and(|zeros| *zeros.start() > 0);
    let lowest = (full - 2).max(if needs_zero { 2 } else { 1 });
    recipe.rank.map_or_else(|| (lowest..=full).collect(), |rank| vec![rank])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    work.say("step.forward");
    let rank = work.echelon(given[A].clone(), given[A].columns).1.len();
    // Many students go on to the reduced form, so its numbers are bounded too.
    let mut further = Work::new(work.approach);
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
        work.check_independent(a, "rank.check-full");
    }
    proof::is_rref_of(a, &reduced) && answer.count(RANK) == pivots.len()
}
