//! A pool's typical problems, sorted by the shapes that a student sees before doing any work.

use std::collections::BTreeMap;

use nicebank_formats::Part;

use super::blind::{self, Case};
use super::form;
use crate::exact::checked;
use crate::problem::{STATEMENTS, Solved, Values};
use crate::spec::Pool;

/// Problems that look alike, so that a guesser cannot tell them apart by their shapes.
pub(super) struct Look {
    pub(super) form: Vec<Part>,
    pub(super) cases: Vec<Case>,
}

impl Look {
    pub(super) fn all(pool: &Pool, typical: &[Solved]) -> Vec<Look> {
        let mut looks = BTreeMap::new();
        for (given, answer) in typical {
            let Ok(form) = checked(|| form::form(pool, given, answer)) else { continue };
            let case = Case::new(given, &form, is_settled(pool, answer));
            let shown = pool.kind.given.iter().zip(given.grids());
            let shown = shown.filter(|(slot, _)| !slot.structural);
            let shapes: Vec<_> = shown.map(|(_, grid)| (grid.rows, grid.columns)).collect();
            let look = looks.entry((case.right.len(), shapes));
            look.or_insert(Look { form, cases: Vec::new() }).cases.push(case);
        }
        looks.into_values().collect()
    }

    pub(super) fn fields(&self) -> usize {
        self.cases[0].right.len()
    }

    pub(super) fn share(&self, weights: impl Fn(&Case) -> Vec<u32>) -> f64 {
        let weights = self.cases.iter().map(|case| without_idle(case.is_settled, weights(case)));
        blind::share(&self.cases, &weights.collect::<Vec<_>>())
    }

    /// What a guess earns if every field counts the same, idle or not.
    pub(super) fn equal_share(&self) -> f64 {
        match self.form[..] {
            [Part::Ticks(_)] => blind::share_by_ticks(&self.cases, 0, STATEMENTS),
            _ => blind::share(&self.cases, &vec![vec![1; self.fields()]; self.cases.len()]),
        }
    }
}

/// The mean over all problems of what a guess earns in those of each look.
pub(super) fn mean(looks: &[Look], earned: impl Fn(&Look) -> f64) -> f64 {
    let count: usize = looks.iter().map(|look| look.cases.len()).sum();
    looks.iter().map(|look| earned(look) * (look.cases.len() as f64 / count as f64)).sum()
}

/// Whether the verdict is the whole answer.
pub(super) fn is_settled(pool: &Pool, answer: &Values) -> bool {
    let asked = pool.kind.bare_verdict.filter(|&(slot, _)| (pool.kind.asks)(&pool.recipe, slot));
    asked.is_some_and(|(slot, bare)| answer.verdict(slot) == bare)
}

/// Gives a verdict that is the whole answer the marks of the boxes after it.
pub(super) fn without_idle(is_settled: bool, mut weights: Vec<u32>) -> Vec<u32> {
    if is_settled {
        let total = weights.iter().sum();
        weights.fill(0);
        weights[0] = total;
    }
    weights
}
