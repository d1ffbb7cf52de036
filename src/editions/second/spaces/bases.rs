//! Bases by a rule, in forms with room for either of two ranks, and mostly with leading pivots.

use crate::kinds::orthogonality::orthogonal_complement;
use crate::kinds::prelude::*;
use crate::kinds::systems::general_solution::{self, PARTICULAR};
use crate::kinds::systems::reducible::{REDUCIBLE, highest_rank};
use crate::kinds::vector_spaces::span::VECTORS;
use crate::kinds::vector_spaces::subspaces::{self, COLUMN, LEFT_NULL, NULL, ROW};
use crate::kinds::vector_spaces::{cr, null_space};

/// The room for a basis of a null space.
fn null_room(size: (usize, usize), length: usize) -> (usize, usize) {
    (length - (highest_rank(size) - 1).max(1), length)
}

const fn by_rule(kind: &Kind) -> Kind {
    Kind {
        admit: REDUCIBLE.admit,
        prompt: |_| "prompt-open",
        conventions: Kind::USUAL.conventions,
        ..*kind
    }
}

pub(crate) static GENERAL_SOLUTION: Kind = Kind {
    answer: &[PARTICULAR, BASIS],
    construct: |recipe, rank, draw| {
        let factors = Plan::of_rank(recipe, rank).build(recipe, draw)?;
        general_solution::with_right_side(factors, recipe, draw)
    },
    room: |_, size, slot| (slot == BASIS).then(|| null_room(size, size.1)),
    ..by_rule(&general_solution::KIND)
};

pub(crate) static NULL_SPACE: Kind = Kind {
    answer: &[BASIS],
    construct: |recipe, rank, draw| {
        null_space::problem(Plan::of_rank(recipe, rank).build(recipe, draw)?)
    },
    room: |_, size, _| Some(null_room(size, size.1)),
    ..by_rule(&null_space::KIND)
};

pub(crate) static SUBSPACES: Kind = Kind {
    answer: &[COLUMN, ROW, NULL, LEFT_NULL],
    construct: |recipe, rank, draw| {
        subspaces::problem(Plan::of_rank(recipe, rank).build(recipe, draw)?)
    },
    room: |_, (m, n), slot| {
        let length = if slot == ROW || slot == NULL { n } else { m };
        let is_null = slot == NULL || slot == LEFT_NULL;
        Some(if is_null { null_room((m, n), length) } else { (m.min(n), length) })
    },
    mistakes: &[
        mistake("sign", ROW, Slip::Sign(Entries::AfterRowLead)),
        mistake("special-sign", NULL, Slip::Sign(Entries::BeforeRowEnd)),
        mistake("special-sign", LEFT_NULL, Slip::Sign(Entries::BeforeRowEnd)),
    ],
    ..by_rule(&subspaces::FOUR)
};

pub(crate) static CR: Kind = Kind {
    answer: &[cr::C, cr::R],
    construct: |recipe, rank, draw| cr::problem(Plan::of_rank(recipe, rank).build(recipe, draw)?),
    room: |_, (m, n), slot| Some(if slot == cr::C { (m, m.min(n)) } else { (m.min(n), n) }),
    ..cr::KIND
};

pub(super) static ORTHOGONAL_COMPLEMENT: Kind = Kind {
    answer: &[BASIS],
    construct: |recipe, rank, draw| {
        let factors = orthogonal_complement::plan(recipe, rank).build(recipe, draw)?;
        built(values![VECTORS = factors.a], values![])
    },
    admit: Kind::USUAL.admit,
    room: |_, size, _| Some((size.0 - orthogonal_complement::ranks(size).start(), size.0)),
    conventions: Kind::USUAL.conventions,
    ..orthogonal_complement::KIND
};
