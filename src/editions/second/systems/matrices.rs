//! An inverse beside its verdict, one swap in `PA = LU`, and forms of 18 boxes.

use crate::kinds::matrices::inverse::{self, INVERSE, INVERTIBLE};
use crate::kinds::matrices::{elementary_matrix, plu};
use crate::kinds::prelude::*;

pub(in crate::editions) static INVERSE_KIND: Kind = Kind {
    summary: "Find the inverse, or decide that there is none",
    settle: inverse::allow_own_singular,
    asks: |recipe, slot| slot == INVERSE || Presence::may(recipe.singular),
    room: |recipe, size, slot| (slot == INVERSE && Presence::may(recipe.singular)).then_some(size),
    prompt: |recipe| if Presence::may(recipe.singular) { "prompt-if-any" } else { "prompt" },
    bare_verdict: Some((INVERTIBLE, Verdict::NO)),
    ..inverse::KIND
};

pub(in crate::editions) static PLU: Kind = Kind {
    answer: &[plu::P, plu::L, U],
    classes: Kind::USUAL.classes,
    construct: |recipe, _, draw| plu::construct(recipe, draw),
    solve: plu::solve,
    ..plu::KIND
};

pub(super) static ELEMENTARY_MATRIX: Kind =
    Kind { default_size: (3, 3), ..elementary_matrix::KIND };
