//! `A = PDP⁻¹`, with distinct eigenvalues.

use super::eigenvalues;
use crate::kinds::prelude::*;

pub(crate) static KIND: Kind = Kind {
    name: "diagonalize",
    title: "Diagonalize",
    summary: "Find P and a diagonal D with A = PDP^-1",
    options: &["eigenvalue-range"],
    answer: &[Slot { scalable: true, ..slot::P }, Slot::matrix("D").diagonal()],
    bounds: |recipe| Bounds { answer: 9, ..(eigenvalues::KIND.bounds)(recipe) },
    construct: |recipe, _, draw| {
        let spectrum = Spectrum::build(recipe, &Spectrum::usual_range(recipe), draw)?;
        built(
            [spectrum.a],
            [Matrix::from_columns(&spectrum.vectors), Matrix::diagonal(&spectrum.values)],
        )
    },
    solve,
    check: |given, answer, work| {
        let (p, d) = (&answer[0], &answer[1]);
        work.check_equal("AP", &(&given[0] * p), "PD", &(p * d))
            && d.diagonal_entries().is_sorted_by(|a, b| a < b)
            && (0..p.columns).all(|j| proof::is_primitive(&p.column(j)))
    },
    admit: eigenvalues::hides_eigenvalues,
    mistakes: &[
        mistake("columns-mismatched", 0, Slip::SwapColumns),
        mistake("special-sign", 0, Slip::Sign(Entries::AfterColumnLead)),
    ],
    ..eigenvalues::KIND
};

pub(crate) fn solve(given: &[Matrix], work: &mut Work) -> Result<Values, Reject> {
    let values = work.eigenvalues(&given[0], "A")?;
    let vectors = work.eigenvectors(&given[0], "A", &values)?;
    Ok(vec![Matrix::from_columns(&vectors), Matrix::diagonal(&values)])
}
