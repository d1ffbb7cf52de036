//! Solutions in parametric vector form, and the form that asks for them.
//!
//! The form prints the entries of the free variables, which leaves one answer without a rule.

use super::reducible::REDUCIBLE;
use crate::kinds::prelude::*;
use crate::solve::{particular_solution, special_solutions};

pub(crate) const NULL_BASIS: Slot = BASIS.printed(|answer, k, j| free_entry(&answer[BASIS], k, j));

/// The free variable of vector `k`, which ends with that variable's 1.
fn own_variable(basis: &Matrix, k: usize) -> Option<usize> {
    basis.row(k).iter().rposition(|entry| !entry.is_zero())
}

pub(crate) fn is_free(basis: &Matrix, j: usize) -> bool {
    (0..basis.rows).any(|k| own_variable(basis, k) == Some(j))
}

/// Entry `j` of vector `k`, if it takes no work: that of a free variable, or a zero after the 1.
pub(crate) fn free_entry(basis: &Matrix, k: usize, j: usize) -> Option<i64> {
    let own = own_variable(basis, k)?;
    // A vector with nothing to ask before its 1 keeps its zeros as boxes.
    let is_late = j > own && (0..own).any(|earlier| !is_free(basis, earlier));
    (is_late || is_free(basis, j)).then(|| basis[(k, j)].numerator())
}

/// With every variable free, the form would have no box.
pub(crate) fn admit(recipe: &Recipe, given: &Values, answer: &Values) -> Result<(), Reject> {
    require(!given[A].is_zero(), Reject::Unsuitable("the matrix is zero"))?;
    (REDUCIBLE.admit)(recipe, given, answer)
}

/// A basis of the null space, from a reduced form that may have a right-hand side. The unknowns
/// are called `letter`.
pub(crate) fn read_solutions(
    (reduced, pivots): (&Matrix, &[usize]),
    (letter, unknowns): (char, usize),
    work: &mut Work,
) -> Matrix {
    let basis = special_solutions(reduced, pivots, unknowns);
    if !work.is_narrated() {
        return basis;
    }
    let name = |j: usize| format!("{letter}_{}", j + 1);
    let free: Vec<String> = (0..unknowns).filter(|j| !pivots.contains(j)).map(name).collect();
    let constant = (reduced.columns > unknowns).then(|| particular_solution(reduced, pivots));
    // Each vector with the variable that multiplies it.
    let terms: Vec<(String, Matrix)> = (constant.into_iter().map(|p| (String::new(), p)))
        .chain(free.iter().cloned().zip(basis.transpose().column_vectors()))
        .collect();
    work.say_with("step.free-variables", || [("variables", free.join(","))]);
    work.show(|| {
        pivots.iter().map(|&j| {
            let sum = tex::sum(terms.iter().map(|(by, vector)| (vector.entries[j], by.clone())));
            format!("{}={sum}", name(j))
        })
    });
    work.say("step.vector-form");
    work.show(|| {
        let terms = terms.iter().map(|(by, vector)| (Q::ONE, by.clone() + &tex::matrix(vector)));
        tex::long_sum(&format!(r"\mathbf{{{letter}}}="), terms)
    });
    basis
}
