//! Verdicts on vectors. With `witness`, every pool asks for the verdict beside the weights.

use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::reach::{self, REACH};
use crate::kinds::vector_spaces::span::{self, VECTORS};
use crate::kinds::vector_spaces::{independence, span_condition};

pub(super) static SPAN: Kind = Kind {
    settle: |recipe, own| {
        (span::KIND.settle)(recipe, own);
        recipe.outcomes = vec![Outcome::None];
    },
    ..span::KIND
};

pub(super) static INDEPENDENCE: Kind =
    Kind { settle: |recipe, _| recipe.outcomes = vec![Outcome::None], ..independence::KIND };

/// The four verdicts come equally often, so each shape mostly has full rank.
pub(super) static BASIS_OR_NOT: Kind = Kind {
    classes: REACH.classes,
    construct: |recipe, class, draw| {
        built(values![VECTORS = reach::matrix(recipe, class, draw)?.transpose()], values![])
    },
    ..span_condition::BASIS_OR_NOT
};
