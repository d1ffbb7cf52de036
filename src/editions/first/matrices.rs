//! Products of one shape, inverses that exist, and determinants that are not zero.

use crate::editions::second::systems::matrices as second;
use crate::kinds::determinants::determinant::{self, DETERMINANT};
use crate::kinds::matrices::inverse::INVERSE;
use crate::kinds::matrices::{plu, product};
use crate::kinds::prelude::*;

const TRANSPOSED: Slot = Slot::matrix("B").sides(Side::Columns, Side::Rows);

pub(super) static PRODUCT_KIND: Kind = Kind {
    summary: "Multiply A by a matrix B of the transposed shape",
    sizes: Sizes::Any,
    options: &[],
    pins: &[A, TRANSPOSED],
    given: &[A, TRANSPOSED],
    ..product::KIND
};

pub(super) static INVERSE_KIND: Kind = Kind {
    summary: "Find the inverse",
    options: &["det", "swaps", "fractions"],
    methods: &[],
    answer: &[INVERSE],
    solve: |given, work| {
        work.say("inverse.method");
        let inverse = work.left_divide(&given[A], &Matrix::identity(given[A].rows));
        Ok(values![INVERSE = inverse.map_err(|_| Reject::Unsuitable("the matrix is singular"))?])
    },
    bare_verdict: None,
    ..second::INVERSE_KIND
};

pub(super) static PLU_KIND: Kind = Kind {
    summary: "Factor PA = LU, swapping rows at a zero pivot",
    options: &["multipliers"],
    methods: &[],
    solve: |given, work| {
        let answer = plu::solve(given, work)?;
        require(work.swaps > 0, Reject::Unsuitable("it needs no row swap"))?;
        Ok(answer)
    },
    ..second::PLU
};

pub(super) static DETERMINANT_KIND: Kind = Kind {
    options: &["swaps"],
    methods: &[],
    answer: &[DETERMINANT],
    construct: |recipe, _, draw| {
        let factors = Plan::triangular(recipe).build(recipe, draw)?;
        let determinant = factors.determinant();
        built(values![A = factors.a], values![DETERMINANT = determinant])
    },
    mistakes: &[
        mistake("determinant-sign", DETERMINANT, Slip::Negate),
        mistake("arithmetic", DETERMINANT, Slip::Nudge(Entries::Any)),
    ],
    ..determinant::KIND
};
