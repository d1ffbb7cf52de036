//! Why a problem does not belong in a pool.

use std::ops::RangeInclusive;

use crate::exact::Q;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reject {
    /// It has no single exact answer of its kind, or its pins contradict each other.
    Unsuitable(&'static str),
    Entry,
    Rhs,
    Zeros,
    Degenerate,
    Overflow,
    Answer,
    Step,
    Fraction,
    Swaps,
    Effort,
    /// It breaks the option of this name.
    Option(&'static str),
    /// The solver and the construction, or the solver and the proof, disagree.
    Fault,
}

impl Reject {
    pub(crate) const NOT_INTEGER: Reject =
        Reject::Unsuitable("the factors do not multiply to an integer matrix");
    pub(crate) const IRRATIONAL: Reject =
        Reject::Unsuitable("not all its eigenvalues are rational");
    pub(crate) const MISFIT: Reject = Reject::Unsuitable(
        "a pivot is zero, or U is not in echelon form with the rank that the pool needs",
    );

    /// What is wrong with the problem.
    pub(crate) fn reason(self) -> String {
        match self {
            Reject::Unsuitable(reason) => reason,
            Reject::Entry => "a given number is above max-entry",
            Reject::Rhs => "a right-hand side is above max-rhs",
            Reject::Zeros => "the number of zeros is outside `zeros`",
            Reject::Degenerate => "it is too trivial to set",
            Reject::Overflow => "its numbers are too large for exact arithmetic",
            Reject::Answer => "a number in the answer is above max-answer",
            Reject::Step => "a number in the working is above max-step",
            Reject::Fraction => "elimination meets a fraction",
            Reject::Swaps => "its row swaps do not agree with `swaps`",
            Reject::Effort => "its effort is outside the band of `difficulty`",
            Reject::Option(name) => return format!("it does not agree with `{name}`"),
            Reject::Fault => "its answer failed verification, which is a fault in nicebank",
        }
        .to_owned()
    }
}

impl From<crate::exact::Overflow> for Reject {
    fn from(_: crate::exact::Overflow) -> Reject {
        Reject::Overflow
    }
}

/// Rejects unless `holds`.
pub(crate) fn require(holds: bool, reject: Reject) -> Result<(), Reject> {
    if holds { Ok(()) } else { Err(reject) }
}

/// A given number that has to be whole and in `range`, or else is unsuitable for `reason`.
pub(crate) fn whole_in(
    number: Q,
    range: RangeInclusive<usize>,
    reason: &'static str,
) -> Result<usize, Reject> {
    let whole = usize::try_from(number.numerator()).ok().filter(|_| number.is_integer());
    whole.filter(|whole| range.contains(whole)).ok_or(Reject::Unsuitable(reason))
}
