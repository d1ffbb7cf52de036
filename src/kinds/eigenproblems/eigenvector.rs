//! The eigenvector for a given eigenvalue, or a basis of its eigenspace.

use super::eigenvalues;
use crate::construct::{Case, Similar};
use crate::kinds::prelude::*;

pub(crate) const EIGENVALUE: Slot = Slot::new("eigenvalue", r"\lambda", Shape::Number);
pub(crate) const VECTOR: Slot = Slot {
    scalable: true,
    ..Slot::new("vector", r"\mathbf{x}", Shape::Vector).whole(Whole::EitherSign)
};
pub(super) const EIGENSPACE: Slot = Slot { label: r"\mathbf{x}", ..BASIS.whole(Whole::EitherSign) };

pub(crate) const ANY: Condition = Condition::new(&[Test::Basis(
    Term::Transpose(&VECTOR.typed()),
    Term::Transpose(&VECTOR.key()),
)]);
const ANY_BASIS: Condition = Condition::new(&[EIGENSPACE.any_basis()]);

pub(crate) static KIND: Kind = Kind {
    name: "eigenvector",
    title: "Eigenvector",
    summary: "Find the eigenvector for a given eigenvalue, or a basis of its eigenspace",
    options: &["eigenvalue-range", "repeated"],
    pins: &[EIGENVALUES, P],
    given: &[A, EIGENVALUE],
    answer: &[VECTOR, EIGENSPACE],
    bounds,
    settle: |recipe, own| {
        let repeats = own.iter().any(|(_, answer)| !answer.has(&VECTOR));
        allow_if(&mut recipe.repeated, repeats || pins_repeat(&recipe.pins));
    },
    objection: eigenvalues::objection,
    classes,
    construct,
    solve,
    check: |given, answer, work| {
        let (x, value) = (answer[EIGENSPACE].transpose(), given.number(EIGENVALUE));
        let (left, right) = if x.columns == 1 {
            (r"A\mathbf{x}", r"\lambda\mathbf{x}")
        } else {
            ("AX", r"\lambda X")
        };
        work.check_equal(left, &(&given[A] * &x), right, &x.scaled(value))
            && spans_eigenspace(given, answer)
            && x.column_vectors().all(|vector| proof::is_primitive(&vector))
    },
    admit: |recipe, _, answer| {
        require(Presence::may(recipe.repeated) || answer.has(&VECTOR), Reject::Option("repeated"))
    },
    asks: |recipe, slot| (slot == EIGENSPACE) == Presence::may(recipe.repeated),
    room: |_, (n, _), slot| (slot == EIGENSPACE).then_some((2, n)),
    prompt: |recipe| if Presence::may(recipe.repeated) { "prompt-basis" } else { "prompt" },
    conventions: |recipe| when(Presence::may(recipe.repeated), "convention-basis").collect(),
    is_also_right,
    symmetry: Symmetry::Similarity,
    condition: |recipe| Some(if Presence::may(recipe.repeated) { ANY_BASIS } else { ANY }),
    mistakes: &[
        mistake("sign", VECTOR, Slip::Sign(Entries::AfterColumnLead)),
        mistake("arithmetic", VECTOR, Slip::Nudge(Entries::AfterColumnLead)),
        mistake("sign", EIGENSPACE, Slip::Sign(Entries::AfterRowLead)),
        mistake("arithmetic", EIGENSPACE, Slip::Nudge(Entries::AfterRowLead)),
    ],
    ..Kind::USUAL
};

pub(crate) fn bounds(recipe: &Recipe) -> Bounds {
    Bounds::new(12, 9, by_size(recipe.rows, [60, 60, 150, 600, 3_000]))
}

/// A double eigenvalue has one eigenvector as often as two, so the count has to be found.
fn classes(recipe: &Recipe) -> Vec<usize> {
    let plane = recipe.repeated.filter(|_| recipe.rows > 2);
    let defective = recipe.repeated.filter(|&set| set == Presence::Required || recipe.rows == 2);
    Case::dealt(&[(plane, Case::Repeated), (defective, Case::Defective)])
}

fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let similar =
        Similar { case: Case::ALL[class], reach: Similar::usual_reach(recipe), peelable: false };
    let (a, values) = similar.build(recipe, draw)?;
    let double = values
        .windows(2)
        .find(|pair| pair[0] == pair[1])
        .filter(|_| similar.case != Case::Distinct);
    let value = double.map_or_else(|| values[draw.pick(values.len())], |pair| pair[0]);
    built(values![A = a, EIGENVALUE = value.rational], values![])
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let basis = work.eigenspace(&given[A], "A", given.number(EIGENVALUE), 0);
    require(!basis.is_empty(), Reject::Unsuitable("the number is not an eigenvalue"))?;
    let vector = (basis.len() == 1).then(|| basis[0].clone());
    Ok(values![VECTOR = vector, EIGENSPACE = Matrix::from_columns(&basis).transpose()])
}

/// A mistake spoils only the slot that is asked, so every slot has to hold.
pub(crate) fn is_also_right(given: &Values, answer: &Values) -> bool {
    let is_eigenvector =
        |x: &Matrix| !x.is_zero() && &given[A] * x == x.scaled(given.number(EIGENVALUE));
    (!answer.has(&VECTOR) || is_eigenvector(&answer[VECTOR]))
        && (!answer.has(&EIGENSPACE) || spans_eigenspace(given, answer))
}

fn spans_eigenspace(given: &Values, answer: &Values) -> bool {
    proof::is_null_basis(&given[A].shifted(given.number(EIGENVALUE)), &answer[EIGENSPACE])
}
