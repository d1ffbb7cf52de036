//! Between a system, a vector equation and an augmented matrix.
//!
//! Terms stand on both sides. Otherwise the answer could be copied without reading it.

use crate::kinds::prelude::*;

const UNKNOWNS: usize = 3;

/// A row for each equation: its coefficients on that side, and then its constant.
const LEFT: Slot = Slot::matrix("left").sides(Side::Free, Side::Exactly(UNKNOWNS + 1)).sparse();
const RIGHT: Slot = Slot { name: "right", ..LEFT };
const AUGMENTED: Slot = Slot { augmented: true, ..Slot::new("augmented", "M", Shape::Matrix) };
const COLUMNS: Slot = Slot::new("columns", r"\mathbf{a}", Shape::Vectors);

pub(super) static TO_MATRIX: Kind = TRANSLATION;

pub(super) static TO_VECTORS: Kind = Kind {
    task: "to-vectors",
    title: "System to vector equation",
    summary: "Write a system as a vector equation",
    asks: |_, slot| slot != AUGMENTED,
    prompt: |_| "prompt-to-vectors",
    ..TRANSLATION
};

pub(super) static FROM_VECTORS: Kind = Kind {
    task: "from-vectors",
    title: "Vector equation to system",
    summary: "Write a vector equation as a system, with its augmented matrix",
    construct: |recipe, _, draw| {
        let sides: Vec<usize> = (0..=UNKNOWNS).map(|_| draw.pick(4)).collect();
        require(sides.iter().filter(|&&side| side > 1).count() > 1, Reject::Degenerate)?;
        construct(recipe, draw, |j, _| sides[j])
    },
    setting: Some(|given, work| {
        work.show(|| [vector_terms("", &given[LEFT]), vector_terms("=", &given[RIGHT])].concat());
    }),
    prompt: |_| "prompt-from-vectors",
    ..TRANSLATION
};

const TRANSLATION: Kind = Kind {
    name: "word-problem",
    task: "to-matrix",
    title: "System to augmented matrix",
    summary: "Write a system as an augmented matrix",
    sizes: Sizes::Fixed,
    given: &[LEFT, RIGHT],
    answer: &[AUGMENTED, COLUMNS, B],
    bounds: |_| Bounds::new(9, 18, 18),
    construct: |recipe, _, draw| construct(recipe, draw, |_, draw| draw.pick(4)),
    solve,
    check,
    asks: |_, slot| slot == AUGMENTED,
    setting: Some(|given, work| {
        for i in 0..given[LEFT].rows {
            let side = |slot: Slot| {
                let symbols = tex::indexed("x").take(UNKNOWNS).chain([String::new()]);
                tex::linear(given[slot].row(i), symbols)
            };
            work.show(|| [format!("{}={}", side(LEFT), side(RIGHT))]);
        }
    }),
    prompt: |_| "prompt-to-matrix",
    conventions: |_| vec!["convention-sides"],
    symmetry: Symmetry::Of(&Symmetry::Equations, |given| {
        let system = collected(given, &mut Work::default()).unwrap_or_else(|_| given[LEFT].clone());
        vec![system.corner(system.rows, UNKNOWNS), system.right_of(UNKNOWNS)]
    }),
    mistakes: &[
        mistake("moved-sign", AUGMENTED, Slip::Method),
        mistake("moved-sign", COLUMNS, Slip::Method),
        mistake("sign", AUGMENTED, Slip::Sign(Entries::Any)),
        mistake("sign", COLUMNS, Slip::Sign(Entries::Any)),
    ],
    ..Kind::USUAL
};

/// `sides` puts a term of a column on the left with 0, on the right with 1, and else on both.
fn construct(
    recipe: &Recipe,
    draw: &mut Draw,
    sides: impl Fn(usize, &mut Draw) -> usize,
) -> Result<Built, Reject> {
    let [mut left, mut right] = [0; 2].map(|_| Matrix::zeros(3, UNKNOWNS + 1));
    for (i, j) in left.places() {
        let side = sides(j, draw);
        for (terms, absent) in [(&mut left, 1), (&mut right, 0)] {
            if side != absent {
                terms[(i, j)] = draw.nonzero(recipe.bounds.entry);
            }
        }
    }
    require(!left.is_zero() && !right.is_zero(), Reject::Degenerate)?;
    built(values![LEFT = left, RIGHT = right], values![])
}

fn collected(given: &Values, work: &mut Work) -> Result<Matrix, Reject> {
    let (left, right) = (&given[LEFT], &given[RIGHT]);
    require(left.rows == right.rows, Reject::Unsuitable("the sides differ in their rows"))?;
    Ok(Matrix::from_fn(left.rows, UNKNOWNS + 1, |i, j| {
        let (stays, moves) = if j == UNKNOWNS { (right, left) } else { (left, right) };
        let moved = work.signed(-moves[(i, j)]);
        work.add(stays[(i, j)], moved)
    }))
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let system = collected(given, work)?;
    let (a, b) = (system.corner(system.rows, UNKNOWNS), system.right_of(UNKNOWNS));
    // Each entry has to be found and written, even where there is nothing to subtract.
    work.effort += system.entries.len() as u32;
    work.say("word-problem.collect");
    work.show(|| [tex::equations(&a, &b)]);
    Ok(values![AUGMENTED = system, COLUMNS = a.transpose(), B = b])
}

/// Both forms agree at zero and at each unit vector, and so everywhere.
fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let gap = |x: &Matrix| {
        let with_one = x.above(&Matrix::vector([Q::ONE]));
        &(&given[LEFT] * &with_one) - &(&given[RIGHT] * &with_one)
    };
    let (a, point) = (answer[COLUMNS].transpose(), Matrix::vector([1, 2, 3].map(Q::from)));
    work.say_with("word-problem.check-sides", || {
        [
            ("point", format!(r"\mathbf{{x}}={}", tex::tuple(&point.entries))),
            ("gap", tex::tuple(&gap(&point).entries)),
        ]
    });
    let points = Matrix::identity(UNKNOWNS).beside(&Matrix::zeros(UNKNOWNS, 1));
    points.column_vectors().all(|x| gap(&x) == &(&a * &x) - &answer[B])
        && a.beside(&answer[B]) == answer[AUGMENTED]
}

/// One side of the vector equation after `start`, a formula for each term.
fn vector_terms(start: &str, side: &Matrix) -> Vec<String> {
    let unknowns = tex::indexed("x").take(UNKNOWNS).chain([String::new()]);
    let terms = side.column_vectors().zip(unknowns).filter(|(vector, _)| !vector.is_zero());
    tex::long_sum(start, terms.map(|(vector, unknown)| (Q::ONE, unknown + &tex::matrix(&vector))))
}
