//! Eigenvalues in one box, or each as `a + b√n`. By default one stands on the diagonal.

use crate::kinds::eigenproblems::eigenvalues::{self, allow_pairs, expand_if_full, order_rule};
use crate::kinds::prelude::*;

const SPECTRUM: Slot =
    Slot { radical: Some(Radical::Quadratic), ..EIGENVALUES.whole(Whole::AnyOrder) };

pub(super) const METHODS: &[Method] = &[Method::Factor, Method::Expand];

pub(super) static KIND: Kind = Kind {
    methods: METHODS,
    answer: &[SPECTRUM],
    settle: |recipe, own| {
        allow_pairs(recipe, own);
        expand_if_full(recipe);
    },
    conventions,
    ..eigenvalues::KIND
};

fn conventions(recipe: &Recipe) -> Vec<&'static str> {
    let (complex, roots) = (Presence::may(recipe.complex), Presence::may(recipe.roots));
    let more = [
        (complex, "rule.complex-order"),
        (complex && !roots, "rule.complex"),
        (roots, "rule.surd"),
        (complex && roots, "rule.negative-root"),
    ];
    [order_rule(recipe)]
        .into_iter()
        .chain(more.into_iter().flat_map(|(applies, rule)| when(applies, rule)))
        .collect()
}
