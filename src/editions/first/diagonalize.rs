//! `A = PDP⁻¹`, with distinct eigenvalues.

use super::eigenvalues;
use super::spectrum::Spectrum;
use crate::kinds::eigenproblems::diagonalize::ANY;
use crate::kinds::prelude::*;

const P: Slot = Slot { scalable: true, ..slot::P };

pub(super) static KIND: Kind = Kind {
    name: "diagonalize",
    title: "Diagonalize",
    summary: "Find P and a diagonal D with A = PDP^-1",
    options: &["eigenvalue-range"],
    answer: &[P, D],
    bounds: |recipe| Bounds { answer: 9, ..(eigenvalues::KIND.bounds)(recipe) },
    construct: |recipe, _, draw| {
        let spectrum = Spectrum::build(recipe, &Spectrum::usual_range(recipe), draw)?;
        built(
            values![A = spectrum.a],
            values![
                P = spectrum.vectors.as_deref().map(Matrix::from_columns),
                D = Matrix::diagonal(&spectrum.values)
            ],
        )
    },
    solve,
    check: |given, answer, work| {
        let (p, d) = (&answer[P], &answer[D]);
        work.check_equal("AP", &(&given[A] * p), "PD", &(p * d))
            && d.diagonal_entries().is_sorted_by(|a, b| a < b)
            && (0..p.columns).all(|j| proof::is_primitive(&p.column(j)))
    },
    admit: eigenvalues::hides_eigenvalues,
    condition: |_| Some(ANY.asked_by("prompt-in-order")),
    mistakes: &[
        mistake("columns-mismatched", P, Slip::SwapColumns),
        mistake("sign", P, Slip::Sign(Entries::AfterColumnLead)),
    ],
    ..eigenvalues::KIND
};

pub(super) fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let values = work.eigenvalues(&given[A], "A")?;
    let vectors = work.eigenvectors(&given[A], "A", &values)?;
    Ok(values![P = Matrix::from_columns(&vectors), D = Matrix::diagonal(&values)])
}
