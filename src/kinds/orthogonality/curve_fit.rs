//! The least-squares line or parabola through some points.

use crate::kinds::prelude::*;

/// A row `x y` for each.
const POINTS: Slot = Slot::matrix("points").sides(Side::Free, Side::Exactly(2)).sparse();
/// From the constant term up.
const COEFFICIENTS: Slot = Slot::new("coefficients", "c", Shape::List);
const ERROR: Slot = Slot::new("error", "E", Shape::Number);

const MISTAKES: &[Mistake] = &[
    mistake("unknowns-swapped", COEFFICIENTS, Slip::SwapRows),
    mistake("sign", COEFFICIENTS, Slip::Sign(Entries::Any)),
    mistake("arithmetic", ERROR, Slip::Nudge(Entries::Any)),
];

pub(crate) static KIND: Kind = Kind {
    task: "line",
    other_tasks: &[&PARABOLA],
    title: "Line of best fit",
    summary: "Fit a least-squares line to points (regression), and find its squared error",
    ..with_terms::<2>()
};

static PARABOLA: Kind = Kind {
    task: "parabola",
    title: "Parabola of best fit",
    summary: "Fit a least-squares parabola to points",
    bounds: |_| Bounds::new(20, 99, 999),
    prompt: |_| "prompt-parabola",
    ..with_terms::<3>()
};

const fn with_terms<const TERMS: usize>() -> Kind {
    Kind {
        name: "curve-fit",
        sizes: Sizes::Fixed,
        given: &[POINTS],
        answer: &[COEFFICIENTS, ERROR],
        bounds: |_| Bounds::new(20, 60, 999),
        construct: |_, _, draw| construct(TERMS, draw),
        solve: |given, work| solve(TERMS, &given[POINTS], work),
        check: |given, answer, work| {
            let (a, b) = (design(TERMS, &given[POINTS].column(0)), given[POINTS].column(1));
            let fitted = &a * &answer[COEFFICIENTS];
            work.check_residual(&a, &b, &fitted)
                && b.dot(&b) - fitted.dot(&fitted) == answer.number(ERROR)
        },
        setting: Some(|given, work| {
            work.show(|| (0..given[POINTS].rows).map(|i| tex::tuple(given[POINTS].row(i))))
        }),
        symmetry: Symmetry::Rows,
        mistakes: MISTAKES,
        ..Kind::USUAL
    }
}

/// A column for each power of `x`.
fn design(terms: usize, x: &Matrix) -> Matrix {
    Matrix::from_fn(x.rows, terms, |i, j| x.entries[i].pow(j))
}

/// At equally spaced `x`, differences of the next order vanish on the curve. So any sum of their
/// patterns is a residual.
fn construct(terms: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let first = draw.within(&(-3..=1));
    let x = Matrix::vector((0..terms as i64 + 2).map(|step| first + step.into()));
    let mut residual = draw.matrix(2, 1, 2);
    for _ in 0..terms {
        let zero = Matrix::zeros(1, 1);
        residual = &residual.above(&zero) - &zero.above(&residual);
    }
    let coefficients = Matrix::from_fn(terms, 1, |power, _| draw.nonzero([9, 5, 3][power]));
    let y = &(&design(terms, &x) * &coefficients) + &residual;
    built(
        values![POINTS = x.beside(&y)],
        values![COEFFICIENTS = coefficients, ERROR = residual.dot(&residual)],
    )
}

fn solve(terms: usize, points: &Matrix, work: &mut Work) -> Result<Values, Reject> {
    let (a, b) = (design(terms, &points.column(0)), points.column(1));
    require(
        proof::rank_at_least(&a) == terms,
        Reject::Unsuitable("too few of the points differ in x"),
    )?;
    work.say("curve-fit.design");
    work.show(|| [tex::equals("A", &a), tex::equals(B.label, &b)]);
    let coefficients = work.best_fit(&a, &b);
    let fitted = work.product(&a, &coefficients);
    let residual = work.less_vector(&b, Q::ONE, &fitted);
    let error = work.dot(&residual.entries, &residual.entries);
    work.say_with("curve-fit.errors", || {
        [
            ("curve", format!("y={}", tex::in_x(&coefficients.entries))),
            ("errors", tex::tuple(&residual.entries)),
            ("sum", tex::is("E", error)),
        ]
    });
    Ok(values![COEFFICIENTS = coefficients, ERROR = error])
}
