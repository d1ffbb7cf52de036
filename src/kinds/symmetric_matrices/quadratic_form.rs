//! The matrix of a quadratic form, its extremes on the unit sphere, and its definiteness.

use crate::construct::{Case, spectral_sum, symmetric_with};
use crate::kinds::prelude::*;

const MENU: [Verdict; 5] = [
    Verdict("positive-definite"),
    Verdict("positive-semidefinite"),
    Verdict("indefinite"),
    Verdict("negative-semidefinite"),
    Verdict("negative-definite"),
];

/// Entry `i, j` is the coefficient of `xᵢxⱼ`. Those below the diagonal are 0.
const COEFFICIENTS: Slot = Slot::matrix("coefficients").sparse();
const VERDICT: Slot = Slot::new("form", "", Shape::Verdict(&MENU));
const MINIMUM: Slot = Slot::new("minimum", r"\operatorname{min}Q", Shape::Number).sparse();
const MAXIMUM: Slot = Slot::new("maximum", r"\operatorname{max}Q", Shape::Number).sparse();

pub(crate) static KIND: Kind = Kind {
    name: "quadratic-form",
    title: "Quadratic form",
    summary: "Find the matrix of a quadratic form, its extremes on unit vectors, and whether it is definite",
    sizes: Sizes::Small,
    given: &[COEFFICIENTS],
    answer: &[VERDICT, A, MINIMUM, MAXIMUM, EIGENVALUES.sparse()],
    bounds: |recipe| {
        Bounds::new(
            by_size(recipe.rows, [40, 24, 24, 24, 24]),
            50,
            by_size(recipe.rows, [999, 1_500, 30_000, 30_000, 30_000]),
        )
    },
    settle: with_small_cofactors,
    classes: |_| (0..MENU.len()).collect(),
    construct,
    solve,
    check,
    asks: |_, slot| slot != EIGENVALUES,
    setting: Some(|given, work| {
        let coefficients = &given[COEFFICIENTS];
        let (squares, products): (Vec<_>, Vec<_>) =
            coefficients.places().partition(|(i, j)| i == j);
        let term = |(i, j): (usize, usize)| {
            (
                coefficients[(i, j)],
                if i == j { format!("x_{}^2", i + 1) } else { format!("x_{}x_{}", i + 1, j + 1) },
            )
        };
        let terms =
            squares.into_iter().chain(products).map(term).filter(|(weight, _)| !weight.is_zero());
        work.show(|| tex::long_sum(r"Q(\mathbf{x})=", terms));
    }),
    symmetry: Symmetry::Of(&Symmetry::Similarity, |given| {
        vec![&given[COEFFICIENTS] + &given[COEFFICIENTS].transpose()]
    }),
    mistakes: &[
        mistake("definiteness", VERDICT, Slip::Verdict),
        mistake("roots-negated", MINIMUM, Slip::Own(negate_roots)),
        mistake("cross-sign", A, Slip::Own(negate_cross_term)),
    ],
    ..Kind::USUAL
};

fn negate_roots(answer: &mut Values, _: &mut Draw) {
    let (least, greatest) = (-answer.number(MAXIMUM), -answer.number(MINIMUM));
    let place = MENU.iter().position(|&own| own == answer.verdict(VERDICT)).unwrap_or(0);
    answer.set(VERDICT, MENU[MENU.len() - 1 - place]);
    answer.set(MINIMUM, least);
    answer.set(MAXIMUM, greatest);
}

fn negate_cross_term(answer: &mut Values, draw: &mut Draw) {
    let (a, order) = (&mut answer[A], draw.order(2));
    let (i, j) = (order[0], a.rows - 1);
    if i != j {
        (a[(i, j)], a[(j, i)]) = (-a[(i, j)], -a[(j, i)]);
    }
}

