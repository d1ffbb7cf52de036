//! An eigenvector in one box, and a basis with spare boxes.

use crate::kinds::eigenproblems::eigenvector::{
    self, EIGENVALUE, ONE, admit_plane, spans_eigenspace,
};
use crate::kinds::prelude::*;

const VECTOR: Slot = Slot { scalable: true, ..ONE.whole(Whole::EitherSign) };
pub(super) const EIGENSPACE: Slot = Slot { label: r"\mathbf{x}", ..BASIS.whole(Whole::EitherSign) };

pub(super) static KIND: Kind = Kind {
    answer: &[VECTOR, EIGENSPACE],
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
    admit: admit_plane,
    room: |_, (n, _), slot| (slot == EIGENSPACE).then_some((2, n)),
    conventions: |recipe| when(Presence::may(recipe.repeated), "convention-basis").collect(),
    mistakes: &[
        mistake("sign", VECTOR, Slip::Sign(Entries::AfterColumnLead)),
        mistake("arithmetic", VECTOR, Slip::Nudge(Entries::AfterColumnLead)),
        mistake("sign", EIGENSPACE, Slip::Sign(Entries::AfterRowLead)),
        mistake("arithmetic", EIGENSPACE, Slip::Nudge(Entries::AfterRowLead)),
    ],
    ..eigenvector::KIND
};

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let basis = work.eigenspace(&given[A], "A", given.number(EIGENVALUE), 0);
    require(!basis.is_empty(), Reject::Unsuitable("the number is not an eigenvalue"))?;
    let vector = (basis.len() == 1).then(|| basis[0].clone());
    Ok(values![VECTOR = vector, EIGENSPACE = Matrix::from_columns(&basis).transpose()])
}
