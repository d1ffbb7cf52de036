//! The orthogonal diagonalisation of a symmetric matrix: `A = QDQᵀ`.

use super::eigenvalues;
use crate::construct::symmetric;
use crate::kinds::prelude::*;
use crate::kinds::symmetric_matrices::spectral::{ANY, rational_bounds, reach};

const ORTHOGONAL: Slot = Slot { factored: true, ..Slot::matrix("Q") };

pub(super) static KIND: Kind = Kind {
    name: "spectral",
    title: "Spectral",
    summary: "Factor a symmetric A = QDQ^T with an orthogonal Q",
    options: &["eigenvalue-range", "fractions"],
    pins: &[V, EIGENVALUES],
    answer: &[ORTHOGONAL, D],
    bounds: rational_bounds,
    construct: |recipe, _, draw| {
        let (a, values) = symmetric(recipe, &recipe.eigenvalues(reach(recipe)), draw)?;
        built(values![A = a], values![D = Matrix::diagonal(&values)])
    },
    solve,
    check: |given, answer, work| {
        let (q, d) = (&answer[ORTHOGONAL], &answer[D]);
        work.check_equal("QDQ^T", &(&(q * d) * &q.transpose()), "A", &given[A])
            && proof::has_orthonormal_columns(q)
            && proof::leads_positive(q)
            && d.diagonal_entries().is_sorted_by(|a, b| a < b)
    },
    admit: eigenvalues::hides_eigenvalues,
    condition: |_| Some(ANY),
    mistakes: &[
        mistake("columns-mismatched", ORTHOGONAL, Slip::SwapColumns),
        mistake("unnormalised", ORTHOGONAL, Slip::Unnormalise),
        mistake("sign", ORTHOGONAL, Slip::Sign(Entries::AfterColumnLead)),
    ],
    ..eigenvalues::KIND
};

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = &given[A];
    require(*a == a.transpose(), Reject::Unsuitable("the matrix is not symmetric"))?;
    let values = work.eigenvalues(a, "A")?;
    Ok(values![
        ORTHOGONAL = work.unit_eigenvectors(a, "A", &values, 'q')?,
        D = Matrix::diagonal(&values)
    ])
}
