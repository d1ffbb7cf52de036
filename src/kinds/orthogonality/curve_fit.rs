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

pub(crate) static PARABOLA: Kind = Kind {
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
        construct: |recipe, _, draw| construct(TERMS, recipe, draw),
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
        solved_figure: |given, answer| Some(figure(&given[POINTS], &answer[COEFFICIENTS])),
        symmetry: Symmetry::Rows,
        mistakes: MISTAKES,
        ..Kind::USUAL
    }
}

/// A column for each power of `x`.
fn design(terms: usize, x: &Matrix) -> Matrix {
    Matrix::from_fn(x.rows, terms, |i, j| x.entries[i].pow(j))
}

/// The errors of a best fit are orthogonal to each power of `x`. So those at two of the points
/// decide the rest, and are chosen to make them whole.
fn construct(terms: usize, recipe: &Recipe, draw: &mut Draw) -> Result<Built, Reject> {
    let first = draw.within(&(-3..=if terms == 2 { 1 } else { -2 }));
    let mut steps = draw.order(7)[..terms + 2].to_vec();
    steps.sort_unstable();
    let x = Matrix::vector(steps.into_iter().map(|step| first + Q::from(step as i64)));
    let (fixed, free) = x.entries.split_at(terms);
    // By Lagrange's formula, the value of any such curve at `at` is a sum of its values at `fixed`.
    let weight = |own: Q, at: Q| -> Q {
        let others = fixed.iter().filter(|&&other| other != own);
        others.map(|&other| (at - other) / (own - other)).product()
    };
    let weights = Matrix::from_fn(terms, 2, |i, j| -weight(fixed[i], free[j]));
    let pairs = (0..=4).flat_map(|a| (-4..=4).map(move |b| Matrix::vector([a, b].map(Q::from))));
    let fits = |errors: &Matrix| {
        errors.is_integer()
            && errors.count_zeros() < 2
            && errors.dot(errors).height() <= recipe.bounds.answer
    };
    let options: Vec<_> = pairs.map(|pair| (&weights * &pair).above(&pair)).filter(fits).collect();
    let errors = draw.choose(&options).ok_or(Reject::Answer)?.scaled(draw.sign());
    scattered(terms, &x, &errors, draw)
}

/// Points that lie above some curve by these errors.
pub(crate) fn scattered(
    terms: usize,
    x: &Matrix,
    errors: &Matrix,
    draw: &mut Draw,
) -> Result<Built, Reject> {
    let coefficients = Matrix::from_fn(terms, 1, |power, _| draw.nonzero([9, 5, 3][power]));
    let y = &(&design(terms, x) * &coefficients) + errors;
    built(
        values![POINTS = x.beside(&y)],
        values![COEFFICIENTS = coefficients, ERROR = errors.dot(errors)],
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

/// The points, the curve, and each residual between them.
fn figure(points: &Matrix, coefficients: &Matrix) -> Figure {
    const PIECES: i64 = 24;
    let on_curve = |x: Q| [x, design(coefficients.rows, &Matrix::vector([x])).dot(coefficients)];
    let rows = || (0..points.rows).map(|i| points.row(i));
    let first = points.entries[0];
    let (least, most) = rows().fold((first, first), |(a, b), row| (a.min(row[0]), b.max(row[0])));
    let along = |piece: i64| on_curve(least + (most - least) * Q::new(piece, PIECES));
    let mut marks: Vec<Mark> = match coefficients.rows {
        2 => vec![Mark::Line {
            through: [0, PIECES].map(|end| spot(&along(end))),
            label: String::new(),
        }],
        _ => (-1..=PIECES).map(|k| Figure::segment(&along(k), &along(k + 1), false)).collect(),
    };
    for row in rows() {
        marks.push(Figure::segment(row, &on_curve(row[0]), true));
        marks.push(Mark::Point { at: spot(row), label: String::new() });
    }
    let values = vec![
        ("points", rows().map(tex::tuple).collect::<Vec<_>>().join(",")),
        ("curve", format!("y={}", tex::in_x(&coefficients.entries))),
    ];
    Figure { axes: true, marks, key: "curve-fit.picture", values }
}
