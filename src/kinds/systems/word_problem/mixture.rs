//! A blend of three mixes with given totals of three nutrients.

use super::{SITUATION, UNKNOWNS, check_system, solve_system};
use crate::kinds::prelude::*;

/// A column for a scoop of each mix.
const A: Slot = slot::A.sides(Side::Exactly(3), Side::Exactly(3));
const B: Slot = slot::B.of_length(3);

pub(super) static TASK: Kind = Kind {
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
        work.say("word-problem.balance-nutrients");
        solve_system(&given[A], &given[B], work)
    },
    check: |given, answer, work| check_system(&given[A], &given[B], answer, work),
    setting: Some(setting),
    prompt: |_| "prompt-mixture",
    symmetry: Symmetry::Equations,
    ..SITUATION
};

fn setting(given: &Values, work: &mut Work) {
    let nutrients = |grams: &Matrix| {
        [("protein", 0), ("fat", 1), ("fibre", 2)]
            .map(|(name, i)| (name, tex::decimal(grams.entries[i])))
    };
    work.say("word-problem.mixes");
    for (j, scoop) in given[A].column_vectors().enumerate() {
        let [protein, fat, fibre] = nutrients(&scoop);
        work.go_on("word-problem.scoop", || [("mix", tex::ordinals(&[j])), protein, fat, fibre]);
    }
    work.say_with("word-problem.blend", || nutrients(&given[B]));
}
