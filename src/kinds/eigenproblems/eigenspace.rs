//! The eigenspace of an eigenvalue, and whether it is as large as the multiplicity.

use super::eigenvector::{self, EIGENSPACE, EIGENVALUE};
use crate::construct::{dense_shears, has_lone_diagonal_entry, has_zero_off_diagonal, shear};
use crate::kinds::prelude::*;

pub(crate) const DIAGONALIZABLE: Slot = Slot::new("diagonalizable", "", YES_NO);
pub(crate) const MULTIPLICITY: Slot = Slot::new("multiplicity", "m", Shape::Count);

/// The algebraic and geometric multiplicities of each class.
const CLASSES: [(usize, usize); 5] = [(2, 2), (2, 1), (3, 2), (3, 1), (1, 1)];

const ANY: Condition = Condition::new(&[
    Test::Equal(MULTIPLICITY.typed(), MULTIPLICITY.key()),
    EIGENSPACE.any_basis(),
]);

pub(crate) static KIND: Kind = Kind { other_tasks: &[&WITH_VERDICT], ..BASIS_ALONE };

const BASIS_ALONE: Kind = Kind {
    name: "eigenspace",
    task: "basis",
    title: "Eigenspace",
    summary: "Find the multiplicity of an eigenvalue and a basis of its eigenspace",
    sizes: Sizes::Small,
    given: &[A, EIGENVALUE],
    answer: &[DIAGONALIZABLE, MULTIPLICITY, EIGENSPACE],
    bounds: |recipe| Bounds::new(12, 9, by_size(recipe.rows, [150, 300, 2_000, 2_000, 2_000])),
    settle: |recipe, _| recipe.approach.method = Some(Method::Cofactors),
    objection: |recipe| {
        (recipe.rows < 3)
            .then(|| ("size", "a repeated eigenvalue leaves a choice only from 3x3 up".into()))
    },
    classes: |_| (0..CLASSES.len()).collect(),
    construct,
    solve,
    check,
    asks: |_, slot| slot != DIAGONALIZABLE,
    admit: |recipe, _, answer| eigenvector::require_work(recipe, &answer[EIGENSPACE]),
    prompt: |_| "prompt-basis",
    conventions: |_| Vec::new(),
    condition: |_| Some(ANY),
    is_also_right: |given, answer| is_right(given, answer),
    symmetry: Symmetry::Similarity,
    mistakes: &[
        mistake("multiplicities", DIAGONALIZABLE, Slip::Verdict),
        mistake("sign", EIGENSPACE, Slip::Sign(Entries::BeforeRowEnd)),
        mistake("arithmetic", EIGENSPACE, Slip::Nudge(Entries::BeforeRowEnd)),
    ],
    ..Kind::USUAL
};

/// The boxes of a basis would show its dimension, and so the verdict.
static WITH_VERDICT: Kind = Kind {
    task: "diagonalizable",
    title: "Eigenspace and diagonalizability",
    summary: "Decide from the eigenspace of a repeated eigenvalue whether the matrix is diagonalizable",
    // Half are, and a plane of eigenvectors is not always enough.
    classes: |_| vec![0, 1, 0, 2],
    admit: Kind::USUAL.admit,
    asks: |_, slot| slot == DIAGONALIZABLE,
    prompt: |_| "prompt-decide",
    condition: Kind::USUAL.condition,
    ..BASIS_ALONE
};

/// The Jordan form of a class with its rows and columns shuffled, and its eigenvalue.
pub(crate) fn jordan_form(n: usize, class: usize, draw: &mut Draw) -> Result<(Matrix, Q), Reject> {
    let (algebraic, geometric) = CLASSES[class];
    let mut diagonal = vec![draw.nonzero(5); algebraic];
    while diagonal.len() < n {
        let other = draw.nonzero(5);
        require(!diagonal.contains(&other), Reject::Degenerate)?;
        diagonal.push(other);
    }
    let mut a = Matrix::diagonal(&diagonal);
    (0..algebraic - geometric).for_each(|k| a[(k, k + 1)] = draw.sign());
    let order = draw.order(n);
    Ok((a.pick_rows(&order).pick_columns(&order), diagonal[0]))
}

pub(crate) fn of_class(class: usize, a: Matrix, value: Q) -> Result<Built, Reject> {
    let (algebraic, geometric) = CLASSES[class];
    built(
        values![A = a, EIGENVALUE = value],
        values![DIAGONALIZABLE = Verdict::of(geometric == algebraic), MULTIPLICITY = algebraic],
    )
}

/// A Jordan form, conjugated by shears. A fourth row keeps its zeros, so that only a cubic is expanded.
fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let n = recipe.rows;
    let ((mut a, value), mut p) = (jordan_form(n, class, draw)?, Matrix::identity(n));
    let last_column = (3..n).flat_map(|j| (0..j).map(move |i| (i, j)));
    let shears = dense_shears(3).into_iter().chain(last_column);
    shears.for_each(|place| shear(&mut a, &mut p, place, recipe, draw));
    require(has_lone_diagonal_entry(&a) == (n > 3), Reject::Degenerate)?;
    // Such a zero would rule out a plane of eigenvectors at a glance.
    require(recipe.zeros.is_some() || !has_zero_off_diagonal(&a.corner(3, 3)), Reject::Degenerate)?;
    let order = draw.order(n);
    of_class(class, a.pick_rows(&order).pick_columns(&order), value)
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let value = given.number(EIGENVALUE);
    let mut others = work.spectrum_knowing(&given[A], "A", Some(value))?;
    others.retain(|&other| other != value.into());
    require(others.iter().all(|other| other.as_rational().is_some()), Reject::IRRATIONAL)?;
    require(
        others.is_sorted_by(|a, b| a < b),
        Reject::Unsuitable("another eigenvalue is repeated"),
    )?;
    let multiplicity = given[A].rows - others.len();
    work.go_on("eigenspace.multiplicity", || {
        [("eigenvalue", tex::number(value)), ("multiplicity", multiplicity.to_string())]
    });
    let basis = eigenvector::basis(given, Some(0), work)?;
    Ok(conclude(multiplicity, basis, work))
}

pub(crate) fn conclude(multiplicity: usize, basis: Matrix, work: &mut Work) -> Values {
    let is_full = basis.rows == multiplicity;
    if multiplicity > 1 {
        work.say_with(if is_full { "eigenspace.enough" } else { "eigenspace.too-few" }, || {
            [("dimension", basis.rows.to_string()), ("multiplicity", multiplicity.to_string())]
        });
    }
    values![DIAGONALIZABLE = Verdict::of(is_full), MULTIPLICITY = multiplicity, EIGENSPACE = basis]
}

/// The multiplicity is the nullity of a high enough power of `A - λI`.
pub(crate) fn is_right(given: &Values, answer: &Values) -> bool {
    let shifted = given[A].shifted(given.number(EIGENVALUE));
    let power = (1..shifted.rows).fold(shifted.clone(), |power, _| &power * &shifted);
    let (basis, multiplicity) = (&answer[EIGENSPACE], answer.count(MULTIPLICITY));
    proof::is_null_basis(&shifted, basis)
        && proof::rank_at_least(&power) + multiplicity == shifted.rows
        && answer.verdict(DIAGONALIZABLE) == Verdict::of(basis.rows == multiplicity)
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    eigenvector::show_images(given, answer, |k| tex::bold('v', k), work);
    is_right(given, answer)
}
