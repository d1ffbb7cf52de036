//! What a question file may ask for. Each is far above real use, and keeps a stranger's file cheap.

/// Of a question file, in bytes.
pub(crate) const LARGEST_FILE: usize = 64 << 10;
/// Brackets, calls and texts within each other.
pub(crate) const NESTING: usize = 16;
/// Operations that each use the result of the last.
pub(crate) const LONGEST_CHAIN: usize = 64;
/// In one matrix.
pub(crate) const ENTRIES: usize = 256;
/// Of a power.
pub(crate) const EXPONENT: i64 = 64;
/// Of a number under a root, and of the ends of a range that is drawn from.
pub(crate) const LARGEST: i64 = 1_000_000;
/// In a text, once its values are filled in.
pub(crate) const LONGEST_TEXT: usize = 20_000;
/// Calls of `problem` in a file.
pub(crate) const PROBLEMS: usize = 8;
/// The combinations of all calls of `deal`.
pub(crate) const CASES: usize = 60;
/// The numbers that one problem draws.
pub(crate) const DRAWN: usize = 1_000;
/// The steps of arithmetic in one problem, roughly.
pub(crate) const FUEL: usize = 300_000;
