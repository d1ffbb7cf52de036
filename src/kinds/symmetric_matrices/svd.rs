//! The full singular value decomposition: `A = USVᵀ`, with `S` of the shape of `A`.

use crate::construct::{outer_sum, rational_svd, stretched};
use crate::kinds::eigenproblems::eigenvalues::has_repeats;
use crate::kinds::prelude::*;

const U: Slot = Slot::unit_columns("U", 'm');
const S: Slot = Slot { radical: Some(Radical::DiagonalRoots), ..Slot::matrix("S").diagonal() };
const V: Slot = Slot::unit_columns("V", 'n');

pub(crate) const ANY: Condition = Condition::new(&[
    Test::Orthonormal(U.typed()),
    Test::Orthonormal(V.typed()),
    Test::Diagonal(S.typed()),
    Test::NonNegative(S.typed()),
    Test::Equal(Term::Product(&[U.typed(), S.typed(), Term::Transpose(&V.typed())]), A.given()),
]);

pub(crate) static KIND: Kind = Kind {
    name: "svd",
    title: "SVD",
    summary: "Factor A = USV^T with orthogonal U and V",
    sizes: Sizes::Any,
    options: &["rank", "roots", "fractions"],
    answer: &[U, S, V],
    bounds,
    settle: |recipe, own| {
        let repeats = |(given, answer): &Solved| {
            has_repeats(&squares(answer, given[A].rows.max(given[A].columns)))
        };
        let open = recipe.rows.max(recipe.columns) - recipe.rank.unwrap_or(recipe.full_rank());
        allow_if(&mut recipe.repeated, open > 1 || own.iter().any(repeats));
        settle_roots(recipe, own, &[U, S, V], false);
    },
    construct,
    solve,
    check,
    admit,
    prompt: |_| "prompt-full",
    conventions: |recipe| {
        let more = when(Presence::may(recipe.repeated), "convention-several")
            .chain(when(Presence::may(recipe.roots), "rule.unit-vectors"));
        ["convention-full"].into_iter().chain(more).collect()
    },
    is_also_right: |given, answer| {
        is_orthogonal(answer) && product(answer) == given[A].map(Surd::from)
    },
    condition: |_| Some(ANY),
    mistakes: &[
        mistake("column-sign", U, Slip::NegateColumn),
        mistake("columns-mismatched", V, Slip::SwapColumns),
        mistake("sign", V, Slip::Sign(Entries::AfterColumnLead)),
    ],
    ..Kind::USUAL
};

/// The characteristic polynomial ends in the product of the squares of the singular values.
fn bounds(recipe: &Recipe) -> Bounds {
    if !Presence::may(recipe.roots) {
        return rational_bounds(recipe);
    }
    let full = recipe.full_rank();
    // There are few 2x2 matrices with small, rational squares of singular values.
    if recipe.rows.max(recipe.columns) == 2 {
        return Bounds::new(16, 350, 9_000);
    }
    Bounds::new(7, 120, by_size(full, [3_000, 3_000, 200_000, 5_000_000, 500_000_000]))
}

/// Rational singular vectors take far larger numbers.
pub(crate) fn rational_bounds(recipe: &Recipe) -> Bounds {
    let n = recipe.rows;
    if n != recipe.columns {
        return Bounds::new(60, 90, Bounds::WIDEST.step);
    }
    let step = by_size(n, [200_000, 100_000, 1_000_000, 100_000_000, 50_000_000_000]);
    Bounds::new(by_size(n, [30, 12, 12, 12, 12]), rational_reach(n), step)
}

pub(crate) fn rational_reach(size: usize) -> i64 {
    by_size(size, [30, 15, 12, 12, 15])
}

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let (long, short) = (recipe.rows.max(recipe.columns), recipe.full_rank());
    let a = match recipe.rank.filter(|&rank| rank < short) {
        Some(rank) => return built(values![A = outer_sum(recipe, rank, draw)?], values![]),
        None if Presence::may(recipe.roots) => stretched(recipe, (long, short), draw)?,
        None => rational_svd(recipe, (long, short), rational_reach(short), draw)?.0,
    };
    built(values![A = if a.rows == recipe.rows { a } else { a.transpose() }], values![])
}

