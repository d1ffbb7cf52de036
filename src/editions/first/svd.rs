//! The singular value decomposition: `A = USVᵀ`.

use crate::construct::rational_svd;
use crate::kinds::prelude::*;
use crate::kinds::symmetric_matrices::svd::{ANY, rational_bounds, rational_reach};

const U: Slot = Slot { factored: true, ..Slot::matrix("U") };
const S: Slot = Slot::matrix("S").diagonal();
const V: Slot = Slot { factored: true, ..Slot::matrix("V") };

pub(super) static KIND: Kind = Kind {
    name: "svd",
    title: "SVD",
    summary: "Factor A = USV^T with distinct singular values",
    sizes: Sizes::Tall,
    options: &["fractions"],
    answer: &[U, S, V],
    bounds: rational_bounds,
    construct,
    solve,
    check: |given, answer, work| {
        let (u, s, v) = (&answer[U], &answer[S], &answer[V]);
        work.check_equal("USV^T", &(&(u * s) * &v.transpose()), "A", &given[A])
            && [u, v].into_iter().all(proof::has_orthonormal_columns)
            && proof::leads_positive(v)
            && proof::has_positive_diagonal(s)
            && s.diagonal_entries().is_sorted_by(|a, b| a > b)
    },
    condition: |_| Some(ANY),
    mistakes: &[
        mistake("column-sign", U, Slip::NegateColumn),
        mistake("columns-mismatched", V, Slip::SwapColumns),
        mistake("sign", V, Slip::Sign(Entries::AfterColumnLead)),
    ],
    ..Kind::USUAL
};

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let (a, values) =
        rational_svd(recipe, (recipe.rows, recipe.columns), rational_reach(recipe.columns), draw)?;
    built(values![A = a], values![S = Matrix::diagonal(&values)])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = &given[A];
    let gram = work.product(&a.transpose(), a);
    work.say("svd.method");
    work.show(|| [tex::equals("B", &gram)]);
    let squares: Vec<Q> = work.eigenvalues(&gram, "B")?.into_iter().rev().collect();
    let values = squares
        .iter()
        .map(|&square| work.sqrt(square).filter(|value| !value.is_zero()))
        .collect::<Option<Vec<Q>>>();
    let values = values.ok_or(Reject::Unsuitable("a singular value is zero or irrational"))?;
    let v = work.unit_eigenvectors(&gram, "B", &squares, 'v')?;
    let images = work.product(a, &v);
    work.say("svd.left");
    // At the largest sizes, an LMS has no room in its feedback for one more matrix of fractions.
    if a.entries.len() <= 16 {
        work.show(|| [tex::equals("AV", &images)]);
    }
    let u = Matrix::from_fn(a.rows, a.columns, |i, j| work.div(images[(i, j)], values[j]));
    Ok(values![U = u, S = Matrix::diagonal(&values), V = v])
}
