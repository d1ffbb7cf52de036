//! Each column of `P` in one box, which is idle if there is no `P`.

use super::eigenvalues::METHODS;
use crate::kinds::eigenproblems::diagonalize::{
    self, ANY, DIAGONALIZABLE, allow_own, factors, is_any_factoring,
};
use crate::kinds::eigenproblems::eigenvalues::{expand_if_full, order_rule};
use crate::kinds::prelude::*;

const P: Slot = Slot { scalable: true, ..slot::P.sparse().whole(Whole::EitherSign) };

pub(super) static KIND: Kind = Kind {
    methods: METHODS,
    answer: &[DIAGONALIZABLE, P, D],
    settle: |recipe, own| {
        allow_own(recipe, own);
        expand_if_full(recipe);
    },
    solve: |given, work| {
        let values = work.spectrum(&given[A], "A")?;
        let (p, d) = factors(&given[A], &values, Work::eigenbasis, work)?.unzip();
        Ok(values![DIAGONALIZABLE = Verdict::of(p.is_some()), P = p, D = d])
    },
    admit: diagonalize::agrees_with_options,
    asks: |recipe, slot| slot != DIAGONALIZABLE || Presence::may(recipe.defective),
    room: |recipe, size, slot| {
        (slot != DIAGONALIZABLE && Presence::may(recipe.defective)).then_some(size)
    },
    prompt: |recipe| {
        if Presence::may(recipe.defective) { "prompt-if-any" } else { "prompt-in-order" }
    },
    conventions: |recipe| {
        let repeats = Presence::may(recipe.repeated) || Presence::may(recipe.defective);
        [order_rule(recipe), "convention-columns"]
            .into_iter()
            .chain(when(repeats, "rule.special-solutions"))
            .collect()
    },
    bare_verdict: Some((DIAGONALIZABLE, Verdict::NO)),
    is_also_right: is_any_factoring,
    condition: |_| Some(ANY),
    mistakes: &[
        mistake("columns-mismatched", P, Slip::SwapColumns),
        mistake("sign", P, Slip::Sign(Entries::AfterColumnLead)),
    ],
    ..diagonalize::KIND
};
