//! The matrix of a linear map on polynomials or on 2x2 matrices.

use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::spaces::Space;

// T(p) = (a + bx) p'(x) + c p(x) + q(x) p(t).
/// `a` and `b`.
pub(crate) const SLOPE: Slot = Slot::list("derivative").of_length(2).sparse();
pub(crate) const C: Slot = Slot::number("c");
/// From its constant term up, with as many coefficients as the space has dimensions.
pub(crate) const FACTOR: Slot = Slot::new("q", "q", Shape::Vector).sparse();
pub(crate) const POINT: Slot = Slot::number("t");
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

pub(crate) static IN_A_BASIS: Kind = Kind {
    task: "basis",
    title: "Map on polynomials in a basis",
    summary: "Find the matrix of a linear map on polynomials, in another basis",
    given: &[SLOPE, C, FACTOR, POINT, OTHER_BASIS],
    bounds: |recipe| Bounds::new(4, by_size(recipe.rows, [30, 30, 60, 60, 60]), 99),
    construct: |recipe, _, draw| with_basis(draw_map(recipe, draw), draw),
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

/// `q` has two terms, of any degrees. Nothing else raises a degree, so without it the last row would
/// start with zeros.
fn draw_map(recipe: &Recipe, draw: &mut Draw) -> Values {
    let (most, mut factor) = (recipe.bounds.entry, Matrix::zeros(recipe.rows, 1));
    let highest = recipe.rows - 1 - usize::from(recipe.rows > 2 && draw.pick(5) == 0);
    let other = draw.pick(highest);
    for degree in [highest, other] {
        factor.entries[degree] = draw.nonzero(most.min(3));
    }
    let mut slope = draw.full_vector(2, most);
    if draw.pick(2) == 0 {
        slope.entries[1] = Q::ZERO;
    }
    values![SLOPE = slope, C = draw.small(most), FACTOR = factor, POINT = draw.nonzero(2)]
}

pub(crate) fn with_basis(mut given: Values, draw: &mut Draw) -> Result<Built, Reject> {
    let n = given[FACTOR].rows;
    let entry = |i, j| if i < j { draw.nonzero(2) } else { i64::from(i == j).into() };
    given.set(OTHER_BASIS, Matrix::from_fn(n, n, entry));
    built(given, values![])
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
    let parts = ["p'(x)".into(), "p(x)".into(), format!("p({})", tex::number(given.number(POINT)))];
    work.show(|| tex::long_sum("T(p)=", terms(given, parts)));
    show_basis(Space::Polynomials, given, work);
}

/// The terms of `T(p)`, with these in place of `p'(x)`, `p(x)` and `p(t)`.
fn terms(given: &Values, parts: [String; 3]) -> Vec<(Q, String)> {
    let term = |(coefficients, part): (&[Q], String)| {
        let mut powers = coefficients.iter().enumerate().filter(|(_, own)| !own.is_zero());
        Some(match (powers.next()?, powers.next()) {
            ((degree, &weight), None) => (weight, tex::power("x", degree) + &part),
            _ => (Q::ONE, format!("({}){part}", tex::in_x(coefficients))),
        })
    };
    let weights = [&given[SLOPE].entries[..], &[given.number(C)], &given[FACTOR].entries];
    weights.into_iter().zip(parts).filter_map(term).collect()
}

/// The formula with an element put in, term by term.
fn substituted(space: Space, given: &Values, element: &Matrix) -> Vec<(Q, String)> {
    if space == Space::Matrices {
        let x = as_square(element);
        let product = &(&given[LEFT] * &x) * &given[RIGHT];
        let terms = [(Q::ONE, product), (given.number(C), x.transpose())];
        let terms = terms.into_iter().filter(|(weight, _)| !weight.is_zero());
        return terms.map(|(weight, term)| (weight, tex::matrix(&term))).collect();
    }
    let p = &element.entries;
    let derivative: Vec<Q> = (1..).zip(&p[1..]).map(|(k, &own): (i64, _)| own * k.into()).collect();
    let value = p.iter().rev().fold(Q::ZERO, |value, &own| value * given.number(POINT) + own);
    let parts = [&derivative[..], p, &[value]].map(|part| format!("({})", tex::in_x(part)));
    terms(given, parts)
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
    for (j, image) in images.iter().enumerate() {
        work.show(|| {
            let start = format!("T({})=", tex::bold('b', j));
            let sum = tex::long_sum(&start, substituted(space, given, &basis.column(j)));
            sum.into_iter().chain([format!("={}", space.element(&image.entries))])
        });
    }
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
