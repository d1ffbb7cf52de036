//! Balancing by substitution: each element in turn gives one unknown in terms of the others.

use crate::kinds::prelude::*;

/// What a line of the working costs beyond its arithmetic, as a row operation does.
const WRITING: u32 = 2;

fn in_unknowns(weights: &[Q]) -> String {
    tex::linear(weights, tex::indexed("x"))
}

/// The atoms of one element on the left and on the right, with `terms` for the unknowns.
fn balance(atoms: &[Q], terms: impl Fn(usize, Q) -> String) -> String {
    let side = |sign: Q| {
        let counts = atoms.iter().map(|&count| count * sign).enumerate();
        let present = counts.filter(|(_, count)| *count > Q::ZERO);
        tex::sum(present.map(|(j, count)| (count, terms(j, count))))
    };
    format!("{}={}", side(Q::ONE), side(-Q::ONE))
}

fn used(weights: &[Q]) -> impl Iterator<Item = usize> {
    (0..weights.len()).filter(|&j| !weights[j].is_zero())
}

/// The least whole `x` with `ax = 0`, if there is just one and it is positive. `a` has a row for
/// each of the `elements`.
pub(super) fn balanced(a: &Matrix, elements: &[String], work: &mut Work) -> Option<Matrix> {
    let (n, unknown) = (a.columns, |j: usize| format!("x_{}", j + 1));
    // Each count has to be read off a formula and written into its equation.
    work.effort += (a.entries.len() - a.count_zeros()) as u32;
    work.say("word-problem.count-atoms");
    work.show(|| {
        (0..a.rows).map(|i| format!(r"{}:\,{}", elements[i], balance(a.row(i), |j, _| unknown(j))))
    });
    work.say("word-problem.substitute");
    // A row for each unknown, in terms of those that are still free.
    let (mut known, mut free) = (Matrix::identity(n), Vec::from_iter(0..n));
    loop {
        let left = a * &known;
        let is_fresh = |j: usize| used(&known.column(j).entries).count() == 1;
        let open = (0..a.rows).filter(|&i| used(left.row(i)).next().is_some());
        let shortest = open.min_by_key(|&i| {
            (used(left.row(i)).count(), used(left.row(i)).filter(|&j| is_fresh(j)).count())
        });
        let Some(i) = shortest else { break };
        let solved = used(left.row(i)).max_by_key(|&j| is_fresh(j))?;
        let row = work.product(&a.pick_rows(&[i]), &known).entries;
        let value: Vec<Q> = (0..n)
            .map(|j| if j == solved { Q::ZERO } else { work.div(-row[j], row[solved]) })
            .collect();
        work.effort += WRITING;
        if work.is_narrated() {
            let put_in = |j: usize, count: Q| match in_unknowns(known.row(j)) {
                bare if free.contains(&j) || count == Q::ONE && !bare.starts_with('-') => bare,
                sum => format!("({sum})"),
            };
            let equation = balance(a.row(i), put_in);
            let result = format!("{}={}", unknown(solved), in_unknowns(&value));
            let is_solved = equation.split('=').any(|side| side == unknown(solved))
                && equation.split('=').any(|side| side == in_unknowns(&value));
            let key = if is_solved { "word-problem.read-off" } else { "word-problem.from-element" };
            work.say_with(key, || {
                [("element", elements[i].clone()), ("equation", equation), ("value", result)]
            });
        }
        for k in 0..n {
            let weight = std::mem::replace(&mut known[(k, solved)], Q::ZERO);
            (0..n).for_each(|j| known[(k, j)] = work.less(known[(k, j)], -weight, value[j]));
        }
        free.retain(|&j| j != solved);
    }
    let [last] = free[..] else { return None };
    let ratios = known.column(last);
    let least = Q::common_denominator(ratios.entries.iter().copied());
    work.say_with("word-problem.in-terms-of", || [("variable", unknown(last))]);
    work.show(|| {
        let others = (0..n).filter(|&j| j != last);
        others.map(|j| format!("{}={}", unknown(j), in_unknowns(known.row(j))))
    });
    work.say_with("word-problem.smallest", || [("value", tex::is(&unknown(last), least))]);
    work.effort += WRITING * n as u32;
    let x = ratios.map(|ratio| work.mul(ratio, least));
    x.entries.iter().all(|&amount| amount > Q::ZERO).then_some(x)
}

/// Counts the atoms of each element on both sides.
pub(super) fn recount(a: &Matrix, x: &Matrix, elements: &[String], work: &mut Work) -> bool {
    work.say("word-problem.check-atoms");
    work.show(|| {
        let count = |i: usize| balance(a.row(i), |j, _| tex::factors(&[x.entries[j]]));
        (0..a.rows).map(move |i| format!(r"{}:\,{}", elements[i], count(i)))
    });
    (a * x).is_zero()
}
