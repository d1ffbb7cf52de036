//! The equation of a span, and whether some vectors span the whole space.

use super::rank::RANK;
use super::reach::{self, REACH};
use super::span::{VECTORS, WEIGHTS};
use crate::kinds::prelude::*;

/// All entries of `b` but its last, which is `h`.
const KNOWN: Slot = B.sides(Side::Free, Side::One);
const H: Slot = Slot::number("h");

pub(crate) static KIND: Kind = Kind {
    name: "span-condition",
    task: "equation",
    other_tasks: &[&BASIS_OR_NOT],
    title: "Equation of a span",
    summary: "Find the equation of a span, and the h that puts a vector in it",
    sizes: Sizes::Any,
    given: &[VECTORS, KNOWN],
    answer: &[WEIGHTS, H],
    bounds: |recipe| Bounds { rhs: 6, answer: 30, ..(Kind::USUAL.bounds)(recipe) },
    settle: with_easy_pivots,
    objection: |recipe| {
        let message =
            "a span with one equation needs 3 or more entries, and at most one vector fewer";
        (recipe.rows < 3 || recipe.columns + 1 < recipe.rows).then(|| ("size", message.into()))
    },
    construct,
    solve,
    check,
    setting: Some(setting),
    fraction_free: |_| true,
    // The work is in the equation, whatever the vector to test.
    symmetry: Symmetry::Of(&Symmetry::Matrix, |given| {
        let (vectors, last) = (&given[VECTORS], given[VECTORS].columns - 1);
        vec![vectors.corner(vectors.rows, last).beside(&vectors.right_of(last).scaled(mark()))]
    }),
    mistakes: &[
        mistake("sign", WEIGHTS, Slip::Sign(Entries::Any)),
        mistake("arithmetic", WEIGHTS, Slip::Nudge(Entries::Any)),
        mistake("arithmetic", H, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};

const MENU: [Verdict; 4] = [
    Verdict("a-basis"),
    Verdict("only-independent"),
    Verdict("only-spanning"),
    Verdict("no-basis"),
];
const VERDICT: Slot = Slot::new("vectors_are", "", Shape::Verdict(&MENU));
const ANY_VECTORS: Slot = VECTORS.sides(Side::Free, Side::Free);

pub(crate) static BASIS_OR_NOT: Kind = Kind {
    name: "span-condition",
    task: "basis",
    title: "Spanning set or basis",
    summary: "Decide whether vectors span the whole space, are independent, or are a basis",
    given: &[ANY_VECTORS],
    answer: &[VERDICT, RANK],
    classes: reach::balanced_classes,
    construct: |recipe, class, draw| {
        let (a, place) = reach::balanced(recipe, class, draw)?;
        built(values![VECTORS = a.transpose()], values![VERDICT = MENU[place]])
    },
    solve: |given, work| {
        work.say("span-condition.columns");
        let sentences = [
            "span-condition.independent",
            "span-condition.dependent",
            "span-condition.spanning",
            "span-condition.not-spanning",
        ];
        let (rank, class) = reach::classify(&given[VECTORS].transpose(), sentences, work);
        let (count, dimension) = (given[VECTORS].rows, given[VECTORS].columns);
        if count < dimension {
            work.go_on("span-condition.too-few", || {
                [
                    ("space", tex::euclidean(dimension)),
                    ("dimension", dimension.to_string()),
                    ("count", count.to_string()),
                ]
            });
        }
        Ok(values![VERDICT = MENU[class], RANK = rank])
    },
    check: |given, answer, work| {
        reach::check(
            &given[VECTORS].transpose(),
            answer.count(RANK),
            (&MENU, answer.verdict(VERDICT)),
            work,
        )
    },
    asks: |_, slot| slot == VERDICT,
    setting: Some(|given, work| {
        work.say_with("span-condition.space", || {
            [("space", tex::euclidean(given[VECTORS].columns))]
        });
        show_vectors(&given[VECTORS], work);
    }),
    prompt: |_| "prompt-basis",
    mistakes: &[mistake("pivots", VERDICT, Slip::Verdict)],
    ..REACH
};

/// The last entry of each vector is one and the same combination of its other entries.
fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let rows = recipe.rows - 1;
    let top = Plan { rows, ..Plan::of_rank(recipe, rows) }.build(recipe, draw)?.a;
    let weights = draw.full_vector(rows, 5);
    let vectors = top.above(&(&weights.transpose() * &top)).transpose();
    require(!vectors.has_proportional_rows(), Reject::Degenerate)?;
    built(
        values![VECTORS = vectors, KNOWN = draw.full_vector(rows, recipe.bounds.rhs)],
        values![WEIGHTS = weights],
    )
}

fn show_vectors(vectors: &Matrix, work: &mut Work) {
    let columns = vectors.transpose();
    work.show(|| {
        columns.column_vectors().enumerate().map(|(i, v)| tex::equals(&tex::bold('v', i), &v))
    });
}

fn setting(given: &Values, work: &mut Work) {
    let (vectors, n) = (&given[VECTORS], given[VECTORS].columns);
    show_vectors(vectors, work);
    let terms: Vec<String> = (1..n).map(|i| format!("c_{i}b_{i}")).collect();
    let tested = tex::ending_in(&given[KNOWN].above(&Matrix::zeros(1, 1)), 1, &["h"]);
    work.say_with("span-condition.equation", || {
        [
            ("equation", format!("b_{n}={}", terms.join("+"))),
            ("vector", format!(r"\mathbf{{u}}={tested}")),
        ]
    });
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = given[VECTORS].transpose();
    let (n, last) = (a.rows, a.rows - 1);
    require(
        given[KNOWN].rows == last,
        Reject::Unsuitable("b has to have every entry but its last"),
    )?;
    work.say("span-condition.reduce");
    let (echelon, pivots) =
        work.echelon_within(a.beside(&Matrix::identity(n)), a.columns, a.columns);
    let relation = &echelon.row(last)[a.columns..];
    require(
        pivots.len() == last && !relation[last].is_zero(),
        Reject::Unsuitable("the span is not given by one equation for the last entry"),
    )?;
    let weights =
        Matrix::vector(relation[..last].iter().map(|&weight| work.div(-weight, relation[last])));
    work.say_with("span-condition.zero-row", || {
        [
            ("relation", tex::linear(relation, tex::indexed("b")) + "=0"),
            ("equation", format!("b_{n}={}", tex::linear(&weights.entries, tex::indexed("b")))),
        ]
    });
    let h = work.dot(&weights.entries, &given[KNOWN].entries);
    work.show(|| {
        [tex::is(&format!("h={}", tex::products(&weights.entries, &given[KNOWN].entries)), h)]
    });
    Ok(values![WEIGHTS = weights, H = h])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (vectors, last) = (&given[VECTORS], given[VECTORS].columns - 1);
    let weights = &answer[WEIGHTS];
    work.say("span-condition.check");
    work.show(|| {
        (0..vectors.rows).map(|i| {
            tex::is(&tex::products(&weights.entries, &vectors.row(i)[..last]), vectors[(i, last)])
        })
    });
    let tested = given[KNOWN].above(&Matrix::vector([answer.number(H)])).transpose();
    &vectors.corner(vectors.rows, last) * weights == vectors.right_of(last)
        && proof::rank_at_least(&vectors.corner(vectors.rows, last)) == last
        && proof::rank_at_least(&vectors.above(&tested)) == last
}
