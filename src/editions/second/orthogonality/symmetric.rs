//! Larger numbers, rows combined to find eigenvalues, and a rule for every open column.

use super::factors::loose;
use crate::construct::stretched;
use crate::kinds::eigenproblems::eigenvalues::has_repeats;
use crate::kinds::prelude::*;
use crate::kinds::symmetric_matrices::{quadratic_form, singular_values, spectral, svd};

pub(super) static SPECTRAL: Kind = Kind {
    answer: &[loose(spectral::COLUMNS, 'n').whole(Whole::EitherSign), D],
    settle: spectral::settle,
    construct: spectral::from_directions,
    prompt: Kind::USUAL.prompt,
    conventions: |recipe| {
        let order = if recipe.approach.descending { "rule.descending" } else { "rule.ascending" };
        let more = when(Presence::may(recipe.repeated), "rule.gram-schmidt")
            .chain(when(Presence::may(recipe.roots), "rule.unit-vectors"));
        [order, "convention-signs"].into_iter().chain(more).collect()
    },
    condition: |_| Some(spectral::ANY),
    ..spectral::KIND
};

pub(super) static QUADRATIC_FORM: Kind =
    Kind { settle: Kind::USUAL.settle, construct: quadratic_form::shifted, ..quadratic_form::KIND };

pub(super) static SINGULAR_VALUES: Kind = Kind {
    answer: &[singular_values::SQUARES, singular_values::VECTOR.whole(Whole::EitherSign)],
    bounds: |recipe| match (recipe.rows.max(recipe.columns), recipe.full_rank()) {
        (2, _) => Bounds::new(16, 350, 9_000),
        (_, 2 | 3) => Bounds::new(9, 150, 5_000),
        _ => Bounds::new(9, 150, 200_000),
    },
    settle: Kind::USUAL.settle,
    construct: |recipe, _, draw| {
        let size = (recipe.rows.max(recipe.columns), recipe.full_rank());
        svd::upright(recipe, stretched(recipe, size, draw)?)
    },
    conventions: Kind::USUAL.conventions,
    ..singular_values::KIND
};

const FACTORS: &[Slot] =
    &[loose(svd::LEFT, 'm'), loose(Slot { label: "S", ..svd::S }, 'n'), loose(svd::RIGHT, 'n')];

pub(super) static SVD: Kind = Kind {
    default_size: (3, 3),
    answer: FACTORS,
    bounds: svd::wide_bounds,
    settle: |recipe, own| {
        let repeats = |(given, answer): &Solved| {
            has_repeats(&svd::squares(answer, given[A].rows.max(given[A].columns)))
        };
        let open = recipe.rows.max(recipe.columns) - recipe.rank.unwrap_or(recipe.full_rank());
        allow_if(&mut recipe.repeated, open > 1 || own.iter().any(repeats));
        settle_roots(recipe, own, FACTORS, false);
    },
    construct: |recipe, _, draw| svd::from_factors(recipe, draw),
    check: |given, answer, work| svd::check("USV^T", given, answer, work),
    prompt: |_| "prompt-full",
    conventions: |recipe| {
        let more = when(Presence::may(recipe.repeated), "convention-several")
            .chain(when(Presence::may(recipe.roots), "rule.unit-vectors"));
        ["convention-full"].into_iter().chain(more).collect()
    },
    condition: |_| Some(svd::ANY),
    ..svd::KIND
};
