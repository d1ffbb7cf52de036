//! A problem's values as a form to fill in, as formulas, and as plain text.

use std::borrow::Cow;

use nicebank_formats::{Cell, Grid, Menu, Part, Span, Tex, Text, Tick, Ticks, Whole};

use super::{plain, radicals, rooted, steps};
use crate::exact::{Matrix, Q};
use crate::problem::slot::{Shape, Slot};
use crate::problem::{Value, Values, tex};
use crate::spec::Pool;

/// One labelled value: a whole slot, or one member of a list.
pub(super) struct Piece {
    /// A plain name, such as `x` or `lambda2`.
    name: String,
    label: String,
    value: Matrix,
}

/// The letters of a symbol: `x` for `\hat{\mathbf{x}}`. Any longer formula takes the name of its slot.
fn plain_name(slot: &Slot) -> &'static str {
    let bold = slot.label.trim_start_matches(r"\hat{").strip_prefix(r"\mathbf{");
    let letters =
        bold.map_or(slot.label.trim_start_matches('\\'), |rest| rest.trim_end_matches('}'));
    if !letters.is_empty() && letters.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        letters
    } else {
        slot.name
    }
}

pub(super) fn pieces(slot: &Slot, value: &Matrix) -> Vec<Piece> {
    let member = |i: usize, value: Matrix| Piece {
        name: format!("{}{}", plain_name(slot), i + 1),
        label: format!("{}_{}", slot.label, i + 1),
        value,
    };
    match slot.shape {
        _ if value.is_empty() => Vec::new(),
        Shape::List | Shape::Vectors => (0..value.rows)
            .map(|i| member(i, Matrix::vector(value.row(i).iter().copied())))
            .collect(),
        _ => vec![Piece {
            name: plain_name(slot).into(),
            label: slot.label.into(),
            value: value.clone(),
        }],
    }
}

impl Piece {
    fn value_tex(&self, pool: &Pool, slot: &Slot) -> String {
        let factor = pool.factored_out(slot, &self.value);
        match slot.shape {
            _ if factor != Q::ONE => one_over(factor) + &tex::matrix(&self.value.scaled(factor)),
            Shape::Decimal => {
                pool.presentation.tolerance.padded_answer(self.value.entries[0].into())
            }
            Shape::Number | Shape::Count | Shape::List => tex::number(self.value.entries[0]),
            _ if slot.decimals => tex::decimals(&self.value),
            _ => tex::barred(&self.value, self.value.columns - usize::from(slot.augmented)),
        }
    }

    /// `label = value` in TeX.
    pub(super) fn formula(&self, pool: &Pool, slot: &Slot) -> Tex {
        Tex([
            self.label.as_str(),
            if slot.shape == Shape::Decimal { r"\approx " } else { "=" },
            &self.value_tex(pool, slot),
        ]
        .concat())
    }

    fn plain(&self, pool: &Pool, slot: &Slot) -> String {
        let row =
            |i: usize| self.value.row(i).iter().map(Q::to_string).collect::<Vec<_>>().join(", ");
        let value = match slot.shape {
            Shape::Decimal => self.value_tex(pool, slot),
            Shape::Number | Shape::Count | Shape::List => row(0),
            _ => format!("[{}]", (0..self.value.rows).map(row).collect::<Vec<_>>().join("; ")),
        };
        format!("{} = {value}", self.name)
    }
}

/// A given value without its name, for a template.
pub(super) fn bare_tex(pool: &Pool, slot: &Slot, given: &Values) -> String {
    pieces(slot, &given.get(slot).grid())
        .iter()
        .map(|piece| piece.value_tex(pool, slot))
        .collect::<Vec<_>>()
        .join(",")
}

fn one_over(factor: Q) -> String {
    format!(r"\dfrac{{1}}{{{factor}}}")
}

/// The numbers of a slot, with zeros in any spare room.
fn padded(typed: &Matrix, (rows, columns): (usize, usize)) -> Matrix {
    Matrix::from_fn(rows.max(typed.rows), columns.max(typed.columns), |i, j| {
        if i < typed.rows && j < typed.columns { typed[(i, j)] } else { Q::ZERO }
    })
}

/// The pieces of a form, in which a matrix of whole vectors comes column by column.
fn asked_pieces(slot: &Slot, value: &Matrix, whole: Option<Whole>) -> Vec<Piece> {
    match (whole, slot.shape) {
        (Some(Whole::AnyOrder), _) => {
            let labels: Vec<String> =
                pieces(slot, value).into_iter().map(|piece| piece.label).collect();
            vec![Piece {
                name: plain_name(slot).into(),
                label: labels.join(","),
                value: value.clone(),
            }]
        }
        (Some(_), Shape::Matrix) => {
            let letter = radicals::letter(slot);
            let column = |(j, value)| Piece {
                name: format!("{letter}{}", j + 1),
                label: tex::bold(letter, j),
                value,
            };
            value.column_vectors().enumerate().map(column).collect()
        }
        _ => pieces(slot, value),
    }
}

