//! The steady state of a Markov chain.

use crate::kinds::prelude::*;

const P: Slot = Slot { decimals: true, ..slot::P };
const STEADY: Slot = Slot::new("steady", r"\mathbf{q}", Shape::Vector);

pub(crate) static KIND: Kind = Kind {
    name: "markov",
    title: "Markov chain",
    summary: "Find the steady state of a matrix whose columns sum to 1",
    given: &[P],
    answer: &[STEADY],
    bounds: |recipe| {
        // Two states take hundredths, or there would be few chains.
        Bounds::new(
            by_size(recipe.rows, [100, 10, 10, 20, 20]),
            30,
            by_size(recipe.rows, [100, 99, 400, 9_999, 99_999]),
        )
    },
    construct,
    solve: |given, work| solve(given, work, Work::null_directions),
    check: |given, answer, work| {
        let q = &answer[STEADY];
        work.check_equal(r"P\mathbf{q}", &(&given[P] * q), r"\mathbf{q}", q) && total(q) == Q::ONE
    },
    symmetry: Symmetry::Similarity,
    mistakes: &[
        mistake("unknowns-swapped", STEADY, Slip::SwapRows),
        mistake("weight-shifted", STEADY, Slip::Own(shift_weight)),
    ],
    ..Kind::USUAL
};

fn total(vector: &Matrix) -> Q {
    vector.entries.iter().copied().sum()
}

/// Chooses whole weights for the states, then each row of `whole * P` so that it keeps its weight.
fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let n = recipe.rows;
    let whole = [100, 20, 10, 5, 4]
        .into_iter()
        .find(|&whole| whole <= recipe.bounds.entry)
        .ok_or(Reject::Entry)?;
    let reach = 1..=2 * draw.tuning.spread + 1;
    let mut weights = Matrix::from_fn(n, 1, |_, _| draw.within(&reach));
    // The last entry of a row is divided by the last weight, so that is the smallest.
    weights.entries.sort_by(|a, b| b.cmp(a));
    require(weights.entries[0] != weights.entries[n - 1], Reject::Degenerate)?;
    let (weight, sum) = (&weights.entries, total(&weights).numerator());
    let mut rows = Vec::with_capacity(n);
    let mut left = Matrix::from_fn(n, 1, |_, _| Q::from(whole));
    for i in 0..n - 1 {
        let most = 2 * whole * weight[i].numerator() / sum + 1;
        let row = draw.until(|draw| {
            let entry = |j: usize| {
                if j + 1 < n {
                    draw.within(&(0..=most.min(left.entries[j].numerator())))
                } else {
                    Q::ZERO
                }
            };
            let mut row = Matrix::vector((0..n).map(entry));
            let last = (weight[i] * whole.into() - row.dot(&weights)) / weight[n - 1];
            row.entries[n - 1] = last;
            (last.is_integer() && Q::ZERO <= last && last <= left.entries[n - 1]).then_some(row)
        });
        rows.push(row.ok_or(Reject::Entry)?);
        left = &left - &rows[i];
    }
    rows.push(left);
    let order = draw.order(n);
    let p = Matrix::from_columns(&rows).transpose().pick_rows(&order).pick_columns(&order);
    built(
        values![P = p.scaled(Q::new(1, whole))],
        values![STEADY = weights.pick_rows(&order).scaled(Q::new(1, sum))],
    )
}

/// `null_space` gives the primitive special solutions of a matrix.
pub(crate) fn solve(
    given: &Values,
    work: &mut Work,
    null_space: fn(&mut Work, &Matrix) -> Vec<Matrix>,
) -> Result<Values, Reject> {
    let p = &given[P];
    let stochastic = p.entries.iter().all(|entry| !entry.is_negative())
        && (0..p.columns).all(|j| total(&p.column(j)) == Q::ONE);
    require(stochastic, Reject::Unsuitable("its columns are not probabilities that sum to 1"))?;
    let scale = Q::common_denominator(p.entries.iter().copied());
    work.say_with("markov.method", || [("matrix", format!("{scale}(P-I)"))]);
    let basis = null_space(work, &p.shifted(Q::ONE).scaled(scale));
    let [weights] = &basis[..] else {
        return Err(Reject::Unsuitable("it has more than one steady state"));
    };
    let sum = weights.entries.iter().fold(Q::ZERO, |sum, &weight| work.add(sum, weight));
    work.say_with("markov.scale", || [("vector", tex::matrix(weights)), ("sum", tex::number(sum))]);
    Ok(values![STEADY = weights.map(|weight| work.div(weight, sum))])
}

/// Moves one unit of weight between two states, so that the entries still sum to 1.
fn shift_weight(answer: &mut Values, draw: &mut Draw) {
    let unit = Q::ONE / Q::common_denominator(answer[STEADY].entries.iter().copied());
    let (order, entries) = (draw.order(answer[STEADY].rows), &mut answer[STEADY].entries);
    if entries[order[0]] > unit {
        (entries[order[0]], entries[order[1]]) =
            (entries[order[0]] - unit, entries[order[1]] + unit);
    }
}
