//! The matrix of a linear map on polynomials or on 2x2 matrices.

use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::spaces::Space;

// T(p) = (a + bx) p'(x) + c p(x) + q(x) p(t).
/// `a` and `b`.
const SLOPE: Slot = Slot::list("derivative").of_length(2).sparse();
const C: Slot = Slot::number("c");
/// From its constant term up, with as many coefficients as the space has dimensions.
const FACTOR: Slot = Slot::new("q", "q", Shape::Vector).sparse();
const POINT: Slot = Slot::number("t");
/// Its columns are the polynomials of a basis.
const OTHER_BASIS: Slot = Slot::matrix("basis").sparse();

// T(X) = AXB + cXᵀ.
const LEFT: Slot = A.sides(Side::Exactly(2), Side::Exactly(2));
const RIGHT: Slot = Slot { name: "B", label: "B", ..LEFT };

const M: Slot = Slot::new("matrix", "M", Shape::Matrix).sparse();

pub(crate) static KIND: Kind = Kind { other_tasks: &[&IN_A_BASIS, &ON_MATRICES], ..ON_POLYNOMIALS };

const ON_POLYNOMIALS: Kind = Kind {
    name: "polynomial-map",
    task: "polynomials",
    title: "Map on polynomials",
    summary: "Find the matrix of a linear map on polynomials, in the standard basis",
    sizes: Sizes::Small,
    given: &[SLOPE, C, FACTOR, POINT],
    answer: &[M],
    bounds: |recipe| Bounds::new(5, by_size(recipe.rows, [20, 30, 60, 60, 60]), 99),
    construct: |recipe, _, draw| built(draw_map(recipe, draw), values![]),
    solve: |given, work| solve(Space::Polynomials, given, work),
    check: |given, answer, work| check(Space::Polynomials, given, &answer[M], work),
    setting: Some(polynomial_setting),
    symmetry: Symmetry::Rigid,
    mistakes: &[
        mistake("images-in-rows", M, Slip::Transpose),
        mistake("sign", M, Slip::Sign(Entries::Any)),
        mistake("arithmetic", M, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};

static IN_A_BASIS: Kind =
    Kind {
        task: "basis",
        title: "Map on polynomials in a basis",
        summary: "Find the matrix of a linear map on polynomials, in another basis",
        given: &[SLOPE, C, FACTOR, POINT, OTHER_BASIS],
        bounds: |recipe| Bounds::new(4, by_size(recipe.rows, [30, 30, 60, 60, 60]), 99),
        construct: |recipe, _, draw| {
            let (mut given, n) = (draw_map(recipe, draw), recipe.rows);
            given.set(
                OTHER_BASIS,
                Matrix::from_fn(n, n, |i, j| {
                    if i < j { draw.nonzero(2) } else { i64::from(i == j).into() }
                }),
            );
            built(given, values![])
        },
        ..ON_POLYNOMIALS
    };

static ON_MATRICES: Kind = Kind {
    task: "matrices",
    title: "Map on matrices",
    summary: "Find the matrix of a linear map on 2x2 matrices",
    sizes: Sizes::Fixed,
    given: &[LEFT, RIGHT, C],
    bounds: |_| Bounds::new(5, 30, 30),
    construct: |recipe, _, draw| {
        let [a, b] = [0; 2].map(|_| draw.matrix(2, 2, recipe.bounds.entry));
        built(values![LEFT = a, RIGHT = b, C = draw.nonzero(4)], values![])
    },
    solve: |given, work| solve(Space::Matrices, given, work),
    check: |given, answer, work| check(Space::Matrices, given, &answer[M], work),
    setting: Some(|given, work| {
        work.say("polynomial-map.matrices");
        let product = [&tex::matrix(&given[LEFT]), "X", &tex::matrix(&given[RIGHT])].concat();
        work.show(|| tex::long_sum("T(X)=", [(Q::ONE, product), (given.number(C), "X^T".into())]));
        show_basis(Space::Matrices, given, work);
    }),
    ..ON_POLYNOMIALS
};

fn draw_map(recipe: &Recipe, draw: &mut Draw) -> Values {
    let most = recipe.bounds.entry;
    let factor =
        Matrix::from_fn(
            recipe.rows,
            1,
            |i, _| if i < 2 { draw.small(most.min(3)) } else { Q::ZERO },
        );
    values![
        SLOPE = draw.full_vector(2, most),
        C = draw.small(most),
        FACTOR = factor,
        POINT = draw.nonzero(2)
    ]
}

/// The basis, as columns of standard coordinates.
fn basis(space: Space, given: &Values) -> Matrix {
    match space {
        _ if given.has(&OTHER_BASIS) => given[OTHER_BASIS].clone(),
        Space::Polynomials => Matrix::identity(given[FACTOR].rows),
        _ => Matrix::identity(4),
    }
}

fn show_basis(space: Space, given: &Values, work: &mut Work) {
    work.say("polynomial-map.basis");
    let basis = basis(space, given);
    work.show(|| {
        (0..basis.columns)
            .map(|j| format!("{}={}", tex::bold('b', j), space.element(&basis.column(j).entries)))
    });
}

fn polynomial_setting(given: &Values, work: &mut Work) {
    work.say_with("polynomial-map.polynomials", || {
        [("degree", (given[FACTOR].rows - 1).to_string())]
    });
    let term = |coefficients: &[Q], symbol: String| match coefficients {
        [constant, rest @ ..] if rest.iter().all(|own| own.is_zero()) => (*constant, symbol),
        _ => (Q::ONE, format!("({}){symbol}", tex::in_x(coefficients))),
    };
    let terms = [
        term(&given[SLOPE].entries, "p'(x)".into()),
        (given.number(C), "p(x)".into()),
        term(&given[FACTOR].entries, format!("p({})", tex::number(given.number(POINT)))),
    ];
    work.show(|| tex::long_sum("T(p)=", terms.into_iter().filter(|(weight, _)| !weight.is_zero())));
    show_basis(Space::Polynomials, given, work);
}

fn as_square(coordinates: &Matrix) -> Matrix {
    Matrix { rows: 2, columns: 2, entries: coordinates.entries.clone() }
}

/// The coordinates of the image of an element.
fn image(space: Space, given: &Values, element: &Matrix, work: &mut Work) -> Matrix {
    if space == Space::Matrices {
        let x = as_square(element);
        let left = work.product(&given[LEFT], &x);
        let product = work.product(&left, &given[RIGHT]);
        return Matrix::vector(
            work.combination(&[(Q::ONE, &product), (given.number(C), &x.transpose())]).entries,
        );
    }
    let (p, slope) = (&element.entries, &given[SLOPE].entries);
    let times_x = Matrix::vector((0..).zip(p).map(|(k, &own): (i64, _)| work.mul(k.into(), own)));
    let derivative = Matrix::vector(times_x.entries[1..].iter().copied().chain([Q::ZERO]));
    let value =
        p.iter().rev().fold(Q::ZERO, |value, &own| work.less(own, -given.number(POINT), value));
    work.combination(&[
        (slope[0], &derivative),
        (slope[1], &times_x),
        (given.number(C), element),
        (value, &given[FACTOR]),
    ])
}

fn solve(space: Space, given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let basis = basis(space, given);
    let images: Vec<Matrix> =
        basis.column_vectors().map(|element| image(space, given, &element, work)).collect();
    work.say("polynomial-map.images");
    work.show(|| {
        images
            .iter()
            .enumerate()
            .map(|(j, image)| format!("T({})={}", tex::bold('b', j), space.element(&image.entries)))
    });
    let images = Matrix::from_columns(&images);
    if !given.has(&OTHER_BASIS) {
        return Ok(values![M = images]);
    }
    work.say("polynomial-map.coordinates");
    Ok(values![M = work.left_divide(&basis, &images)?])
}

/// Whether `found` is the image of `element`. A polynomial is judged by its values, at more points
/// than its degree.
fn is_image(space: Space, given: &Values, element: &Matrix, found: &Matrix) -> bool {
    if space == Space::Matrices {
        let x = as_square(element);
        return &(&(&given[LEFT] * &x) * &given[RIGHT]) + &x.transpose().scaled(given.number(C))
            == as_square(found);
    }
    let at =
        |p: &Matrix, x: Q| p.entries.iter().enumerate().map(|(k, &own)| own * x.pow(k)).sum::<Q>();
    let slope_at = |x: Q| {
        (1..element.rows).map(|k| element.entries[k] * (k as i64).into() * x.pow(k - 1)).sum::<Q>()
    };
    (0..element.rows as i64).map(Q::from).all(|x| {
        let last = at(&given[FACTOR], x) * at(element, given.number(POINT));
        at(found, x) == at(&given[SLOPE], x) * slope_at(x) + given.number(C) * at(element, x) + last
    })
}

fn check(space: Space, given: &Values, m: &Matrix, work: &mut Work) -> bool {
    let basis = basis(space, given);
    let (images, ones) = (&basis * m, Matrix::vector(vec![Q::ONE; m.rows]));
    work.say_with("polynomial-map.check", || {
        [
            ("sum", space.element(&(&basis * &ones).entries)),
            ("image", space.element(&(&images * &ones).entries)),
            ("sums", tex::tuple(&(m * &ones).entries)),
        ]
    });
    basis
        .column_vectors()
        .zip(images.column_vectors())
        .all(|(element, found)| is_image(space, given, &element, &found))
}
