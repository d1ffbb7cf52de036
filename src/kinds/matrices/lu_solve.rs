//! Solving `Ax = b` from the factors of `A`, or from its inverse.

use crate::construct::solution;
use crate::kinds::prelude::*;

const L: Slot = slot::L.sparse();
const U: Slot = slot::U.sparse();
const INVERSE: Slot = Slot::new("inverse", "A^{-1}", Shape::Matrix);

pub(crate) static KIND: Kind = Kind {
    name: "lu-solve",
    task: "factors",
    other_tasks: &[&BY_INVERSE],
    title: "Solve by LU",
    summary: "Solve Ax = b from L and U, by forward and back substitution",
    options: &["solution-range"],
    given: &[L, U, B],
    answer: &[Y, X],
    bounds: |recipe| Bounds {
        entry: 5,
        rhs: by_size(recipe.rows, [50, 50, 70, 99, 99]),
        answer: 30,
        step: 150,
    },
    construct,
    solve,
    check: |given, answer, work| {
        let a = &given[L] * &given[U];
        work.check_equal(r"LU\mathbf{x}", &(&a * &answer[X]), B.label, &given[B])
            && &given[U] * &answer[X] == answer[Y]
    },
    symmetry: Symmetry::Rigid,
    mistakes: &[
        mistake("moved-sign", Y, Slip::Method),
        mistake("sign", Y, Slip::Sign(Entries::BelowFirstRow)),
        mistake("sign", X, Slip::Sign(Entries::Any)),
        mistake("arithmetic", X, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};

static BY_INVERSE: Kind = Kind {
    name: "lu-solve",
    task: "inverse",
    title: "Solve by an inverse",
    summary: "Solve Ax = b from the inverse of A",
    given: &[INVERSE, B],
    answer: &[X],
    bounds: |_| Bounds { entry: 9, rhs: 6, answer: 40, step: 99 },
    settle: with_easy_pivots,
    construct: |recipe, _, draw| {
        let inverse = Plan { determinant: Some(1), ..Plan::of_rank(recipe, recipe.rows) }
            .build(recipe, draw)?
            .a;
        built(
            values![INVERSE = inverse, B = draw.full_vector(recipe.rows, recipe.bounds.rhs)],
            values![],
        )
    },
    solve: |given, work| {
        let (inverse, b) = (&given[INVERSE], &given[B]);
        require(
            proof::rank_at_least(inverse) == b.rows,
            Reject::Unsuitable("the matrix is singular, and so no inverse"),
        )?;
        work.say("lu-solve.multiply");
        work.show(|| {
            (0..b.rows)
                .map(|i| format!("x_{}={}", i + 1, tex::products(inverse.row(i), &b.entries)))
        });
        Ok(values![X = work.product(inverse, b)])
    },
    check: |given, answer, work| {
        let a = Work::default().left_divide(&given[INVERSE], &Matrix::identity(given[B].rows));
        a.is_ok_and(|a| {
            let left = tex::matrix(&a) + X.label;
            work.check_equal(
                &format!(r"A\mathbf{{x}}={left}"),
                &(&a * &answer[X]),
                B.label,
                &given[B],
            )
        })
    },
    prompt: |_| "prompt-inverse",
    symmetry: Symmetry::Product,
    mistakes: &[
        mistake("sign", X, Slip::Sign(Entries::Any)),
        mistake("arithmetic", X, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let (n, most) = (recipe.rows, (draw.tuning.spread + 2).min(recipe.bounds.entry));
    let lower = Matrix::from_fn(n, n, |i, j| {
        if i > j { draw.nonzero(most - 1) } else { i64::from(i == j).into() }
    });
    let upper = Matrix::from_fn(n, n, |i, j| if i > j { Q::ZERO } else { draw.nonzero(most) });
    let (x, b) = solution(recipe, &(&lower * &upper), &Vec::from_iter(0..n), draw)?;
    built(values![L = lower, U = upper, B = b], values![X = x])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (lower, upper) = (&given[L], &given[U]);
    require(
        lower.is_lower() && lower.diagonal_entries().iter().all(|&entry| entry == Q::ONE),
        Reject::Unsuitable("L is not lower triangular with ones on its diagonal"),
    )?;
    require(
        upper.is_upper() && !upper.diagonal_entries().contains(&Q::ZERO),
        Reject::Unsuitable("U is not upper triangular with a pivot in each row"),
    )?;
    work.say("lu-solve.forward");
    let mut y = given[B].clone();
    for i in 0..y.rows {
        let row = &lower.row(i)[..i];
        let known: Vec<Q> = y.entries[..i].iter().map(|&moved| work.signed(moved)).collect();
        let sum = work.dot(row, &known);
        y.entries[i] = work.add(y.entries[i], -sum);
        work.show(|| {
            let earlier = row.iter().zip(&known).map(|(&by, &value)| (-by, tex::factors(&[value])));
            let terms = tex::sum([(given[B].entries[i], String::new())].into_iter().chain(earlier));
            let unknown = format!("y_{}", i + 1);
            [tex::is(&if i == 0 { unknown } else { format!("{unknown}={terms}") }, y.entries[i])]
        });
    }
    work.say("lu-solve.back");
    let x = work.back_substitute(&upper.beside(&y));
    Ok(values![Y = y, X = x])
}
