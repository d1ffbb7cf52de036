//! The plane through three points, and where a line meets a plane.

use super::{IN_SPACE, POINTS, dot, edges, normal, show_points};
use crate::kinds::prelude::*;

/// `a`, `b`, `c` and `d` of `ax + by + cz = d`.
pub(crate) const COEFFICIENTS: Slot = Slot::new("plane", "(a,b,c,d)", Shape::Vector);
const EQUATION: Slot = COEFFICIENTS.printed(|answer, i, j| answer.leading(COEFFICIENTS, i, j));
const GIVEN_PLANE: Slot = Slot::list("plane").of_length(4).rhs();
const ENDS: Slot = POINTS.sides(Side::Exactly(2), Side::Exactly(3));
const MEETING: Slot = Slot::new("point", "X", Shape::Vector);

const ANY: Condition = Condition::new(&[Test::Basis(
    Term::Transpose(&EQUATION.typed()),
    Term::Transpose(&EQUATION.key()),
)]);

pub(crate) static PLANE: Kind = Kind {
    task: "plane",
    title: "Plane through three points",
    summary: "Find the equation of the plane through three points",
    given: &[POINTS],
    answer: &[EQUATION],
    bounds: |_| Bounds::new(5, 20, 99),
    construct: |recipe, _, draw| {
        built(values![POINTS = draw.matrix(3, 3, recipe.bounds.entry)], values![])
    },
    solve: |given, work| {
        let (normal, p) =
            (normal(&given[POINTS], work)?.primitive(), given[POINTS].transpose().column(0));
        work.say("dot-cross.through");
        work.show(|| [format!("(a,b,c)={}", tex::tuple(&normal.entries))]);
        let d = dot("d", &normal, &p, work);
        let plane = normal.above(&Matrix::vector([d])).primitive();
        work.say_with("dot-cross.equation", || [("equation", written(&plane))]);
        Ok(values![EQUATION = plane])
    },
    check: |given, answer, work| {
        lie_on(&answer[EQUATION], &given[POINTS], work) && proof::is_primitive(&answer[EQUATION])
    },
    setting: Some(show_points),
    prompt: |_| "prompt-plane",
    conventions: |_| vec!["convention-shown"],
    condition: |_| Some(ANY),
    is_also_right: |given, answer| lie_on(&answer[EQUATION], &given[POINTS], &mut Work::default()),
    mistakes: &[
        mistake("sign", EQUATION, Slip::Sign(Entries::AfterColumnLead)),
        mistake("arithmetic", EQUATION, Slip::Nudge(Entries::AfterColumnLead)),
    ],
    ..IN_SPACE
};

pub(super) static LINE: Kind = Kind {
    task: "line",
    title: "Line and plane",
    summary: "Find where the line through two points meets a plane",
    given: &[ENDS, GIVEN_PLANE],
    answer: &[MEETING],
    bounds: |_| Bounds { entry: 6, rhs: 40, answer: 15, step: 99 },
    construct: |recipe, _, draw| {
        let (p, along) = (draw.full_vector(3, recipe.bounds.entry), draw.full_vector(3, 4));
        let t = draw.choose(&[-3, -2, -1, 2, 3, 4]).unwrap_or(2);
        let (meeting, normal) = (&p + &along.scaled(t.into()), draw.full_vector(3, 4).primitive());
        let plane = normal.above(&Matrix::vector([normal.dot(&meeting)]));
        built(
            values![ENDS = p.beside(&(&p + &along)).transpose(), GIVEN_PLANE = plane],
            values![MEETING = meeting],
        )
    },
    solve: meet,
    check: |given, answer, work| {
        let [p, q] = [0, 1].map(|i| given[ENDS].transpose().column(i));
        lie_on(&given[GIVEN_PLANE], &answer[MEETING].transpose(), work)
            && (&answer[MEETING] - &p).cross(&(&q - &p)).is_zero()
    },
    setting: Some(|given, work| {
        show_points(given, work);
        work.show(|| [written(&given[GIVEN_PLANE])]);
    }),
    prompt: |_| "prompt-line",
    symmetry: Symmetry::Of(&Symmetry::Rows, |given| {
        let plane = &given[GIVEN_PLANE];
        vec![given[ENDS].transpose(), plane.corner(3, 1), Matrix::vector([plane.entries[3]; 3])]
    }),
    mistakes: &[
        mistake("sign", MEETING, Slip::Sign(Entries::Any)),
        mistake("arithmetic", MEETING, Slip::Nudge(Entries::Any)),
    ],
    ..IN_SPACE
};

/// `ax + by + cz = d`.
fn written(plane: &Matrix) -> String {
    tex::is(&tex::linear(&plane.entries[..3], ["x", "y", "z"]), plane.entries[3])
}

fn meet(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (p, normal, d) = (
        given[ENDS].transpose().column(0),
        given[GIVEN_PLANE].corner(3, 1),
        given[GIVEN_PLANE].entries[3],
    );
    work.say("dot-cross.along");
    let along = edges(&given[ENDS], work).remove(0);
    let [start, rate] = [&p, &along].map(|own| work.dot(&normal.entries, &own.entries));
    require(!rate.is_zero(), Reject::Unsuitable("the line does not cross the plane"))?;
    let gap = work.add(d, -start);
    let t = work.div(gap, rate);
    work.say_with("dot-cross.normal", || [("normal", tex::equals(r"\mathbf{n}", &normal))]);
    work.say_with("dot-cross.meet", || {
        let left = format!(
            r"\mathbf{{n}}\cdot P+t\,\mathbf{{n}}\cdot\mathbf{{u}}={}",
            tex::linear(&[start, rate], ["", "t"])
        );
        [("equation", tex::is(&left, d)), ("value", tex::is("t", t))]
    });
    let meeting = work.less_vector(&p, -t, &along);
    let point = || format!("X={}", tex::linear(&[Q::ONE, t], ["P", r"\mathbf{u}"]));
    work.show(|| [tex::equals(&point(), &meeting)]);
    Ok(values![MEETING = meeting])
}

/// Whether each row of `points` satisfies the equation, which is a real one.
fn lie_on(equation: &Matrix, points: &Matrix, work: &mut Work) -> bool {
    let (normal, d) = (equation.corner(3, 1), equation.entries[3]);
    work.say("dot-cross.check-on-plane");
    work.show(|| {
        (0..points.rows).map(|i| tex::is(&tex::products(&normal.entries, points.row(i)), d))
    });
    !normal.is_zero() && (points * &normal).entries.iter().all(|&value| value == d)
}
