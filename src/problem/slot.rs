//! The named values that make up a problem's `given` and `answer`.

pub(crate) use nicebank_formats::Whole;

use super::{Radical, Value, Values, Verdict};
use crate::exact::Matrix;

/// What sort of value a slot holds, which decides how it is written to JSON and shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Number,
    /// How many of something, to which no tolerance applies.
    Count,
    /// A number that stands for an irrational number, to [`DECIMALS`] places.
    Decimal,
    /// A column.
    Vector,
    /// A column whose entries are shown one by one.
    List,
    Matrix,
    /// A vector in each row.
    Vectors,
    /// One of these, in the order of its menu.
    Verdict(&'static [Verdict]),
    /// A column of words from the slot's vocabulary, each held as its place there.
    Words,
    /// Such a word for each statement of a question. The vocabulary's first means that it is ticked.
    Ticks,
}

/// The places to which an irrational answer is stored: three beyond the finest tolerance.
pub(crate) const DECIMALS: u32 = 9;

/// How long a side of a value is, in terms of a pool's size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Rows,
    Columns,
    One,
    /// It depends on the rank.
    Varies,
    /// It is no part of the size.
    Free,
    Exactly(usize),
}

/// The word at a place. Ids depend on the places, so a vocabulary only ever grows at its end.
pub(crate) type Vocabulary = fn(usize) -> Option<&'static str>;

/// The number that the convention puts at a row and column of a value, given the whole answer.
pub(crate) type Printed = fn(&Values, usize, usize) -> Option<i64>;

#[derive(Clone, Copy)]
pub(crate) struct Slot {
    /// Its key in `bank.jsonl` or under `pin`.
    pub(crate) name: &'static str,
    /// Its symbol in TeX. The members of a list get subscripts.
    pub(crate) label: &'static str,
    pub(crate) shape: Shape,
    /// Checked for what comes from outside: given values and pins.
    pub(crate) sides: (Side, Side),
    /// A given that `max-rhs` bounds.
    pub(crate) rhs: bool,
    /// A given that is shown in decimals.
    pub(crate) decimals: bool,
    /// A value that has many zeros by its nature.
    pub(crate) sparse: bool,
    /// A given that says what is asked, such as the number of a row. No bound applies to it.
    pub(crate) structural: bool,
    pub(crate) vocabulary: Option<Vocabulary>,
    /// An answer whose columns are eigenvectors.
    pub(crate) scalable: bool,
    /// An answer whose vectors each take one box, so that other right ones can be listed.
    pub(crate) whole: Option<Whole>,
    /// An answer whose last column stands behind a bar.
    pub(crate) augmented: bool,
    /// An answer that `fractions = "common-denominator"` applies to.
    pub(crate) factored: bool,
    /// Edition 2 has a box for each number under a root, which it names with this letter.
    pub(crate) loose_roots: Option<char>,
    pub(crate) radical: Option<Radical>,
    pub(crate) printed: Printed,
    /// An answer whose vectors are eigenvectors, scaled by the entries that are printed.
    pub(crate) anchored: bool,
}

impl PartialEq for Slot {
    fn eq(&self, other: &Slot) -> bool {
        self.name == other.name
    }
}

impl Slot {
    pub(crate) const fn new(name: &'static str, label: &'static str, shape: Shape) -> Slot {
        let sides = match shape {
            Shape::Number | Shape::Count | Shape::Decimal | Shape::Verdict(_) => {
                (Side::One, Side::One)
            }
            Shape::Vector | Shape::List => (Side::Rows, Side::One),
            Shape::Words | Shape::Ticks => (Side::Free, Side::One),
            Shape::Matrix => (Side::Rows, Side::Columns),
            Shape::Vectors => (Side::Columns, Side::Rows),
        };
        let printed: Printed = |_, _, _| None;
        Slot {
            name,
            label,
            shape,
            sides,
            rhs: false,
            decimals: false,
            sparse: false,
            structural: false,
            vocabulary: None,
            scalable: false,
            whole: None,
            augmented: false,
            factored: false,
            loose_roots: None,
            radical: None,
            printed,
            anchored: false,
        }
    }

    /// A matrix whose symbol is its name.
    pub(crate) const fn matrix(name: &'static str) -> Slot {
        Slot::new(name, name, Shape::Matrix)
    }

    /// A number whose symbol is its name.
    pub(crate) const fn number(name: &'static str) -> Slot {
        Slot::new(name, name, Shape::Number)
    }

