//! The Cholesky factorisation: `A = LLᵀ`.

use crate::kinds::prelude::*;

pub(crate) static KIND: Kind = Kind {
    name: "cholesky",
    title: "Cholesky",
    summary: "Factor a positive definite A = LL^T",
    pins: &[L],
    answer: &[L],
    bounds: |recipe| Bounds::new(by_size(recipe.rows, [50, 30, 30, 30, 30]), 9, 60),
    construct,
    solve,
    check: |given, answer, work| {
        let l = &answer[L];
        work.check_equal("LL^T", &(l * &l.transpose()), "A", &given[A])
            && l.is_lower()
            && proof::has_positive_diagonal(l)
    },
    symmetry: Symmetry::Congruence,
    mistakes: &[
        mistake("sign", L, Slip::Sign(Entries::BelowDiagonal)),
        mistake("arithmetic", L, Slip::Nudge(Entries::BelowDiagonal)),
    ],
    ..Kind::USUAL
};

/// The squared lengths of the rows of `L` are the diagonal of `A`, and bound its other entries.
fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let (n, pins, diagonal) = (recipe.rows, recipe.pins.get("L"), 1..=draw.tuning.spread + 1);
    let row = |i: usize| {
        draw.until(|draw| {
            let free = |j: usize, draw: &mut Draw| {
                if j == i { draw.within(&diagonal) } else { draw.entry() }
            };
            let row = Matrix::from_fn(n, 1, |j, _| {
                if j > i { Q::ZERO } else { pins.at(i, j).or(draw, |draw| free(j, draw)) }
            });
            (row.dot(&row).height() <= recipe.bounds.entry).then_some(row)
        })
    };
    let transpose =
        Matrix::from_columns(&(0..n).map(row).collect::<Option<Vec<_>>>().ok_or(Reject::Entry)?);
    let l = transpose.transpose();
    require(
        proof::has_positive_diagonal(&l),
        Reject::Unsuitable("the diagonal of L is not positive"),
    )?;
    built(values![A = &l * &transpose], values![L = l])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (a, n) = (&given[A], given[A].rows);
    require(*a == a.transpose(), Reject::Unsuitable("the matrix is not symmetric"))?;
    work.say("cholesky.method");
    let mut l = Matrix::zeros(n, n);
    for j in 0..n {
        for i in j..n {
            let known = work.dot(&l.row(i)[..j], &l.row(j)[..j]);
            let rest = work.add(a[(i, j)], -known);
            require(
                i > j || rest > Q::ZERO,
                Reject::Unsuitable("the matrix is not positive definite"),
            )?;
            l[(i, j)] = if i > j {
                work.div(rest, l[(j, j)])
            } else {
                work.sqrt(rest).ok_or(Reject::Unsuitable("L has an irrational entry"))?
            };
        }
        work.show(|| (j..n).map(|i| step(a, &l, i, j)));
    }
    Ok(values![L = l])
}

fn step(a: &Matrix, l: &Matrix, i: usize, j: usize) -> String {
    let known =
        (0..j).map(|k| format!("-({})({})", tex::number(l[(i, k)]), tex::number(l[(j, k)])));
    let rest = tex::number(a[(i, j)]) + &known.collect::<String>();
    let formula = if i == j {
        format!(r"\sqrt{{{rest}}}")
    } else {
        format!(r"\frac{{{rest}}}{{{}}}", tex::number(l[(j, j)]))
    };
    format!("l_{{{}{}}}={formula}={}", i + 1, j + 1, tex::number(l[(i, j)]))
}
