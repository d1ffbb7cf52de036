//! The kinds that reduce a matrix: one method, one rank to a pool, and prompts that state it.

use crate::editions::second::spaces::bases;
use crate::kinds::prelude::*;
use crate::kinds::systems::{rref, system};
use crate::kinds::vector_spaces::{coordinates, rank};

pub(super) static SYSTEM: Kind = Kind {
    options: &["solutions", "rank", "free", "swaps", "solution-range", "display"],
    methods: &[],
    construct: |recipe, class, draw| system::construct(Plan::of_rank, recipe, class, draw),
    asks: system::asks,
    prompt: system::prompt,
    ..system::KIND
};

pub(super) static RREF: Kind = Kind {
    bounds: Kind::USUAL.bounds,
    construct: |recipe, rank, draw| rref::construct(Plan::of_rank(recipe, rank), recipe, draw),
    ..rref::KIND
};

pub(super) static RANK: Kind =
    Kind { default_size: (3, 3), bounds: Kind::USUAL.bounds, classes: rank::ranks, ..rank::KIND };

pub(super) static COORDINATES: Kind = Kind { sizes: Sizes::Square, ..coordinates::KIND };

const fn with_stated_rank(kind: &Kind) -> Kind {
    Kind {
        classes: |recipe| vec![recipe.deficient_rank()],
        room: Kind::USUAL.room,
        prompt: Kind::USUAL.prompt,
        ..*kind
    }
}

pub(super) static GENERAL_SOLUTION: Kind = with_stated_rank(&bases::GENERAL_SOLUTION);
pub(super) static NULL_SPACE: Kind =
    Kind { bounds: Kind::USUAL.bounds, ..with_stated_rank(&bases::NULL_SPACE) };
pub(super) static SUBSPACES: Kind =
    Kind { bounds: Kind::USUAL.bounds, ..with_stated_rank(&bases::SUBSPACES) };
pub(super) static CR: Kind = Kind { bounds: Kind::USUAL.bounds, ..with_stated_rank(&bases::CR) };
