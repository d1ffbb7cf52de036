//! Systems that have to be set up: from a situation, or from another way of writing them.

mod chemistry;
pub(crate) mod economy;
pub(crate) mod mixture;
pub(crate) mod network;
pub(crate) mod reaction;
mod substitution;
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

pub(crate) const UNKNOWNS: Slot = Slot::new("x", "x", Shape::List);

/// What the situations share.
const SITUATION: Kind = Kind {
    name: "word-problem",
    sizes: Sizes::Fixed,
    answer: &[UNKNOWNS],
    fraction_free: |_| true,
    prompt: |_| "prompt-story",
    conventions: |_| Vec::new(),
    mistakes: &[
        mistake("unknowns-swapped", UNKNOWNS, Slip::SwapRows),
        mistake("arithmetic", UNKNOWNS, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};

/// The story that these numbers are told in. They decide it, so a stored problem keeps its story.
fn story_for<'a, T>(stories: &'a [T], numbers: &Matrix) -> &'a T {
    let sum: u64 = numbers.entries.iter().map(|entry| entry.numerator().unsigned_abs()).sum();
    &stories[(sum % stories.len() as u64) as usize]
}

/// The keys of the sentences that tell of a matrix column by column, and then of a right-hand side.
pub(crate) struct Story {
    opening: &'static str,
    column: &'static str,
    totals: &'static str,
    /// What those sentences call the number of a column, and its three entries.
    variables: [&'static str; 4],
}

impl Story {
    const fn new([opening, column, totals]: [&'static str; 3]) -> Story {
        Story { opening, column, totals, variables: ["number", "first", "second", "third"] }
    }

    pub(crate) fn tell(&self, a: &Matrix, b: &Matrix, work: &mut Work) {
        let entries = |column: &Matrix| {
            [0, 1, 2].map(|i| (self.variables[i + 1], tex::decimal(column.entries[i])))
        };
        work.say(self.opening);
        for (j, column) in a.column_vectors().enumerate() {
            let [first, second, third] = entries(&column);
            let number = (self.variables[0], tex::ordinals(&[j]));
            work.go_on(self.column, || [number, first, second, third]);
        }
        work.say_with(self.totals, || entries(b));
    }
}

/// Writes the system down and finds its one solution, in which no amount is negative.
pub(crate) fn solve_system(a: &Matrix, b: &Matrix, work: &mut Work) -> Result<Values, Reject> {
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
