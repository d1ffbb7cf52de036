//! `A = PDP⁻¹`, or whether there is such a `P`.

use super::eigenvalues::{self, MISFACTORED, ROOTS_NEGATED, SPECTRUM, has_repeats, order_rule};
use super::eigenvector::free_entry;
use crate::construct::{Case, Similar};
use crate::kinds::prelude::*;

pub(crate) const DIAGONALIZABLE: Slot = Slot::new("diagonalizable", "", YES_NO);
const P: Slot = Slot { anchored: true, ..slot::P.sparse().printed(printed) };

/// How the eigenvectors of sorted eigenvalues are found.
pub(crate) type Eigenbasis = fn(&mut Work, &Matrix, &[Q]) -> Vec<Matrix>;

pub(crate) const ANY: Condition = Condition::new(&[
    Test::Independent(P.typed()),
    Test::Diagonal(D.typed()),
    Test::Equal(Term::Product(&[A.given(), P.typed()]), Term::Product(&[P.typed(), D.typed()])),
]);

const ANY_ORDER: Condition = Condition::new(eigenvalues::ANY.tests);

pub(crate) static KIND: Kind = Kind {
    name: "diagonalize",
    title: "Diagonalize",
    summary: "Find P and a diagonal D with A = PDP^-1, or decide whether there are any",
    options: &["method", "order", "eigenvalue-range", "repeated", "defective"],
    answer: &[DIAGONALIZABLE, P, D, SPECTRUM],
    bounds: |recipe| Bounds { answer: 9, ..eigenvalues::bounds(recipe) },
    settle: |recipe, own| {
        allow_own(recipe, own);
        let is_complex = |(_, answer): &Solved| SPECTRUM.holds_any(answer, Surd::is_complex);
        allow_if(&mut recipe.complex, own.iter().any(is_complex));
        eigenvalues::settle_method(recipe);
    },
    objection,
    classes,
    construct: |recipe, class, draw| {
        let case = Case::ALL[class];
        let (a, values) = eigenvalues::similar(recipe, case, Similar::usual_reach(recipe), draw)?;
        let values = recipe.approach.arrange(values.iter().map(|value| value.rational).collect());
        built(
            values![A = a],
            values![D = (case != Case::Defective).then(|| Matrix::diagonal(&values))],
        )
    },
    solve,
    check,
    admit: |recipe, given, answer| {
        agrees_with_options(recipe, given, answer)?;
        // A printed entry above the last row would show that those below it are 0.
        let n = given[A].rows;
        let is_dense =
            recipe.filtered && n <= 3 && !eigenvalues::is_peeled(recipe) && !recipe.pins.any();
        let ends_printed = || (0..n).all(|j| printed(answer, n - 1, j).is_some());
        require(
            !is_dense || !asks(recipe, P) || !answer.has(&P) || ends_printed(),
            Reject::Degenerate,
        )
    },
    asks,
    prompt: |recipe| match (Presence::may(recipe.defective), asks(recipe, SPECTRUM)) {
        (false, _) => "prompt-in-order",
        (true, true) => "prompt-decide",
        (true, false) => "prompt-verdict",
    },
    conventions: |recipe| when(!Presence::may(recipe.complex), order_rule(recipe)).collect(),
    is_also_right: |given, answer| {
        is_any_factoring(given, answer)
            && answer.verdict(DIAGONALIZABLE) == Verdict::YES
            && SPECTRUM.exact(answer)
                == Matrix::vector(answer[D].diagonal_entries()).map(Surd::from)
    },
    condition: |recipe| {
        if asks(recipe, P) { Some(ANY) } else { asks(recipe, SPECTRUM).then_some(ANY_ORDER) }
    },
    mistakes: &[
        mistake("columns-mismatched", P, Slip::SwapColumns),
        mistake("sign", P, Slip::Sign(Entries::BeforeColumnEnd)),
        mistake("verdict", DIAGONALIZABLE, Slip::Verdict),
        ROOTS_NEGATED,
        MISFACTORED,
    ],
    ..eigenvalues::KIND
};

