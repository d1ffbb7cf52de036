//! The determinant, by cofactors or as the product of the pivots.

use crate::kinds::prelude::*;
use crate::solve::Line;

pub(crate) const DETERMINANT: Slot = Slot::new("determinant", r"\det A", Shape::Number);

pub(crate) static KIND: Kind = Kind {
    name: "determinant",
    title: "Determinant",
    summary: "Find the determinant",
    options: &["method", "singular", "swaps"],
    methods: &[Method::Cofactors, Method::Elimination],
    pins: &[L, U],
    answer: &[DETERMINANT.sparse()],
    bounds,
    construct,
    solve,
    check,
    admit: |recipe, _, answer| {
        agree("singular", recipe.singular, answer.number(DETERMINANT).is_zero())
    },
    fraction_free: |_| true,
    mistakes: &[
        mistake("determinant-sign", DETERMINANT, Slip::Negate),
        mistake(
            "arithmetic",
            DETERMINANT,
            Slip::Own(|answer, draw| {
                answer.set(DETERMINANT, answer.number(DETERMINANT) + draw.nonzero(4))
            }),
        ),
    ],
    ..Kind::USUAL
};

/// Up to 3x3 that is the usual route, unless the pool is about row swaps.
fn by_cofactors(approach: Approach, size: usize) -> bool {
    approach.method.map_or(size <= 3 && approach.easy_pivots, |method| method == Method::Cofactors)
}

fn bounds(recipe: &Recipe) -> Bounds {
    let answer = by_size(recipe.rows, [99, 99, 150, 200, 300]);
    let growth = if by_cofactors(recipe.approach, recipe.rows) {
        by_size(recipe.rows, [1, 1, 2, 8, 40])
    } else {
        1
    };
    Bounds::new(12, answer, growth * answer)
}

fn construct(recipe: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let n = recipe.rows;
    let singular = match recipe.singular.unwrap_or(Presence::Allowed) {
        // Often enough that students must reckon with it, and too seldom to be worth a guess.
        Presence::Allowed => !recipe.pins.any() && draw.pick(8) == 0,
        presence => presence == Presence::Required,
    };
    if !singular && n <= 3 && by_cofactors(recipe.approach, n) && !recipe.pins.any() {
        // No factors are needed to keep so short an expansion small.
        let most = (draw.tuning.spread + 2).min(recipe.bounds.entry);
        let a = Matrix::from_fn(n, n, |_, _| draw.small(most));
        require(!proof::determinant(&a).is_zero(), Reject::Degenerate)?;
        return built(values![A = a], values![]);
    }
    let rank = n - usize::from(singular);
    let factors = Plan { rank, ..Plan::triangular(recipe) }.build(recipe, draw)?;
    built(values![A = factors.a.clone()], values![DETERMINANT = factors.determinant()])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = &given[A];
    let determinant = if !by_cofactors(work.approach, a.rows) {
        by_elimination(a, work)
    } else if a.rows == 2 {
        work.say("determinant.formula");
        work.determinant_in_brief(a, Line::Row(0), || r"\det A".into())
    } else {
        work.expand(a)
    };
    Ok(values![DETERMINANT = determinant])
}

fn by_elimination(a: &Matrix, work: &mut Work) -> Q {
    work.say("step.forward");
    let diagonal = work.echelon(a.clone(), a.columns).0.diagonal_entries();
    let (sign, shown) = if work.swaps % 2 == 1 { (-Q::ONE, "-") } else { (Q::ONE, "") };
    let determinant = diagonal.iter().fold(sign, |product, &pivot| work.mul(product, pivot));
    work.say("determinant.method");
    work.show(|| {
        [format!(r"\det A={shown}{}={}", tex::factors(&diagonal), tex::number(determinant))]
    });
    determinant
}

/// The check that is shown takes a line which the solution did not.
fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let expanded = by_cofactors(work.approach, given[A].rows);
    let by_column = expanded && Line::best_in(&given[A]) == Line::Row(0);
    let a = if by_column { given[A].transpose() } else { given[A].clone() };
    let cofactors = Matrix::vector(
        (0..a.columns).map(|j| proof::determinant(&a.without(0, j)) * (-Q::ONE).pow(j)),
    );
    let sum = cofactors.dot(&a.pick_rows(&[0]));
    work.say(if by_column { "determinant.check-column" } else { "determinant.check" });
    work.show(|| [format!("{}={}", tex::products(a.row(0), &cofactors.entries), tex::number(sum))]);
    sum == answer.number(DETERMINANT)
        && (!expanded || sum == by_elimination(&a, &mut Work::default()))
}
