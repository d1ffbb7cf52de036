//! The orthogonal diagonalisation of a symmetric matrix: `A = QDQᵀ`.

use crate::construct::{Case, spectral_sum, symmetric};
use crate::kinds::eigenproblems::diagonalize;
use crate::kinds::eigenproblems::eigenvalues::{has_repeats, order_rule};
use crate::kinds::prelude::*;

const ORTHOGONAL: Slot = Slot::unit_columns("Q", 'n').whole(Whole::EitherSign);

pub(crate) const ANY: Condition = Condition::new(&[
    Test::Orthonormal(ORTHOGONAL.typed()),
    Test::Diagonal(D.typed()),
    Test::Equal(
        Term::Product(&[A.given(), ORTHOGONAL.typed()]),
        Term::Product(&[ORTHOGONAL.typed(), D.typed()]),
    ),
]);

pub(crate) static KIND: Kind = Kind {
    name: "spectral",
    title: "Spectral",
    summary: "Factor a symmetric A = QDQ^T with an orthogonal Q",
    options: &["order", "eigenvalue-range", "repeated", "roots", "fractions"],
    pins: &[V, EIGENVALUES],
    answer: &[ORTHOGONAL, D],
    bounds: |recipe| Bounds {
        answer: if Presence::may(recipe.roots) { 50 } else { reach(recipe) },
        ..rational_bounds(recipe)
    },
    settle: |recipe, own| {
        let repeats = own.iter().any(|(_, answer)| has_repeats(&answer[D].diagonal_entries()));
        allow_if(&mut recipe.repeated, repeats || pins_repeat(&recipe.pins));
        settle_roots(recipe, own, &[ORTHOGONAL], recipe.pins.get("v").is_set());
    },
    objection: diagonalize::objection,
    classes: diagonalize::classes,
    construct,
    solve,
    check,
    admit: |recipe, _, answer| {
        agree("repeated", recipe.repeated, has_repeats(&answer[D].diagonal_entries()))?;
        agree("roots", recipe.roots, ORTHOGONAL.holds_any(answer, Surd::has_root))
    },
    conventions: |recipe| {
        let more = when(Presence::may(recipe.repeated), "rule.gram-schmidt")
            .chain(when(Presence::may(recipe.roots), "rule.unit-vectors"));
        [order_rule(recipe), "convention-signs"].into_iter().chain(more).collect()
    },
    is_also_right: |given, answer| is_factored(&given[A], answer),
    symmetry: Symmetry::Similarity,
    condition: |_| Some(ANY),
    mistakes: &[
        mistake("columns-mismatched", ORTHOGONAL, Slip::SwapColumns),
        mistake("sign", ORTHOGONAL, Slip::Sign(Entries::AfterColumnLead)),
    ],
    ..Kind::USUAL
};

/// The largest eigenvalue. Their gaps are multiples of squared lengths, so they need more room
/// than those of other matrices.
pub(crate) fn reach(recipe: &Recipe) -> i64 {
    by_size(recipe.rows, [30, 15, 12, 15, 15])
}

pub(crate) fn rational_bounds(recipe: &Recipe) -> Bounds {
    let step = by_size(recipe.rows, [400, 999, 3_000, 30_000, 300_000]);
    Bounds::new(by_size(recipe.rows, [25, 12, 12, 12, 12]), reach(recipe), step)
}

fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let case = Case::ALL[class];
    let rational =
        recipe.pins.get("v").is_set() || !Presence::may(recipe.roots) && case == Case::Distinct;
    let (a, values) = if rational {
        symmetric(recipe, &recipe.eigenvalues(reach(recipe)), draw)?
    } else {
        spectral_sum(recipe, case, reach(recipe), draw)?
    };
    built(values![A = a], values![D = Matrix::diagonal(&recipe.approach.arrange(values))])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = &given[A];
    require(*a == a.transpose(), Reject::Unsuitable("the matrix is not symmetric"))?;
    let values = work.rational_spectrum(a, "A")?;
    let values = work.approach.arrange(values);
    let directions = work.orthogonal_eigenbasis(a, "A", &values);
    work.measure_lengths(&directions);
    Ok(values![ORTHOGONAL = directions, D = Matrix::diagonal(&values)])
}

fn product(answer: &Values) -> Matrix<Surd> {
    let q = ORTHOGONAL.exact(answer);
    &(&q * &D.exact(answer)) * &q.transpose()
}

fn is_factored(a: &Matrix, answer: &Values) -> bool {
    proof::is_orthonormal(&ORTHOGONAL.exact(answer)) && product(answer) == a.map(Surd::from)
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    work.check_exact("QDQ^T", &product(answer), "A", &given[A])
        && proof::is_orthonormal(&ORTHOGONAL.exact(answer))
        && proof::leads_positive(&answer[ORTHOGONAL])
        && work.approach.is_arranged(&answer[D].diagonal_entries())
}