pub(crate) fn agrees_with_options(
    recipe: &Recipe,
    _: &Values,
    answer: &Values,
) -> Result<(), Reject> {
    agree("defective", recipe.defective, !answer.has(&D))?;
    if answer.has(&D) {
        agree("repeated", recipe.repeated, has_repeats(&answer[D].diagonal_entries()))
    } else {
        Ok(())
    }
}

/// Boxes for `P` would give the verdict away, so it comes with the eigenvalues, which exist either
/// way. Boxes for a complex pair would do so too.
fn asks(recipe: &Recipe, slot: Slot) -> bool {
    match Presence::may(recipe.defective) {
        true => slot == DIAGONALIZABLE || slot == SPECTRUM && !Presence::may(recipe.complex),
        false => slot == P || slot == D,
    }
}

/// Each column shows its entries for the free variables of its eigenspace.
fn printed(answer: &Values, i: usize, j: usize) -> Option<i64> {
    let values = answer[D].diagonal_entries();
    let equal: Vec<usize> = (0..values.len()).filter(|&k| values[k] == values[j]).collect();
    free_entry(&answer[slot::P].pick_columns(&equal).transpose(), j - equal[0], i)
}

/// Allows what the instructor's own problems and pins have.
pub(crate) fn allow_own(recipe: &mut Recipe, own: &[Solved]) {
    let repeats =
        |(_, answer): &Solved| answer.has(&D) && has_repeats(&answer[D].diagonal_entries());
    allow_if(&mut recipe.defective, own.iter().any(|(_, answer)| !answer.has(&D)));
    allow_if(&mut recipe.repeated, own.iter().any(repeats) || pins_repeat(&recipe.pins));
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

pub(super) fn eigenbasis(work: &mut Work, a: &Matrix, values: &[Q]) -> Vec<Matrix> {
    let mut basis = Vec::new();
    for equal in values.chunk_by(|a, b| a == b) {
        basis.extend(work.eigenspace_basis(a, equal[0], Some(basis.len())));
    }
    basis
}

/// `P` and `D` for these ascending eigenvalues, if there are real ones.
pub(crate) fn factors(
    a: &Matrix,
    values: &[Surd],
    eigenbasis: Eigenbasis,
    work: &mut Work,
) -> Result<Option<(Matrix, Matrix)>, Reject> {
    if values.iter().any(|value| value.is_complex()) {
        work.say("step.not-real");
        return Ok(None);
    }
    let values: Option<Vec<Q>> = values.iter().map(|value| value.as_rational()).collect();
    let values = work.approach.arrange(values.ok_or(Reject::IRRATIONAL)?);
    let basis = eigenbasis(work, a, &values);
    if basis.len() < a.rows {
        work.say("step.too-few-eigenvectors");
        return Ok(None);
    }
    Ok(Some((Matrix::from_columns(&basis), Matrix::diagonal(&values))))
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let values = work.spectrum(&given[A], "A")?;
    let (p, d) = factors(&given[A], &values, eigenbasis, work)?.unzip();
    if let (Some(p), Some(d)) = (&p, &d) {
        work.say("diagonalize.enough");
        work.show(|| [tex::equals("P", p), tex::equals("D", d)]);
    }
    Ok(values![
        DIAGONALIZABLE = Verdict::of(p.is_some()),
        P = p,
        D = d,
        SPECTRUM = quadratic(&work.approach.arrange(values)),
    ])
}

pub(crate) fn is_any_factoring(given: &Values, answer: &Values) -> bool {
    answer.has(&P)
        && &given[A] * &answer[P] == &answer[P] * &answer[D]
        && proof::rank_at_least(&answer[P]) == given[A].rows
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let a = &given[A];
    if !answer.has(&P) {
        return check_defective(a, work);
    }
    let (p, d) = (&answer[P], &answer[D]);
    work.check_equal("AP", &(a * p), "PD", &(p * d))
        && is_any_factoring(given, answer)
        && work.approach.is_arranged(&d.diagonal_entries())
        && p.column_vectors().all(|vector| Q::content(vector.entries.iter().copied()) == Q::ONE)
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
