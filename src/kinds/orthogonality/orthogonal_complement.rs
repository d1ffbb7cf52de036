//! A basis of the orthogonal complement of a span.

use crate::kinds::prelude::*;
use crate::kinds::systems::free_variables::NULL_BASIS;
use crate::kinds::systems::reducible::scattered;
use crate::kinds::vector_spaces::null_space;
use crate::kinds::vector_spaces::span::VECTORS;

const ANY: Condition = Condition::new(&[BASIS.any_basis()]);

pub(crate) static KIND: Kind = Kind {
    name: "orthogonal-complement",
    title: "Orthogonal complement",
    summary: "Find a basis of the orthogonal complement of a span",
    sizes: Sizes::Tall,
    default_size: (4, 3),
    columns_for: |rows| (rows - 1).max(2),
    given: &[VECTORS],
    answer: &[NULL_BASIS],
    settle: with_easy_pivots,
    objection: |recipe| {
        (recipe.rows < 3).then(|| ("size", "this kind needs vectors of at least 3 entries".into()))
    },
    classes: |recipe| ranks((recipe.rows, recipe.columns)).collect(),
    construct: |recipe, rank, draw| {
        built(values![VECTORS = scattered(plan(recipe, rank), recipe, draw)?.a], values![])
    },
    solve: |given, work| {
        work.say("orthogonal-complement.rows");
        (null_space::KIND.solve)(&values![A = given[VECTORS].clone()], work)
    },
    check: |given, answer, work| {
        (null_space::KIND.check)(&values![A = given[VECTORS].clone()], answer, work)
    },
    fraction_free: |_| true,
    admit: |_, given, _| {
        require(!given[VECTORS].is_zero(), Reject::Unsuitable("the vectors are all zero"))
    },
    conventions: |_| Vec::new(),
    condition: |_| Some(ANY),
    symmetry: Symmetry::Equations,
    is_also_right: |given, answer| proof::is_null_basis(&given[VECTORS], &answer[BASIS]),
    mistakes: null_space::KIND.mistakes,
    ..Kind::USUAL
};

/// The vectors are the rows of its matrix.
pub(crate) fn plan(recipe: &Recipe, rank: usize) -> Plan {
    Plan { rows: recipe.columns, columns: recipe.rows, ..Plan::of_rank(recipe, rank) }
}

/// Three or more vectors are dependent half the time.
pub(crate) fn ranks((entries, vectors): (usize, usize)) -> std::ops::RangeInclusive<usize> {
    let highest = vectors.min(entries - 1);
    (highest - 1).max(2).min(highest)..=highest
}
