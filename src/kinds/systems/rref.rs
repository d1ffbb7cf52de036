//! The reduced row echelon form.

use super::reducible::REDUCIBLE;
use crate::kinds::prelude::*;

const RREF: Slot = Slot::new("rref", "R", Shape::Matrix).sparse();

pub(crate) static KIND: Kind = Kind {
    name: "rref",
    title: "RREF",
    summary: "Find the reduced row echelon form",
    answer: &[RREF],
    objection: |_| None,
    classes,
    construct: |recipe, class, draw| {
        construct(Plan::scattered(recipe, rank_for(recipe, class, draw)), recipe, draw)
    },
    solve: |given, work| {
        work.say("step.reduce");
        Ok(values![RREF = work.reduce(&given[A]).0])
    },
    check: |given, answer, work| work.check_rref(&given[A], "A", &answer[RREF]),
    mistakes: &[
        mistake("sign", RREF, Slip::Sign(Entries::AfterRowLead)),
        mistake("arithmetic", RREF, Slip::Nudge(Entries::AfterRowLead)),
    ],
    ..REDUCIBLE
};

/// A wide matrix has a zero row as often as not, so that guessing one does not pay.
fn classes(recipe: &Recipe) -> Vec<usize> {
    let mut ranks = vec![recipe.deficient_rank()];
    if recipe.rank.is_none() && recipe.columns > recipe.rows && !ranks.contains(&recipe.rows) {
        ranks.push(recipe.rows);
    }
    ranks
}

/// Now and then every column has a pivot, so that a zero row is no certainty.
pub(crate) fn rank_for(recipe: &Recipe, class: usize, draw: &mut Draw) -> usize {
    let open = recipe.rank.is_none() && recipe.rows >= recipe.columns && !recipe.pins.any();
    if open && draw.pick(5) == 0 { recipe.columns } else { class }
}

pub(crate) fn construct(plan: Plan, recipe: &Recipe, draw: &mut Draw) -> Result<Built, Reject> {
    let factors = plan.build(recipe, draw)?;
    let reduced = factors.reduced();
    built(values![A = factors.a], values![RREF = reduced])
}
