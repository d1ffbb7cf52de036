//! Dot and cross products in space, and what they measure.

pub(crate) mod flats;

use crate::kinds::prelude::*;

const U: Slot = Slot::new("u", r"\mathbf{u}", Shape::Vector).of_length(3);
const V: Slot = slot::V.of_length(3);
const W: Slot = Slot { name: "w", label: r"\mathbf{w}", ..V };
/// A row for each.
pub(crate) const POINTS: Slot = Slot::matrix("points").sides(Side::Exactly(3), Side::Exactly(3));
const DOT: Slot = Slot::new("dot", r"\mathbf{u}\cdot\mathbf{v}", Shape::Number);
const CROSS: Slot = Slot::new("cross", r"\mathbf{u}\times\mathbf{v}", Shape::Vector);
/// The squared length of the cross product of two edges of a triangle.
pub(crate) const RADICAND: Slot = Slot::number("n");
const SURFACE: Slot =
    Slot { radical: Some(Radical::DiagonalRoots), ..Slot::new("area", "A", Shape::Number) };
const VOLUME: Slot = Slot::new("volume", "V", Shape::Number);

const IN_SPACE: Kind = Kind {
    name: "dot-cross",
    sizes: Sizes::Fixed,
    bounds: |_| Bounds::new(6, 60, 99),
    conventions: |_| Vec::new(),
    ..Kind::USUAL
};

pub(crate) static KIND: Kind = Kind {
    task: "products",
    other_tasks: &[&AREA, &PARALLELEPIPED, &flats::PLANE, &flats::LINE],
    title: "Dot and cross products",
    summary: "Find the dot product and the cross product of two vectors",
    given: &[U, V],
    answer: &[DOT, CROSS],
    construct: |recipe, _, draw| built(drawn(&[U, V], recipe, draw), values![]),
    solve: |given, work| {
        work.say("dot-cross.dot");
        let dot = dot(DOT.label, &given[U], &given[V], work);
        Ok(values![DOT = dot, CROSS = cross(CROSS.label, &given[U], &given[V], work)])
    },
    check: |given, answer, work| {
        let (u, v, cross) = (&given[U], &given[V], &answer[CROSS]);
        let (sum, oriented) = (u + v, proof::determinant(&u.beside(v).beside(cross)));
        check_orthogonal(u, v, cross, work)
            && oriented == cross.dot(cross)
            && oriented == gram_determinant(&u.beside(v))
            && sum.dot(&sum) == u.dot(u) + v.dot(v) + answer.number(DOT) * 2.into()
    },
    symmetry: Symmetry::Pair,
    mistakes: &[
        mistake("cross-order", CROSS, Slip::Negate),
        mistake("cofactor-sign", CROSS, Slip::Sign(Entries::Any)),
        mistake("product-sign", DOT, Slip::Negate),
    ],
    ..IN_SPACE
};

pub(crate) static AREA: Kind = Kind {
    task: "area",
    title: "Area of a triangle",
    summary: "Find the area of a triangle in space",
    given: &[POINTS],
    answer: &[SURFACE, RADICAND],
    asks: |_, slot| slot == SURFACE,
    settle: |recipe, _| recipe.roots = Some(Presence::Allowed),
    bounds: |_| Bounds::new(4, 150, 150),
    construct: |recipe, _, draw| {
        built(values![POINTS = draw.matrix(3, 3, recipe.bounds.entry)], values![])
    },
    solve: |given, work| {
        let normal = normal(&given[POINTS], work)?;
        let square = work.dot(&normal.entries, &normal.entries);
        work.say("dot-cross.parallelogram");
        work.show(|| {
            let squares: Vec<Q> = normal.entries.iter().map(|entry| entry.pow(2)).collect();
            let half = |under: String| format!(r"\frac{{1}}{{2}}\sqrt{{{under}}}");
            let mut values =
                vec![half(tex::number(square)), tex::surd(Surd::sqrt(square / 4.into()))];
            values.dedup();
            [format!("A={}", half(tex::addends(&squares))), format!("={}", values.join("="))]
        });
        Ok(values![SURFACE = square / 4.into(), RADICAND = square])
    },
    check: |given, answer, work| {
        let edges = edges(&given[POINTS], &mut Work::default());
        let square = gram_determinant(&Matrix::from_columns(&edges));
        check_orthogonal(&edges[0], &edges[1], &edges[0].cross(&edges[1]), work)
            && [answer.number(RADICAND), answer.number(SURFACE) * 4.into()] == [square; 2]
    },
    setting: Some(show_points),
    prompt: |_| "prompt-triangle",
    mistakes: &[mistake("arithmetic", SURFACE, Slip::Own(misadd))],
    ..IN_SPACE
};

