//! The determinant, which is the product of the pivots.

use crate::kinds::prelude::*;

const DETERMINANT: Slot = Slot::new("determinant", r"\det A", Shape::Number);

pub(crate) static KIND: Kind = Kind {
    name: "determinant",
    title: "Determinant",
    summary: "Find the determinant",
    options: &["swaps"],
    pins: &[L, U],
    answer: &[DETERMINANT],
    bounds: |recipe| {
        let answer = by_size(recipe.rows, [99, 99, 150, 200, 300]);
        Bounds::new(12, answer, answer)
    },
    construct,
    solve,
    check,
    fraction_free: |_| true,
    mistakes: &[
        mistake("determinant-sign", DETERMINANT, Slip::Negate),
        mistake("arithmetic", DETERMINANT, Slip::Nudge(Entries::Any)),
    ],
    ..Kind::USUAL
};

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let factors = Plan::triangular(recipe).build(recipe, draw)?;
    built(values![A = factors.a.clone()], values![DETERMINANT = factors.determinant()])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    work.say("step.forward");
    let diagonal = work.forward(&given[A]).upper.diagonal_entries();
    let negated = work.swaps % 2 == 1;
    let determinant = diagonal
        .iter()
        .fold(if negated { -Q::ONE } else { Q::ONE }, |product, &pivot| work.mul(product, pivot));
    work.say("determinant.method");
    work.show(|| {
        let factors: String =
            diagonal.iter().map(|&pivot| format!("({})", tex::number(pivot))).collect();
        [format!(
            r"\det A={}{factors}={}",
            if negated { "-" } else { "" },
            tex::number(determinant)
        )]
    });
    Ok(values![DETERMINANT = determinant])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let a = &given[A];
    let all = (1 << a.rows) - 1;
    let cofactor = |j: usize| Work::default().minor(a, all ^ 1, all ^ 1 << j) * (-Q::ONE).pow(j);
    let cofactors = Matrix::vector((0..a.columns).map(cofactor));
    let sum = cofactors.dot(&a.pick_rows(&[0]));
    work.say("determinant.check");
    work.show(|| [format!("{}={}", tex::products(a.row(0), &cofactors.entries), tex::number(sum))]);
    sum == answer.number(DETERMINANT)
}
