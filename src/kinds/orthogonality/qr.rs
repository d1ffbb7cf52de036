//! The QR factorisation: construction 4.

use crate::construct::{householder, rational_orthogonal};
use crate::kinds::prelude::*;

const ORTHONORMAL: Slot = Slot { factored: true, ..Slot::matrix("Q") };
const R: Slot = Slot::matrix("R").sides(Side::Columns, Side::Columns).upper();

pub(crate) static KIND: Kind = Kind {
    name: "qr",
    title: "QR",
    summary: "Factor A = QR with a positive diagonal in R",
    sizes: Sizes::Tall,
    options: &["fractions"],
    pins: &[V, R, Slot { name: "U", ..R }],
    answer: &[ORTHONORMAL, R],
    bounds: |recipe| Bounds::new(12, 20, by_size(recipe.rows, [400, 400, 400, 600, 600])),
    construct: |recipe, _, draw| {
        if recipe.pins.get("U").is_set() {
            from_lower(recipe, draw)
        } else {
            from_upper(recipe, draw)
        }
    },
    solve,
    check: |given, answer, work| {
        let (q, r) = (&answer[ORTHONORMAL], &answer[R]);
        work.check_equal("QR", &(q * r), "A", &given[A])
            && proof::has_orthonormal_columns(q)
            && r.is_upper()
            && proof::has_positive_diagonal(r)
    },
    symmetry: Symmetry::Columns,
    mistakes: &[
        mistake("unnormalised", ORTHONORMAL, Slip::Unnormalise),
        mistake("column-sign", ORTHONORMAL, Slip::NegateColumn),
        mistake("product-sign", R, Slip::Sign(Entries::AboveDiagonal)),
        mistake("arithmetic", R, Slip::Nudge(Entries::AboveDiagonal)),
    ],
    ..Kind::USUAL
};

/// Chooses each column of an integer `R` so that `QR` has integer entries.
fn from_upper(recipe: &Recipe, draw: &mut Draw) -> Result<Built, Reject> {
    let (m, n, bounds) = (recipe.rows, recipe.columns, recipe.bounds);
    let (whole, denominator) =
        rational_orthogonal(recipe, m, bounds.answer.min(bounds.entry + 3).min(25), draw)?;
    let (whole, pins) = (whole.corner(m, n), recipe.pins.get("R"));
    let reach = (3 * draw.tuning.spread).max(denominator.numerator()).min(bounds.answer).min(99);
    let mut reject = Reject::NOT_INTEGER;
    let column = |j: usize| {
        draw.until(|draw| {
            let mut r = Matrix::from_fn(n, 1, |i, _| {
                if i < j { pins.at(i, j).or(draw, |draw| draw.small(reach)) } else { Q::ZERO }
            });
            let partial = &whole * &r;
            let fits = |&diagonal: &Q| {
                let entries = || (0..m).map(|i| partial.entries[i] + diagonal * whole[(i, j)]);
                entries().all(|entry| {
                    entry.is_integer() && entry.numerator() % denominator.numerator() == 0
                }) && {
                    reject = Reject::Entry;
                    entries().all(|entry| (entry / denominator).height() <= bounds.entry)
                }
            };
            let tried =
                pins.at(j, j).options(1..=reach).into_iter().filter(|&diagonal| diagonal > Q::ZERO);
            r.entries[j] = draw.choose(&tried.filter(fits).collect::<Vec<_>>())?;
            Some(r)
        })
    };
    let r = Matrix::from_columns(&(0..n).map(column).collect::<Option<Vec<_>>>().ok_or(reject)?);
    built(
        values![A = (&whole * &r).map(|entry| entry / denominator)],
        values![ORTHONORMAL = whole.map(|entry| entry / denominator), R = r],
    )
}

/// The published construction `A = cLU`, where `L` is the lower factor of the reflection and `c`
/// clears its denominators. Its numbers grow large, so only a pinned `U` asks for it.
fn from_lower(recipe: &Recipe, draw: &mut Draw) -> Result<Built, Reject> {
    let (m, n, pins) = (recipe.rows, recipe.columns, recipe.pins.get("U"));
    require(
        !recipe.pins.get("R").is_set(),
        Reject::Unsuitable("U decides R, so only one of them can be pinned"),
    )?;
    let q = householder(&recipe.pins.get("v").fill(draw, (m, 1), Draw::entry))?;
    // A zero leading minor of Q needs a row swap, which is undone in the product.
    let echelon = Work::default().forward(&q);
    let lower = (&Matrix::identity(m).pick_columns(&echelon.order) * &echelon.lower).corner(m, n);
    let upper =
        Matrix::from_fn(
            n,
            n,
            |i, j| if i > j { Q::ZERO } else { pins.at(i, j).or(draw, Draw::entry) },
        );
    let a = (&lower * &upper).scaled(Q::common_denominator(lower.entries.iter().copied()));
    require(a.is_integer(), Reject::NOT_INTEGER)?;
    built(values![A = a], values![])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = &given[A];
    work.say("qr.method");
    let (mut basis, mut r): (Vec<Matrix>, _) = (Vec::new(), Matrix::zeros(a.columns, a.columns));
    for j in 0..a.columns {
        let weights: Vec<Q> =
            basis.iter().map(|q| work.dot(&q.entries, &a.column(j).entries)).collect();
        let name = |i: usize| format!("r_{{{}{}}}", i + 1, j + 1);
        if j > 0 {
            let line = |i: usize| {
                format!(
                    r"{}={}\cdot{}={}",
                    name(i),
                    tex::bold('q', i),
                    tex::bold('a', j),
                    tex::number(weights[i])
                )
            };
            work.show(|| (0..j).map(line));
        }
        let w = work.remove_components(a, &weights, &basis, 'q')?;
        let (length, q) = work.normalise(&w)?;
        work.show(|| {
            [
                format!(r"{}=\|{}\|={}", name(j), tex::bold('w', j), tex::number(length)),
                tex::equals(&tex::bold('q', j), &q),
            ]
        });
        weights.iter().chain([&length]).enumerate().for_each(|(i, &entry)| r[(i, j)] = entry);
        basis.push(q);
    }
    Ok(values![ORTHONORMAL = Matrix::from_columns(&basis), R = r])
}
