//! The eigenvector for a given eigenvalue.

use super::eigenvalues;
use super::spectrum::Spectrum;
use crate::kinds::eigenproblems::eigenvector::{self, ANY, EIGENVALUE, bounds};
use crate::kinds::prelude::*;

const VECTOR: Slot = Slot { scalable: true, ..eigenvector::ONE };

pub(super) static KIND: Kind = Kind {
    name: "eigenvector",
    title: "Eigenvector",
    summary: "Find the eigenvector for a given eigenvalue",
    options: &["eigenvalue-range"],
    given: &[A, EIGENVALUE],
    answer: &[VECTOR],
    bounds,
    construct: |recipe, _, draw| {
        let spectrum = Spectrum::build(recipe, &Spectrum::usual_range(recipe), draw)?;
        let k = draw.pick(recipe.rows);
        built(
            values![A = spectrum.a, EIGENVALUE = spectrum.values[k]],
            values![VECTOR = spectrum.vectors.map(|vectors| vectors[k].clone())],
        )
    },
    solve: |given, work| {
        Ok(values![
            VECTOR = work
                .eigenvector(&given[A], "A", given.number(EIGENVALUE), || r"\mathbf{x}".into())?
        ])
    },
    check: |given, answer, work| {
        let (image, x) = (&given[A] * &answer[VECTOR], &answer[VECTOR]);
        work.check_equal(
            r"A\mathbf{x}",
            &image,
            r"\lambda\mathbf{x}",
            &x.scaled(given.number(EIGENVALUE)),
        ) && proof::is_primitive(x)
    },
    admit: eigenvalues::hides_eigenvalues,
    condition: |_| Some(ANY),
    is_also_right: eigenvector::is_also_right,
    mistakes: &[
        mistake("sign", VECTOR, Slip::Sign(Entries::AfterColumnLead)),
        mistake("arithmetic", VECTOR, Slip::Nudge(Entries::AfterColumnLead)),
    ],
    ..eigenvalues::KIND
};
