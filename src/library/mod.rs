//! The question files that are built in. One that is released must keep drawing the same problems.

pub(crate) struct Entry {
    /// What a pool's `question` calls it.
    pub(crate) name: &'static str,
    pub(crate) text: &'static str,
}

macro_rules! files {
    ($folder:literal: $($name:literal)*) => {
        &[$(Entry { name: $name, text: include_str!(concat!($folder, "/", $name, ".toml")) }),*]
    };
}

/// By the chapters of the kinds, in teaching order.
#[rustfmt::skip]
pub(crate) static CHAPTERS: &[(&str, &[Entry])] = &[
    ("Linear systems", files!("systems":
        "check-solutions"
        "echelon-forms"
        "read-echelon-form"
        "three-cases"
        "system-shapes"
        "combination-picture"
        "two-right-sides"
        "combine-solutions"
        "solve-completely"
        "same-solution-set"
        "matrix-from-solutions"
        "counting-story"
        "interpolation"
        "grid-averages"
    )),

    ("Matrices", files!("matrices":
        "product-sizes"
        "inner-and-outer"
        "commuting-matrices"
        "power-pattern"
        "find-elementary"
        "invert-then-solve"
        "inverse-rules"
        "matrix-equation"
        "isolate-the-unknown"
        "inverse-from-relation"
        "matrix-properties"
        "nilpotent-part"
        "left-inverse"
        "block-inverse"
        "factor-then-solve"
        "inverse-from-lu"
        "ldu-factors"
        "use-given-plu"
        "use-given-cr"
    )),

    ("Determinants", files!("determinants":
        "determinant-with-letter"
        "determinant-roots"
        "determinant-of-letters"
        "determinant-of-products"
        "patterned-determinant"
        "cofactors-and-cramer"
        "parallelogram-area"
        "four-points"
    )),

    ("Vector spaces", files!("spaces":
        "null-or-column"
        "describe-a-span"
        "independent-combinations"
        "column-relation"
        "subspace-from-parameters"
        "compare-spans"
        "rank-with-parameter"
        "rank-bounds"
        "matrix-and-its-rref"
        "where-subspaces-live"
        "rank-one-subspaces"
        "build-a-matrix"
        "incidence-matrix"
        "two-coordinate-systems"
        "polynomial-independence"
        "polynomial-coordinates"
        "polynomial-conditions"
        "matrix-span"
        "independent-matrices"
        "space-dimensions"
    )),

    ("Linear maps", files!("maps":
        "image-and-preimage"
        "images-by-linearity"
        "follow-a-vector"
        "unit-square"
        "two-plane-maps"
        "undo-a-plane-map"
        "name-the-map"
        "mirror-line"
        "rotate-about-point"
        "rotations-in-space"
        "kernel-and-range"
        "polynomials-to-matrices"
        "invert-polynomial-map"
        "matrix-in-a-basis"
        "matrix-in-two-bases"
    )),

    ("Eigenvalues", files!("eigenvalues":
        "which-eigenvectors"
        "test-an-eigenvalue"
        "eigenvalues-by-geometry"
        "characteristic-polynomial"
        "missing-eigenvalues"
        "expand-in-eigenvectors"
        "from-eigenpairs"
        "diagonal-from-p"
        "every-eigenspace"
        "diagonalizable-for-h"
        "read-the-multiplicities"
        "rotation-scaling"
        "limit-of-powers"
        "split-the-start"
        "two-species"
        "two-depots"
        "transition-diagram"
        "absorbing-or-regular"
        "classify-an-orbit"
        "phase-portrait"
        "solve-a-recurrence"
        "power-method"
    )),

    ("Orthogonality", files!("orthogonality":
        "parallel-or-perpendicular"
        "lengths-and-unit-vectors"
        "dot-product-rules"
        "plane-and-point"
        "plane-two-ways"
        "two-lines"
        "drop-a-perpendicular"
        "orthogonal-set-test"
        "orthogonal-or-not"
        "extend-orthogonal-basis"
        "split-by-complement"
        "projection-matrix"
        "orthogonalize-then-project"
        "least-squares-error"
        "many-least-squares"
        "least-squares-by-qr"
        "line-of-best-fit"
        "design-matrix"
        "fit-a-parabola"
        "rank-one-update"
    )),

    ("Symmetric matrices", files!("symmetric":
        "where-a-form-peaks"
        "principal-axes"
        "definite-for-h"
        "hessian-test"
        "third-eigenvector"
        "read-an-svd"
        "principal-component"
        "variance-in-a-direction"
    )),

    ("Concepts", files!("concepts":
        "concepts-systems"
        "concepts-span"
        "concepts-matrices"
        "concepts-inverses"
        "concepts-determinants"
        "concepts-subspaces"
        "concepts-dimension"
        "concepts-maps"
        "concepts-eigenvalues"
        "concepts-diagonalization"
        "concepts-orthogonality"
        "concepts-least-squares"
        "concepts-symmetric"
    )),
];

pub(crate) fn named(name: &str) -> Option<&'static Entry> {
    all().find(|entry| entry.name.eq_ignore_ascii_case(name.trim()))
}

pub(crate) fn all() -> impl Iterator<Item = &'static Entry> {
    CHAPTERS.iter().flat_map(|(_, entries)| *entries)
}
