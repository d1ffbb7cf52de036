//! The QR factorisation: `A = WT` for orthogonal directions `W`, whose lengths move into `R`.

use crate::construct::{directions, rational_qr, triangular_mix, vary_first_entry};
use crate::kinds::prelude::*;
use crate::solve::Manner;

pub(crate) const ORTHONORMAL: Slot = Slot::unit_columns("Q");
pub(crate) const TRIANGULAR: Slot = Slot::matrix("R").sides(Side::Columns, Side::Columns).upper();
pub(crate) const R: Slot =
    Slot { radical: Some(Radical::RowsTimesLengths(&ORTHONORMAL)), ..TRIANGULAR };

pub(crate) const ANY: Condition = Condition::new(&[
    Test::Orthonormal(ORTHONORMAL.typed()),
    Test::Upper(R.typed()),
    Test::Equal(Term::Product(&[ORTHONORMAL.typed(), R.typed()]), A.given()),
])
.asked_by("prompt-any");

pub(crate) static KIND: Kind = Kind {
    name: "qr",
    title: "QR",
    summary: "Factor A = QR with a positive diagonal in R",
    sizes: Sizes::Tall,
    default_size: (3, 2),
    options: &["roots", "fractions"],
    pins: &[V, TRIANGULAR, Slot { name: "U", ..TRIANGULAR }],
    answer: &[ORTHONORMAL, R],
    bounds: |recipe| match Presence::may(recipe.roots) {
        true => Bounds::new(12, 50, 150),
        false => Bounds::new(12, 20, by_size(recipe.rows, [400, 400, 400, 600, 600])),
    },
    settle: |recipe, own| settle_roots(recipe, own, &[ORTHONORMAL], recipe.pins.any()),
    construct,
    solve,
    check,
    admit: |recipe, _, answer| {
        agree("roots", recipe.roots, ORTHONORMAL.holds_any(answer, Surd::has_root))
    },
    conventions: |_| Vec::new(),
    symmetry: Symmetry::Columns,
    condition: |_| Some(ANY),
    mistakes: &[
        mistake("column-sign", ORTHONORMAL, Slip::NegateColumn),
        mistake("sign", R, Slip::Sign(Entries::AboveDiagonal)),
        mistake("arithmetic", R, Slip::Nudge(Entries::AboveDiagonal)),
    ],
    ..Kind::USUAL
};

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    if recipe.pins.any() || !Presence::may(recipe.roots) {
        return built(values![A = rational_qr(recipe, draw)?.a], values![]);
    }
    let w = directions(recipe, (recipe.rows, recipe.columns), 2, draw)?;
    let (a, t) = triangular_mix(recipe, &w, draw)?;
    vary_first_entry(recipe, &a, draw)?;
    built(values![A = a], values![ORTHONORMAL = w, R = t])
}

/// The orthogonal directions `W`, and the `T` with `A = WT`.
pub(crate) fn orthogonalise(a: &Matrix, work: &mut Work) -> Result<(Matrix, Matrix), Reject> {
    work.say("qr.directions");
    let (basis, t) = work.gram_schmidt(a, Manner { names: ('a', 0), rescale: true });
    require(basis.len() == a.columns, Reject::Unsuitable("the columns are not independent"))?;
    let w = Matrix::from_columns(&basis);
    work.measure_lengths(&w);
    Ok((w, t))
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (w, t) = orthogonalise(&given[A], work)?;
    work.go_on("qr.columns", || []);
    work.say("qr.products");
    for (i, square) in squared_lengths(&w).into_iter().enumerate() {
        let entry = |j: usize| {
            let (q, a) = (tex::bold('q', i), tex::bold('a', j));
            let mut values = vec![
                tex::over_root(t[(i, j)] * square, square),
                tex::surd(Surd::sqrt(square) * t[(i, j)]),
            ];
            values.dedup();
            format!(r"r_{{{}{}}}={q}\cdot{a}={}", i + 1, j + 1, values.join("="))
        };
        work.show(|| (i..t.columns).map(entry));
    }
    Ok(values![ORTHONORMAL = w, R = t])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (q, r) = (ORTHONORMAL.exact(answer), R.exact(answer));
    work.check_exact("QR", &(&q * &r), "A", &given[A])
        && proof::is_orthonormal(&q)
        && answer[R].is_upper()
        && proof::has_positive_diagonal(&answer[R])
}
