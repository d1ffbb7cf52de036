//! A basis with spare boxes, for an eigenvalue that is always repeated.

use super::eigenvector::EIGENSPACE;
use crate::construct::{dense_shears, has_lone_diagonal_entry, shear};
use crate::kinds::eigenproblems::eigenspace::{
    self, DIAGONALIZABLE, MULTIPLICITY, conclude, is_right, jordan_form, of_class,
};
use crate::kinds::eigenproblems::eigenvector::EIGENVALUE;
use crate::kinds::prelude::*;

pub(super) static BASIS_ALONE: Kind = Kind {
    answer: &[DIAGONALIZABLE, MULTIPLICITY, EIGENSPACE],
    settle: Kind::USUAL.settle,
    classes: |_| vec![0, 1, 2],
    construct,
    solve,
    check: |given, answer, work| {
        work.say("check.multiply");
        work.show(|| tex::images("A", &given[A], 'x', &answer[EIGENSPACE]));
        is_right(given, answer)
    },
    admit: Kind::USUAL.admit,
    room: |_, (n, _), slot| (slot == EIGENSPACE).then_some((2, n)),
    prompt: Kind::USUAL.prompt,
    conventions: Kind::USUAL.conventions,
    mistakes: &[
        mistake("multiplicities", DIAGONALIZABLE, Slip::Verdict),
        mistake("sign", EIGENSPACE, Slip::Sign(Entries::AfterRowLead)),
        mistake("arithmetic", EIGENSPACE, Slip::Nudge(Entries::AfterRowLead)),
    ],
    ..eigenspace::KIND
};

pub(super) static WITH_VERDICT: Kind = Kind {
    other_tasks: &[],
    task: "diagonalizable",
    title: "Eigenspace and diagonalizability",
    summary: "Find the same, and decide whether the matrix is diagonalizable",
    classes: |_| vec![0, 1],
    asks: |_, _| true,
    prompt: |_| "prompt-verdict",
    ..BASIS_ALONE
};

fn construct(recipe: &Recipe, class: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let n = recipe.rows;
    let ((mut a, value), mut p) = (jordan_form(n, class, draw)?, Matrix::identity(n));
    dense_shears(n).into_iter().for_each(|place| shear(&mut a, &mut p, place, recipe, draw));
    require(!has_lone_diagonal_entry(&a), Reject::Degenerate)?;
    of_class(class, a, value)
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
    Ok(conclude(multiplicity, Matrix::from_columns(&basis).transpose(), work))
}
