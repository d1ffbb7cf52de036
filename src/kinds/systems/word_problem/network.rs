//! Traffic round a ring of one-way streets. Street `i` joins junction `i` to the next.

use super::{SITUATION, UNKNOWNS, check_system, solve_system};
use crate::kinds::prelude::*;

const JUNCTIONS: [&str; 4] = ["A", "B", "C", "D"];
const RING: usize = JUNCTIONS.len();

/// 1 for a street that runs to the next junction, and -1 for one that comes from it.
const DIRECTIONS: Slot = Slot::list("directions").of_length(RING).structural();
/// What enters each junction from outside.
const INFLOWS: Slot = Slot::list("inflows").of_length(RING).rhs();
/// The two streets whose traffic adds up to the total.
const COUNTED: Slot = Slot::list("counted").of_length(2).structural();
const TOTAL: Slot = Slot::number("total").rhs();

pub(super) const TASK: Kind = Kind {
    task: "network",
    title: "Network flow",
    summary: "Set up and solve a system for the traffic on a ring of streets",
    given: &[DIRECTIONS, INFLOWS, COUNTED, TOTAL],
    bounds: |_| Bounds { entry: 80, rhs: 80, answer: 40, step: 200 },
    construct,
    solve: |given, work| {
        let (a, b) = system(given)?;
        work.say("word-problem.balance-junctions");
        solve_system(&a, &b, work)
    },
    check: |given, answer, work| {
        system(given).is_ok_and(|(a, b)| check_system(&a, &b, answer, work))
    },
    setting: Some(setting),
    symmetry: Symmetry::Of(&Symmetry::Equations, |given| {
        system(given).map_or_else(|_| vec![given[INFLOWS].clone()], |(a, b)| vec![a, b])
    }),
    ..SITUATION
};

/// What each street takes away from each junction.
fn incidence(directions: &Matrix) -> Matrix {
    Matrix::from_fn(RING, RING, |junction, street| {
        let side = i64::from(junction == street) - i64::from(junction == (street + 1) % RING);
        directions.entries[street] * side.into()
    })
}

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let directions = draw.full_vector(RING, 1);
    let flows = Matrix::from_fn(RING, 1, |_, _| draw.within(&(2..=recipe.bounds.answer)));
    let inflows = &incidence(&directions) * &flows;
    require(inflows.entries.iter().all(|inflow| inflow.height() > 1), Reject::Degenerate)?;
    let mut counted = draw.order(RING)[..2].to_vec();
    counted.sort();
    let total: Q = counted.iter().map(|&street| flows.entries[street]).sum();
    let counted: Vec<usize> = counted.iter().map(|street| street + 1).collect();
    built(
        values![DIRECTIONS = directions, INFLOWS = inflows, COUNTED = counted, TOTAL = total],
        values![UNKNOWNS = flows],
    )
}

fn system(given: &Values) -> Result<(Matrix, Matrix), Reject> {
    let directions = &given[DIRECTIONS];
    require(
        directions.entries.iter().all(|sign| sign.is_unit()),
        Reject::Unsuitable("a direction is 1 or -1"),
    )?;
    let mut count = Matrix::zeros(1, RING);
    for &street in &given[COUNTED].entries {
        count.entries[whole_in(street, 1..=RING, "the streets are numbered 1 to 4")? - 1] = Q::ONE;
    }
    require(count.count_zeros() == RING - 2, Reject::Unsuitable("a street is counted twice"))?;
    Ok((
        incidence(directions).above(&count),
        given[INFLOWS].above(&Matrix::vector([given.number(TOTAL)])),
    ))
}

fn setting(given: &Values, work: &mut Work) {
    work.say("word-problem.ring");
    for (street, direction) in given[DIRECTIONS].entries.iter().enumerate() {
        let mut ends = [street, (street + 1) % RING].map(|junction| JUNCTIONS[junction].to_owned());
        if direction.is_negative() {
            ends.reverse();
        }
        let [start, end] = ends;
        work.go_on("word-problem.street", || {
            [("street", tex::ordinals(&[street])), ("start", start), ("end", end)]
        });
    }
    work.end_paragraph();
    for (junction, inflow) in JUNCTIONS.into_iter().zip(&given[INFLOWS].entries) {
        let key = if inflow.is_negative() { "word-problem.leave" } else { "word-problem.enter" };
        work.go_on(key, || [("junction", junction.into()), ("cars", tex::number(inflow.abs()))]);
    }
    let [first, second] = [0, 1].map(|k| tex::number(given[COUNTED].entries[k]));
    work.go_on("word-problem.counted", || {
        [("first", first), ("second", second), ("cars", tex::number(given.number(TOTAL)))]
    });
}
