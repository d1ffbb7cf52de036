//! Powers of matrices whose eigenvalues are at most 2 or 3 in size.

use std::ops::RangeInclusive;

use super::eigenvalues::METHODS;
use crate::kinds::eigenproblems::eigenvalues::expand_if_full;
use crate::kinds::eigenproblems::power::{self, K, admit, allow_own, base, solve};
use crate::kinds::prelude::*;

pub(super) static KIND: Kind = Kind {
    methods: METHODS,
    bounds,
    settle: |recipe, own| {
        allow_own(recipe, own);
        expand_if_full(recipe);
    },
    construct: |recipe, class, draw| {
        let (a, _) = base(recipe, class, reach(recipe), draw)?;
        built(values![A = a, K = draw.within(&exponents(recipe))], values![])
    },
    solve: |given, work| solve(given, Work::eigenbasis, work),
    admit: |recipe, given, _| admit(recipe, given, Work::eigenbasis),
    ..power::KIND
};

/// Small eigenvalues leave room for an exponent at which diagonalising pays.
fn reach(recipe: &Recipe) -> i64 {
    by_size(recipe.rows, [3, 2, 2, 3, 3])
}

fn exponents(recipe: &Recipe) -> RangeInclusive<i64> {
    let large_values = reach(recipe) > 2 || recipe.eigenvalue_range.is_some() || recipe.pins.any();
    recipe.power.clone().unwrap_or(if large_values { 5..=7 } else { 7..=9 })
}

/// The answer grows with the largest eigenvalue, raised to the exponent.
fn bounds(recipe: &Recipe) -> Bounds {
    let range = recipe.eigenvalues(reach(recipe));
    let largest = range.start().abs().max(range.end().abs()).max(2);
    let answer = largest
        .saturating_pow(*exponents(recipe).end() as u32)
        .saturating_mul(if recipe.power.is_some() { 4 } else { 2 });
    let answer = answer.clamp(500, Bounds::WIDEST.answer);
    Bounds::new(12, answer, 2 * answer)
}
