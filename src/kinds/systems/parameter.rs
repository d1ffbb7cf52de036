//! The values of letters that make a matrix singular, or give a system infinitely many solutions.
//!
//! The letters `h` and `k` are added to the last entries of `A` and `b`, which are 0 as drawn.

use crate::construct::solution;
use crate::kinds::prelude::*;

const H: Slot = Slot::number("h");
const K: Slot = Slot::number("k");

pub(crate) static KIND: Kind = Kind {
    task: "infinite",
    other_tasks: &[&SINGULAR, &DEPENDENT],
    title: "Parameters of a system",
    summary: "Find the h and k for which a system has infinitely many solutions",
    given: &[A, B],
    answer: &[H, K],
    construct: |recipe, _, draw| {
        let mut a = singular(recipe, draw)?;
        let (_, mut b) = solution(recipe, &a, &Vec::from_iter(0..recipe.rows - 1), draw)?;
        let (h, k) = (take_last(&mut a), take_last(&mut b));
        built(values![A = a, B = b], values![H = h, K = k])
    },
    setting: Some(|given, work| {
        work.say("parameter.system");
        work.show(|| [tex::ending_in(&given[A].beside(&given[B]), given[A].rows, &["h", "k"])]);
    }),
    prompt: |_| "prompt",
    ..SINGULAR_MATRIX
};

static SINGULAR: Kind = SINGULAR_MATRIX;

static DEPENDENT: Kind = Kind {
    task: "dependent",
    title: "Parameter of dependent vectors",
    summary: "Find the h for which some vectors are linearly dependent",
    setting: Some(|given, work| {
        let n = given[A].columns;
        let vector = |(j, v): (usize, Matrix)| {
            let letters: &[&str] = if j + 1 == n { &["h"] } else { &[] };
            format!("{}={}", tex::bold('v', j), tex::ending_in(&v, 1, letters))
        };
        work.show(|| given[A].column_vectors().enumerate().map(vector));
    }),
    solve: |given, work| {
        work.say("parameter.columns");
        solve(given, work)
    },
    prompt: |_| "prompt-dependent",
    ..SINGULAR_MATRIX
};

const SINGULAR_MATRIX: Kind = Kind {
    name: "parameter",
    task: "singular",
    title: "Parameter of a singular matrix",
    summary: "Find the h for which a matrix is singular",
    answer: &[H],
    bounds: |recipe| Bounds {
        entry: by_size(recipe.rows, [24, 12, 12, 12, 12]),
        answer: 40,
        rhs: 40,
        step: 99,
    },
    spare_zeros: |recipe| usize::from(recipe.rows > 2),
    construct: |recipe, _, draw| {
        let mut a = singular(recipe, draw)?;
        let h = take_last(&mut a);
        built(values![A = a], values![H = h])
    },
    solve,
    check,
    fraction_free: |_| true,
    setting: Some(|given, work| {
        work.show(|| [format!("A={}", tex::ending_in(&given[A], given[A].rows, &["h"]))])
    }),
    prompt: |_| "prompt-singular",
    symmetry: Symmetry::Of(&Symmetry::Equations, |given| {
        let marked = |mut grid: Matrix| {
            add_to_last(&mut grid, mark());
            grid
        };
        given.grids().map(|grid| marked(grid.into_owned())).collect()
    }),
    mistakes: &[
        mistake("moved-sign", H, Slip::Negate),
        mistake("arithmetic", H, Slip::Nudge(Entries::Any)),
        mistake("moved-sign", K, Slip::Negate),
        mistake("arithmetic", K, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};

/// A matrix whose last row is a combination of the others, which have a pivot each.
fn singular(recipe: &Recipe, draw: &mut Draw) -> Result<Matrix, Reject> {
    Ok(Plan { leading: true, ..Plan::of_rank(recipe, recipe.rows - 1) }.build(recipe, draw)?.a)
}

fn take_last(grid: &mut Matrix) -> Q {
    grid.entries.last_mut().map_or(Q::ZERO, |last| std::mem::replace(last, Q::ZERO))
}

fn add_to_last(grid: &mut Matrix, number: Q) {
    let last = grid.entries.len() - 1;
    grid.entries[last] = grid.entries[last] + number;
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (matrix, letters): (_, &[&str]) = match given.has(&B) {
        true => (given[A].beside(&given[B]), &["h", "k"]),
        false => (given[A].clone(), &["h"]),
    };
    work.say("parameter.method");
    let rest = work.clear_last_row(matrix, letters);
    let rest = rest.ok_or(Reject::Unsuitable("the cofactor of h is zero, so h decides nothing"))?;
    work.say(if given.has(&B) {
        "parameter.because-infinite"
    } else {
        "parameter.because-singular"
    });
    Ok(values![H = -rest[0], K = rest.get(1).map(|&rest| -rest)])
}

/// With the values put in, the last row is a combination of the others, and those are independent.
fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (mut filled, last) = (given[A].clone(), given[A].rows - 1);
    add_to_last(&mut filled, answer.number(H));
    if given.has(&B) {
        filled = filled.beside(&given[B]);
        add_to_last(&mut filled, answer.number(K));
    }
    let relations = Work::default().null_space(&filled.transpose());
    if relations.rows != 1 {
        return false;
    }
    work.say_with("parameter.check", || {
        let weights = relations.corner(1, last).scaled(-Q::ONE);
        [(
            "relation",
            format!("R_{}={}", last + 1, tex::linear(&weights.entries, tex::indexed("R"))),
        )]
    });
    (&relations * &filled).is_zero() && proof::rank_at_least(&filled.corner(last, last)) == last
}
