//! A power of a matrix, as `PDᵏP⁻¹`.

use std::ops::RangeInclusive;

use super::diagonalize::{self, Eigenbasis, eigenbasis, factors};
use super::eigenvalues::{self, has_repeats};
use crate::construct::{Case, Similar, has_zero_off_diagonal};
use crate::kinds::prelude::*;
use crate::solve::right_half;

pub(crate) const K: Slot = Slot::new("k", "k", Shape::Number);
pub(crate) const POWER: Slot = Slot::new("power", "A^k", Shape::Matrix);

/// How large the power of an eigenvalue may be, if the pool leaves the choice.
const LARGEST_POWER: i64 = 3_125;

pub(crate) static KIND: Kind = Kind {
    name: "power",
    title: "Power",
    summary: "Find a power of A by diagonalising it",
    options: &["method", "eigenvalue-range", "repeated", "power"],
    given: &[A, K],
    answer: &[POWER.sparse()],
    bounds,
    settle: |recipe, own| {
        allow_own(recipe, own);
        eigenvalues::settle_method(recipe);
    },
    objection: diagonalize::objection,
    classes: |recipe| Case::dealt(&[(recipe.repeated.filter(|_| recipe.rows > 2), Case::Repeated)]),
    construct,
    solve: |given, work| solve(given, eigenbasis, work),
    check,
    admit: |recipe, given, _| admit(recipe, given, eigenbasis),
    prompt: |recipe| if Presence::may(recipe.defective) { "prompt-any-way" } else { "prompt" },
    conventions: |_| Vec::new(),
    symmetry: Symmetry::Power,
    condition: Kind::USUAL.condition,
    mistakes: &[
        mistake("transposed", POWER, Slip::Transpose),
        mistake("power-sign", POWER, Slip::Negate),
        mistake("sign", POWER, Slip::Sign(Entries::Any)),
    ],
    ..eigenvalues::KIND
};

/// How large the eigenvalues are. A higher exponent leaves less room for them.
fn reach(recipe: &Recipe) -> i64 {
    let k = recipe.power.as_ref().map_or(5, |range| *range.end() as u32);
    let least = by_size(recipe.rows, [3, 2, 2, 3, 3]);
    let mut sizes = least..=by_size(recipe.rows, [5, 4, 3, 3, 3]);
    sizes.rfind(|size| size.saturating_pow(k) <= LARGEST_POWER).unwrap_or(least)
}

/// High enough for diagonalising to pay, and low enough to raise the `largest` eigenvalue by hand.
fn exponents(recipe: &Recipe, largest: i64) -> RangeInclusive<i64> {
    recipe.power.clone().unwrap_or(match largest {
        ..=2 => 7..=9,
        3 => 5..=7,
        _ => 5..=5,
    })
}

/// The answer grows with the largest eigenvalue, raised to the exponent.
fn bounds(recipe: &Recipe) -> Bounds {
    let range = recipe.eigenvalues(reach(recipe));
    let largest = range.start().abs().max(range.end().abs()).max(2);
    let power = largest.saturating_pow(*exponents(recipe, largest).end() as u32);
    let answer = power.saturating_mul(4).clamp(500, Bounds::WIDEST.answer);
    Bounds::new(12, answer, 2 * answer)
}

/// A matrix with eigenvalues up to `reach`, and the size of its largest.
pub(crate) fn base(
    recipe: &Recipe,
    class: usize,
    reach: i64,
    draw: &mut Draw,
) -> Result<(Matrix, i64), Reject> {
    // The eigenvectors stay as small as for `diagonalize`, however large the power may be.
    let modest = Recipe {
        bounds: Bounds { answer: recipe.bounds.answer.min(9), ..recipe.bounds },
        ..recipe.clone()
    };
    // Shears keep fractions out of P⁻¹, and a zero shortens the expansion by cofactors.
    let similar =
        Similar { case: Case::ALL[class], reach, peelable: eigenvalues::is_peeled(recipe) };
    let wants_zero = recipe.approach.method == Some(Method::Cofactors)
        && similar.case == Case::Distinct
        && !similar.peelable;
    let with_zero = |draw: &mut Draw| {
        similar.build(&modest, draw).ok().filter(|(a, _)| has_zero_off_diagonal(a))
    };
    let found = if wants_zero { draw.until(with_zero) } else { None };
    let (a, values) = found.map_or_else(|| similar.build(&modest, draw), Ok)?;
    let largest = values.iter().map(|value| value.rational.height()).max().unwrap_or(1);
    // The powers of 1 and -1 alone would give A or its square.
    require(
        largest > 1 || !recipe.filtered || recipe.eigenvalue_range.is_some(),
        Reject::Degenerate,
    )?;
    Ok((a, largest))
}

fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let (a, largest) = base(recipe, class, reach(recipe), draw)?;
    built(values![A = a, K = draw.within(&exponents(recipe, largest))], values![])
}

pub(crate) fn exponent(given: &Values) -> Result<usize, Reject> {
    let k = given.number(K);
    let in_range = k.is_integer() && (2..=30).contains(&k.numerator());
    require(in_range, Reject::Unsuitable("k is not a whole number from 2 to 30"))?;
    Ok(k.numerator() as usize)
}

fn diagonalized(a: &Matrix, eigenbasis: Eigenbasis, work: &mut Work) -> Option<(Matrix, Matrix)> {
    let values = work.spectrum(a, "A").ok()?;
    factors(a, &values, eigenbasis, work).ok()?
}

/// Lets the pool ask for any route, if one of the instructor's matrices cannot be diagonalized.
pub(crate) fn allow_own(recipe: &mut Recipe, own: &[Solved]) {
    let is_defective =
        |(given, _): &Solved| diagonalized(&given[A], eigenbasis, &mut Work::default()).is_none();
    allow_if(&mut recipe.defective, own.iter().any(is_defective));
}

pub(crate) fn solve(
    given: &Values,
    eigenbasis: Eigenbasis,
    work: &mut Work,
) -> Result<Values, Reject> {
    let (a, k) = (&given[A], exponent(given)?);
    let Some((p, d)) = diagonalized(a, eigenbasis, work) else {
        *work = work.afresh();
        return Ok(values![POWER = by_squaring(a, k, work)]);
    };
    work.say("power.invert");
    let inverse = if p.rows == 2 {
        work.invert_by_adjugate(&p, "P").ok_or(Reject::Fault)?
    } else {
        right_half(work.reduce_whole(p.beside(&Matrix::identity(p.rows)), p.rows, p.rows), p.rows)?
    };
    let raised = d.map(|value| work.mul(value.pow(k - 1), value));
    Ok(values![POWER = multiply_out(&p, &raised, &inverse, work)])
}

pub(crate) fn multiply_out(
    p: &Matrix,
    raised: &Matrix,
    inverse: &Matrix,
    work: &mut Work,
) -> Matrix {
    let left = work.product(p, raised);
    work.say("power.method");
    work.show(|| {
        [("D^k", raised), ("PD^k", &left), ("P^{-1}", inverse)]
            .map(|(name, value)| tex::equals(name, value))
    });
    work.product(&left, inverse)
}

/// For each binary digit of `k`, squares, and multiplies by `a` if the digit is 1.
fn by_squaring(a: &Matrix, k: usize, work: &mut Work) -> Matrix {
    work.say("power.squaring");
    let (mut power, mut reached) = (a.clone(), 1);
    for digit in (0..k.ilog2()).rev() {
        for by_a in [false].into_iter().chain((k >> digit & 1 == 1).then_some(true)) {
            let (factor, gain) = if by_a { (a, 1) } else { (&power, reached) };
            let product = work.product(&power, factor);
            work.show(|| [tex::equals(&format!("A^{{{}}}", reached + gain), &product)]);
            (power, reached) = (product, reached + gain);
        }
    }
    power
}

pub(crate) fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (a, power) = (&given[A], &answer[POWER]);
    work.say("power.check");
    work.show(|| [tex::equals("AA^k", &(a * power)) + "=A^kA"]);
    exponent(given).is_ok_and(|k| (1..k).fold(a.clone(), |product, _| &product * a) == *power)
}

pub(crate) fn admit(recipe: &Recipe, given: &Values, eigenbasis: Eigenbasis) -> Result<(), Reject> {
    if recipe.repeated.is_some() {
        agree(
            "repeated",
            recipe.repeated,
            has_repeats(&Work::default().spectrum(&given[A], "A")?),
        )?;
    }
    if !recipe.filtered || recipe.power.is_some() {
        return Ok(());
    }
    // Unless the pool sets the exponent, diagonalising must be less work than squaring.
    let (mut diagonalising, mut squaring) = (Work::new(recipe.approach), Work::default());
    solve(given, eigenbasis, &mut diagonalising)?;
    by_squaring(&given[A], exponent(given)?, &mut squaring);
    require(diagonalising.effort < squaring.effort, Reject::Degenerate)
}
