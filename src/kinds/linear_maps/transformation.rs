//! The standard matrix of a linear map, from the images of a basis.

use crate::kinds::prelude::*;

const INPUTS: Slot =
    Slot::new("inputs", r"\mathbf{v}", Shape::Vectors).sides(Side::Columns, Side::Columns);
const OUTPUTS: Slot = Slot { rhs: true, ..Slot::new("outputs", r"\mathbf{w}", Shape::Vectors) };
const MATRIX: Slot = Slot::new("matrix", "M", Shape::Matrix);

pub(crate) static KIND: Kind = Kind {
    name: "transformation",
    title: "Transformation",
    summary: "Find the standard matrix of a linear map from the images of a basis",
    sizes: Sizes::Any,
    options: &["swaps", "solution-range"],
    pins: &[MATRIX],
    given: &[INPUTS, OUTPUTS],
    answer: &[MATRIX],
    bounds: |recipe| Bounds::new(by_size(recipe.columns, [9, 5, 9, 9, 9]), 9, 99),
    construct,
    solve: |given, work| {
        work.say("transformation.method");
        let transpose = work.left_divide(&given[INPUTS], &given[OUTPUTS]);
        let matrix =
            transpose.map_err(|_| Reject::Unsuitable("the inputs are not a basis"))?.transpose();
        work.say("transformation.columns");
        work.show(|| {
            let image = |j| tex::equals(&format!("T({})", tex::bold('e', j)), &matrix.column(j));
            (0..matrix.columns).map(image).collect::<Vec<_>>()
        });
        Ok(values![MATRIX = matrix])
    },
    check: |given, answer, work| {
        work.say("check.multiply");
        work.show(|| {
            let product =
                |v: Matrix| tex::equals(&format!("M{}", tex::matrix(&v)), &(&answer[MATRIX] * &v));
            given[INPUTS].transpose().column_vectors().map(product).collect::<Vec<_>>()
        });
        &answer[MATRIX] * &given[INPUTS].transpose() == given[OUTPUTS].transpose()
    },
    fraction_free: |_| true,
    setting: Some(|given, work| {
        let (inputs, outputs) = (given[INPUTS].transpose(), given[OUTPUTS].transpose());
        work.say_with("transformation.map", || {
            [("domain", tex::euclidean(inputs.rows)), ("codomain", tex::euclidean(outputs.rows))]
        });
        work.show(|| {
            let pair = |(v, w): (Matrix, Matrix)| tex::equals(&format!("T{}", tex::matrix(&v)), &w);
            inputs.column_vectors().zip(outputs.column_vectors()).map(pair).collect::<Vec<_>>()
        });
    }),
    solved_figure: |_, answer| figure(&answer[MATRIX]),
    prompt: |_| "prompt-images",
    symmetry: Symmetry::Pairs,
    mistakes: &[
        mistake("transposed", MATRIX, Slip::Transpose),
        mistake("column-sign", MATRIX, Slip::NegateColumn),
        mistake("sign", MATRIX, Slip::Sign(Entries::Any)),
    ],
    ..Kind::USUAL
};

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let n = recipe.columns;
    let inputs = Plan { rows: n, ..Plan::of_rank(recipe, n) }.build(recipe, draw)?.a;
    let entry = |draw: &mut Draw| match &recipe.solution_range {
        Some(range) => draw.within(range),
        None => draw.small(recipe.bounds.answer.min(4)),
    };
    let matrix = recipe.pins.get("matrix").fill(draw, (recipe.rows, n), entry);
    let outputs = &inputs * &matrix.transpose();
    built(values![INPUTS = inputs, OUTPUTS = outputs], values![MATRIX = matrix])
}

/// In the plane: the unit square and its image.
fn figure(matrix: &Matrix) -> Option<Figure> {
    if (matrix.rows, matrix.columns) != (2, 2) {
        return None;
    }
    let square = |map: &Matrix, dashed| {
        let corner = |own: [i64; 2]| spot(&(map * &Matrix::vector(own.map(Q::from))).entries);
        let corners = [[0, 0], [1, 0], [1, 1], [0, 1]].map(corner).into();
        Mark::Polygon { corners, label: String::new(), dashed }
    };
    let [first, second] = [0, 1].map(|j| matrix.column(j).entries);
    let marks = vec![
        square(&Matrix::identity(2), true),
        square(matrix, false),
        Figure::vector(&first, "T(e₁)"),
        Figure::vector(&second, "T(e₂)"),
    ];
    let values = vec![("first", tex::tuple(&first)), ("second", tex::tuple(&second))];
    Some(Figure { axes: true, marks, key: "transformation.picture", values })
}
