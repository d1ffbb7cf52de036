//! How much of each of three things gives three totals: a blend, a production plan, a delivery.

use super::{SITUATION, Story, UNKNOWNS, check_system, solve_system, story_for};
use crate::kinds::prelude::*;

/// A column for one unit of each thing.
const A: Slot = slot::A.sides(Side::Exactly(3), Side::Exactly(3));
const B: Slot = slot::B.of_length(3);

pub(crate) const COOK: Story = Story {
    variables: ["mix", "protein", "fat", "fibre"],
    ..Story::new(["word-problem.mixes", "word-problem.scoop", "word-problem.blend"])
};

/// Each with the sentence that names its unknowns.
const STORIES: [(Story, &str); 5] = [
    (COOK, "word-problem.let-scoops"),
    (
        Story::new(["word-problem.workshop", "word-problem.model", "word-problem.hours"]),
        "word-problem.let-tables",
    ),
    (
        Story::new(["word-problem.fertilisers", "word-problem.bag", "word-problem.field"]),
        "word-problem.let-bags",
    ),
    (
        Story::new(["word-problem.mines", "word-problem.mine", "word-problem.order"]),
        "word-problem.let-days",
    ),
    (
        Story::new(["word-problem.alloys", "word-problem.bar", "word-problem.melt"]),
        "word-problem.let-bars",
    ),
];

pub(crate) static TASK: Kind = Kind {
    task: "mixture",
    title: "Mixture",
    summary: "Set up and solve a system for the amounts in a mixture",
    given: &[A, B],
    bounds: |_| Bounds { entry: 9, rhs: 99, answer: 12, step: 150 },
    construct: |recipe, _, draw| {
        let a = Matrix::from_fn(3, 3, |_, _| draw.within(&(1..=recipe.bounds.entry)));
        let x = Matrix::from_fn(3, 1, |_, _| draw.within(&(1..=recipe.bounds.answer)));
        let b = &a * &x;
        built(values![A = a, B = b], values![UNKNOWNS = x])
    },
    solve: |given, work| {
        work.say("word-problem.balance-totals");
        solve_system(&given[A], &given[B], work)
    },
    check: |given, answer, work| check_system(&given[A], &given[B], answer, work),
    setting: Some(setting),
    symmetry: Symmetry::Equations,
    ..SITUATION
};

fn setting(given: &Values, work: &mut Work) {
    let (story, unknowns) = story_for(&STORIES, &given[A]);
    story.tell(&given[A], &given[B], work);
    work.go_on(unknowns, || []);
}