static PARALLELEPIPED: Kind = Kind {
    task: "volume",
    title: "Volume of a parallelepiped",
    summary: "Find the volume that three vectors span, by a triple product",
    given: &[U, V, W],
    answer: &[VOLUME],
    bounds: |_| Bounds::new(5, 99, 150),
    construct: |recipe, _, draw| built(drawn(&[U, V, W], recipe, draw), values![]),
    solve: |given, work| {
        let normal = cross(r"\mathbf{v}\times\mathbf{w}", &given[V], &given[W], work);
        work.say("dot-cross.triple");
        Ok(values![
            VOLUME =
                dot(r"\mathbf{u}\cdot(\mathbf{v}\times\mathbf{w})", &given[U], &normal, work).abs()
        ])
    },
    check: |given, answer, work| {
        let edges = given[U].beside(&given[V]).beside(&given[W]);
        work.say("dot-cross.check-volume");
        work.show(|| [tex::is(&tex::determinant(&edges), proof::determinant(&edges))]);
        proof::determinant(&edges).abs() == answer.number(VOLUME)
    },
    prompt: |_| "prompt-volume",
    symmetry: Symmetry::Of(&Symmetry::Matrix, |given| {
        vec![given[U].beside(&given[V]).beside(&given[W])]
    }),
    mistakes: &[mistake("arithmetic", VOLUME, Slip::Nudge(Entries::Any))],
    ..IN_SPACE
};

/// Another number under the root of an area.
fn misadd(answer: &mut Values, draw: &mut Draw) {
    answer.set(SURFACE, (answer.number(SURFACE) + draw.nonzero(6) / 4.into()).abs());
}

fn check_orthogonal(u: &Matrix, v: &Matrix, cross: &Matrix, work: &mut Work) -> bool {
    work.say("dot-cross.check-orthogonal");
    work.show(|| {
        [u, v].map(|own| tex::is(&tex::products(&own.entries, &cross.entries), own.dot(cross)))
    });
    [u, v].iter().all(|own| own.dot(cross).is_zero())
}

fn drawn(slots: &[Slot], recipe: &Recipe, draw: &mut Draw) -> Values {
    Values::from_grids(slots, slots.iter().map(|_| draw.full_vector(3, recipe.bounds.entry)))
}

/// The square of the area that the columns span.
pub(crate) fn gram_determinant(edges: &Matrix) -> Q {
    proof::determinant(&(&edges.transpose() * edges))
}

fn show_points(given: &Values, work: &mut Work) {
    let points = &given[POINTS];
    work.show(|| {
        ["P", "Q", "R"]
            .into_iter()
            .zip(0..points.rows)
            .map(|(name, i)| format!("{name}={}", tex::tuple(points.row(i))))
    });
}

pub(crate) fn dot(name: &str, u: &Matrix, v: &Matrix, work: &mut Work) -> Q {
    let product = work.dot(&u.entries, &v.entries);
    work.show(|| {
        [name.into(), tex::is(&format!("={}", tex::products(&u.entries, &v.entries)), product)]
    });
    product
}

fn cross(name: &str, u: &Matrix, v: &Matrix, work: &mut Work) -> Matrix {
    let terms =
        |i: usize| [(1, 2), (2, 1)].map(|(a, b)| [u.entries[(i + a) % 3], v.entries[(i + b) % 3]]);
    let product =
        Matrix::vector((0..3).map(terms).map(|[[a, b], [c, d]]| work.dot(&[a, -c], &[b, d])));
    work.say("dot-cross.cross");
    work.show(|| {
        let entries = (0..3)
            .map(terms)
            .map(|[left, right]| format!("{}-{}", tex::factors(&left), tex::factors(&right)));
        [format!("{name}={}", tex::column(entries)), tex::equals("", &product)]
    });
    product
}

/// From the first point to each of the others.
pub(crate) fn edges(points: &Matrix, work: &mut Work) -> Vec<Matrix> {
    let points: Vec<Matrix> = points.transpose().column_vectors().collect();
    let edges: Vec<Matrix> =
        points[1..].iter().map(|end| work.less_vector(end, Q::ONE, &points[0])).collect();
    work.show(|| {
        [r"\mathbf{u}=Q-P", r"\mathbf{v}=R-P"]
            .into_iter()
            .zip(&edges)
            .map(|(name, edge)| tex::equals(name, edge))
    });
    edges
}

/// The cross product of two edges of a triangle.
pub(crate) fn normal(points: &Matrix, work: &mut Work) -> Result<Matrix, Reject> {
    work.say("dot-cross.edges");
    let edges = edges(points, work);
    let normal = cross(CROSS.label, &edges[0], &edges[1], work);
    require(!normal.is_zero(), Reject::Unsuitable("the points lie on a line")).map(|()| normal)
}
