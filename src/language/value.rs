//! What an expression comes to.

use std::fmt::Write;
use std::rc::Rc;

use nicebank_formats::{Mark, Picture};
use serde_json::Value as Json;

use super::fault::{Outcome, Span, Stop, ensure};
use super::limits::{ENTRIES, LONGEST_TEXT};
use super::syntax::Piece;
use crate::exact::{Matrix, Q, Surd};
use crate::problem::{Approach, Kind, Values, tex};

/// As in Octave, a number is a matrix of one entry.
pub(crate) type Numbers = Matrix<Surd>;

#[derive(Clone)]
pub(crate) enum Value {
    Numbers(Numbers),
    /// Its first number, its step and its length. It may be too long for a matrix.
    Range(Q, Q, usize),
    Truth(bool),
    /// A word, or running text with formulas. No hole holds another text.
    Text(Rc<[(Piece<Value>, Span)]>),
    /// Formulas in TeX, which can be arranged and shown but not calculated with.
    Symbols(Matrix<String>),
    Problem(Rc<Solved>),
    Working(Rc<Working>),
    /// For a picture.
    Marks(Vec<Mark>),
    Picture(Rc<Picture>),
}

/// The kind that a call of `problem` draws, and how that is worked.
#[derive(Clone, Copy)]
pub(crate) struct Site {
    pub(crate) kind: &'static Kind,
    pub(crate) approach: Approach,
}

pub(crate) struct Solved {
    /// The index of its call.
    pub(super) call: usize,
    pub(super) site: Site,
    pub(super) given: Values,
    pub(super) answer: Values,
}

/// A worked method, which the layer with the wording writes out.
pub(crate) enum Working {
    /// With a bar after so many columns.
    Reduction(Matrix, usize),
    Inverse(Matrix),
    Determinant(Matrix),
    /// Of the call of `problem` with this index.
    Solution(usize, Values),
}

pub(super) fn check_size(rows: usize, columns: usize) -> Outcome<()> {
    ensure(rows.max(columns).max(rows.saturating_mul(columns)) <= ENTRIES, || {
        format!("a matrix has at most {ENTRIES} entries, and this would be {rows}x{columns}")
    })
}

pub(super) fn size<T>(matrix: &Matrix<T>) -> String {
    format!("{}x{}", matrix.rows, matrix.columns)
}

/// A matrix whose entry at each row and column is the entry of `from` with the index that `source` gives.
pub(super) fn gather<T: Clone>(
    from: &Matrix<T>,
    (rows, columns): (usize, usize),
    source: impl Fn(usize, usize) -> usize,
) -> Matrix<T> {
    let entry = |k: usize| from.entries[source(k / columns, k % columns)].clone();
    Matrix { rows, columns, entries: (0..rows * columns).map(entry).collect() }
}

impl From<Numbers> for Value {
    fn from(numbers: Numbers) -> Value {
        Value::Numbers(numbers)
    }
}

impl From<Matrix> for Value {
    fn from(matrix: Matrix) -> Value {
        Value::Numbers(matrix.map(Surd::from))
    }
}

impl From<Surd> for Value {
    fn from(number: Surd) -> Value {
        Value::Numbers(Matrix { rows: 1, columns: 1, entries: vec![number] })
    }
}

impl From<Q> for Value {
    fn from(number: Q) -> Value {
        Surd::from(number).into()
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Value {
        Q::from(count as i64).into()
    }
}

impl Value {
    pub(super) fn word(word: &str) -> Value {
        Value::Text([(Piece::Characters(word.into()), 0..0)].into())
    }

    pub(super) fn formula(tex: String) -> Value {
        Value::Symbols(Matrix { rows: 1, columns: 1, entries: vec![tex] })
    }

    /// What messages call it.
    pub(crate) fn sort(&self) -> String {
        match self {
            Value::Numbers(numbers) if numbers.entries.len() == 1 => "a number".into(),
            Value::Numbers(numbers) => format!("a {} matrix", size(numbers)),
            Value::Range(..) => "a range".into(),
            Value::Truth(_) => "a truth value".into(),
            Value::Text(_) => "a word".into(),
            Value::Symbols(_) => "a formula with letters, which can only be shown".into(),
            Value::Problem(_) => "a whole problem, and not one of its fields".into(),
            Value::Working(_) => "a worked method".into(),
            Value::Marks(_) => "a part of a picture".into(),
            Value::Picture(_) => "a picture".into(),
        }
    }

