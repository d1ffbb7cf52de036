//! The reduced row echelon form.

use crate::kinds::prelude::*;

const RREF: Slot = Slot::new("rref", "R", Shape::Matrix).sparse();

pub(crate) static KIND: Kind = Kind {
    name: "rref",
    title: "RREF",
    summary: "Find the reduced row echelon form",
    answer: &[RREF],
    objection: |_| None,
    classes,
    construct: |recipe, rank, draw| {
        let factors = Plan::of_rank(recipe, rank).build(recipe, draw)?;
        let reduced = factors.reduced();
        built(values![A = factors.a], values![RREF = reduced])
    },
    solve: |given, work| {
        work.say("step.reduce");
        Ok(values![RREF = work.reduce(&given[A]).0])
    },
    check: |given, answer, work| work.check_rref(&given[A], "A", &answer[RREF]),
    mistakes: &[
        mistake("multiplier-sign", RREF, Slip::Sign(Entries::AfterRowLead)),
        mistake("arithmetic", RREF, Slip::Nudge(Entries::AfterRowLead)),
    ],
    ..REDUCIBLE
};

/// What the kinds share that start by reducing a matrix with dependent columns.
pub(crate) const REDUCIBLE: Kind = Kind {
    sizes: Sizes::Any,
    default_size: (3, 4),
    options: &["rank", "free", "swaps"],
    pins: &[L, U, DEPENDENCE],
    objection: |recipe| {
        (recipe.rank == Some(recipe.columns))
            .then(|| ("rank", "this kind needs a rank below the number of columns".into()))
    },
    classes: |recipe| vec![recipe.deficient_rank()],
    admit: |recipe, given, _| {
        require(
            recipe.rank.is_none_or(|rank| rank == proof::rank_at_least(&given[A])),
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
