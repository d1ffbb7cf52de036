//! The singular values, and the direction that a matrix stretches most.

use crate::construct::stretched;
use crate::kinds::prelude::*;

const SQUARES: Slot = Slot::new("squares", r"\sigma^2", Shape::List);
const DIRECTION: Slot =
    Slot::new("direction", r"\mathbf{x}", Shape::Vector).whole(Whole::EitherSign);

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
    bounds: |recipe| match recipe.rows.max(recipe.columns) {
        2 => Bounds::new(16, 350, 9_000),
        _ => Bounds::new(
            9,
            150,
            by_size(recipe.full_rank(), [5_000, 5_000, 200_000, 200_000, 200_000]),
        ),
    },
    objection: |recipe| {
        (recipe.full_rank() > 4)
            .then(|| ("size", "this kind takes at most four singular values".into()))
    },
    construct: |recipe, _, draw| {
        let a = stretched(recipe, (recipe.rows.max(recipe.columns), recipe.full_rank()), draw)?;
        built(values![A = if a.rows == recipe.rows { a } else { a.transpose() }], values![])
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
