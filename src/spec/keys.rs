//! Every key of a spec. Validation, flags, `nicebank kinds` and the JSON schema all read this table.

use super::limits::{LARGEST_ENTRY, LARGEST_RANGE, MOST_PROBLEMS};
use crate::problem::{Bounds, Method};

/// Where a key may stand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Scope {
    Bank,
    /// In a pool, or at the top for every pool.
    Both,
    Pool,
    /// In a pool of a kind that lists it.
    Kind,
    Quiz,
}

#[derive(Clone, Copy)]
pub(crate) enum Syntax {
    Name,
    Language,
    Path,
    /// One text or a list of them, for its reader to make sense of.
    Paths,
    Flag,
    Integer(i64, i64),
    /// A number from 0 to this.
    Amount(i64),
    /// Whole numbers between these.
    Range(i64, i64),
    Word(&'static [&'static str]),
    Kind,
    Size,
    Tolerance,
    Formats,
    /// Read once the pool's kind is known.
    Pins,
    Matrices,
    Wording,
    /// Read with the rest of the term.
    Moment,
    Attempts,
    Prose,
    Draws,
}

pub(crate) struct Key {
    pub(crate) name: &'static str,
    pub(crate) scope: Scope,
    pub(crate) syntax: Syntax,
    pub(crate) help: &'static str,
}

const fn key(name: &'static str, scope: Scope, syntax: Syntax, help: &'static str) -> Key {
    Key { name, scope, syntax, help }
}

const PRESENCE: Syntax = Syntax::Word(&["never", "required", "allowed"]);

#[rustfmt::skip]
pub(crate) static KEYS: &[Key] = {
    use Scope::{Bank, Both, Kind, Pool};
    use Syntax::{Amount, Flag, Integer, Range, Word};
    &[
    key("edition", Bank, Integer(1, 3), "Which problems are drawn and how they are asked; 3 is the newest (default: 1)"),
    key("title", Bank, Syntax::Name, "The bank's title (default: Linear Algebra)"),
    key("seed", Bank, Syntax::Name, "Text or an integer; the same seed gives the same bank (default: 1)"),
    key("secret", Bank, Syntax::Prose, "Any random text, mixed into every draw so that nobody else can draw your problems; NICEBANK_SECRET overrides it"),
    key("formats", Bank, Syntax::Formats, "What to write besides bank.jsonl (default: moodle, canvas, key, html)"),
    key("language", Bank, Syntax::Language, "The language tag of the wording (default: en)"),
    key("versions", Bank, Integer(1, 500), "How many versions of each quiz print and latex write (default: 2)"),
    key("avoid", Bank, Syntax::Paths, "Earlier banks, or folders of them, whose problems must not come again; relative to the spec"),
    key("timezone", Bank, Syntax::Name, "The time zone of dates without an offset, such as America/Chicago"),
    key("starts", Bank, Syntax::Moment, "The first day of week 1, as 2027-01-18"),
    key("breaks", Bank, Syntax::Paths, "A day of each week that is not counted, as [2027-03-15]"),
    key("paper", Bank, Word(&["letter", "a4"]), "The paper size of print and latex (default: letter)"),
    key("kind", Pool, Syntax::Kind, "The kind of problem"),
    key("question", Pool, Syntax::Path, "In place of a kind: a question file such as questions/solve.toml, relative to the spec, or a question of the library"),
    key("question-text", Pool, Syntax::Prose, "The text of that file, if the spec holds it itself"),
    key("name", Pool, Syntax::Name, "The pool's name, which is part of its draw unless it has an id (default: kind and size)"),
    key("id", Both, Syntax::Name, "What this bank or pool was first called; with it, a new title or name changes no problem"),
    key("size", Both, Syntax::Size, "3, or rows and columns as 3x4"),
    key("count", Both, Integer(1, MOST_PROBLEMS), "How many problems (default: 50)"),
    key("max-entry", Both, Integer(1, LARGEST_ENTRY), "The largest given number"),
    key("max-rhs", Both, Integer(1, Bounds::WIDEST.rhs), "The largest number on a right-hand side (default: max-entry if set)"),
    key("max-answer", Both, Integer(1, 1_000_000), "The largest numerator or denominator in the answer"),
    key("max-step", Both, Integer(1, Bounds::WIDEST.step), "The largest numerator or denominator in the working"),
    key("zeros", Pool, Range(0, 30), "How many entries of the given matrix are zero, as 2 or 0..3 (default: up to a quarter)"),
    key("distinct", Both, Word(&["exact", "reorder", "strict"]), "Which relabellings count as duplicates (default: reorder)"),
    key("distinct-answers", Both, Flag, "Let no two problems of a pool share an answer"),
    key("difficulty", Both, Word(&["easy", "medium", "hard", "any"]), "The band of effort (default: medium)"),
    key("pin", Pool, Syntax::Pins, "Ingredients of the construction to fix, as { L = [[1, 0], [\"*\", 1]] }"),
    key("matrices", Pool, Syntax::Matrices, "Your own problems, as [\"1 2; 3 7\"] or [{ A = \"1 2; 3 7\", b = \"1 2\" }]"),
    key("style", Both, Word(&["typed", "choice"]), "Boxes to type in, or multiple choice (default: typed)"),
    key("tolerance", Both, Syntax::Tolerance, "exact, 3dp, 3sf, 0.001 or 1% (default: exact)"),
    key("decimal-comma", Both, Flag, "Accept a comma for the decimal point"),
    key("fractions", Both, Word(&["entries", "common-denominator"]), "Ask for Q or an inverse as 1/d times integers (default: entries)"),
    key("feedback", Both, Word(&["worked", "answer", "none"]), "What students see afterwards (default: worked)"),
    key("marking", Both, Word(&["weighted", "equal", "all-or-nothing"]), "How the boxes share the marks (default: weighted, by the work that they take)"),
    key("points", Both, Amount(100), "What each question is worth (default: 1)"),
    key("penalty", Both, Amount(1), "The share of the mark that a retry costs (default: 1/3)"),
    key("draw", Both, Integer(1, 100), "How many questions a quiz takes from a pool (default: 1)"),
    key("working-space", Both, Integer(0, 18), "The room to work on paper, in centimetres (default: 5)"),
    key("wording", Both, Syntax::Wording, "Templates that replace the usual sentences, as { prompt = \"…\" }"),
    key("wording-file", Both, Syntax::Path, "A file of such templates, relative to the spec"),
    key("task", Kind, Syntax::Name, "What is asked, for a kind that has several tasks (default: its first)"),
    key("topic", Kind, Word(&["invertibility", "rank", "determinants", "eigenvalues", "orthogonality", "mixed"]), "What the given facts are about (default: mixed)"),
    key("method", Kind, Word(&Method::NAMES), "The route that the effort and the solution follow (default: by kind and size)"),
    key("rank", Kind, Integer(1, 6), "The rank of the matrix"),
    key("free", Kind, Integer(0, 5), "The number of free variables: another way to set the rank"),
    key("det", Kind, Integer(1, 1_000), "The size of the determinant (default: 1)"),
    key("multipliers", Kind, Word(&["integer", "rational"]), "Whether L has fractions (default: integer)"),
    key("solutions", Kind, Word(&["unique", "infinite", "none", "mixed"]), "How many solutions (default: unique, or infinite if it must be)"),
    key("swaps", Kind, PRESENCE, "Whether elimination needs a row swap (default: allowed; in edition 1, never)"),
    key("singular", Kind, PRESENCE, "Whether the matrix is singular (default: never for an inverse, and now and then for a determinant)"),
    key("repeated", Kind, PRESENCE, "Whether an eigenvalue is repeated (default: never)"),
    key("defective", Kind, PRESENCE, "Whether the answer is that the matrix is not diagonalizable (default: never)"),
    key("complex", Kind, PRESENCE, "Whether two eigenvalues are a complex pair (default: never)"),
    key("roots", Kind, PRESENCE, "Whether the answer has square roots (default: allowed for qr, spectral and svd, else never)"),
    key("order", Kind, Word(&["ascending", "descending"]), "The order of the eigenvalues (default: ascending)"),
    key("witness", Kind, Flag, "Ask for the weights or dimensions as well as the verdict"),
    key("b-columns", Kind, Integer(1, 6), "The columns of the second factor; 1 gives Ax (default: the rows of A)"),
    key("solution-range", Kind, Range(-LARGEST_RANGE, LARGEST_RANGE), "The integers that solutions are drawn from, as -5..5"),
    key("eigenvalue-range", Kind, Range(-99, 99), "The integers that eigenvalues are drawn from, as -5..5"),
    key("power", Kind, Range(2, 30), "The exponent, as 5 or 4..6"),
    key("display", Kind, Word(&["equations", "matrix"]), "How a system is shown (default: equations)"),
    ]
};

