//! A power of a matrix, as `PDᵏP⁻¹`.

use std::ops::RangeInclusive;

use super::diagonalize::{self, diagonalize};
use super::eigenvalues::{self, has_repeats};
use crate::construct::{Case, Similar};
use crate::kinds::prelude::*;
use crate::solve::right_half;

pub(crate) const K: Slot = Slot::new("k", "k", Shape::Number);
pub(crate) const POWER: Slot = Slot::new("power", "A^k", Shape::Matrix);

pub(crate) static KIND: Kind = Kind {
    name: "power",
    title: "Power",
    summary: "Find a power of A by diagonalising it",
    options: &["method", "eigenvalue-range", "repeated", "power"],
    given: &[A, K],
    answer: &[POWER.sparse()],
    bounds,
    settle: |recipe, own| {
        allow_if(&mut recipe.defective, own.iter().any(|(given, _)| !is_diagonalizable(&given[A])));
        eigenvalues::settle_method(recipe);
    },
    objection: diagonalize::objection,
    classes: |recipe| Case::dealt(&[(recipe.repeated.filter(|_| recipe.rows > 2), Case::Repeated)]),
    construct,
    solve,
    check,
    admit,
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

/// Small eigenvalues leave room for an exponent at which diagonalising pays.
fn reach(recipe: &Recipe) -> i64 {
    by_size(recipe.rows, [3, 2, 2, 3, 3])
}

fn exponents(recipe: &Recipe) -> RangeInclusive<i64> {
    let large_values = reach(recipe) > 2 || recipe.eigenvalue_range.is_some() || recipe.pins.any();
    recipe.power.clone().unwrap_or(if large_values { 5..=7 } else { 7..=9 })
}

/// The answer grows with the largest eigenvalue, raised to the exponent.
fn bounds(recipe: &Recipe) -> Bounds {
    let range = recipe.eigenvalues(reach(recipe));
    let largest = range.start().abs().max(range.end().abs()).max(2);
    let answer = largest
        .saturating_pow(*exponents(recipe).end() as u32)
        .saturating_mul(if recipe.power.is_some() { 4 } else { 2 });
    let answer = answer.clamp(500, Bounds::WIDEST.answer);
    Bounds::new(12, answer, 2 * answer)
}

fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let similar =
        Similar { reach: reach(recipe), ..eigenvalues::similar(recipe, Case::ALL[class]) };
    // The eigenvectors stay as small as for `diagonalize`, however large the power may be.
    let modest = Recipe {
        bounds: Bounds { answer: recipe.bounds.answer.min(9), ..recipe.bounds },
        ..recipe.clone()
    };
    let (a, values) = similar.build(&modest, draw)?;
    // The powers of 1 and -1 alone would give A or its square.
    let grows = values.iter().any(|value| value.rational.height() > 1);
    require(grows || !recipe.filtered || recipe.eigenvalue_range.is_some(), Reject::Degenerate)?;
    built(values![A = a, K = draw.within(&exponents(recipe))], values![])
}

pub(crate) fn exponent(given: &Values) -> Result<usize, Reject> {
    let k = given.number(K);
    let in_range = k.is_integer() && (2..=30).contains(&k.numerator());
    require(in_range, Reject::Unsuitable("k is not a whole number from 2 to 30"))?;
    Ok(k.numerator() as usize)
}

fn is_diagonalizable(a: &Matrix) -> bool {
    matches!(diagonalize(a, &mut Work::default()), Ok(Some(_)))
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (a, k) = (&given[A], exponent(given)?);
    let Ok(Some((p, d))) = diagonalize(a, work) else {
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
    work.show(|| [tex::equals("D^k", raised), tex::equals("PD^k", &left)]);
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

fn admit(recipe: &Recipe, given: &Values, _: &Values) -> Result<(), Reject> {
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
    solve(given, &mut diagonalising)?;
    by_squaring(&given[A], exponent(given)?, &mut squaring);
    require(diagonalising.effort < squaring.effort, Reject::Degenerate)
}
