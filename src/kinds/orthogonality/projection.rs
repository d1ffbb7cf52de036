//! The projection of a vector onto a column space.

use super::least_squares::{self, X_HAT};
use crate::kinds::prelude::*;

pub(super) const PROJECTION: Slot = Slot::new("projection", r"\mathbf{p}", Shape::Vector);

pub(crate) static KIND: Kind = Kind {
    name: "projection",
    title: "Projection",
    summary: "Project b onto the column space of A",
    answer: &[PROJECTION],
    construct: |recipe, class, draw| {
        (least_squares::KIND.construct)(recipe, class, draw).map(onto_columns)
    },
    solve: |given, work| Ok(project(&given[A], &work.best_fit(&given[A], &given[B]), work)),
    check: |given, answer, work| {
        let in_space = proof::rank_at_least(&given[A].beside(&answer[PROJECTION]))
            == proof::rank_at_least(&given[A]);
        work.check_residual(&given[A], &given[B], &answer[PROJECTION]) && in_space
    },
    solved_figure: figure,
    prompt: Kind::USUAL.prompt,
    condition: Kind::USUAL.condition,
    is_also_right: Kind::USUAL.is_also_right,
    mistakes: &[mistake("arithmetic", PROJECTION, Slip::Nudge(Entries::Any))],
    ..least_squares::KIND
};

/// The projection, from the weights of the columns.
pub(crate) fn project(a: &Matrix, x: &Matrix, work: &mut Work) -> Values {
    work.say_with("projection.method", || [("solution", tex::equals(r"\hat{\mathbf{x}}", x))]);
    values![PROJECTION = work.product(a, x)]
}

/// A least-squares problem, asked as a projection.
pub(crate) fn onto_columns(Built { given, chosen }: Built) -> Built {
    Built { chosen: values![PROJECTION = &given[A] * &chosen[X_HAT]], given }
}

/// In the plane: the line, the vector, and the perpendicular down to its projection.
fn figure(given: &Values, answer: &Values) -> Option<Figure> {
    let [a, b, p] = [&given[A], &given[B], &answer[PROJECTION]].map(|own| &own.entries);
    let marks = || {
        vec![
            Mark::Line { through: [spot(&[Q::ZERO; 2]), spot(a)], label: String::new() },
            Figure::segment(b, p, true),
            Figure::vector(b, "b"),
            Figure::vector(p, "p"),
        ]
    };
    let values = || {
        [("direction", a), ("vector", b), ("projection", p)]
            .map(|(name, own)| (name, tex::tuple(own)))
    };
    (a.len() == 2 && b.len() == 2).then(|| Figure {
        axes: true,
        marks: marks(),
        key: "projection.picture",
        values: values().into(),
    })
}
