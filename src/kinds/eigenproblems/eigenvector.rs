//! The eigenvector for a given eigenvalue, or a basis of its eigenspace.

use super::eigenvalues;
use crate::construct::{Case, Similar};
use crate::kinds::prelude::*;
use crate::solve::free_place;

pub(crate) const EIGENVALUE: Slot = Slot::new("eigenvalue", r"\lambda", Shape::Number);
pub(crate) const ONE: Slot = Slot::new("vector", r"\mathbf{x}", Shape::Vector);
const VECTOR: Slot = Slot {
    anchored: true,
    ..ONE.printed(|answer, i, _| free_entry(&answer[ONE].transpose(), 0, i))
};
/// A form prints the entries of the free variables, which leaves one basis.
pub(super) const EIGENSPACE: Slot = Slot { label: r"\mathbf{v}", anchored: true, ..BASIS }
    .printed(|answer, k, i| free_entry(&answer[BASIS], k, i));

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
        let name = |k| if answer.has(&VECTOR) { VECTOR.label.into() } else { tex::bold('v', k) };
        show_images(given, answer, name, work);
        spans_eigenspace(given, answer)
    },
    admit: |recipe, given, answer| {
        admit_plane(recipe, given, answer)?;
        require_work(recipe, &answer[EIGENSPACE])
    },
    asks: |recipe, slot| (slot == EIGENSPACE) == Presence::may(recipe.repeated),
    prompt: |recipe| if Presence::may(recipe.repeated) { "prompt-basis" } else { "prompt" },
    is_also_right,
    symmetry: Symmetry::Similarity,
    condition: |recipe| Some(if Presence::may(recipe.repeated) { ANY_BASIS } else { ANY }),
    mistakes: &[
        mistake("sign", VECTOR, Slip::Sign(Entries::BeforeColumnEnd)),
        mistake("arithmetic", VECTOR, Slip::Nudge(Entries::BeforeColumnEnd)),
        mistake("sign", EIGENSPACE, Slip::Sign(Entries::BeforeRowEnd)),
        mistake("arithmetic", EIGENSPACE, Slip::Nudge(Entries::BeforeRowEnd)),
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

/// Entry `i` of row `k` in a basis of an eigenspace, if it belongs to a free variable.
pub(super) fn free_entry(basis: &Matrix, k: usize, i: usize) -> Option<i64> {
    let is_free = (0..basis.rows).any(|row| free_place(basis.row(row)) == i);
    is_free.then(|| basis[(k, i)].numerator())
}

pub(crate) fn admit_plane(recipe: &Recipe, _: &Values, answer: &Values) -> Result<(), Reject> {
    require(Presence::may(recipe.repeated) || answer.has(&VECTOR), Reject::Option("repeated"))
}

/// Turns down a vector that the printed entries, or a guess of 0 and ±1, would give away.
pub(super) fn require_work(recipe: &Recipe, basis: &Matrix) -> Result<(), Reject> {
    let is_drawn_freely = recipe.filtered && !recipe.pins.any() && recipe.zeros.is_none();
    let ends_last = free_place(basis.row(basis.rows - 1)) + 1 == basis.columns;
    let mut asked = basis.places().filter(|&(k, i)| free_entry(basis, k, i).is_none());
    let takes_work =
        ends_last && (basis.columns == 2 || asked.any(|place| basis[place].height() > 1));
    require(takes_work || !is_drawn_freely, Reject::Degenerate)
}

/// A basis of the eigenspace of the given eigenvalue, in rows.
pub(super) fn basis(
    given: &Values,
    first: Option<usize>,
    work: &mut Work,
) -> Result<Matrix, Reject> {
    let basis = work.eigenspace_basis(&given[A], given.number(EIGENVALUE), first);
    require(!basis.is_empty(), Reject::Unsuitable("the number is not an eigenvalue"))?;
    require(
        basis.len() < given[A].rows,
        Reject::Unsuitable("it is a multiple of I, so there is no eigenvector to work out"),
    )?;
    Ok(Matrix::from_columns(&basis).transpose())
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let basis = basis(given, None, work)?;
    Ok(values![VECTOR = (basis.rows == 1).then(|| basis.transpose()), EIGENSPACE = basis])
}

/// Writes the check that `A` multiplies each vector of the basis by the eigenvalue.
pub(super) fn show_images(
    given: &Values,
    answer: &Values,
    name: impl Fn(usize) -> String,
    work: &mut Work,
) {
    work.say("check.multiply");
    work.show(|| {
        let images = &given[A] * &answer[EIGENSPACE].transpose();
        let line = |k| {
            let multiple = tex::sum([(given.number(EIGENVALUE), name(k))]);
            format!("{}={multiple}", tex::equals(&format!("A{}", name(k)), &images.column(k)))
        };
        (0..images.columns).map(line).collect::<Vec<_>>()
    });
}

/// A mistake spoils only the slot that is asked, so every slot has to hold.
pub(crate) fn is_also_right(given: &Values, answer: &Values) -> bool {
    let is_eigenvector =
        |x: &Matrix| !x.is_zero() && &given[A] * x == x.scaled(given.number(EIGENVALUE));
    (!answer.has(&VECTOR) || is_eigenvector(&answer[VECTOR]))
        && (!answer.has(&EIGENSPACE) || spans_eigenspace(given, answer))
}

pub(crate) fn spans_eigenspace(given: &Values, answer: &Values) -> bool {
    proof::is_null_basis(&given[A].shifted(given.number(EIGENVALUE)), &answer[EIGENSPACE])
}
