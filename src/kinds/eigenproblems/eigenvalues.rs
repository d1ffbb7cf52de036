//! The eigenvalues of `A = PDP⁻¹`.

use crate::kinds::prelude::*;

pub(crate) static KIND: Kind = Kind {
    name: "eigenvalues",
    title: "Eigenvalues",
    summary: "Find the eigenvalues, ascending and with multiplicity",
    options: &["eigenvalue-range", "repeated"],
    pins: &[EIGENVALUES, P],
    answer: &[EIGENVALUES],
    bounds: |recipe| Bounds::new(12, 12, by_size(recipe.rows, [150, 300, 1_000, 5_000, 30_000])),
    objection,
    construct: |recipe, _, draw| {
        let spectrum = Spectrum::build(recipe, &Spectrum::usual_range(recipe), draw)?;
        built(values![A = spectrum.a], values![EIGENVALUES = Matrix::vector(spectrum.values)])
    },
    solve: |given, work| {
        Ok(values![EIGENVALUES = Matrix::vector(work.eigenvalues(&given[A], "A")?)])
    },
    check,
    admit: |recipe, given, answer| {
        hides_eigenvalues(recipe, given, answer)?;
        let repeats = answer[EIGENVALUES].entries.windows(2).any(|pair| pair[0] == pair[1]);
        require(
            recipe.repeated.is_none_or(|repeated| repeated.allows(repeats)),
            Reject::Option("repeated"),
        )
    },
    symmetry: Symmetry::Similarity,
    mistakes: &[
        mistake("roots-negated", EIGENVALUES, Slip::Own(negate_roots)),
        mistake("factoring", EIGENVALUES, Slip::Own(misfactor)),
    ],
    ..Kind::USUAL
};

fn objection(recipe: &Recipe) -> Option<(&'static str, String)> {
    let range = recipe
        .eigenvalue_range
        .as_ref()
        .filter(|_| recipe.repeated.is_none_or(|repeated| repeated == Presence::Never))?;
    let short = range.end() - range.start() + 1 < recipe.rows as i64;
    short.then(|| {
        (
            "eigenvalue-range",
            format!("this range does not hold {} different eigenvalues", recipe.rows),
        )
    })
}

/// A diagonal entry that is alone in its row or column is an eigenvalue that takes no work.
pub(crate) fn hides_eigenvalues(recipe: &Recipe, given: &Values, _: &Values) -> Result<(), Reject> {
    let a = &given[A];
    let others = |k: usize| (0..a.rows).filter(move |&other| other != k);
    let alone =
        |k: usize| others(k).all(|j| a[(k, j)].is_zero()) || others(k).all(|i| a[(i, k)].is_zero());
    require(
        !recipe.filtered || recipe.zeros.is_some() || !(0..a.rows).any(alone),
        Reject::Degenerate,
    )
}

/// The sums of the first n powers of the eigenvalues determine them, and are traces.
fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (a, values) = (&given[A], &answer[EIGENVALUES].entries);
    let trace = |matrix: &Matrix| matrix.diagonal_entries().into_iter().sum::<Q>();
    work.say("eigenvalues.check");
    work.show(|| {
        let product: String =
            values.iter().map(|&value| format!("({})", tex::number(value))).collect();
        [
            format!(r"{}={}=\operatorname{{tr}}A", tex::addends(values), tex::number(trace(a))),
            format!(r"{product}={}=\det A", tex::number(proof::determinant(a))),
        ]
    });
    let mut power = Matrix::identity(a.rows);
    values.is_sorted()
        && (1..=a.rows).all(|k| {
            power = &power * a;
            trace(&power) == values.iter().map(|value| value.pow(k)).sum()
        })
}

fn negate_roots(answer: &mut Values, _: &mut Draw) {
    answer[EIGENVALUES] =
        Matrix::vector(answer[EIGENVALUES].entries.iter().rev().map(|&value| -value));
}

/// Two roots with the right sum and the wrong product, so that the trace does not tell.
fn misfactor(answer: &mut Values, draw: &mut Draw) {
    let (order, shift) = (draw.order(answer[EIGENVALUES].rows), draw.nonzero(2));
    let values = &mut answer[EIGENVALUES].entries;
    (values[order[0]], values[order[1]]) = (values[order[0]] + shift, values[order[1]] - shift);
    values.sort();
}