/// The squares of the singular values, filled up with zeros to `count`.
fn squares(answer: &Values, count: usize) -> Vec<Q> {
    let mut squares = answer[S].diagonal_entries();
    squares.resize(count, Q::ZERO);
    squares
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (a, transpose) = (&given[A], given[A].transpose());
    let gram = work.product(&transpose, a);
    work.say("svd.method");
    work.show(|| [tex::equals("B", &gram)]);
    let ascending = if a.rows < a.columns {
        let smaller = work.product(a, &transpose);
        work.say_with("svd.smaller", || [("matrix", tex::equals("C=AA^T", &smaller))]);
        work.rational_spectrum(&smaller, "C")
    } else {
        work.rational_spectrum(&gram, "B")
    };
    let irrational = |reject| {
        if reject == Reject::IRRATIONAL {
            Reject::Unsuitable("the squares of its singular values are not rational")
        } else {
            reject
        }
    };
    let mut squares: Vec<Q> = ascending.map_err(irrational)?.into_iter().rev().collect();
    squares.resize(a.columns, Q::ZERO);
    let v = work.orthogonal_eigenbasis(&gram, "B", &squares);
    work.measure_lengths(&v);
    let u = left_directions(a, &v, squares.iter().filter(|square| !square.is_zero()).count(), work);
    work.measure_lengths(&u);
    let s = Matrix::from_fn(a.rows, a.columns, |i, j| if i == j { squares[j] } else { Q::ZERO });
    Ok(values![U = u, S = s, V = v])
}

/// Where `A` sends the first `rank` directions of `v`, and then a basis of the null space of `Aᵀ`.
fn left_directions(a: &Matrix, v: &Matrix, rank: usize, work: &mut Work) -> Matrix {
    let stretched = v.corner(v.rows, rank);
    let images = work.product(a, &stretched);
    work.say("svd.images");
    let content = |image: &Matrix| Q::content(image.entries.iter().copied());
    let direction = |image: Matrix| {
        let factor = content(&image);
        image.map(|entry| work.div(entry, factor))
    };
    let mut directions: Vec<Matrix> = images.column_vectors().map(direction).collect();
    work.show(|| {
        let line = |((x, image), direction): ((Matrix, Matrix), &Matrix)| {
            let line = tex::equals(&format!("A{}", tex::matrix(&x)), &image);
            match content(&image) {
                Q::ONE => line,
                factor => format!("{line}={}{}", tex::number(factor), tex::matrix(direction)),
            }
        };
        stretched.column_vectors().zip(images.column_vectors()).zip(&directions).map(line)
    });
    if rank < a.rows {
        work.say("svd.complete");
        let normals = work.null_directions(&a.transpose());
        work.show(|| {
            normals.iter().enumerate().map(|(i, y)| tex::equals(&tex::bold('y', rank + i), y))
        });
        directions.extend(work.orthogonal_directions(normals, 'y', rank));
    }
    Matrix::from_columns(&directions)
}

fn product(answer: &Values) -> Matrix<Surd> {
    &(&U.exact(answer) * &S.exact(answer)) * &V.exact(answer).transpose()
}

fn is_orthogonal(answer: &Values) -> bool {
    [U, V].iter().all(|slot| proof::is_orthonormal(&slot.exact(answer)))
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let squares = answer[S].diagonal_entries();
    work.check_exact("USV^T", &product(answer), "A", &given[A])
        && is_orthogonal(answer)
        && proof::leads_positive(&answer[V])
        && squares.is_sorted_by(|a, b| a >= b)
        && squares.iter().all(|square| !square.is_negative())
}

fn admit(recipe: &Recipe, _: &Values, answer: &Values) -> Result<(), Reject> {
    let mut squares = answer[S].diagonal_entries();
    squares.retain(|square| !square.is_zero());
    require(recipe.rank.is_none_or(|rank| rank == squares.len()), Reject::Option("rank"))?;
    require(!recipe.filtered || !has_repeats(&squares), Reject::Degenerate)?;
    agree(
        "roots",
        recipe.roots,
        [U, S, V].iter().any(|slot| slot.holds_any(answer, Surd::has_root)),
    )
}
