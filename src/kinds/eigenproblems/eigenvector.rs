//! The eigenvector for a given eigenvalue.

use super::eigenvalues;
use crate::kinds::prelude::*;

pub(crate) static KIND: Kind = Kind {
    name: "eigenvector",
    title: "Eigenvector",
    summary: "Find the eigenvector for a given eigenvalue",
    options: &["eigenvalue-range"],
    given: &[slot::A, Slot::new("eigenvalue", r"\lambda", Shape::Scalar)],
    answer: &[Slot { scalable: true, ..Slot::new("vector", r"\mathbf{x}", Shape::Vector) }],
    bounds: |recipe| Bounds::new(12, 9, by_size(recipe.rows, [60, 60, 150, 600, 3_000])),
    construct: |recipe, _, draw| {
        let spectrum = Spectrum::build(recipe, &Spectrum::usual_range(recipe), draw)?;
        let k = draw.pick(recipe.rows);
        built([spectrum.a, Matrix::scalar(spectrum.values[k])], [spectrum.vectors[k].clone()])
    },
    solve: |given, work| {
        Ok(vec![work.eigenvector(&given[0], "A", given[1].value(), || r"\mathbf{x}".into())?])
    },
    check: |given, answer, work| {
        let (image, x) = (&given[0] * &answer[0], &answer[0]);
        work.check_equal(r"A\mathbf{x}", &image, r"\lambda\mathbf{x}", &x.scaled(given[1].value()))
            && proof::is_primitive(x)
    },
    admit: eigenvalues::hides_eigenvalues,
    mistakes: &[
        mistake("special-sign", 0, Slip::Sign(Entries::AfterColumnLead)),
        mistake("arithmetic", 0, Slip::Nudge(Entries::AfterColumnLead)),
    ],
    ..eigenvalues::KIND
};
