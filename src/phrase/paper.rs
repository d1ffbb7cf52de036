//! What paper says in place of a computer: how to round, and which other answers a marker accepts.

use nicebank_formats::{Span, Term, Test, Text, Tolerance};

use crate::problem::slot::{Shape, Slot};
use crate::spec::Pool;
use crate::wording::Phrases;

/// How far to round, if at all.
pub(crate) fn rounding(phrases: &Phrases, tolerance: Tolerance) -> Text {
    match tolerance.as_rounding() {
        Tolerance::Places(_) => phrases.text("paper.places"),
        Tolerance::Figures(_) => phrases.text("paper.figures"),
        _ => Text::default(),
    }
}

/// The condition of a pool in words, or nothing if only the key is right.
pub(super) fn also_right(pool: &Pool) -> Text {
    let tests = (pool.kind.condition)(&pool.recipe).map_or(&[][..], |condition| condition.tests);
    if tests.iter().all(|test| matches!(test, Test::Equal(_, Term::Key(_)))) {
        return Text::default();
    }
    let mut sentence = pool.phrases.text("paper.any");
    for (i, test) in tests.iter().enumerate() {
        sentence.push(Span::Words(if i == 0 { " " } else { "; " }));
        clause(pool, *test).spans().for_each(|span| sentence.push(span));
    }
    sentence.push(Span::Words("."));
    sentence
}

fn clause(pool: &Pool, test: Test) -> Text {
    let is = |term: &Term, shape| slot(pool, *term).is_some_and(|slot| slot.shape == shape);
    let (key, x, y) = match test {
        Test::Equal(x, Term::Key(_)) => ("as-shown", x, None),
        Test::Equal(x, y) => ("equal", x, Some(y)),
        Test::SameEntries(x, _) => ("any-order", x, None),
        Test::Basis(Term::Transpose(x), _) if is(x, Shape::Vector) => ("multiple", *x, None),
        Test::Basis(Term::Transpose(x), Term::Transpose(y)) => ("column-basis", *x, Some(*y)),
        Test::Basis(x, _) => ("basis", x, None),
        Test::Independent(Term::Transpose(x)) => ("independent-columns", *x, None),
        Test::Independent(x) => ("independent-rows", x, None),
        Test::Orthonormal(x) => ("orthonormal", x, None),
        Test::Diagonal(Term::Product([x, _])) if is(x, Shape::Vectors) => ("orthogonal", *x, None),
        Test::Diagonal(x) => ("diagonal", x, None),
        Test::Upper(Term::Transpose(x)) => ("lower", *x, None),
        Test::Upper(x) => ("upper", x, None),
        Test::UnitDiagonal(x) => ("unit-diagonal", x, None),
        Test::NonNegative(x) => ("non-negative", x, None),
        Test::Within(name) => ("as-shown", Term::Typed(name), None),
        Test::Holds(_) => return pool.phrases.text("paper.holds"),
    };
    // In an equation a list stands as one vector, and in a sentence as its members.
    let write = |term| if key == "equal" { tex(pool, term) } else { members(pool, term) };
    let values = [("x", write(x)), ("y", y.map(write).unwrap_or_default())];
    pool.phrases.fill(&format!("paper.{key}"), &values)
}

fn slot(pool: &Pool, term: Term) -> Option<&Slot> {
    match term {
        Term::Given(name) => pool.kind.given.iter().find(|slot| slot.name == name),
        Term::Typed(name) | Term::Key(name) => {
            pool.kind.answer.iter().find(|slot| slot.name == name)
        }
        _ => None,
    }
}

fn members(pool: &Pool, term: Term) -> String {
    match slot(pool, term) {
        Some(Slot { label, shape: Shape::List | Shape::Vectors, .. }) => {
            format!(r"{label}_1,{label}_2,\ldots")
        }
        Some(slot) => slot.label.into(),
        None => tex(pool, term),
    }
}

fn tex(pool: &Pool, term: Term) -> String {
    match (term, slot(pool, term)) {
        (_, Some(Slot { shape: Shape::List, .. })) => format!("({})^T", members(pool, term)),
        (_, Some(slot)) => slot.label.into(),
        (Term::Transpose(inner), _) => match slot(pool, *inner) {
            Some(Slot { label, shape: Shape::Vectors, .. }) => {
                format!(r"[{label}_1\;{label}_2\;\cdots]")
            }
            _ => tex(pool, *inner) + "^T",
        },
        (Term::Diagonal(inner), _) => format!(r"\operatorname{{diag}}({})", members(pool, *inner)),
        (Term::Product(factors), _) => factors.iter().map(|own| tex(pool, *own) + " ").collect(),
        _ => String::new(),
    }
}
