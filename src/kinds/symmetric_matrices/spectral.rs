//! The orthogonal diagonalisation of a symmetric matrix: `A = QDQᵀ`.

use crate::construct::symmetric;
use crate::kinds::eigenproblems::eigenvalues;
use crate::kinds::prelude::*;

pub(crate) static KIND: Kind = Kind {
    name: "spectral",
    title: "Spectral",
    summary: "Factor a symmetric A = QDQ^T with an orthogonal Q",
    options: &["eigenvalue-range", "fractions"],
    pins: &[slot::V, slot::EIGENVALUES],
    answer: &[Slot { factored: true, ..Slot::matrix("Q") }, Slot::matrix("D").diagonal()],
    bounds: |recipe| {
        let largest = largest_value(recipe);
        Bounds::new(
            by_size(recipe.rows, [25, 12, 12, 12, 12]),
            largest,
            by_size(recipe.rows, [400, 999, 3_000, 30_000, 300_000]),
        )
    },
    construct: |recipe, _, draw| {
        let (a, values) = symmetric(recipe, &recipe.eigenvalues(largest_value(recipe)), draw)?;
        built([a], [Matrix::NONE, Matrix::diagonal(&values)])
    },
    solve,
    check: |given, answer, work| {
        let (q, d) = (&answer[0], &answer[1]);
        work.check_equal("QDQ^T", &(&(q * d) * &q.transpose()), "A", &given[0])
            && proof::has_orthonormal_columns(q)
            && proof::leads_positive(q)
            && d.diagonal_entries().is_sorted_by(|a, b| a < b)
    },
    admit: eigenvalues::hides_eigenvalues,
    mistakes: &[
        mistake("columns-mismatched", 0, Slip::SwapColumns),
        mistake("unnormalised", 0, Slip::Unnormalise),
        mistake("special-sign", 0, Slip::Sign(Entries::AfterColumnLead)),
    ],
    ..eigenvalues::KIND
};

fn largest_value(recipe: &Recipe) -> i64 {
    by_size(recipe.rows, [30, 15, 12, 15, 15])
}

fn solve(given: &[Matrix], work: &mut Work) -> Result<Values, Reject> {
    let a = &given[0];
    require(*a == a.transpose(), Reject::Unsuitable("the matrix is not symmetric"))?;
    let values = work.eigenvalues(a, "A")?;
    Ok(vec![work.unit_eigenvectors(a, "A", &values, 'q')?, Matrix::diagonal(&values)])
}
