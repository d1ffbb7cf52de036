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
    )),

    ("Matrices", files!("matrices":
        "matrix-equation"
    )),

    ("Determinants", files!("determinants":
    )),

    ("Vector spaces", files!("spaces":
    )),

    ("Linear maps", files!("maps":
    )),

    ("Eigenvalues", files!("eigenvalues":
    )),

    ("Orthogonality", files!("orthogonality":
    )),

    ("Symmetric matrices", files!("symmetric":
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

pub(crate) fn all() -> impl Iterator<Item = &'static Entry> {
    CHAPTERS.iter().flat_map(|(_, entries)| *entries)
}