/// A cubic is factored by trying small divisors, so one of three eigenvalues is small.
fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    if recipe.rows != 3 {
        return shifted(recipe, class, draw);
    }
    let (small, others) = match class {
        0 | 4 => (draw.within(&(1..=3)), 1..=16),
        1 | 3 => (Q::ZERO, 1..=24),
        _ => (draw.nonzero(3), -12..=12),
    };
    let others: Vec<i64> = others.filter(|&value| value != 0).collect();
    let (a, values) = symmetric_with(recipe, small.numerator(), &others, draw)?;
    require(class != 2 || (values[0] * values[2]).is_negative(), Reject::Degenerate)?;
    as_form(&a, class)
}

/// A symmetric matrix with whole eigenvalues, shifted until their signs are those of the class.
pub(crate) fn shifted(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let n = recipe.rows;
    let (a, values) = spectral_sum(recipe, Case::Distinct, by_size(n, [25, 15, 12, 12, 12]), draw)?;
    let spread = (values[n - 1] - values[0]).numerator();
    let least = match class {
        0 | 4 => draw.within(&(1..=5)),
        1 | 3 => Q::ZERO,
        _ => -draw.within(&(1..=spread - 1)),
    };
    as_form(&a.shifted(values[0] - least), class)
}

/// The form of `a`, or its negative for the negative classes.
fn as_form(a: &Matrix, class: usize) -> Result<Built, Reject> {
    let (n, a) = (a.rows, a.scaled(if class > 2 { -Q::ONE } else { Q::ONE }));
    let coefficients =
        Matrix::from_fn(n, n, |i, j| a[(i, j)] * (i64::from(i <= j) + i64::from(i < j)).into());
    built(values![COEFFICIENTS = coefficients], values![VERDICT = MENU[class], A = a])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let coefficients = &given[COEFFICIENTS];
    require(
        coefficients.is_upper() && !coefficients.is_zero(),
        Reject::Unsuitable(
            "the coefficients stand on and above the diagonal, and are not all zero",
        ),
    )?;
    let a = (coefficients + &coefficients.transpose()).scaled(Q::new(1, 2));
    work.say("quadratic-form.matrix");
    work.show(|| [tex::equals("A", &a)]);
    let values = work.rational_spectrum(&a, "A")?;
    let (least, greatest) = (values[0], values[values.len() - 1]);
    let class = [least > Q::ZERO, least.is_zero(), greatest > Q::ZERO, greatest.is_zero(), true];
    let class = class.into_iter().position(|applies| applies).unwrap_or(0);
    work.go_on("quadratic-form.extremes", || []);
    let signs = [
        "quadratic-form.positive",
        "quadratic-form.not-negative",
        "quadratic-form.both-signs",
        "quadratic-form.not-positive",
        "quadratic-form.negative",
    ];
    work.go_on(signs[class], || []);
    Ok(values![
        VERDICT = MENU[class],
        A = a,
        MINIMUM = least,
        MAXIMUM = greatest,
        EIGENVALUES = Matrix::vector(values)
    ])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (a, values) = (&answer[A], &answer[EIGENVALUES].entries);
    let surds: Vec<Surd> = values.iter().map(|&value| value.into()).collect();
    let has = |test: fn(Q) -> bool| values.iter().copied().any(test);
    let class = match (has(|value| value > Q::ZERO), has(Q::is_zero), has(Q::is_negative)) {
        (true, _, true) => 2,
        (true, zero, false) => usize::from(zero),
        (false, zero, _) => 4 - usize::from(zero),
    };
    // A form depends only on the symmetric part of its matrix.
    let gap = a - &given[COEFFICIENTS];
    work.check_spectrum(a, &surds)
        && *a == a.transpose()
        && (&gap + &gap.transpose()).is_zero()
        && answer.verdict(VERDICT) == MENU[class]
        && [values.iter().min(), values.iter().max()]
            == [Some(&answer.number(MINIMUM)), Some(&answer.number(MAXIMUM))]
}
