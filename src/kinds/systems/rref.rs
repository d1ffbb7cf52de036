//! The reduced row echelon form.

use crate::kinds::prelude::*;

pub(crate) static KIND: Kind = Kind {
    name: "rref",
    title: "RREF",
    summary: "Find the reduced row echelon form",
    answer: &[Slot::new("rref", "R", Shape::Matrix).sparse()],
    objection: |_| None,
    classes,
    construct: |recipe, rank, draw| {
        let factors = Plan::of_rank(recipe, rank).build(recipe, draw)?;
        let reduced = factors.reduced();
        built([factors.a], [reduced])
    },
    solve: |given, work| {
        work.say("step.reduce");
        Ok(vec![work.reduce(&given[0]).0])
    },
    check: |given, answer, work| work.check_rref(&given[0], "A", &answer[0]),
    mistakes: &[
        mistake("multiplier-sign", 0, Slip::Sign(Entries::AfterRowLead)),
        mistake("arithmetic", 0, Slip::Nudge(Entries::AfterRowLead)),
    ],
    ..REDUCIBLE
};

/// What the kinds share that start by reducing a matrix with dependent columns.
pub(crate) const REDUCIBLE: Kind = Kind {
    sizes: Sizes::Any,
    default_size: (3, 4),
    options: &["rank", "free", "swaps"],
    pins: &[slot::L, slot::U, slot::DEPENDENCE],
    objection: |recipe| {
        (recipe.rank == Some(recipe.columns))
            .then(|| ("rank", "this kind needs a rank below the number of columns".into()))
    },
    classes: |recipe| vec![recipe.deficient_rank()],
    admit: |recipe, given, _| {
        require(
            recipe.rank.is_none_or(|rank| rank == proof::rank_at_least(&given[0])),
            Reject::Option("rank"),
        )
    },
    fraction_free: |_| true,
    symmetry: Symmetry::Equations,
    ..Kind::USUAL
};

/// A wide matrix has a zero row as often as not, so that guessing one does not pay.
fn classes(recipe: &Recipe) -> Vec<usize> {
    let mut ranks = (REDUCIBLE.classes)(recipe);
    if recipe.rank.is_none() && recipe.columns > recipe.rows && !ranks.contains(&recipe.rows) {
        ranks.push(recipe.rows);
    }
    ranks
}
