//! The shapes of problems.

/// The sizes that a kind can have. No side is longer than [`LARGEST`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sizes {
    Square,
    Any,
    /// No more columns than rows.
    Tall,
    /// Fewer columns than rows, perhaps only one.
    Thin,
    Vector,
    /// Any number of vectors.
    Vectors,
    /// No more vectors than they have entries.
    Basis,
    /// As `Any`, or a single row or column.
    Every,
    /// Square, up to 4.
    Small,
    /// The kind decides, so `size` does not apply.
    Fixed,
}

pub(crate) const LARGEST: usize = 6;

impl Sizes {
    pub(crate) fn allow(self, rows: usize, columns: usize) -> bool {
        (if self == Sizes::Every { 1 } else { 2 }..=LARGEST).contains(&rows)
            && match self {
                Sizes::Square => columns == rows,
                Sizes::Small => columns == rows && rows <= 4,
                Sizes::Fixed => true,
                Sizes::Any => (2..=LARGEST).contains(&columns),
                Sizes::Tall => (2..=rows).contains(&columns),
                Sizes::Thin => (1..rows).contains(&columns),
                Sizes::Vector => columns == 1,
                Sizes::Vectors | Sizes::Every => (1..=LARGEST).contains(&columns),
                Sizes::Basis => (1..=rows).contains(&columns),
            }
    }

    pub(crate) fn describe(self) -> &'static str {
        match self {
            Sizes::Square => "square, from 2 to 6",
            Sizes::Small => "square, from 2 to 4",
            Sizes::Fixed => "fixed",
            Sizes::Any => "any shape from 2x2 to 6x6",
            Sizes::Tall => "square or tall, from 2x2 to 6x6",
            Sizes::Thin => "more rows than columns, from 2x1 to 6x5",
            Sizes::Vectors => "any shape from 2x1 to 6x6",
            Sizes::Basis => "square or tall, from 2x1 to 6x6",
            Sizes::Every => "any shape from 1x1 to 6x6",
            Sizes::Vector => "vectors of 2 to 6 entries",
        }
    }
}

/// Picks from a value for each size from 2 to 6.
pub(crate) fn by_size(size: usize, values: [i64; 5]) -> i64 {
    values[size.clamp(2, LARGEST) - 2]
}