    /// A list of any length, without a symbol.
    pub(crate) const fn list(name: &'static str) -> Slot {
        Slot::new(name, name, Shape::List).sides(Side::Free, Side::One)
    }

    pub(crate) const fn words(name: &'static str, vocabulary: Vocabulary) -> Slot {
        Slot { vocabulary: Some(vocabulary), ..Slot::new(name, "", Shape::Words).structural() }
    }

    pub(crate) const fn ticks(name: &'static str, vocabulary: Vocabulary) -> Slot {
        Slot { shape: Shape::Ticks, ..Slot::words(name, vocabulary) }
    }

    /// The words that it holds, if it has a vocabulary.
    pub(crate) fn words_in(&self, values: &Values) -> Option<Vec<&'static str>> {
        let vocabulary = self.vocabulary?;
        Some(values.places(*self).into_iter().filter_map(vocabulary).collect())
    }

    /// Whether students answer it by choosing, and type no number.
    pub(crate) fn is_chosen(&self) -> bool {
        matches!(self.shape, Shape::Verdict(_) | Shape::Ticks)
    }

    /// The value that these numbers are in this slot.
    pub(crate) fn holding(&self, grid: Matrix) -> Value {
        match (self.shape, &grid.entries[..]) {
            (Shape::Number | Shape::Decimal, &[number]) => number.into(),
            (Shape::Count, &[count]) => Value::Count(count.numerator() as usize),
            _ => grid.into(),
        }
    }

    /// The options of its menu, if it holds a verdict.
    pub(crate) fn menu(&self) -> Option<&'static [Verdict]> {
        if let Shape::Verdict(options) = self.shape { Some(options) } else { None }
    }

    /// What a bound on its value in `answer` is compared with.
    pub(crate) fn size_in(&self, answer: &Values) -> i64 {
        match self.shape {
            Shape::Decimal => answer.number(*self).to_f64().ceil() as i64,
            _ => answer.get(self).height(),
        }
    }

    pub(crate) const fn sides(self, rows: Side, columns: Side) -> Slot {
        Slot { sides: (rows, columns), ..self }
    }

    /// A column of just this length.
    pub(crate) const fn of_length(self, length: usize) -> Slot {
        self.sides(Side::Exactly(length), Side::One)
    }

    pub(crate) const fn structural(self) -> Slot {
        Slot { structural: true, sparse: true, ..self }
    }

    pub(crate) const fn rhs(self) -> Slot {
        Slot { rhs: true, ..self }
    }

    pub(crate) const fn whole(self, whole: Whole) -> Slot {
        Slot { whole: Some(whole), ..self }
    }

    pub(crate) const fn sparse(self) -> Slot {
        Slot { sparse: true, ..self }
    }

    pub(crate) const fn printed(self, printed: Printed) -> Slot {
        Slot { printed, ..self }
    }

    pub(crate) const fn upper(self) -> Slot {
        self.printed(|_, i, j| (i > j).then_some(0))
    }

    pub(crate) const fn lower(self) -> Slot {
        self.printed(|_, i, j| (i < j).then_some(0))
    }

    pub(crate) const fn diagonal(self) -> Slot {
        self.printed(|_, i, j| (i != j).then_some(0))
    }
}

pub(crate) const YES_NO: Shape = Shape::Verdict(&[Verdict::YES, Verdict::NO]);

pub(crate) const A: Slot = Slot::matrix("A");
pub(crate) const B: Slot = Slot { rhs: true, ..Slot::new("b", r"\mathbf{b}", Shape::Vector) };
pub(crate) const X: Slot =
    Slot::new("x", r"\mathbf{x}", Shape::Vector).sides(Side::Columns, Side::One);
pub(crate) const Y: Slot = Slot::new("y", r"\mathbf{y}", Shape::Vector);
pub(crate) const V: Slot = Slot::new("v", r"\mathbf{v}", Shape::Vector);
pub(crate) const L: Slot = Slot::matrix("L").sides(Side::Rows, Side::Rows).lower();
pub(crate) const U: Slot = Slot::matrix("U").upper();
pub(crate) const P: Slot = Slot::matrix("P");
pub(crate) const EIGENVALUES: Slot = Slot::new("eigenvalues", r"\lambda", Shape::List);
/// A row per pivot and a column per dependent column.
pub(crate) const DEPENDENCE: Slot = Slot::matrix("dependence").sides(Side::Varies, Side::Varies);
/// The special solutions.
pub(crate) const BASIS: Slot = Slot::new("basis", r"\mathbf{s}", Shape::Vectors).sparse();
pub(crate) const D: Slot = Slot::matrix("D").diagonal();
