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
        "independent-combinations"
        "column-relation"
        "subspace-from-parameters"
        "compare-spans"
        "rank-with-parameter"
        "rank-bounds"
        "matrix-and-its-rref"
        "build-a-matrix"
        "incidence-matrix"
        "polynomial-independence"
        "polynomial-coordinates"
        "polynomial-conditions"
        "matrix-span"
        "space-dimensions"
    )),

    ("Linear maps", files!("maps":
        "image-and-preimage"
        "images-by-linearity"
        "unit-square"
        "two-plane-maps"
        "name-the-map"
        "mirror-line"
        "rotate-about-point"
        "kernel-and-range"
        "polynomials-to-matrices"
        "invert-polynomial-map"
        "matrix-in-a-basis"
    )),

    ("Eigenvalues", files!("eigenvalues":
        "which-eigenvectors"
        "test-an-eigenvalue"
        "eigenvalues-by-geometry"
        "characteristic-polynomial"
        "missing-eigenvalues"
        "from-eigenpairs"
        "diagonal-from-p"
        "diagonalizable-for-h"
        "read-the-multiplicities"
        "rotation-scaling"
        "limit-of-powers"
        "two-depots"
        "transition-diagram"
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
        "projection-matrix"
        "orthogonalize-then-project"
        "least-squares-error"
        "many-least-squares"
        "least-squares-by-qr"
        "line-of-best-fit"
        "design-matrix"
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
