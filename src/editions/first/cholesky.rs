//! The Cholesky factorisation without square roots.

use crate::kinds::prelude::*;
use crate::kinds::symmetric_matrices::cholesky::{self, factor, whole_factor};

pub(super) static KIND: Kind = Kind {
    options: &[],
    answer: &[L],
    settle: Kind::USUAL.settle,
    construct: |recipe, _, draw| {
        let l = whole_factor(recipe, draw)?;
        built(values![A = &l * &l.transpose()], values![L = l])
    },
    solve: |given, work| {
        let l = factor(&given[A], work)?;
        let rational = l.entries.iter().all(|entry| entry.as_rational().is_some());
        require(rational, Reject::Unsuitable("L has an irrational entry"))?;
        Ok(values![L = l.map(|entry| entry.rational)])
    },
    check: |given, answer, work| {
        let l = &answer[L];
        work.check_equal("LL^T", &(l * &l.transpose()), "A", &given[A])
            && l.is_lower()
            && proof::has_positive_diagonal(l)
    },
    admit: Kind::USUAL.admit,
    conventions: Kind::USUAL.conventions,
    mistakes: &[
        mistake("sign", L, Slip::Sign(Entries::BelowDiagonal)),
        mistake("arithmetic", L, Slip::Nudge(Entries::BelowDiagonal)),
    ],
    ..cholesky::KIND
};