pub(super) fn form(pool: &Pool, given: &Values, answer: &Values) -> Vec<Part> {
    let size = pool.kind.size_of(given).unwrap_or_default();
    let mut parts = Vec::new();
    for slot in pool.kind.asked(&pool.recipe) {
        if let Some(options) = slot.menu() {
            let verdict = answer.verdict(*slot);
            parts.push(Part::Menu(Menu {
                name: slot.name.into(),
                label: pool.phrases.word(slot.name).into(),
                options: options.iter().map(|option| pool.phrases.word(option.0).into()).collect(),
                correct: options.iter().position(|&option| option == verdict).unwrap_or(0),
            }));
            continue;
        }
        if slot.shape == Shape::Ticks {
            let tick = |(text, word): (Text, usize)| Tick { text, right: word == 0 };
            let options = steps::statements(pool, given).into_iter().zip(answer.places(*slot));
            parts.push(Part::Ticks(Ticks {
                name: slot.name.into(),
                options: options.map(tick).collect(),
            }));
            continue;
        }
        let over_lengths = || slot.radical.filter(|_| rooted::prints_directions(slot, answer));
        if let Some(radical) = pool.recipe.printed_radical(slot).or_else(over_lengths) {
            parts.extend(radicals::form(pool, slot, radical, answer).into_iter().map(Part::Grid));
            continue;
        }
        let room = (pool.kind.room)(&pool.recipe, size, *slot);
        let typed = pool.recipe.typed(slot, answer);
        let typed = room.map_or(Cow::Borrowed(&*typed), |room| Cow::Owned(padded(&typed, room)));
        // Unit vectors without a printed root stay a matrix of fractions.
        let whole = pool.whole(slot, typed.entries.len()).filter(|_| !slot.factored);
        let pieces = asked_pieces(slot, &typed, whole).into_iter().enumerate();
        for (member, Piece { name, mut label, value }) in pieces {
            let (symbol, factor) = (plain::line(&label), pool.factored_out(slot, &value));
            label.push_str(if slot.shape == Shape::Decimal { r"\approx" } else { "=" });
            if factor != Q::ONE {
                label.push_str(&one_over(factor));
            }
            let cell = |(i, j)| {
                // A list holds each of its vectors as a row, and the form shows it as a column.
                let (row, column) = if slot.shape == Shape::Vectors { (member, i) } else { (i, j) };
                (slot.printed)(answer, row, column)
                    .map_or_else(|| Cell::Asked((value[(i, j)] * factor).into()), Cell::Printed)
            };
            let cells = value.places().map(cell).collect();
            parts.push(Part::Grid(Grid {
                name,
                symbol,
                label: Tex(label),
                columns: value.columns,
                cells,
                beside: Vec::new(),
                augmented: slot.augmented,
                // No multiple of a spare column of zeros could be told from a wrong one.
                scalable: slot.scalable && room.is_none(),
                whole,
            }));
        }
    }
    parts
}

/// The numbers of the statements to tick.
fn ticked(slot: &Slot, answer: &Values) -> String {
    let ticked = (1..).zip(answer.places(*slot)).filter(|&(_, word)| word == 0);
    ticked.map(|(number, _)| usize::to_string(&number)).collect::<Vec<_>>().join(", ")
}

/// The words of an answer, such as its outcome, and its formulas.
pub(super) fn statement(pool: &Pool, answer: &Values) -> (Option<String>, Vec<Tex>) {
    let (mut words, mut formulas) = (None, Vec::new());
    for slot in pool.kind.asked(&pool.recipe) {
        match (slot.shape, pool.recipe.printed_radical(slot)) {
            (_, Some(radical)) => formulas
                .extend(radicals::statement(slot, radical, answer).into_iter().map(|(tex, _)| tex)),
            (Shape::Verdict(_), _) => {
                words = Some(format!(
                    "{} {}.",
                    pool.phrases.word(slot.name),
                    pool.phrases.word(answer.verdict(*slot).0)
                ))
            }
            (Shape::Ticks, _) => {
                words = Some(format!("{} {}.", pool.phrases.word(slot.name), ticked(slot, answer)))
            }
            _ => formulas.extend(
                pieces(slot, &pool.recipe.typed(slot, answer))
                    .iter()
                    .map(|piece| piece.formula(pool, slot)),
            ),
        }
    }
    (words, formulas)
}

/// Values in plain text, such as `L = [1, 0; 2, 1], U = [3, 1; 0, -2]`.
pub(crate) fn plain_values<'a>(
    pool: &Pool,
    slots: impl IntoIterator<Item = &'a Slot>,
    values: &Values,
) -> String {
    let plain = |slot: &Slot| match (values.get(slot), pool.recipe.printed_radical(slot)) {
        (_, Some(radical)) => {
            radicals::statement(slot, radical, values).into_iter().map(|(_, plain)| plain).collect()
        }
        (Value::Verdict(verdict), _) => vec![format!("{} = {}", slot.name, verdict.0)],
        _ if let Some(words) = slot.words_in(values) => {
            vec![format!("{} = {}", slot.name, words.join(" "))]
        }
        _ => pieces(slot, &pool.recipe.typed(slot, values))
            .iter()
            .map(|piece| piece.plain(pool, slot))
            .collect(),
    };
    slots.into_iter().flat_map(plain).collect::<Vec<_>>().join(", ")
}

/// An answer as an option: in plain text, and typeset.
pub(super) fn option(pool: &Pool, answer: &Values) -> (String, Text) {
    let (words, formulas) = statement(pool, answer);
    let words = words.map_or(String::new(), |words| words + " ");
    let numbers = pool.kind.asked(&pool.recipe).filter(|slot| !slot.is_chosen());
    let plain = plain_values(pool, numbers, answer);
    let mut typeset = Text::from(words.as_str());
    for (i, formula) in formulas.iter().enumerate() {
        typeset.push(Span::Words(if i == 0 { "" } else { ", " }));
        typeset.push(Span::Math(&formula.0));
    }
    ((words + &plain).trim_end().into(), typeset)
}
