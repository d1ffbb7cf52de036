//! The inverse: construction 3. Pivots of 1 and -1 make it an integer matrix.

use crate::kinds::prelude::*;
use crate::solve::right_half;

pub(crate) const INVERTIBLE: Slot = Slot::new("invertible", "", YES_NO);
pub(crate) const INVERSE: Slot =
    Slot { factored: true, ..Slot::new("inverse", "A^{-1}", Shape::Matrix) };

pub(crate) static KIND: Kind = Kind {
    name: "inverse",
    title: "Inverse",
    summary: "Find the inverse, or decide whether there is one",
    options: &["method", "det", "singular", "swaps", "fractions"],
    methods: &[Method::GaussJordan, Method::Adjugate],
    pins: &[L, U],
    answer: &[INVERTIBLE, INVERSE],
    bounds,
    settle: |recipe, own| {
        allow_own_singular(recipe, own);
        if Presence::may(recipe.singular) {
            recipe.approach.method.get_or_insert(Method::Elimination);
        }
    },
    classes: |recipe| Presence::classes(recipe.singular),
    construct,
    solve,
    check,
    admit,
    fraction_free: |recipe| recipe.determinant.is_none_or(|size| size == 1),
    // Boxes for an inverse would be idle where there is none, or else give the verdict away.
    asks: |recipe, slot| (slot == INVERTIBLE) == Presence::may(recipe.singular),
    prompt: |recipe| if Presence::may(recipe.singular) { "prompt-whether" } else { "prompt" },
    mistakes: &[
        mistake("transposed", INVERSE, Slip::Transpose),
        mistake("determinant-sign", INVERSE, Slip::Negate),
        mistake("row-sign", INVERSE, Slip::NegateRow),
        mistake("sign", INVERSE, Slip::Sign(Entries::Any)),
    ],
    ..Kind::USUAL
};

pub(crate) fn allow_own_singular(recipe: &mut Recipe, own: &[Solved]) {
    allow_if(&mut recipe.singular, own.iter().any(|(_, answer)| !answer.has(&INVERSE)))
}

fn bounds(recipe: &Recipe) -> Bounds {
    let answer =
        by_size(recipe.rows, [20, 20, 25, 30, 40]).max(2 * recipe.determinant.unwrap_or(1));
    let by_cofactors = recipe.approach.method == Some(Method::Adjugate);
    let growth = if by_cofactors { by_size(recipe.rows, [3, 4, 12, 60, 300]) } else { 3 };
    Bounds::new(12, answer, growth * answer)
}

fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let rank = recipe.rows - usize::from(Presence::is_dealt(class));
    let plan = Plan {
        determinant: recipe.determinant.or(Some(1)),
        leading: true,
        ..Plan::of_rank(recipe, rank)
    };
    built(values![A = plan.build(recipe, draw)?.a], values![])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (a, n) = (&given[A], given[A].rows);
    let by_formula = n == 2 && work.approach.easy_pivots;
    let inverse = if work.approach.method == Some(Method::Elimination) {
        decide(a, work)
    } else if work.approach.method.map_or(by_formula, |method| method == Method::Adjugate) {
        work.invert_by_adjugate(a, "A").or_else(|| {
            work.say("inverse.because-determinant");
            None
        })
    } else {
        work.say("inverse.method");
        right_half(work.gauss_jordan(a.beside(&Matrix::identity(n)), n, n), n).ok().or_else(|| {
            work.say("inverse.because-zero-row");
            None
        })
    };
    Ok(values![INVERTIBLE = Verdict::of(inverse.is_some()), INVERSE = inverse])
}

/// The verdict needs only the pivots. The inverse is found aside, for the record and the proof.
fn decide(a: &Matrix, work: &mut Work) -> Option<Matrix> {
    work.say("step.forward");
    let is_invertible = work.echelon(a.clone(), a.columns).1.len() == a.rows;
    work.say(if is_invertible { "inverse.because-pivots" } else { "inverse.because-no-pivot" });
    is_invertible.then(|| Work::default().left_divide(a, &Matrix::identity(a.rows)).ok())?
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let a = &given[A];
    if answer.has(&INVERSE) {
        if work.approach.method == Some(Method::Elimination) {
            work.say("inverse.check-inverse");
            work.show(|| [tex::equals(INVERSE.label, &answer[INVERSE])]);
        }
        return work.check_equal(
            "AA^{-1}",
            &(a * &answer[INVERSE]),
            "I",
            &Matrix::identity(a.rows),
        );
    }
    Work::default().null_directions(a).first().is_some_and(|x| {
        work.say("inverse.check-singular");
        work.show(|| [tex::equals(&format!("A{}", tex::matrix(x)), &(a * x))]);
        !x.is_zero() && (a * x).is_zero()
    })
}

fn admit(recipe: &Recipe, given: &Values, answer: &Values) -> Result<(), Reject> {
    let singular = !answer.has(&INVERSE);
    agree("singular", recipe.singular, singular)?;
    let fits = |size: i64| singular || proof::determinant(&given[A]).abs() == size.into();
    require(recipe.determinant.is_none_or(fits), Reject::Option("det"))
}
