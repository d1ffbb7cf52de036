//! Systems that have to be set up: from a situation, or from another way of writing them.

mod economy;
mod mixture;
mod network;
mod reaction;
mod translation;

use crate::kinds::prelude::*;
use crate::solve::particular_solution;

pub(crate) static KIND: Kind = Kind {
    other_tasks: &[
        &reaction::TASK,
        &mixture::TASK,
        &economy::TASK,
        &translation::TO_MATRIX,
        &translation::TO_VECTORS,
        &translation::FROM_VECTORS,
    ],
    ..network::TASK
};

const UNKNOWNS: Slot = Slot::new("x", "x", Shape::List);

/// What the situations share.
const SITUATION: Kind = Kind {
    name: "word-problem",
    sizes: Sizes::Fixed,
    answer: &[UNKNOWNS],
    fraction_free: |_| true,
    conventions: |_| Vec::new(),
    mistakes: &[
        mistake("unknowns-swapped", UNKNOWNS, Slip::SwapRows),
        mistake("arithmetic", UNKNOWNS, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};

/// Writes the system down and finds its one solution, in which no amount is negative.
fn solve_system(a: &Matrix, b: &Matrix, work: &mut Work) -> Result<Values, Reject> {
    work.show(|| [tex::equations(a, b)]);
    work.say("step.reduce-augmented");
    let (reduced, pivots) = work.reduce_whole(a.beside(b), a.columns, a.columns);
    let is_consistent = (pivots.len()..a.rows).all(|i| reduced[(i, a.columns)].is_zero());
    require(
        pivots.len() == a.columns && is_consistent,
        Reject::Unsuitable("its system does not have just one solution"),
    )?;
    let x = particular_solution(&reduced, &pivots);
    require(is_non_negative(&x), Reject::Unsuitable("an amount would be negative"))?;
    Ok(values![UNKNOWNS = x])
}

fn is_non_negative(amounts: &Matrix) -> bool {
    amounts.entries.iter().all(|amount| !amount.is_negative())
}

/// Puts the answer into each equation.
fn check_system(a: &Matrix, b: &Matrix, answer: &Values, work: &mut Work) -> bool {
    let x = &answer[UNKNOWNS];
    work.say("word-problem.check");
    work.show(|| {
        let values = || x.entries.iter().map(|&value| tex::factors(&[value]));
        (0..a.rows).map(move |i| tex::is(&tex::linear(a.row(i), values()), b.entries[i]))
    });
    a * x == *b
}
