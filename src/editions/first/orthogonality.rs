//! Independent columns only, and the normal equations at every size.

use crate::editions::second;
use crate::kinds::orthogonality::gram_schmidt::{self, BASIS};
use crate::kinds::orthogonality::least_squares::{self, X_HAT};
use crate::kinds::orthogonality::projection::{self, onto_columns, project};
use crate::kinds::prelude::*;

pub(super) static PROJECTION: Kind = Kind {
    construct: |recipe, _, draw| least_squares::construct(recipe, draw).map(onto_columns),
    solve: |given, work| Ok(project(&given[A], &work.least_squares(&given[A], &given[B])?, work)),
    admit: Kind::USUAL.admit,
    ..projection::KIND
};

pub(super) static LEAST_SQUARES: Kind = Kind {
    construct: |recipe, _, draw| least_squares::construct(recipe, draw),
    solve: |given, work| Ok(values![X_HAT = work.least_squares(&given[A], &given[B])?]),
    admit: Kind::USUAL.admit,
    ..least_squares::KIND
};

pub(super) static GRAM_SCHMIDT: Kind = Kind {
    sizes: Sizes::Tall,
    options: &[],
    construct: |recipe, _, draw| gram_schmidt::construct(recipe, draw),
    solve: |given, work| {
        let answer = (gram_schmidt::KIND.solve)(given, work)?;
        let independent = answer[BASIS].rows == given[A].columns;
        require(independent, Reject::Unsuitable("the columns are not independent"))?;
        Ok(answer)
    },
    ..second::orthogonality::GRAM_SCHMIDT
};