/// The keys of a `[[quiz]]`.
#[rustfmt::skip]
pub(crate) static QUIZ_KEYS: &[Key] = &[
    key("name", Scope::Quiz, Syntax::Name, "What students see the quiz called"),
    key("id", Scope::Quiz, Syntax::Name, "What it was first called, if you have renamed it"),
    key("pools", Scope::Quiz, Syntax::Draws, "Its pools, each a name or { pool = \"Inverse\", draw = 2, points = 3 } (default: all)"),
    key("purpose", Scope::Quiz, Syntax::Word(&["practice", "homework", "exam"]), "Sets the defaults of times, attempts and reveal; practice is not graded (default: homework)"),
    key("week", Scope::Quiz, Syntax::Integer(1, 53), "Its week of the term, not counting breaks"),
    key("opens", Scope::Quiz, Syntax::Moment, "When it opens, as \"Mon 08:00\" in its week or as 2027-02-01T08:00:00"),
    key("closes", Scope::Quiz, Syntax::Moment, "When it closes"),
    key("minutes", Scope::Quiz, Syntax::Integer(1, 10_000), "The time limit"),
    key("attempts", Scope::Quiz, Syntax::Attempts, "A number, or unlimited"),
    key("reveal", Scope::Quiz, Syntax::Word(&["after-attempt", "after-close", "never"]), "When students see keys and worked solutions"),
    key("instructions", Scope::Quiz, Syntax::Prose, "Text to show before the questions"),
];

/// The keys of an entry in its `pools`.
#[rustfmt::skip]
pub(crate) static DRAW_KEYS: &[Key] = &[
    key("pool", Scope::Quiz, Syntax::Name, "The pool's name"),
    key("draw", Scope::Quiz, Syntax::Integer(1, 100), "How many questions this quiz takes (default: the pool's draw)"),
    key("points", Scope::Quiz, Syntax::Amount(100), "What each is worth (default: the pool's points)"),
];

pub(crate) fn named(name: &str) -> Option<&'static Key> {
    KEYS.iter().find(|key| key.name == name)
}
