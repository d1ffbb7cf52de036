//! A power of a matrix, as `PDᵏP⁻¹`.

use super::diagonalize;
use super::spectrum::Spectrum;
use crate::kinds::eigenproblems::power::{K, POWER, check, exponent, multiply_out};
use crate::kinds::prelude::*;

pub(super) static KIND: Kind = Kind {
    name: "power",
    title: "Power",
    summary: "Find a power of A by diagonalising it",
    options: &["eigenvalue-range", "power"],
    given: &[A, K],
    answer: &[POWER],
    bounds: |recipe| {
        Bounds::new(
            12,
            by_size(recipe.rows, [999, 500, 500, 999, 2_000]),
            by_size(recipe.rows, [1_500, 999, 1_500, 5_000, 30_000]),
        )
    },
    construct: |recipe, _, draw| {
        let Spectrum { a, values, .. } = Spectrum::build(recipe, &recipe.eigenvalues(3), draw)?;
        // The powers of 0, 1 and -1 take no work, so at most half the eigenvalues are such.
        let idle = values.iter().filter(|value| value.height() == 1).count();
        require(
            !recipe.filtered || recipe.eigenvalue_range.is_some() || idle <= recipe.rows / 2,
            Reject::Degenerate,
        )?;
        let usual = if recipe.rows < 5 { 4..=6 } else { 3..=4 };
        built(values![A = a, K = draw.within(recipe.power.as_ref().unwrap_or(&usual))], values![])
    },
    solve,
    check,
    symmetry: Symmetry::Power,
    condition: Kind::USUAL.condition,
    mistakes: &[
        mistake("transposed", POWER, Slip::Transpose),
        mistake("power-sign", POWER, Slip::Negate),
        mistake("sign", POWER, Slip::Sign(Entries::Any)),
    ],
    ..diagonalize::KIND
};

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (n, k) = (given[A].rows, exponent(given)?);
    let factors = diagonalize::solve(given, work)?;
    let (p, d) = (&factors[P], &factors[D]);
    work.say("power.invert");
    let inverse = work.left_divide_whole(p, &Matrix::identity(n))?;
    let raised = d.map(|value| (0..k).fold(Q::ONE, |power, _| work.mul(power, value)));
    Ok(values![POWER = multiply_out(p, &raised, &inverse, work)])
}
