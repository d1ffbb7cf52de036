//! The kinds that start by reducing a matrix with dependent columns.

use crate::construct::Factors;
use crate::kinds::prelude::*;

/// What they share.
pub(crate) const REDUCIBLE: Kind = Kind {
    sizes: Sizes::Any,
    default_size: (3, 4),
    options: &["rank", "free", "swaps"],
    pins: &[L, U, DEPENDENCE],
    objection: |recipe| {
        (recipe.rank == Some(recipe.columns))
            .then(|| ("rank", "this kind needs a rank below the number of columns".into()))
    },
    classes,
    bounds: |recipe| {
        let usual = (Kind::USUAL.bounds)(recipe);
        // There are few 2x2 matrices of rank one.
        Bounds {
            entry: if recipe.rows.max(recipe.columns) == 2 { 24 } else { usual.entry },
            ..usual
        }
    },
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

/// The highest rank that leaves a free variable.
pub(crate) fn highest_rank((rows, columns): (usize, usize)) -> usize {
    rows.min(columns - 1)
}

/// That rank and the one below, so that the dimensions have to be found. Rank one is left out if
/// there is another, because it is seen at a glance.
fn classes(recipe: &Recipe) -> Vec<usize> {
    let highest = highest_rank((recipe.rows, recipe.columns));
    let lowest = if highest > 2 && !recipe.pins.any() { highest - 1 } else { highest };
    recipe.rank.map_or_else(|| (lowest..=highest).collect(), |rank| vec![rank])
}

/// A matrix with scattered pivots, whose dependent columns do not all show at a glance.
pub(crate) fn scattered(plan: Plan, recipe: &Recipe, draw: &mut Draw) -> Result<Factors, Reject> {
    let factors = Plan { scattered: true, ..plan }.build(recipe, draw)?;
    // Before the second pivot, a dependent column is a multiple of the first.
    let takes_work = factors.pivots.get(1).is_none_or(|second| second + plan.rank <= plan.columns);
    require(takes_work || recipe.pins.any(), Reject::Degenerate).map(|()| factors)
}
