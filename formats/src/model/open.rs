//! A question that takes any right answer, and the condition that says which those are.
//!
//! Every value is a matrix of exact numbers. A product of sizes that do not fit has no value, and
//! no test holds of it.

use crate::{Block, Operation, Tex, Text};

/// What all questions of a pool ask, where the target can evaluate a condition.
#[derive(Clone, Debug)]
pub struct OpenForm {
    /// What the student fills in. A menu comes first.
    pub inputs: Vec<Input>,
    /// An answer is right if all of these hold. There are none if it has parts.
    pub tests: Vec<Test>,
    /// The parts, if each is marked by itself.
    pub parts: Vec<OpenPart>,
    /// The steps that [`Term::Worked`] names, with their arguments. Each refers only to earlier ones.
    pub working: Vec<(Operation, Vec<Term>)>,
    /// What an entry may be.
    pub numbers: Numbers,
    /// What to type.
    pub instructions: Text,
    /// What to say of an entry that is not such a number, in plain text.
    pub refusal: String,
}

/// One input that earns a mark of its own.
#[derive(Clone, Debug)]
pub struct OpenPart {
    /// Its index in [`OpenForm::inputs`].
    pub input: usize,
    /// It is right if all of these hold.
    pub tests: Vec<Test>,
    /// What it counts for.
    pub weight: u32,
}

impl OpenForm {
    /// Whether the whole answer is one list of vectors.
    pub(crate) fn has_one_list(&self) -> bool {
        self.parts.is_empty() && matches!(&self.inputs[..], [Input { entry: Entry::Rows, .. }])
    }
}

/// What an entry may be. It is never arithmetic that is still to be done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbers {
    /// An integer, a fraction or a short decimal, or that times or over a square root.
    Exact,
    /// Also a decimal of any length.
    Rounded,
    /// Also a sum of such a number and a multiple of a root or of `i`.
    Quadratic,
}

/// One value that a student types.
#[derive(Clone, Debug)]
pub struct Input {
    /// What [`Term::Typed`] calls it.
    pub name: &'static str,
    /// What stands before it.
    pub label: Text,
    /// How it is entered.
    pub entry: Entry,
}

/// How an [`Input`] is entered.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Entry {
    /// One number.
    Number,
    /// A matrix of the size of its key.
    Grid,
    /// A matrix whose size the student decides. Its rows may be typed as columns.
    Rows,
    /// One of these words. Its value is the word's place, from 1.
    Menu(Vec<String>),
    /// A tick for each of so many statements, which the prompt lists. Its value is a column of ones
    /// and zeros.
    Ticks(usize),
}

/// One question of such a pool.
#[derive(Clone, Debug, Default)]
pub struct OpenProblem {
    /// The task, without the conventions that would leave one right answer.
    pub prompt: Vec<Block>,
    /// The value of each term that is known, in the same order throughout a pool.
    pub known: Vec<(Term, Table)>,
    /// Whether the menu is the whole answer, so that only the first test counts.
    pub menu_suffices: bool,
    /// The numbers of the answer as one writes them by hand. Without this, paper fills in the form.
    pub answer: Option<Vec<Tex>>,
    /// For each [`OpenPart`], what is shown before its input. For ticks it ends with the numbered
    /// statements.
    pub texts: Vec<Vec<Block>>,
    /// For each, what tells a marker that other answers are right too. It may be empty.
    pub remarks: Vec<Text>,
    /// For each, what replaces [`Input::label`].
    pub labels: Vec<Text>,
    /// For each, what replaces the words of an [`Entry::Menu`]. Other entries have none.
    pub options: Vec<Vec<String>>,
}

/// Rows of exact numbers, written as `-4/9`, `2*sqrt(3)/3` or `3-i`.
pub type Table = Vec<Vec<String>>;

/// A matrix in a [`Test`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Term {
    /// What the student typed in this input.
    Typed(&'static str),
    /// One right answer for this input.
    Key(&'static str),
    /// The least right entries for this input.
    Low(&'static str),
    /// The greatest right entries for this input.
    High(&'static str),
    /// A value that the problem gives.
    Given(&'static str),
    /// A value without a name, which [`OpenProblem::known`] lists.
    Known(usize),
    /// The result of this step of [`OpenForm::working`].
    Worked(usize),
    /// The transpose.
    Transpose(&'static Term),
    /// The diagonal matrix with the entries of a column.
    Diagonal(&'static Term),
    /// The product, from left to right.
    Product(&'static [Term]),
}

impl Term {
    /// The name of a term that is not made of others.
    pub(crate) fn name(self) -> Option<String> {
        let (sort, name) = match self {
            Term::Typed(name) => ("typed", name),
            Term::Key(name) => ("key", name),
            Term::Low(name) => ("low", name),
            Term::High(name) => ("high", name),
            Term::Given(name) => ("given", name),
            Term::Known(index) => return Some(format!("known_{index}")),
            Term::Worked(index) => return Some(format!("worked_{index}")),
            Term::Transpose(_) | Term::Diagonal(_) | Term::Product(_) => return None,
        };
        Some(format!("{sort}_{name}"))
    }
}

/// A statement about the typed values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    /// They have the same size and entries.
    Equal(Term, Term),
    /// They have the same entries, in any order.
    SameEntries(Term, Term),
    /// Each entry of this input is from its [`Term::Low`] to its [`Term::High`].
    Within(&'static str),
    /// The rows of the first are a basis of the row space of the second, whose own rows are
    /// independent. A zero matrix stands for no vectors at all.
    Basis(Term, Term),
    /// The rows are independent.
    Independent(Term),
    /// The columns are orthonormal.
    Orthonormal(Term),
    /// Only the diagonal has entries that are not zero.
    Diagonal(Term),
    /// Every entry below the diagonal is zero.
    Upper(Term),
    /// Every diagonal entry is one.
    UnitDiagonal(Term),
    /// No entry is negative.
    NonNegative(Term),
    /// It has a value, and that is 1.
    Holds(Term),
}

impl Test {
    /// The name of the rule, and what it is applied to.
    pub(crate) fn call(self) -> (&'static str, Vec<Term>) {
        match self {
            Test::Equal(a, b) => ("equal", vec![a, b]),
            Test::SameEntries(a, b) => ("sameentries", vec![a, b]),
            Test::Within(x) => ("within", vec![Term::Typed(x), Term::Low(x), Term::High(x)]),
            Test::Basis(a, b) => ("basis", vec![a, b]),
            Test::Independent(a) => ("independent", vec![a]),
            Test::Orthonormal(a) => ("orthonormal", vec![a]),
            Test::Diagonal(a) => ("diagonal", vec![a]),
            Test::Upper(a) => ("upper", vec![a]),
            Test::UnitDiagonal(a) => ("unitdiagonal", vec![a]),
            Test::NonNegative(a) => ("nonnegative", vec![a]),
            Test::Holds(a) => ("holds", vec![a]),
        }
    }
}