    pub(crate) fn unfit(&self, wanted: &str) -> Stop {
        Stop::new(format!("{wanted} is needed here, but this is {}", self.sort()))
    }

    /// A truth value counts as 1 or 0.
    pub(crate) fn numbers(&self) -> Outcome<Numbers> {
        match *self {
            Value::Numbers(ref numbers) => Ok(numbers.clone()),
            Value::Truth(holds) => {
                Ok(Matrix::from_fn(1, 1, |_, _| Q::from(i64::from(holds)).into()))
            }
            Value::Range(first, step, length) => {
                check_size(1, length)?;
                Ok(Matrix::from_fn(1, length, |_, j| (first + step * (j as i64).into()).into()))
            }
            _ => Err(self.unfit("a number or a matrix")),
        }
    }

    pub(super) fn rationals(&self) -> Outcome<Matrix> {
        let numbers = self.numbers()?;
        let has_no_root = numbers.entries.iter().all(|entry| entry.as_rational().is_some());
        ensure(has_no_root, || "a number with a square root cannot be used here".into())?;
        Ok(numbers.map(|entry| entry.rational))
    }

    pub(super) fn number(&self) -> Outcome<Surd> {
        match self.numbers()?.entries[..] {
            [number] => Ok(number),
            _ => Err(self.unfit("one number")),
        }
    }

    pub(crate) fn whole(&self) -> Outcome<i64> {
        let number = self.number()?;
        let whole = number.as_rational().filter(|number| number.is_integer());
        whole.map(Q::numerator).ok_or_else(|| {
            Stop::new(format!("a whole number is needed here, but this is {number}"))
        })
    }

    /// A whole number from `least` to `most`.
    pub(crate) fn count(&self, least: usize, most: usize) -> Outcome<usize> {
        let whole = self.whole()?;
        let count = usize::try_from(whole).ok().filter(|count| (least..=most).contains(count));
        count.ok_or_else(|| {
            Stop::new(format!(
                "a number from {least} to {most} is needed here, but this is {whole}"
            ))
        })
    }

    pub(crate) fn truth(&self) -> Outcome<bool> {
        match self {
            Value::Truth(holds) => Ok(*holds),
            other => {
                Err(other.unfit("a test").help("compare it with something, as in det(A) != 0"))
            }
        }
    }

    /// The TeX of each entry.
    pub(super) fn symbols(&self) -> Outcome<Matrix<String>> {
        Ok(match self {
            Value::Symbols(symbols) => symbols.clone(),
            Value::Text(pieces) => {
                let mut source = String::new();
                for (piece, _) in pieces.iter() {
                    match piece {
                        Piece::Characters(characters) => source.push_str(characters),
                        Piece::Hole(value) => source.push_str(&value.tex()?),
                        _ => {}
                    }
                    ensure(source.len() <= LONGEST_TEXT, || "this formula is too long".into())?;
                }
                Matrix { rows: 1, columns: 1, entries: vec![checked_tex(&source)?] }
            }
            other => other.numbers()?.map(tex::surd),
        })
    }

    pub(crate) fn tex(&self) -> Outcome<String> {
        let mut symbols = match self {
            Value::Numbers(_) | Value::Range(..) | Value::Symbols(_) => self.symbols()?,
            other => return Err(other.unfit("something that a formula can show")),
        };
        ensure(!symbols.entries.is_empty(), || "this matrix has no entries to show".into())?;
        if symbols.entries.len() == 1 {
            return Ok(symbols.entries.swap_remove(0));
        }
        Ok(environment("bmatrix", &symbols))
    }

