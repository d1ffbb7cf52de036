//! What a spec may ask for. Each is far above real use, and keeps a mistake cheap.

/// Of a spec or a wording file.
pub(crate) const LARGEST_FILE: u64 = 1 << 20;
/// Lists and tables within each other.
pub(crate) const DEEPEST: usize = 16;
pub(crate) const MOST_POOLS: usize = 200;
/// In one pool, and in a whole bank.
pub(crate) const MOST_PROBLEMS: i64 = 2_000_000;
/// Of a title, a seed or a pool's name, in characters.
pub(crate) const LONGEST_NAME: usize = 100;
/// Of `max-entry`, and of a pinned number.
pub(crate) const LARGEST_ENTRY: i64 = 9_999;
/// Of the ends of a range.
pub(crate) const LARGEST_RANGE: i64 = 999;
