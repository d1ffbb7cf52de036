//! An orthogonal basis: `A = WT`, with orthogonal columns in `W` and a unit upper triangular `T`.

use crate::construct::orthogonal_columns;
use crate::kinds::prelude::*;

const BASIS: Slot = Slot::new("basis", r"\mathbf{w}", Shape::Vectors).sparse();

pub(crate) static KIND: Kind = Kind {
    name: "gram-schmidt",
    title: "Gram-Schmidt",
    summary: "Orthogonalise the columns of A in order, without normalising",
    sizes: Sizes::Tall,
    answer: &[BASIS],
    bounds: |recipe| Bounds::new(12, 6, by_size(recipe.rows, [150, 99, 99, 150, 150])),
    construct,
    solve,
    check,
    admit: |recipe, _, answer| {
        let along_axis =
            |i: usize| answer[BASIS].row(i).iter().filter(|entry| !entry.is_zero()).count() == 1;
        require(!recipe.filtered || !(0..answer[BASIS].rows).any(along_axis), Reject::Degenerate)
    },
    symmetry: Symmetry::Columns,
    mistakes: &[
        mistake("component-sign", BASIS, Slip::Sign(Entries::BelowFirstRow)),
        mistake("arithmetic", BASIS, Slip::Nudge(Entries::BelowFirstRow)),
    ],
    ..Kind::USUAL
};

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let most = (draw.tuning.spread + 2).min(recipe.bounds.answer).min(recipe.bounds.entry);
    let w = orthogonal_columns(recipe.rows, recipe.columns, most, draw);
    let column = |j: usize| {
        draw.until(|draw| {
            let weights = Matrix::from_fn(w.columns, 1, |i, _| {
                if i < j { draw.entry() } else { Q::from(i64::from(i == j)) }
            });
            let column = &w * &weights;
            (column.height() <= recipe.bounds.entry && (j == 0 || column != w.column(j)))
                .then_some(column)
        })
    };
    let columns = (0..w.columns).map(column).collect::<Option<Vec<_>>>().ok_or(Reject::Entry)?;
    built(values![A = Matrix::from_columns(&columns)], values![BASIS = w.transpose()])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = &given[A];
    work.say("gram-schmidt.method");
    let (mut basis, mut squares): (Vec<Matrix>, Vec<Q>) = (Vec::new(), Vec::new());
    for j in 0..a.columns {
        let products: Vec<Q> =
            basis.iter().map(|w| work.dot(&w.entries, &a.column(j).entries)).collect();
        let weights: Vec<Q> = products
            .iter()
            .zip(&squares)
            .map(|(&product, &square)| work.div(product, square))
            .collect();
        if j > 0 {
            work.show(|| {
                let line = |i: usize| {
                    let (w, a) = (tex::bold('w', i), tex::bold('a', j));
                    let [product, square, weight] = [products[i], squares[i], weights[i]].map(tex::number);
                    format!(r"\frac{{{w}\cdot{a}}}{{{w}\cdot{w}}}=\frac{{{product}}}{{{square}}}={weight}")
                };
                (0..j).map(line).collect::<Vec<_>>()
            });
        }
        let w = work.remove_components(a, &weights, &basis, 'w')?;
        if j + 1 < a.columns {
            squares.push(work.dot(&w.entries, &w.entries));
        }
        basis.push(w);
    }
    Ok(values![BASIS = Matrix::from_columns(&basis).transpose()])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (a, w) = (&given[A], answer[BASIS].transpose());
    let (gram, products) = (&answer[BASIS] * &w, &answer[BASIS] * a);
    work.say("gram-schmidt.check");
    work.show(|| [tex::equals("W^TW", &gram)]);
    let t = Matrix::from_fn(a.columns, a.columns, |i, j| products[(i, j)] / gram[(i, i)]);
    gram.is_upper()
        && t.is_upper()
        && t.diagonal_entries().iter().all(|&entry| entry == Q::ONE)
        && &w * &t == *a
}
