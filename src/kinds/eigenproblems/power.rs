//! A power of a matrix, as `PDᵏP⁻¹`.

use super::diagonalize;
use crate::kinds::prelude::*;

const K: Slot = Slot::new("k", "k", Shape::Number);
const POWER: Slot = Slot::new("power", "A^k", Shape::Matrix);

pub(crate) static KIND: Kind = Kind {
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
    mistakes: &[
        mistake("transposed", POWER, Slip::Transpose),
        mistake("power-sign", POWER, Slip::Negate),
        mistake("sign", POWER, Slip::Sign(Entries::Any)),
    ],
    ..diagonalize::KIND
};

const HIGHEST: i64 = 30;

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let in_range =
        given.number(K).is_integer() && (2..=HIGHEST).contains(&given.number(K).numerator());
    require(in_range, Reject::Unsuitable("k is not a whole number from 2 to 30"))?;
    let (n, k) = (given[A].rows, given.number(K).numerator() as usize);
    let factors = diagonalize::solve(given, work)?;
    let (p, d) = (&factors[P], &factors[D]);
    work.say("power.invert");
    let inverse = work.left_divide_whole(p, &Matrix::identity(n))?;
    let raised = d.map(|value| (0..k).fold(Q::ONE, |power, _| work.mul(power, value)));
    let left = work.product(p, &raised);
    work.say("power.method");
    work.show(|| [tex::equals("D^k", &raised), tex::equals("PD^k", &left)]);
    Ok(values![POWER = work.product(&left, &inverse)])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (a, power) = (&given[A], &answer[POWER]);
    work.say("power.check");
    work.show(|| [tex::equals("AA^k", &(a * power)) + "=A^kA"]);
    (1..given.number(K).numerator() as usize).fold(a.clone(), |product, _| &product * a) == *power
}
