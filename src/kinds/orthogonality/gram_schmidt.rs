//! An orthogonal basis: `A = WT`, with orthogonal columns in `W` and ones leading the rows of `T`.

use crate::construct::{orthogonal_columns, vary_first_entry};
use crate::kinds::prelude::*;
use crate::solve::Manner;

pub(crate) const BASIS: Slot = Slot::new("basis", r"\mathbf{w}", Shape::Vectors).sparse();

const ANY: Condition = Condition::new(&[
    BASIS.any_basis(),
    Test::Diagonal(Term::Product(&[BASIS.typed(), Term::Transpose(&BASIS.typed())])),
])
.asked_by("prompt-any");

pub(crate) static KIND: Kind = Kind {
    name: "gram-schmidt",
    title: "Gram-Schmidt",
    summary: "Orthogonalise the columns of A in order, without normalising",
    sizes: Sizes::Any,
    options: &["rank"],
    answer: &[BASIS],
    bounds: |recipe| Bounds::new(12, 6, by_size(recipe.rows, [150, 99, 99, 150, 150])),
    settle: |recipe, own| {
        let dependent = |(given, answer): &Solved| answer[BASIS].rows < given[A].columns;
        let rank = recipe.rank.unwrap_or(recipe.full_rank());
        allow_if(&mut recipe.singular, rank < recipe.columns || own.iter().any(dependent));
    },
    construct: |recipe, _, draw| {
        let problem = construct(recipe, draw)?;
        vary_first_entry(recipe, &problem.given[A], draw)?;
        Ok(problem)
    },
    solve,
    check,
    admit,
    conventions: |recipe| match Presence::may(recipe.singular) {
        true => vec!["convention-skip"],
        false => vec!["convention-scale"],
    },
    symmetry: Symmetry::Columns,
    condition: |_| Some(ANY),
    is_also_right: |given, answer| is_orthogonal_basis(&answer[BASIS].transpose(), &given[A]),
    mistakes: &[
        mistake("component-sign", BASIS, Slip::Method),
        mistake("sign", BASIS, Slip::Sign(Entries::BelowFirstRow)),
        mistake("arithmetic", BASIS, Slip::Nudge(Entries::BelowFirstRow)),
    ],
    ..Kind::USUAL
};

pub(crate) fn construct(recipe: &Recipe, draw: &mut Draw) -> Result<Built, Reject> {
    let rank = recipe.rank.unwrap_or(recipe.full_rank());
    let most = (draw.tuning.spread + 2).min(recipe.bounds.answer).min(recipe.bounds.entry);
    let w = orthogonal_columns(recipe.rows, rank, most, draw);
    // A column that depends on just one other would be seen at a glance.
    let mut pivots: Vec<usize> = (0..recipe.columns).collect();
    while pivots.len() > rank {
        pivots.remove(rank.min(2) + draw.pick(pivots.len() - rank.min(2)));
    }
    let column = |j: usize| {
        let earlier = pivots.iter().filter(|&&pivot| pivot < j).count();
        draw.until(|draw| {
            let weights = Matrix::from_fn(rank, 1, |i, _| {
                if i < earlier { draw.entry() } else { Q::from(i64::from(pivots[i] == j)) }
            });
            let column = &w * &weights;
            let has_work = j == 0 || !weights.corner(earlier, 1).is_zero();
            (column.height() <= recipe.bounds.entry && has_work).then_some(column)
        })
    };
    let columns =
        (0..recipe.columns).map(column).collect::<Option<Vec<_>>>().ok_or(Reject::Entry)?;
    built(values![A = Matrix::from_columns(&columns)], values![BASIS = w.transpose()])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    require(!given[A].is_zero(), Reject::Unsuitable("the matrix is zero"))?;
    work.say("gram-schmidt.method");
    let (basis, _) = work.gram_schmidt(&given[A], Manner { names: ('a', 0), rescale: false });
    Ok(values![BASIS = Matrix::from_columns(&basis).transpose()])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (a, w) = (&given[A], answer[BASIS].transpose());
    let (gram, products) = (&answer[BASIS] * &w, &answer[BASIS] * a);
    work.say("gram-schmidt.check");
    work.show(|| [tex::equals("W^TW", &gram)]);
    let t = Matrix::from_fn(w.columns, a.columns, |i, j| products[(i, j)] / gram[(i, i)]);
    let leads = t.leading_columns();
    gram.is_upper()
        && leads.len() == t.rows
        && leads.is_sorted_by(|a, b| a < b)
        && leads.iter().enumerate().all(|(i, &j)| t[(i, j)] == Q::ONE)
        && &w * &t == *a
}

/// Whether the columns of `w` are one for the column space of `a`.
pub(super) fn is_orthogonal_basis(w: &Matrix, a: &Matrix) -> bool {
    let gram = &w.transpose() * w;
    gram.is_upper()
        && proof::has_positive_diagonal(&gram)
        && proof::rank_at_least(&a.beside(w)) == w.columns
}

fn admit(recipe: &Recipe, _: &Values, answer: &Values) -> Result<(), Reject> {
    let basis = &answer[BASIS];
    require(recipe.rank.is_none_or(|rank| rank == basis.rows), Reject::Option("rank"))?;
    let along_axis = |i: usize| basis.row(i).iter().filter(|entry| !entry.is_zero()).count() == 1;
    require(!recipe.filtered || !(0..basis.rows).any(along_axis), Reject::Degenerate)
}
