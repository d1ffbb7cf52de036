//! Flow round a ring of one-way streets, pipes or lines. Street `i` joins junction `i` to the next.

use super::{SITUATION, UNKNOWNS, check_system, is_non_negative, story_for};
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

/// The keys of the sentences on the ring, one link, what enters, what leaves, and the count.
type Story = [&'static str; 5];

pub(crate) const TRAFFIC: Story = [
    "word-problem.ring",
    "word-problem.street",
    "word-problem.enter",
    "word-problem.leave",
    "word-problem.counted",
];

const STORIES: [Story; 4] = [
    TRAFFIC,
    [
        "word-problem.pipes",
        "word-problem.pipe",
        "word-problem.pumped",
        "word-problem.drawn",
        "word-problem.metered",
    ],
    [
        "word-problem.depots",
        "word-problem.track",
        "word-problem.loaded",
        "word-problem.unloaded",
        "word-problem.weighed",
    ],
    [
        "word-problem.grid",
        "word-problem.cable",
        "word-problem.fed",
        "word-problem.used",
        "word-problem.measured",
    ],
];

pub(crate) const TASK: Kind = Kind {
    task: "network",
    title: "Network flow",
    summary: "Set up and solve a system for the flow of traffic, water, freight or power round a ring",
    given: &[DIRECTIONS, INFLOWS, COUNTED, TOTAL],
    bounds: |_| Bounds { entry: 80, rhs: 80, answer: 40, step: 200 },
    construct,
    solve,
    check: |given, answer, work| {
        system(given).is_ok_and(|(a, b)| check_system(&a, &b, answer, work))
    },
    setting: Some(|given, work| {
        tell(story_for(&STORIES, &given[INFLOWS].pick_rows(&[0, 1])), given, work)
    }),
    given_figure: |given| Some(figure(given)),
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

pub(crate) fn system(given: &Values) -> Result<(Matrix, Matrix), Reject> {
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

/// What flows into a junction, and what flows out.
fn balance(leaving: &[Q], inflow: Q) -> String {
    let side = |sign: Q| {
        let flows = leaving.iter().copied().zip(tex::indexed("x"));
        let terms = flows.chain([(-inflow, String::new())]).map(|(by, flow)| (by * sign, flow));
        tex::sum(terms.filter(|(by, _)| *by > Q::ZERO))
    };
    format!("{}={}", side(-Q::ONE), side(Q::ONE))
}

/// Each junction gives the next flow in terms of the first, and the count then gives the first.
fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let ((a, b), directions) = (system(given)?, &given[DIRECTIONS].entries);
    work.say("word-problem.in-and-out");
    work.show(|| {
        (0..RING).map(|i| format!(r"{}:\,{}", JUNCTIONS[i], balance(a.row(i), b.entries[i])))
    });
    let slopes: Vec<Q> = directions.iter().map(|&sign| sign * directions[0]).collect();
    let (mut offsets, mut carried) = (vec![Q::ZERO; RING], Q::ZERO);
    for i in 1..RING {
        carried = work.add(carried, b.entries[i]);
        offsets[i] = directions[i] * carried;
    }
    let (slope, offset) = (work.dot(a.row(RING), &slopes), work.dot(a.row(RING), &offsets));
    require(
        (carried + b.entries[0]).is_zero() && !slope.is_zero(),
        Reject::Unsuitable("its system does not have just one solution"),
    )?;
    let in_first = |slope: Q, offset: Q| {
        let mut terms = [(slope, "x_1".into()), (offset, String::new())];
        terms.sort_by_key(|(by, _)| by.is_negative());
        tex::sum(terms)
    };
    work.say("word-problem.round-the-ring");
    work.show(|| (1..RING).map(|i| format!("x_{}={}", i + 1, in_first(slopes[i], offsets[i]))));
    let rest = work.add(b.entries[RING], -offset);
    let first = work.div(rest, slope);
    work.say_with("word-problem.use-count", || {
        [
            ("count", tex::is(&tex::linear(a.row(RING), tex::indexed("x")), b.entries[RING])),
            ("equation", tex::is(&in_first(slope, offset), b.entries[RING])),
            ("value", tex::is("x_1", first)),
        ]
    });
    let flows = Matrix::from_fn(RING, 1, |i, _| work.less(offsets[i], -slopes[i], first));
    require(is_non_negative(&flows), Reject::Unsuitable("an amount would be negative"))?;
    Ok(values![UNKNOWNS = flows])
}

pub(crate) fn tell(&[ring, link, enter, leave, counted]: &Story, given: &Values, work: &mut Work) {
    work.say(ring);
    for (street, direction) in given[DIRECTIONS].entries.iter().enumerate() {
        let mut ends = [street, (street + 1) % RING].map(|junction| JUNCTIONS[junction].to_owned());
        if direction.is_negative() {
            ends.reverse();
        }
        let [start, end] = ends;
        work.go_on(link, || [("street", tex::ordinals(&[street])), ("start", start), ("end", end)]);
    }
    work.end_paragraph();
    for (junction, inflow) in JUNCTIONS.into_iter().zip(&given[INFLOWS].entries) {
        let key = if inflow.is_negative() { leave } else { enter };
        work.go_on(key, || [("junction", junction.into()), ("cars", tex::number(inflow.abs()))]);
    }
    let [first, second] = [0, 1].map(|k| tex::number(given[COUNTED].entries[k]));
    work.go_on(counted, || {
        [("first", first), ("second", second), ("cars", tex::number(given.number(TOTAL)))]
    });
}

/// The ring as a square, with an arrow from or to the outside at each corner.
fn figure(given: &Values) -> Figure {
    const CORNERS: [[i64; 2]; RING] = [[-1, 1], [1, 1], [1, -1], [-1, -1]];
    let at = |junction: usize, out: i64| spot(&CORNERS[junction].map(|sign| Q::from(sign * out)));
    let (mut marks, mut flows) = (Vec::new(), Vec::new());
    let [mut entering, mut leaving] = [Vec::new(), Vec::new()];
    for (i, name) in JUNCTIONS.into_iter().enumerate() {
        marks.push(Mark::Node { at: at(i, 4), label: name.into() });
        let next = (i + 1) % RING;
        let (start, end) =
            if given[DIRECTIONS].entries[i].is_negative() { (next, i) } else { (i, next) };
        let label = ["x₁", "x₂", "x₃", "x₄"][i].into();
        marks.push(Mark::Arrow { from: at(start, 4), to: at(end, 4), label });
        flows.push(format!(r"x_{}\,({}\to {})", i + 1, JUNCTIONS[start], JUNCTIONS[end]));
        let inflow = given[INFLOWS].entries[i];
        let (from, to, list) = match inflow.is_negative() {
            true => (at(i, 4), at(i, 8), &mut leaving),
            false => (at(i, 8), at(i, 4), &mut entering),
        };
        marks.push(Mark::Arrow { from, to, label: inflow.abs().to_string() });
        list.push(format!(r"{}\,({name})", tex::number(inflow.abs())));
    }
    let values = [("flows", flows), ("entering", entering), ("leaving", leaving)];
    let values = values.map(|(name, list)| (name, list.join(","))).into();
    Figure { axes: false, marks, key: "word-problem.picture", values }
}
