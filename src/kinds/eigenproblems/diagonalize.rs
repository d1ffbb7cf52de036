//! `A = PDP⁻¹`, or the finding that there is no such `P`.

use super::eigenvalues::{self, has_repeats, order_rule};
use crate::construct::Case;
use crate::kinds::prelude::*;

const DIAGONALIZABLE: Slot = Slot::new("diagonalizable", "", YES_NO);
const P: Slot = Slot { scalable: true, ..slot::P.sparse().whole(Whole::EitherSign) };

pub(crate) const ANY: Condition = Condition::new(&[
    Test::Independent(P.typed()),
    Test::Diagonal(D.typed()),
    Test::Equal(Term::Product(&[A.given(), P.typed()]), Term::Product(&[P.typed(), D.typed()])),
]);

pub(crate) static KIND: Kind = Kind {
    name: "diagonalize",
    title: "Diagonalize",
    summary: "Find P and a diagonal D with A = PDP^-1, or decide that there are none",
    options: &["method", "order", "eigenvalue-range", "repeated", "defective"],
    answer: &[DIAGONALIZABLE, P, D],
    bounds: |recipe| Bounds { answer: 9, ..eigenvalues::bounds(recipe) },
    settle,
    objection,
    classes,
    construct: |recipe, class, draw| {
        let case = Case::ALL[class];
        let (a, values) = eigenvalues::similar(recipe, case).build(recipe, draw)?;
        let values = recipe.approach.arrange(values.iter().map(|value| value.rational).collect());
        built(
            values![A = a],
            values![D = (case != Case::Defective).then(|| Matrix::diagonal(&values))],
        )
    },
    solve: |given, work| {
        let factors = diagonalize(&given[A], work)?;
        let (p, d) = factors.clone().unzip();
        Ok(values![DIAGONALIZABLE = Verdict::of(factors.is_some()), P = p, D = d])
    },
    check,
    admit: |recipe, _, answer| {
        agree("defective", recipe.defective, !answer.has(&D))?;
        if answer.has(&D) {
            agree("repeated", recipe.repeated, has_repeats(&answer[D].diagonal_entries()))
        } else {
            Ok(())
        }
    },
    asks: |recipe, slot| slot != DIAGONALIZABLE || Presence::may(recipe.defective),
    room: |recipe, size, slot| {
        (slot != DIAGONALIZABLE && Presence::may(recipe.defective)).then_some(size)
    },
    prompt: |recipe| {
        if Presence::may(recipe.defective) { "prompt-if-any" } else { "prompt-in-order" }
    },
    conventions: |recipe| {
        let repeats = Presence::may(recipe.repeated) || Presence::may(recipe.defective);
        [order_rule(recipe), "convention-columns"]
            .into_iter()
            .chain(when(repeats, "rule.special-solutions"))
            .collect()
    },
    bare_verdict: Some((DIAGONALIZABLE, Verdict::NO)),
    is_also_right: |given, answer| answer.has(&P) && diagonalizes(&given[A], answer),
    condition: |_| Some(ANY),
    mistakes: &[
        mistake("columns-mismatched", P, Slip::SwapColumns),
        mistake("sign", P, Slip::Sign(Entries::AfterColumnLead)),
    ],
    ..eigenvalues::KIND
};

fn settle(recipe: &mut Recipe, own: &[Solved]) {
    let repeats =
        |(_, answer): &Solved| answer.has(&D) && has_repeats(&answer[D].diagonal_entries());
    allow_if(&mut recipe.defective, own.iter().any(|(_, answer)| !answer.has(&D)));
    allow_if(&mut recipe.repeated, own.iter().any(repeats) || pins_repeat(&recipe.pins));
    eigenvalues::settle_method(recipe);
}

pub(crate) fn objection(recipe: &Recipe) -> Option<(&'static str, String)> {
    let scalar = recipe.rows == 2
        && recipe.repeated == Some(Presence::Required)
        && recipe.defective != Some(Presence::Required);
    let message = "a diagonalizable 2x2 matrix with a repeated eigenvalue is diagonal already";
    scalar.then(|| ("repeated", message.into())).or_else(|| eigenvalues::objection(recipe))
}

/// Where some matrices are defective, the others have a double eigenvalue too if they can. The
/// verdict then has to come from the eigenspace.
pub(crate) fn classes(recipe: &Recipe) -> Vec<usize> {
    let can_repeat = recipe.rows > 2;
    match recipe.defective {
        Some(Presence::Required) => vec![Case::Defective as usize],
        Some(Presence::Allowed) if can_repeat && recipe.repeated != Some(Presence::Never) => {
            vec![Case::Repeated as usize, Case::Defective as usize]
        }
        defective => Case::dealt(&[
            (recipe.repeated.filter(|_| can_repeat), Case::Repeated),
            (defective, Case::Defective),
        ]),
    }
}

/// `P` and `D`, if there are real ones.
pub(super) fn diagonalize(a: &Matrix, work: &mut Work) -> Result<Option<(Matrix, Matrix)>, Reject> {
    let values = work.spectrum(a, "A")?;
    if values.iter().any(|value| value.is_complex()) {
        work.say("step.not-real");
        return Ok(None);
    }
    let values: Vec<Q> = values
        .into_iter()
        .map(Surd::as_rational)
        .collect::<Option<_>>()
        .ok_or(Reject::IRRATIONAL)?;
    let values = work.approach.arrange(values);
    let basis = work.eigenbasis(a, &values);
    if basis.len() < a.rows {
        work.say("step.too-few-eigenvectors");
        return Ok(None);
    }
    Ok(Some((Matrix::from_columns(&basis), Matrix::diagonal(&values))))
}

fn diagonalizes(a: &Matrix, answer: &Values) -> bool {
    a * &answer[P] == &answer[P] * &answer[D] && proof::rank_at_least(&answer[P]) == a.rows
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let a = &given[A];
    if !answer.has(&P) {
        return check_defective(a, work);
    }
    let (p, d) = (&answer[P], &answer[D]);
    work.check_equal("AP", &(a * p), "PD", &(p * d))
        && diagonalizes(a, answer)
        && work.approach.is_arranged(&d.diagonal_entries())
        && p.column_vectors().all(|vector| proof::is_primitive(&vector))
}

/// A matrix is diagonalizable just when the product of `A - λI` over its distinct real eigenvalues
/// is zero.
fn check_defective(a: &Matrix, work: &mut Work) -> bool {
    let Ok(mut values) = Work::default().spectrum(a, "A") else { return false };
    let right = work.check_spectrum(a, &values);
    values.dedup();
    let real = values.iter().filter_map(|value| value.as_rational());
    right
        && !real
            .fold(Matrix::identity(a.rows), |product, value| &product * &a.shifted(value))
            .is_zero()
}
