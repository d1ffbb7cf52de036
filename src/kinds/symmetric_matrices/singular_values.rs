//! The singular values, and the direction that a matrix stretches most.

use super::svd::{full_rank, upright};
use crate::construct::two_columns;
use crate::kinds::prelude::*;

pub(crate) const SQUARES: Slot = Slot::new("squares", r"\sigma^2", Shape::List);
pub(crate) const VECTOR: Slot = Slot::new("direction", r"\mathbf{x}", Shape::Vector);
const DIRECTION: Slot = VECTOR.printed(|answer, i, j| answer.leading(VECTOR, i, j));

const ANY: Condition = Condition::new(&[
    Test::Equal(SQUARES.typed(), SQUARES.key()),
    Test::Basis(Term::Transpose(&DIRECTION.typed()), Term::Transpose(&DIRECTION.key())),
]);

pub(crate) static KIND: Kind = Kind {
    name: "singular-values",
    title: "Singular values",
    summary: "Find the squares of the singular values, and the direction that is stretched most",
    sizes: Sizes::Any,
    default_size: (3, 2),
    columns_for: |rows| (rows - 1).max(2),
    answer: &[SQUARES, DIRECTION],
    bounds: |recipe| match (recipe.rows.max(recipe.columns), recipe.full_rank()) {
        (2, _) => Bounds::new(9, 150, 2_000),
        (_, 2) => Bounds::new(9, 150, 600),
        _ => Bounds::new(9, 150, 200_000),
    },
    settle: with_small_cofactors,
    objection: |recipe| {
        (recipe.full_rank() > 4)
            .then(|| ("size", "this kind takes at most four singular values".into()))
    },
    construct: |recipe, _, draw| {
        let a = match recipe.full_rank() {
            2 => two_columns(recipe, recipe.rows.max(recipe.columns), draw)?,
            _ => full_rank(recipe, draw)?,
        };
        upright(recipe, a)
    },
    solve,
    check,
    // Along an axis, the direction would take no work.
    admit: |recipe, _, answer| {
        require(
            !recipe.filtered || answer[DIRECTION].rows > answer[DIRECTION].count_zeros() + 1,
            Reject::Degenerate,
        )
    },
    conventions: |_| vec!["rule.match-shown"],
    condition: |_| Some(ANY),
    is_also_right: |given, answer| check(given, answer, &mut Work::default()),
    mistakes: &[
        mistake("sign", DIRECTION, Slip::Sign(Entries::AfterColumnLead)),
        mistake("factoring", SQUARES, Slip::Own(misfactor)),
    ],
    ..Kind::USUAL
};

fn misfactor(answer: &mut Values, draw: &mut Draw) {
    let (squares, by) = (&mut answer[SQUARES].entries, draw.nonzero(4));
    let (first, second) = (squares[0] + by, squares[1] - by);
    if first > second && second > Q::ZERO {
        (squares[0], squares[1]) = (first, second);
    }
}

/// The smaller of `AᵀA` and `AAᵀ`.
fn smaller_gram(a: &Matrix, work: &mut Work) -> Matrix {
    if a.rows < a.columns {
        work.product(a, &a.transpose())
    } else {
        work.product(&a.transpose(), a)
    }
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (a, is_wide) = (&given[A], given[A].rows < given[A].columns);
    let gram = smaller_gram(a, work);
    work.say(if is_wide { "singular-values.wide" } else { "singular-values.tall" });
    work.show(|| [tex::equals("B", &gram)]);
    let squares: Vec<Q> = work.rational_spectrum(&gram, "B")?.into_iter().rev().collect();
    require(squares[0] > squares[1], Reject::Unsuitable("no one direction is stretched most"))?;
    work.say("singular-values.greatest");
    let mut direction = work.eigenspace(&gram, "B", squares[0], 0).remove(0);
    if is_wide {
        direction = work.product(&a.transpose(), &direction);
        work.say_with("singular-values.back", || {
            [("vector", tex::equals(r"A^T\mathbf{x}_1", &direction))]
        });
    }
    Ok(values![SQUARES = Matrix::vector(squares), DIRECTION = direction.primitive()])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (a, squares, x) = (&given[A], &answer[SQUARES].entries, &answer[DIRECTION]);
    let image = a * x;
    work.say("singular-values.check");
    work.show(|| {
        let [top, bottom] = [&image, x].map(|own| tex::number(own.dot(own)));
        [
            tex::equals(r"A\mathbf{x}", &image),
            tex::is(&format!(r"\frac{{{top}}}{{{bottom}}}"), squares[0]),
        ]
    });
    let surds: Vec<Surd> = squares.iter().map(|&square| square.into()).collect();
    Work::default().check_spectrum(&smaller_gram(a, &mut Work::default()), &surds)
        && squares.is_sorted_by(|a, b| a >= b)
        && !x.is_zero()
        && &a.transpose() * &image == x.scaled(squares[0])
}
