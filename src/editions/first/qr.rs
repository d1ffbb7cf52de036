//! The QR factorisation: construction 4.

use crate::construct::{RationalQr, rational_qr};
use crate::kinds::orthogonality::qr::{self, TRIANGULAR as R};
use crate::kinds::prelude::*;

const ORTHONORMAL: Slot = Slot { factored: true, ..Slot::matrix("Q") };

pub(super) static KIND: Kind = Kind {
    name: "qr",
    title: "QR",
    summary: "Factor A = QR with a positive diagonal in R",
    sizes: Sizes::Tall,
    options: &["fractions"],
    pins: &[V, R, Slot { name: "U", ..R }],
    answer: &[ORTHONORMAL, R],
    bounds: |recipe| Bounds::new(12, 20, by_size(recipe.rows, [400, 400, 400, 600, 600])),
    construct: |recipe, _, draw| {
        let RationalQr { a, factors } = rational_qr(recipe, draw)?;
        let (q, r) = factors.unzip();
        built(values![A = a], values![ORTHONORMAL = q, R = r])
    },
    solve,
    check: |given, answer, work| {
        let (q, r) = (&answer[ORTHONORMAL], &answer[R]);
        work.check_equal("QR", &(q * r), "A", &given[A])
            && proof::has_orthonormal_columns(q)
            && r.is_upper()
            && proof::has_positive_diagonal(r)
    },
    symmetry: Symmetry::Columns,
    condition: |_| Some(qr::ANY),
    mistakes: &[
        mistake("unnormalised", ORTHONORMAL, Slip::Unnormalise),
        mistake("column-sign", ORTHONORMAL, Slip::NegateColumn),
        mistake("sign", R, Slip::Sign(Entries::AboveDiagonal)),
        mistake("arithmetic", R, Slip::Nudge(Entries::AboveDiagonal)),
    ],
    ..Kind::USUAL
};

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let a = &given[A];
    work.say("qr.method");
    let (mut basis, mut r): (Vec<Matrix>, _) = (Vec::new(), Matrix::zeros(a.columns, a.columns));
    for j in 0..a.columns {
        let weights: Vec<Q> =
            basis.iter().map(|q| work.dot(&q.entries, &a.column(j).entries)).collect();
        let name = |i: usize| format!("r_{{{}{}}}", i + 1, j + 1);
        if j > 0 {
            let line = |i: usize| {
                format!(
                    r"{}={}\cdot{}={}",
                    name(i),
                    tex::bold('q', i),
                    tex::bold('a', j),
                    tex::number(weights[i])
                )
            };
            work.show(|| (0..j).map(line));
        }
        let w = work.remove_components(a, &weights, &basis, 'q')?;
        let (length, q) = work.normalise(&w)?;
        work.show(|| {
            [
                format!(r"{}=\|{}\|={}", name(j), tex::bold('w', j), tex::number(length)),
                tex::equals(&tex::bold('q', j), &q),
            ]
        });
        weights.iter().chain([&length]).enumerate().for_each(|(i, &entry)| r[(i, j)] = entry);
        basis.push(q);
    }
    Ok(values![ORTHONORMAL = Matrix::from_columns(&basis), R = r])
}
