//! The kinds that start by reducing a matrix with dependent columns.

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
fn highest_rank((rows, columns): (usize, usize)) -> usize {
    rows.min(columns - 1)
}

/// That rank and the one below, so that the dimensions have to be found. Rank one is left out if
/// there is another, because it is seen at a glance.
fn classes(recipe: &Recipe) -> Vec<usize> {
    let highest = highest_rank((recipe.rows, recipe.columns));
    let lowest = if highest > 2 && !recipe.pins.any() { highest - 1 } else { highest };
    recipe.rank.map_or_else(|| (lowest..=highest).collect(), |rank| vec![rank])
}

/// The room for a basis of a null space, in a form that allows for both of those ranks.
pub(crate) fn null_room(size: (usize, usize), length: usize) -> (usize, usize) {
    (length - (highest_rank(size) - 1).max(1), length)
}
