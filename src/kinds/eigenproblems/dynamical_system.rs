//! The solution of `x(k+1) = Ax(k)` or `x' = Ax` from a starting vector, as a sum over eigenvalues.

use super::eigenvalues;
use crate::construct::{Case, Similar};
use crate::kinds::prelude::*;

const START: Slot = Slot::new("start", r"\mathbf{x}_0", Shape::Vector).rhs();
/// Eigenvectors that add up to the start, and so need no rule for their scale.
const TERMS: Slot = Slot::new("terms", r"\mathbf{u}", Shape::Vectors);

const COLUMNS: Term = Term::Transpose(&TERMS.typed());
/// No eigenvalue is zero, so the last test says that the terms add up to the start.
const ANY: Condition = Condition::new(&[
    Test::SameEntries(EIGENVALUES.typed(), EIGENVALUES.key()),
    Test::Equal(
        Term::Product(&[A.given(), COLUMNS]),
        Term::Product(&[COLUMNS, Term::Diagonal(&EIGENVALUES.typed())]),
    ),
    Test::Equal(
        Term::Product(&[COLUMNS, EIGENVALUES.typed()]),
        Term::Product(&[A.given(), START.given()]),
    ),
]);

/// How the terms of a solution change with time.
struct Growth {
    sentence: &'static str,
    /// The start of the solution's formula.
    start: &'static str,
    /// What multiplies the term of an eigenvalue.
    factor: fn(Q) -> String,
}

const POWERS: Growth = Growth {
    sentence: "dynamical-system.powers",
    start: r"\mathbf{x}_k=",
    factor: |value| format!("{}^k", tex::factor(&tex::number(value))),
};

const EXPONENTIALS: Growth = Growth {
    sentence: "dynamical-system.exponentials",
    start: r"\mathbf{x}(t)=",
    factor: |value| format!("e^{{{}}}", tex::linear(&[value], ["t"])),
};

pub(crate) static KIND: Kind = Kind { other_tasks: &[&CONTINUOUS], ..DISCRETE };

const DISCRETE: Kind = Kind {
    name: "dynamical-system",
    task: "discrete",
    title: "Dynamical system",
    summary: "Solve the recurrence x(k+1) = Ax(k) from a starting vector, by eigenvalues",
    sizes: Sizes::Small,
    default_size: (2, 2),
    given: &[A, START],
    answer: &[EIGENVALUES, TERMS],
    bounds: |recipe| Bounds { rhs: 20, answer: 15, ..eigenvalues::bounds(recipe) },
    spare_zeros: |recipe| (eigenvalues::KIND.spare_zeros)(recipe),
    settle: |recipe, own| {
        with_easy_pivots(recipe, own);
        eigenvalues::settle_method(recipe);
    },
    construct,
    solve: |given, work| solve(given, &POWERS, work),
    check,
    conventions: |_| vec!["rule.ascending"],
    condition: |_| Some(ANY),
    symmetry: Symmetry::Of(&Symmetry::Similarity, |given| {
        vec![bordered(&given[A], &given[START], &Matrix::zeros(given[A].rows, 1))]
    }),
    mistakes: &[
        mistake("terms-mismatched", TERMS, Slip::SwapRows),
        mistake("weight-sign", TERMS, Slip::NegateRow),
        mistake("sign", TERMS, Slip::Sign(Entries::Any)),
    ],
    ..Kind::USUAL
};

pub(crate) static CONTINUOUS: Kind = Kind {
    task: "continuous",
    title: "Differential equations",
    summary: "Solve the differential equation x' = Ax from a starting vector",
    solve: |given, work| solve(given, &EXPONENTIALS, work),
    prompt: |_| "prompt-continuous",
    ..DISCRETE
};

/// Every eigenvector has a part in the start.
fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let (a, values) =
        eigenvalues::similar(recipe, Case::Distinct, Similar::usual_reach(recipe), draw)?;
    let values: Vec<Q> = values.iter().map(|value| value.rational).collect();
    let vectors = Matrix::from_columns(&Work::default().eigenbasis(&a, &values));
    let terms = &vectors * &Matrix::diagonal(&draw.full_vector(recipe.rows, 5).entries);
    let start = &terms * &Matrix::vector(vec![Q::ONE; recipe.rows]);
    built(
        values![A = a, START = start],
        values![EIGENVALUES = Matrix::vector(values), TERMS = terms.transpose()],
    )
}

fn solve(given: &Values, growth: &Growth, work: &mut Work) -> Result<Values, Reject> {
    let values = work.rational_spectrum(&given[A], "A")?;
    require(
        values.is_sorted_by(|a, b| a < b) && !values.contains(&Q::ZERO),
        Reject::Unsuitable("an eigenvalue is repeated or zero"),
    )?;
    // The start is called x₀, so the eigenvectors take another letter.
    let mut vectors = Vec::new();
    for (k, &value) in values.iter().enumerate() {
        let shifted = work.shift(&given[A], "A", value);
        vectors.extend(work.null_directions(&shifted));
        work.say_with("step.eigenvector", || {
            [("vector", tex::equals(&tex::bold('v', k), &vectors[k]))]
        });
    }
    let vectors = Matrix::from_columns(&vectors);
    work.say("dynamical-system.expand");
    let weights = work.left_divide(&vectors, &given[START])?;
    let terms = work.product(&vectors, &Matrix::diagonal(&weights.entries));
    work.say_with(growth.sentence, || {
        [(
            "sum",
            format!(
                "{}={}",
                START.label,
                tex::linear(&weights.entries, tex::indexed(r"\mathbf{v}"))
            ),
        )]
    });
    work.show(|| {
        let term = |(&value, u): (&Q, Matrix)| (Q::ONE, (growth.factor)(value) + &tex::matrix(&u));
        tex::long_sum(growth.start, values.iter().zip(terms.column_vectors()).map(term))
    });
    Ok(values![EIGENVALUES = Matrix::vector(values), TERMS = terms.transpose()])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (a, values, terms) = (&given[A], &answer[EIGENVALUES].entries, answer[TERMS].transpose());
    let sum = &terms * &Matrix::vector(vec![Q::ONE; a.rows]);
    work.say("dynamical-system.check");
    work.show(|| tex::images("A", a, 'u', &answer[TERMS]));
    let surds: Vec<Surd> = values.iter().map(|&value| value.into()).collect();
    sum == given[START]
        && a * &terms == &terms * &Matrix::diagonal(values)
        && values.is_sorted()
        && Work::default().check_spectrum(a, &surds)
}
