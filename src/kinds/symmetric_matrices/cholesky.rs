//! The Cholesky factorisation: `A = LLᵀ`.

use crate::kinds::prelude::*;

pub(crate) const FACTOR: Slot = Slot { radical: Some(Radical::DiagonalRoots), ..L };

/// The factor is unique, but a form prints some of its roots.
const ANY: Condition = Condition::new(&[Test::Equal(L.typed(), L.key())]);

pub(crate) static KIND: Kind = Kind {
    name: "cholesky",
    title: "Cholesky",
    summary: "Factor a positive definite A = LL^T",
    options: &["roots"],
    pins: &[L],
    answer: &[FACTOR],
    bounds: |recipe| Bounds::new(by_size(recipe.rows, [50, 30, 30, 30, 30]), 9, 60),
    settle: |recipe, own| settle_roots(recipe, own, &[FACTOR], true),
    construct,
    solve,
    check: |given, answer, work| {
        let l = FACTOR.exact(answer);
        work.check_exact("LL^T", &(&l * &l.transpose()), "A", &given[A])
            && answer[FACTOR].is_lower()
            && proof::has_positive_diagonal(&answer[FACTOR])
    },
    admit: |recipe, _, answer| {
        agree("roots", recipe.roots, FACTOR.holds_any(answer, Surd::has_root))
    },
    conventions: |_| Vec::new(),
    symmetry: Symmetry::Congruence,
    condition: |recipe| Presence::may(recipe.roots).then_some(ANY),
    mistakes: &[
        mistake("sign", FACTOR, Slip::Sign(Entries::BelowDiagonal)),
        mistake("arithmetic", FACTOR, Slip::Nudge(Entries::BelowDiagonal)),
    ],
    ..Kind::USUAL
};

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    if recipe.pins.any() || !Presence::may(recipe.roots) {
        let l = whole_factor(recipe, draw)?;
        return built(values![A = &l * &l.transpose()], values![]);
    }
    // With roots, `L` is a unit triangular matrix times the roots of the pivots.
    let n = recipe.rows;
    let unit =
        Matrix::from_fn(n, n, |i, j| if i > j { draw.entry() } else { Q::from(i64::from(i == j)) });
    let pivots: Vec<Q> = (0..n).map(|_| draw.within(&(1..=by_size(n, [7, 5, 3, 3, 3])))).collect();
    built(values![A = &(&unit * &Matrix::diagonal(&pivots)) * &unit.transpose()], values![])
}

/// The squared lengths of the rows of `L` are the diagonal of `A`, and bound its other entries.
pub(crate) fn whole_factor(recipe: &Recipe, draw: &mut Draw) -> Result<Matrix, Reject> {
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
    let l =
        Matrix::from_columns(&(0..n).map(row).collect::<Option<Vec<_>>>().ok_or(Reject::Entry)?)
            .transpose();
    require(
        proof::has_positive_diagonal(&l),
        Reject::Unsuitable("the diagonal of L is not positive"),
    )?;
    Ok(l)
}

/// The factor in exact numbers, a column at a time.
pub(crate) fn factor(a: &Matrix, work: &mut Work) -> Result<Matrix<Surd>, Reject> {
    let n = a.rows;
    require(*a == a.transpose(), Reject::Unsuitable("the matrix is not symmetric"))?;
    work.say("cholesky.method");
    let mut l = Matrix::from_fn(n, n, |_, _| Surd::ZERO);
    // Each entry is rational, or a rational multiple of the root that heads its column.
    let multiple = |entry: Surd| entry.rational + entry.coefficient;
    let times_root = |entry: Surd| multiple(entry) * entry.radicand.into();
    for j in 0..n {
        for i in j..n {
            let left: Vec<Q> = l.row(i)[..j].iter().copied().map(multiple).collect();
            let right: Vec<Q> = l.row(j)[..j].iter().copied().map(times_root).collect();
            let known = work.dot(&left, &right);
            let rest = work.add(a[(i, j)], -known);
            l[(i, j)] = if i > j {
                Surd::sqrt(l[(j, j)].radicand.into()) * work.div(rest, times_root(l[(j, j)]))
            } else {
                require(rest > Q::ZERO, Reject::Unsuitable("the matrix is not positive definite"))?;
                work.sqrt(rest).map_or_else(|| Surd::sqrt(rest), Surd::from)
            };
        }
        work.show(|| (j..n).map(|i| step(a, &l, i, j)));
    }
    Ok(l)
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let l = factor(&given[A], work)?;
    let typed = Matrix::from_fn(l.rows, l.rows, |i, j| {
        let (product, pivot) = ((l[(i, j)] * l[(j, j)]).rational, (l[(j, j)] * l[(j, j)]).rational);
        if i == j { pivot } else { product / pivot }
    });
    Ok(values![FACTOR = typed])
}

fn step(a: &Matrix, l: &Matrix<Surd>, i: usize, j: usize) -> String {
    let known = (0..j).map(|k| format!("-({})({})", tex::surd(l[(i, k)]), tex::surd(l[(j, k)])));
    let rest = tex::number(a[(i, j)]) + &known.collect::<String>();
    let formula = if i == j {
        format!(r"\sqrt{{{rest}}}")
    } else {
        format!(r"\frac{{{rest}}}{{{}}}", tex::surd(l[(j, j)]))
    };
    let mut forms = vec![formula, tex::surd(l[(i, j)])];
    forms.dedup();
    format!("l_{{{}{}}}={}", i + 1, j + 1, forms.join("="))
}
