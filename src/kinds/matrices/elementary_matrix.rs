//! Row operations as multiplication by elementary matrices.

use super::row_operations::{DETAILS, OPERATIONS, Operation, show_operations};
use crate::kinds::prelude::*;

const E: Slot = Slot::matrix("E").sparse();
const RESULT: Slot = Slot::matrix("B");

pub(crate) static KIND: Kind = Kind {
    name: "elementary-matrix",
    title: "Elementary matrices",
    summary: "Find the product E of elementary matrices that carries out some row operations, and EA",
    sizes: Sizes::Any,
    default_size: (3, 2),
    given: &[A, OPERATIONS, DETAILS],
    answer: &[E, RESULT],
    bounds: |_| Bounds::new(6, 40, 60),
    construct: |recipe, _, draw| {
        let (operations, details) = Operation::draw(draw.order(3), recipe.rows, draw);
        let a = draw.matrix(recipe.rows, recipe.columns, recipe.bounds.entry);
        built(values![A = a, OPERATIONS = operations, DETAILS = details], values![])
    },
    solve,
    check: |given, answer, work| {
        // Here the elementary matrices are multiplied, where solving applied their operations.
        let is_product = product(given).is_ok_and(|product| product == answer[E]);
        work.check_equal("EA", &(&answer[E] * &given[A]), "B", &answer[RESULT]) && is_product
    },
    // Their order has to matter.
    admit: |recipe, given, answer| {
        let reversed =
            Operation::read(given, given[A].rows)?.into_iter().map(|own| own.matrix(given[A].rows));
        require(
            !recipe.filtered
                || reversed.reduce(|left, right| &left * &right).as_ref() != Some(&answer[E]),
            Reject::Degenerate,
        )
    },
    setting: Some(|given, work| {
        work.show(|| [tex::equals("A", &given[A])]);
        work.say("elementary-matrix.operations");
        show_operations(given, given[A].rows, work);
    }),
    symmetry: Symmetry::Of(&Symmetry::Pairs, |given| {
        vec![product(given).unwrap_or_else(|_| given[A].clone()).shifted(mark()), given[A].clone()]
    }),
    mistakes: &[
        mistake("multiplier-sign", E, Slip::Method),
        mistake("elementary-columns", E, Slip::Transpose),
        mistake("sign", E, Slip::Sign(Entries::Any)),
        mistake("sign", RESULT, Slip::Sign(Entries::Any)),
    ],
    ..Kind::USUAL
};

/// The elementary matrices multiplied, the first on the right.
fn product(given: &Values) -> Result<Matrix, Reject> {
    let rows = given[A].rows;
    Ok(Operation::read(given, rows)?
        .into_iter()
        .fold(Matrix::identity(rows), |product, own| &own.matrix(rows) * &product))
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (mut b, rows) = (given[A].clone(), given[A].rows);
    let (operations, mut e) = (Operation::read(given, rows)?, Matrix::identity(rows));
    work.say("elementary-matrix.each");
    work.show(|| {
        tex::indexed("E").zip(&operations).map(|(name, own)| tex::equals(&name, &own.matrix(rows)))
    });
    work.say_with("elementary-matrix.order", || {
        [(
            "product",
            (1..=operations.len()).rev().fold("E=".into(), |left, k| format!("{left}E_{k}")),
        )]
    });
    for operation in operations {
        let operation = operation.signed(work);
        operation.apply(&mut e, work);
        operation.apply(&mut b, work);
        work.show(|| [operation.tex(), tex::barred(&e.beside(&b), rows)]);
    }
    Ok(values![E = e, RESULT = b])
}
