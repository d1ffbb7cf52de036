//! Reductions whose pivots mostly stand in the first columns.

use crate::kinds::prelude::*;
use crate::kinds::systems::{rref, system};

pub(super) static SYSTEM: Kind = Kind {
    construct: |recipe, class, draw| {
        let problem = system::construct(Plan::of_rank, recipe, class, draw)?;
        // With a second column that is a multiple of the first, little is left to find.
        let is_plain = recipe.columns > 2
            && proof::rank_at_least(&problem.given[A].corner(recipe.rows, 2)) < 2;
        require(
            !is_plain
                || recipe.rank.is_some()
                || recipe.rows < 3
                || recipe.pins.any()
                || draw.pick(3) == 0,
            Reject::Degenerate,
        )?;
        Ok(problem)
    },
    ..system::KIND
};

pub(super) static RREF: Kind = Kind {
    construct: |recipe, class, draw| {
        rref::construct(Plan::of_rank(recipe, rref::rank_for(recipe, class, draw)), recipe, draw)
    },
    ..rref::KIND
};
