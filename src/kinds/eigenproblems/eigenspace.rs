//! The eigenspace of a repeated eigenvalue, and whether it is as large as the multiplicity.

use super::eigenvector::{EIGENSPACE, EIGENVALUE};
use crate::construct::{dense_shears, has_lone_diagonal_entry, shear};
use crate::kinds::prelude::*;

const DIAGONALIZABLE: Slot = Slot::new("diagonalizable", "", YES_NO);
const MULTIPLICITY: Slot = Slot::new("multiplicity", "m", Shape::Count);

/// The algebraic and geometric multiplicities of each class.
const CLASSES: [(usize, usize); 3] = [(2, 2), (2, 1), (3, 2)];

const ANY: Condition = Condition::new(&[
    Test::Equal(MULTIPLICITY.typed(), MULTIPLICITY.key()),
    EIGENSPACE.any_basis(),
]);

pub(crate) static KIND: Kind = Kind { other_tasks: &[&WITH_VERDICT], ..BASIS_ALONE };

const BASIS_ALONE: Kind = Kind {
    name: "eigenspace",
    task: "basis",
    title: "Eigenspace",
    summary: "Find the multiplicity of a repeated eigenvalue and a basis of its eigenspace",
    sizes: Sizes::Small,
    given: &[A, EIGENVALUE],
    answer: &[DIAGONALIZABLE, MULTIPLICITY, EIGENSPACE],
    bounds: |recipe| Bounds::new(12, 9, by_size(recipe.rows, [150, 300, 2_000, 2_000, 2_000])),
    objection: |recipe| {
        (recipe.rows < 3)
            .then(|| ("size", "a repeated eigenvalue leaves a choice only from 3x3 up".into()))
    },
    classes: |_| (0..CLASSES.len()).collect(),
    construct,
    solve,
    check,
    asks: |_, slot| slot != DIAGONALIZABLE,
    room: |_, (n, _), slot| (slot == EIGENSPACE).then_some((2, n)),
    condition: |_| Some(ANY),
    is_also_right: |given, answer| is_right(given, answer),
    symmetry: Symmetry::Similarity,
    mistakes: &[
        mistake("multiplicities", DIAGONALIZABLE, Slip::Verdict),
        mistake("sign", EIGENSPACE, Slip::Sign(Entries::AfterRowLead)),
        mistake("arithmetic", EIGENSPACE, Slip::Nudge(Entries::AfterRowLead)),
    ],
    ..Kind::USUAL
};

static WITH_VERDICT: Kind = Kind {
    task: "diagonalizable",
    title: "Eigenspace and diagonalizability",
    summary: "Find the same, and decide whether the matrix is diagonalizable",
    classes: |_| vec![0, 1],
    asks: |_, _| true,
    prompt: |_| "prompt-verdict",
    ..BASIS_ALONE
};

/// A Jordan form, conjugated by shears.
fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let (n, (algebraic, geometric)) = (recipe.rows, CLASSES[class]);
    let mut diagonal = vec![draw.nonzero(5); algebraic];
    while diagonal.len() < n {
        let other = draw.nonzero(5);
        require(!diagonal.contains(&other), Reject::Degenerate)?;
        diagonal.push(other);
    }
    let (mut a, mut p) = (Matrix::diagonal(&diagonal), Matrix::identity(n));
    if geometric < algebraic {
        a[(0, 1)] = draw.sign();
    }
    let order = draw.order(n);
    a = a.pick_rows(&order).pick_columns(&order);
    dense_shears(n).into_iter().for_each(|place| shear(&mut a, &mut p, place, recipe, draw));
    require(!has_lone_diagonal_entry(&a), Reject::Degenerate)?;
    built(
        values![A = a, EIGENVALUE = diagonal[0]],
        values![DIAGONALIZABLE = Verdict::of(geometric == algebraic), MULTIPLICITY = algebraic],
    )
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (a, value) = (&given[A], given.number(EIGENVALUE));
    let mut others = work.rational_spectrum(a, "A")?;
    others.retain(|&other| other != value);
    let multiplicity = a.rows - others.len();
    require(
        multiplicity > 1 && others.is_sorted_by(|a, b| a < b),
        Reject::Unsuitable("the number is not the one repeated eigenvalue"),
    )?;
    let basis = work.eigenspace(a, "A", value, 0);
    let is_full = basis.len() == multiplicity;
    work.say_with(if is_full { "eigenspace.enough" } else { "eigenspace.too-few" }, || {
        [("dimension", basis.len().to_string()), ("multiplicity", multiplicity.to_string())]
    });
    Ok(values![
        DIAGONALIZABLE = Verdict::of(is_full),
        MULTIPLICITY = multiplicity,
        EIGENSPACE = Matrix::from_columns(&basis).transpose(),
    ])
}

/// The multiplicity is the nullity of a high enough power of `A - λI`.
fn is_right(given: &Values, answer: &Values) -> bool {
    let shifted = given[A].shifted(given.number(EIGENVALUE));
    let power = (1..shifted.rows).fold(shifted.clone(), |power, _| &power * &shifted);
    let (basis, multiplicity) = (&answer[EIGENSPACE], answer.count(MULTIPLICITY));
    proof::is_null_basis(&shifted, basis)
        && proof::rank_at_least(&power) + multiplicity == shifted.rows
        && answer.verdict(DIAGONALIZABLE) == Verdict::of(basis.rows == multiplicity)
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    work.say("check.multiply");
    work.show(|| tex::images("A", &given[A], 'x', &answer[EIGENSPACE]));
    is_right(given, answer)
}
