//! A vector as its projection onto a subspace plus a part orthogonal to it.

use super::projection::{self, PROJECTION};
use crate::kinds::prelude::*;

const REST: Slot = Slot::new("z", r"\mathbf{z}", Shape::Vector);
const SQUARED_DISTANCE: Slot = Slot::new("squared_distance", "d^2", Shape::Number);

pub(crate) static KIND: Kind = Kind {
    name: "orthogonal-decomposition",
    title: "Orthogonal decomposition",
    summary: "Split b along a subspace and its complement, and find its distance from the subspace",
    answer: &[PROJECTION, REST, SQUARED_DISTANCE],
    bounds: |recipe| Bounds { answer: 70, ..(projection::KIND.bounds)(recipe) },
    solve: |given, work| {
        let p = (projection::KIND.solve)(given, work)?[PROJECTION].clone();
        work.show(|| [tex::equals(r"\mathbf{p}=A\hat{\mathbf{x}}", &p)]);
        let z = work.less_vector(&given[B], Q::ONE, &p);
        let square = work.dot(&z.entries, &z.entries);
        work.say("orthogonal-decomposition.rest");
        work.show(|| {
            [
                tex::equals(r"\mathbf{z}=\mathbf{b}-\mathbf{p}", &z),
                tex::is(&format!("d^2={}", tex::products(&z.entries, &z.entries)), square),
            ]
        });
        Ok(values![PROJECTION = p, REST = z, SQUARED_DISTANCE = square])
    },
    // Pythagoras gives the distance by another route.
    check: |given, answer, work| {
        let (b, p) = (&given[B], &answer[PROJECTION]);
        (projection::KIND.check)(given, answer, work)
            && &(p + &answer[REST]) == b
            && b.dot(b) - p.dot(p) == answer.number(SQUARED_DISTANCE)
    },
    mistakes: &[
        mistake("arithmetic", PROJECTION, Slip::Nudge(Entries::Any)),
        mistake("rest-reversed", REST, Slip::Negate),
        mistake("arithmetic", SQUARED_DISTANCE, Slip::Nudge(Entries::Any)),
    ],
    ..projection::KIND
};
