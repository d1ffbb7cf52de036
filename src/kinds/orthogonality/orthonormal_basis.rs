//! Gram-Schmidt with normalisation: the `Q` of `A = QR`, without `R`.

use super::gram_schmidt::is_orthogonal_basis;
use super::qr::{self, ORTHONORMAL};
use crate::kinds::prelude::*;
use crate::solve::Manner;

const ANY: Condition = Condition::new(&[
    Test::Orthonormal(ORTHONORMAL.typed()),
    Test::Basis(Term::Transpose(&ORTHONORMAL.typed()), Term::Transpose(&A.given())),
])
.asked_by("prompt-any");

pub(crate) static KIND: Kind = Kind {
    name: "orthonormal-basis",
    title: "Orthonormal basis",
    summary: "Make the columns of A orthonormal by Gram-Schmidt, with square roots",
    columns_for: |rows| (rows - 1).max(2),
    pins: &[],
    answer: &[ORTHONORMAL],
    construct: |recipe, class, draw| {
        let Built { given, chosen } = (qr::KIND.construct)(recipe, class, draw)?;
        built(
            given,
            values![ORTHONORMAL = chosen.has(&ORTHONORMAL).then(|| chosen[ORTHONORMAL].clone())],
        )
    },
    solve: |given, work| {
        work.say("orthonormal-basis.directions");
        let (basis, _) = work.gram_schmidt(&given[A], Manner { names: ('a', 0), rescale: true });
        require(
            basis.len() == given[A].columns,
            Reject::Unsuitable("the columns are not independent"),
        )?;
        let directions = Matrix::from_columns(&basis);
        work.measure_lengths(&directions);
        Ok(values![ORTHONORMAL = directions])
    },
    check,
    condition: |_| Some(ANY),
    is_also_right: |given, answer| is_orthogonal_basis(&answer[ORTHONORMAL], &given[A]),
    mistakes: &[
        mistake("component-sign", ORTHONORMAL, Slip::Method),
        mistake("sign", ORTHONORMAL, Slip::Sign(Entries::Any)),
    ],
    ..qr::KIND
};

/// Each column of `A` lies along the unit vectors up to its own, and on the positive side of that.
fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (a, directions, q) = (&given[A], &answer[ORTHONORMAL], ORTHONORMAL.exact(answer));
    let components = &directions.transpose() * a;
    work.check_exact("Q^TQ", &(&q.transpose() * &q), "I", &Matrix::identity(a.columns))
        && components.is_upper()
        && proof::has_positive_diagonal(&components)
        && proof::rank_at_least(&a.beside(directions)) == a.columns
}
