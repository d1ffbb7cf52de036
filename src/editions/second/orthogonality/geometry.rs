//! An area by the number under its root, a plane in one box, and points at equal distances.

use crate::kinds::orthogonality::curve_fit;
use crate::kinds::orthogonality::dot_cross::{self, POINTS, RADICAND, flats};
use crate::kinds::prelude::*;

pub(super) static AREA: Kind = Kind {
    answer: &[RADICAND],
    bounds: |_| Bounds::new(5, 500, 500),
    asks: Kind::USUAL.asks,
    settle: Kind::USUAL.settle,
    solve: |given, work| {
        let normal = dot_cross::normal(&given[POINTS], work)?;
        work.say("dot-cross.half");
        Ok(values![RADICAND = dot_cross::dot("n", &normal, &normal, work)])
    },
    check: |given, answer, work| {
        let edges = dot_cross::edges(&given[POINTS], &mut Work::default());
        let [u, v] = [&edges[0], &edges[1]];
        work.say("dot-cross.check-area");
        work.show(|| {
            let (lengths, product) =
                (tex::factors(&[u.dot(u), v.dot(v)]), tex::factors(&[u.dot(v)]));
            [tex::is(&format!("{lengths}-{product}^2"), answer.number(RADICAND))]
        });
        dot_cross::gram_determinant(&u.beside(v)) == answer.number(RADICAND)
    },
    prompt: |_| "prompt-area",
    mistakes: &[mistake("arithmetic", RADICAND, Slip::Nudge(Entries::Any))],
    ..dot_cross::AREA
};

pub(super) static PLANE: Kind = Kind {
    answer: &[flats::COEFFICIENTS.whole(Whole::EitherSign)],
    conventions: |_| vec!["convention-plane"],
    ..flats::PLANE
};

pub(super) static LINE_FIT: Kind =
    Kind { construct: |_, _, draw| evenly_spaced(2, draw), ..curve_fit::KIND };

pub(super) static PARABOLA_FIT: Kind =
    Kind { construct: |_, _, draw| evenly_spaced(3, draw), ..curve_fit::PARABOLA };

/// At equally spaced `x`, differences of the next order vanish on the curve. So any sum of their
/// patterns is a residual.
fn evenly_spaced(terms: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let first = draw.within(&(-3..=1));
    let x = Matrix::vector((0..terms as i64 + 2).map(|step| first + step.into()));
    let mut residual = draw.matrix(2, 1, 2);
    for _ in 0..terms {
        let zero = Matrix::zeros(1, 1);
        residual = &residual.above(&zero) - &zero.above(&residual);
    }
    curve_fit::scattered(terms, &x, &residual, draw)
}
