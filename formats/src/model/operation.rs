//! The steps by which a condition works on what a student typed.

/// What one step does with its arguments.
///
/// Numbers and truth values are 1x1 matrices, and true is 1. A step has no value if its sizes do
/// not fit, if it inverts a singular matrix or divides by zero, or if an argument has none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    /// The sum of two. A 1x1 is spread over the other's entries.
    Add,
    /// The difference of two. A 1x1 is spread over the other's entries.
    Subtract,
    /// The product of two. A 1x1 scales.
    Multiply,
    /// The first over a 1x1.
    Divide,
    /// A square matrix to a whole 1x1 exponent from 0 to 1,000.
    Power,
    /// The transpose.
    Transpose,
    /// Two, side by side.
    Beside,
    /// The first of two on top of the second.
    Above,
    /// Of a matrix, the rows and the columns that two columns of positions name, from 1.
    Select,
    /// The rank.
    Rank,
    /// The determinant.
    Det,
    /// The inverse.
    Inverse,
    /// The reduced row echelon form.
    Rref,
    /// The trace.
    Trace,
    /// The dot product of two vectors, each a row or a column.
    Dot,
    /// The root of the sum of the squares of the entries, if that sum is rational.
    Norm,
    /// The absolute value of each entry.
    Abs,
    /// Whether every entry is whole.
    IsInteger,
    /// Whether two have the same size and entries.
    Equal,
    /// Whether the first of two 1x1 is the smaller.
    Less,
    /// The opposite of a truth value.
    Not,
    /// Whether both hold. If the first does not, the second needs no value.
    And,
    /// Whether either holds. If the first does, the second needs no value.
    Or,
}

impl Operation {
    /// What the rules in Maxima and JavaScript call it.
    pub(crate) fn name(self) -> String {
        format!("{self:?}").to_ascii_lowercase()
    }
}
