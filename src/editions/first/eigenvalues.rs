//! The eigenvalues of `A = PDP⁻¹`.

use super::spectrum::Spectrum;
use crate::construct::has_lone_diagonal_entry;
use crate::kinds::eigenproblems::eigenvalues::{ANY, bounds, objection};
use crate::kinds::prelude::*;

pub(super) static KIND: Kind = Kind {
    name: "eigenvalues",
    title: "Eigenvalues",
    summary: "Find the eigenvalues, ascending and with multiplicity",
    options: &["eigenvalue-range", "repeated"],
    pins: &[EIGENVALUES, P],
    answer: &[EIGENVALUES],
    bounds,
    objection,
    construct: |recipe, _, draw| {
        let spectrum = Spectrum::build(recipe, &Spectrum::usual_range(recipe), draw)?;
        built(values![A = spectrum.a], values![EIGENVALUES = Matrix::vector(spectrum.values)])
    },
    solve: |given, work| {
        Ok(values![EIGENVALUES = Matrix::vector(work.eigenvalues(&given[A], "A")?)])
    },
    check,
    admit: |recipe, given, answer| {
        hides_eigenvalues(recipe, given, answer)?;
        let repeats = answer[EIGENVALUES].entries.windows(2).any(|pair| pair[0] == pair[1]);
        require(
            recipe.repeated.is_none_or(|repeated| repeated.allows(repeats)),
            Reject::Option("repeated"),
        )
    },
    symmetry: Symmetry::Similarity,
    condition: |_| Some(ANY),
    mistakes: &[
        mistake("roots-negated", EIGENVALUES, Slip::Own(negate_roots)),
        mistake("factoring", EIGENVALUES, Slip::Own(misfactor)),
    ],
    ..Kind::USUAL
};

/// A diagonal entry that is alone in its row or column is an eigenvalue that takes no work.
pub(super) fn hides_eigenvalues(recipe: &Recipe, given: &Values, _: &Values) -> Result<(), Reject> {
    let hidden = !has_lone_diagonal_entry(&given[A]);
    require(hidden || !recipe.filtered || recipe.zeros.is_some(), Reject::Degenerate)
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let values = EIGENVALUES.exact(answer).entries;
    work.check_spectrum(&given[A], &values) && values.is_sorted()
}

fn negate_roots(answer: &mut Values, _: &mut Draw) {
    answer[EIGENVALUES] =
        Matrix::vector(answer[EIGENVALUES].entries.iter().rev().map(|&value| -value));
}

/// Two roots with the right sum and the wrong product, so that the trace does not tell.
fn misfactor(answer: &mut Values, draw: &mut Draw) {
    let (order, shift) = (draw.order(answer[EIGENVALUES].rows), draw.nonzero(2));
    let values = &mut answer[EIGENVALUES].entries;
    (values[order[0]], values[order[1]]) = (values[order[0]] + shift, values[order[1]] - shift);
    values.sort();
}