    /// As `bank.jsonl` has it, unless it is a picture or a method.
    pub(crate) fn json(&self) -> Option<Json> {
        fn nested<T: ToString>(matrix: &Matrix<T>) -> Json {
            let list = |entries: &[T]| entries.iter().map(T::to_string).collect::<Json>();
            match &matrix.entries[..] {
                [one] => one.to_string().into(),
                column if matrix.columns <= 1 => list(column),
                entries => entries.chunks(matrix.columns).map(list).collect(),
            }
        }
        Some(match self {
            Value::Numbers(numbers) => nested(numbers),
            Value::Symbols(symbols) => nested(symbols),
            Value::Problem(problem) => {
                problem.given.0.iter().map(|(name, value)| (*name, nested(&value.grid()))).collect()
            }
            Value::Range(..) | Value::Truth(_) | Value::Text(_) => self.plain().into(),
            Value::Working(_) | Value::Marks(_) | Value::Picture(_) => return None,
        })
    }

    /// The rational numbers that a text which names it may show.
    pub(crate) fn shown_numbers(&self) -> Option<Vec<Matrix>> {
        match self {
            Value::Problem(problem) => {
                Some(problem.given.grids().map(|grid| grid.into_owned()).collect())
            }
            other => other.rationals().ok().map(|one| vec![one]),
        }
    }

    /// As it would be typed, for messages and for the labels of a picture.
    pub(crate) fn plain(&self) -> String {
        fn rows<T: ToString>(matrix: &Matrix<T>) -> String {
            let row = |row: &[T]| row.iter().map(T::to_string).collect::<Vec<_>>().join(" ");
            let rows: Vec<String> = matrix.entries.chunks(matrix.columns.max(1)).map(row).collect();
            if matrix.entries.len() == 1 { rows.concat() } else { format!("[{}]", rows.join("; ")) }
        }
        match self {
            Value::Numbers(numbers) => rows(numbers),
            Value::Range(first, step, length) => {
                let last = *first + *step * (*length as i64 - 1).into();
                if *step == Q::ONE {
                    format!("{first}:{last}")
                } else {
                    format!("{first}:{step}:{last}")
                }
            }
            Value::Truth(holds) => holds.to_string(),
            Value::Symbols(symbols) => rows(symbols),
            Value::Text(pieces) => pieces.iter().fold(String::new(), |mut out, (piece, _)| {
                let _ = match piece {
                    Piece::Characters(characters) => write!(out, "{characters}"),
                    Piece::Hole(value) => write!(out, "{}", value.plain()),
                    Piece::Break => write!(out, " "),
                    Piece::Open(_) | Piece::Close => Ok(()),
                };
                out
            }),
            Value::Problem(_) | Value::Working(_) | Value::Marks(_) | Value::Picture(_) => {
                self.sort()
            }
        }
    }

    /// Roughly what it costs to copy or to show.
    pub(super) fn bulk(&self) -> usize {
        let piece = |(piece, _): &(Piece<Value>, Span)| match piece {
            Piece::Characters(characters) => characters.len(),
            Piece::Hole(value) => 4 * value.bulk(),
            _ => 1,
        };
        match self {
            Value::Numbers(numbers) => numbers.entries.len(),
            Value::Range(_, _, length) => ENTRIES.min(*length),
            Value::Text(pieces) => pieces.iter().map(piece).sum(),
            Value::Symbols(symbols) => symbols.entries.iter().map(|entry| 1 + entry.len()).sum(),
            Value::Marks(marks) => 16 * marks.len(),
            Value::Working(_) | Value::Picture(_) => 400,
            Value::Truth(_) | Value::Problem(_) => 1,
        }
    }
}

pub(super) fn environment(name: &str, symbols: &Matrix<String>) -> String {
    let rows = symbols.entries.chunks(symbols.columns.max(1)).map(|row| row.join("&"));
    format!(r"\begin{{{name}}}{}\end{{{name}}}", rows.collect::<Vec<_>>().join(r"\\"))
}

/// TeX that the file's author wrote, if every format can set it.
pub(super) fn checked_tex(source: &str) -> Outcome<String> {
    use std::cell::RefCell;
    use std::collections::HashSet;
    // The same few formulas come with every problem.
    thread_local!(static PASSED: RefCell<HashSet<String>> = RefCell::default());
    PASSED.with_borrow_mut(|passed| {
        if !passed.contains(source) {
            nicebank_formats::check_formula(source)
                .map_err(|reason| Stop::new(format!("this formula is wrong: {reason}")))?;
            if passed.len() == 1_000 {
                passed.clear();
            }
            passed.insert(source.into());
        }
        Ok(source.into())
    })
}
