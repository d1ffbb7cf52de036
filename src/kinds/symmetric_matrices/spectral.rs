//! The orthogonal diagonalisation of a symmetric matrix: `A = QDQᵀ`.

use crate::construct::{Case, spectral_sum, symmetric, symmetric_with};
use crate::kinds::eigenproblems::diagonalize;
use crate::kinds::eigenproblems::eigenvalues::has_repeats;
use crate::kinds::prelude::*;

pub(crate) const COLUMNS: Slot = Slot::unit_columns("Q");
/// The columns of a repeated eigenvalue are printed, but for the last. That leaves it one direction.
const ORTHOGONAL: Slot = COLUMNS.printed(|answer, i, j| {
    let d = &answer[D];
    (j + 1 < d.rows && d[(j, j)] == d[(j + 1, j + 1)]).then(|| answer[COLUMNS][(i, j)].numerator())
});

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
        settle(recipe, own);
        with_small_cofactors(recipe, own);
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
    prompt: |recipe| {
        if recipe.approach.descending { "prompt-decreasing" } else { "prompt-increasing" }
    },
    conventions: |recipe| {
        let shown = when(Presence::may(recipe.repeated), "rule.match-shown");
        ["convention-signs"].into_iter().chain(shown).collect()
    },
    is_also_right: |given, answer| is_factored(&given[A], answer),
    symmetry: Symmetry::Similarity,
    condition: |_| Some(ANY.asked_by("prompt")),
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

pub(crate) fn settle(recipe: &mut Recipe, own: &[Solved]) {
    let repeats = own.iter().any(|(_, answer)| has_repeats(&answer[D].diagonal_entries()));
    allow_if(&mut recipe.repeated, repeats || pins_repeat(&recipe.pins));
    settle_roots(recipe, own, &[ORTHOGONAL], recipe.pins.get("v").is_set());
}

/// A cubic is factored by trying small divisors, so one of three different eigenvalues is small.
fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let is_free = !recipe.pins.any() && Presence::may(recipe.roots);
    if recipe.rows != 3 || Case::ALL[class] != Case::Distinct || !is_free {
        return from_directions(recipe, class, draw);
    }
    let mut options: Vec<i64> = recipe.eigenvalues(reach(recipe)).collect();
    options.retain(|&value| value != 0 || recipe.eigenvalue_range.is_some());
    options.sort_by_key(|value| value.abs());
    options.truncate(60);
    let small = draw.choose(&options[..options.len().min(6)]).ok_or(Reject::Answer)?;
    let (a, values) = symmetric_with(recipe, small, &options, draw)?;
    built(values![A = a], values![D = Matrix::diagonal(&recipe.approach.arrange(values))])
}

pub(crate) fn from_directions(
    recipe: &Recipe,
    class: usize,
    draw: &mut Draw,
) -> Result<Built, Reject> {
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
