//! How a pool's problems are to be worked.

use super::{Recipe, Solved};

/// One of the usual routes to an answer. Each kind lists those that it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    GaussJordan,
    BackSubstitution,
    Cramer,
    Adjugate,
    /// Along the line with the most zeros, and with no row operation. In `det(A - λI)`, an entry
    /// that is alone in its line stays a factor.
    Cofactors,
    Elimination,
    /// Rows swap only at a zero pivot.
    ZeroPivot,
    PartialPivoting,
    /// A linear factor comes out of a row or a column of `A - λI`.
    Factor,
    /// The characteristic polynomial is multiplied out, and its roots are found by trial.
    Expand,
}

impl Method {
    pub(crate) const ALL: [Method; 10] = [
        Method::GaussJordan,
        Method::BackSubstitution,
        Method::Cramer,
        Method::Adjugate,
        Method::Cofactors,
        Method::Elimination,
        Method::ZeroPivot,
        Method::PartialPivoting,
        Method::Factor,
        Method::Expand,
    ];
    pub(crate) const NAMES: [&str; 10] = [
        "gauss-jordan",
        "back-substitution",
        "cramer",
        "adjugate",
        "cofactors",
        "elimination",
        "zero-pivot",
        "partial-pivoting",
        "factor",
        "expand",
    ];

    pub(crate) fn name(self) -> &'static str {
        Method::NAMES[self as usize]
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Approach {
    /// Without one, a kind takes the route that suits the size.
    pub(crate) method: Option<Method>,
    /// Whether elimination brings up an easy pivot. Otherwise it works from the top down.
    pub(crate) easy_pivots: bool,
    /// Whether eigenvalues are listed from the greatest.
    pub(crate) descending: bool,
}

impl Approach {
    /// Puts ascending values in the order that is asked for.
    pub(crate) fn arrange<T>(self, mut ascending: Vec<T>) -> Vec<T> {
        if self.descending {
            ascending.reverse();
        }
        ascending
    }

    pub(crate) fn is_arranged<T: Ord>(self, values: &[T]) -> bool {
        values.is_sorted_by(|a, b| if self.descending { a >= b } else { a <= b })
    }
}

/// Settles the recipe of a kind that always brings up easy pivots, and so has no `swaps`.
pub(crate) fn with_easy_pivots(recipe: &mut Recipe, _: &[Solved]) {
    recipe.approach.easy_pivots = true;
}

/// Settles the recipe of a kind that finds eigenvalues on its way. Up to 3x3 the characteristic
/// polynomial is multiplied out. Beyond that nobody would do so by hand, and rows are combined first.
pub(crate) fn with_small_cofactors(recipe: &mut Recipe, _: &[Solved]) {
    if recipe.full_rank() <= 3 {
        recipe.approach.method = Some(Method::Cofactors);
    }
}
