//! The full singular value decomposition: `A = UΣVᵀ`, with `Σ` of the shape of `A`.

use crate::construct::{
    Case, outer_sum, rational_svd, signed_permutation, spectral_sum, stretched, two_columns,
};
use crate::kinds::eigenproblems::eigenvalues::has_repeats;
use crate::kinds::prelude::*;

pub(crate) const LEFT: Slot = Slot::unit_columns("U");
pub(crate) const RIGHT: Slot = Slot::unit_columns("V");
pub(crate) const S: Slot = Slot {
    label: r"\Sigma",
    radical: Some(Radical::DiagonalRoots),
    ..Slot::matrix("S").diagonal()
};
/// The columns that `AV = UΣ` leaves open are printed, and of the last of them one entry.
const U: Slot = LEFT.printed(|answer, i, j| {
    let u = &answer[LEFT];
    match squares(answer, u.rows)[j] {
        Q::ZERO if j + 1 < u.rows => Some(u[(i, j)].numerator()),
        Q::ZERO => answer.leading(LEFT, i, j),
        _ => None,
    }
});
/// The columns of a repeated eigenvalue are printed, but for the last.
const V: Slot = RIGHT.printed(|answer, i, j| {
    let (v, squares) = (&answer[RIGHT], squares(answer, answer[RIGHT].rows));
    (squares.get(j + 1) == Some(&squares[j])).then(|| v[(i, j)].numerator())
});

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
    default_size: (3, 2),
    options: &["rank", "roots", "fractions"],
    answer: &[U, S, V],
    bounds: |recipe| match recipe.rows.max(recipe.columns) {
        2 if is_small(recipe) => Bounds::new(9, 120, 2_000),
        _ if is_small(recipe) => Bounds::new(7, 70, 600),
        _ => wide_bounds(recipe),
    },
    settle: |recipe, own| {
        let is_open = |(given, answer): &Solved| {
            squares(answer, given[A].rows).contains(&Q::ZERO)
                || has_repeats(&squares(answer, given[A].columns))
        };
        allow_if(&mut recipe.repeated, own.iter().any(is_open));
        settle_roots(recipe, own, &[U, S, V], false);
        with_small_cofactors(recipe, own);
    },
    construct,
    solve,
    check: |given, answer, work| check(r"U\Sigma V^T", given, answer, work),
    admit,
    prompt: |_| "prompt-decreasing",
    conventions: |recipe| {
        let rank = recipe.rank.unwrap_or(recipe.full_rank());
        let is_open =
            rank < recipe.rows || rank + 1 < recipe.columns || Presence::may(recipe.repeated);
        ["convention-signs"].into_iter().chain(when(is_open, "rule.match-shown")).collect()
    },
    is_also_right: |given, answer| {
        is_orthogonal(answer) && product(answer) == given[A].map(Surd::from)
    },
    condition: |_| Some(ANY.asked_by("prompt-any")),
    mistakes: &[
        mistake("column-sign", U, Slip::NegateColumn),
        mistake("columns-mismatched", V, Slip::SwapColumns),
        mistake("sign", V, Slip::Sign(Entries::AfterColumnLead)),
    ],
    ..Kind::USUAL
};

/// Whether it is of the sizes that students work by hand, with two singular values.
fn is_small(recipe: &Recipe) -> bool {
    Presence::may(recipe.roots)
        && recipe.rows + recipe.columns <= 5
        && recipe.rank.is_none_or(|rank| rank == 2)
}

/// The characteristic polynomial ends in the product of the squares of the singular values.
pub(crate) fn wide_bounds(recipe: &Recipe) -> Bounds {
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
    let has_full_rank = recipe.rank.is_none_or(|rank| rank >= recipe.full_rank());
    if is_small(recipe) {
        upright(recipe, two_columns(recipe, recipe.rows.max(recipe.columns), draw)?)
    } else if has_full_rank && Presence::may(recipe.roots) {
        upright(recipe, full_rank(recipe, draw)?)
    } else {
        from_factors(recipe, draw)
    }
}

/// A matrix of full rank. At 3x3, turning columns in pairs would leave the third on an axis.
pub(super) fn full_rank(recipe: &Recipe, draw: &mut Draw) -> Result<Matrix, Reject> {
    match (recipe.rows.max(recipe.columns), recipe.full_rank()) {
        // The singular values of a symmetric matrix are the sizes of its eigenvalues.
        (3, 3) if draw.pick(2) == 0 => {
            let (a, _) = spectral_sum(recipe, Case::Distinct, 10, draw)?;
            Ok(signed_permutation(&a, draw))
        }
        (3, 3) => outer_sum(recipe, 3, draw),
        size => stretched(recipe, size, draw),
    }
}

pub(crate) fn from_factors(recipe: &Recipe, draw: &mut Draw) -> Result<Built, Reject> {
    let (long, short) = (recipe.rows.max(recipe.columns), recipe.full_rank());
    let a = match recipe.rank.filter(|&rank| rank < short) {
        Some(rank) => outer_sum(recipe, rank, draw)?,
        None if Presence::may(recipe.roots) => stretched(recipe, (long, short), draw)?,
        None => rational_svd(recipe, (long, short), rational_reach(short), draw)?.0,
    };
    upright(recipe, a)
}

/// The problem of `a` or of its transpose, whichever has the pool's shape.
pub(crate) fn upright(recipe: &Recipe, a: Matrix) -> Result<Built, Reject> {
    built(values![A = if a.rows == recipe.rows { a } else { a.transpose() }], values![])
}

/// The squares of the singular values, filled up with zeros to `count`.
pub(crate) fn squares(answer: &Values, count: usize) -> Vec<Q> {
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
    work.go_on("svd.values", || []);
    work.show(|| {
        let value = |(i, &square): (usize, &Q)| {
            let mut forms = vec![tex::root(square), tex::surd(Surd::sqrt(square))];
            forms.dedup();
            format!(r"\sigma_{}={}", i + 1, forms.join("="))
        };
        squares.iter().enumerate().map(value).collect::<Vec<_>>()
    });
    squares.resize(a.columns, Q::ZERO);
    let v = work.orthogonal_eigenbasis(&gram, "B", &squares);
    work.measure_lengths(&v);
    work.go_on("svd.right-columns", || []);
    let u = left_directions(a, &v, squares.iter().filter(|square| !square.is_zero()).count(), work);
    work.measure_lengths(&u);
    work.go_on("svd.left-columns", || []);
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

/// `name` is what the product is called.
pub(crate) fn check(name: &str, given: &Values, answer: &Values, work: &mut Work) -> bool {
    let squares = answer[S].diagonal_entries();
    work.check_exact(name, &product(answer), "A", &given[A])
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
