//! One cell of an export, split into what went into each box. Nothing is guessed.

use std::ops::Range;

use nicebank_formats::{Choices, Field, Part, Question, Style, Ticks};

use super::typed::partings;
use crate::results::export::{LOST, Lms};
use crate::results::problem::{Problem, digits, exported};

/// Why a response is not read.
pub(crate) type Unread = &'static str;

const UNSPLIT: Unread = "it cannot be split into the question's boxes with certainty";
const NO_OPTION: Unread = "it is none of the question's options";
pub(crate) const LOSSY: Unread = "a character was lost when the file was saved again";

pub(crate) enum Reading {
    Blank,
    Boxes(Vec<Entered>),
    /// None for a wrong option that the question no longer has.
    Chosen(Option<usize>),
    Stack(Stack),
}

/// One box, menu or list of ticks.
pub(crate) struct Entered {
    /// A blank in Canvas may take several fields.
    pub(crate) fields: Range<usize>,
    /// For ticks, a 1 or a 0 for each statement.
    pub(crate) text: String,
}

pub(crate) struct Stack {
    /// In Maxima's notation, and empty if nothing was typed.
    pub(crate) inputs: Vec<String>,
    /// What each part earned.
    pub(crate) scores: Vec<f64>,
    pub(crate) is_refused: bool,
}

/// Without what varies between an LMS's texts and ours.
pub(super) fn squeezed(text: &str) -> String {
    let kept = text.chars().filter(|&c| c.is_alphanumeric() || "+-=".contains(c));
    kept.flat_map(char::to_lowercase).collect()
}

/// `is_lossy` says whether a `?` may stand for another character.
pub(crate) fn read(
    problem: &Problem<'_>,
    lms: Lms,
    text: &str,
    is_lossy: bool,
) -> Result<Reading, Unread> {
    let question = &problem.question;
    let precedes_digit = |rest: &str| rest.starts_with(|c: char| c.is_ascii_digit() || c == '.');
    if text.contains(LOST) || is_lossy && text.split('?').skip(1).any(precedes_digit) {
        return Err(LOSSY);
    } else if text.is_empty() {
        return Ok(Reading::Blank);
    } else if lms == Lms::Moodle && text.starts_with("Seed: ") {
        return stack(problem, text);
    }
    if let Some(choices) =
        question.choices.as_ref().filter(|_| problem.topic.described.style == Style::Choice)
    {
        return chosen(choices, text).map(Reading::Chosen);
    }
    let entered = match (question.ticks(), lms) {
        (Some(ticks), _) => vec![Entered { fields: 0..1, text: ticked(ticks, text)? }],
        (None, Lms::Moodle) => cloze(question, text)?,
        (None, Lms::Canvas) => blanks(question, text)?,
    };
    let fields: Vec<Field<'_>> = question.fields().collect();
    let is_empty = |own: &Entered| match fields[own.fields.start] {
        Field::Ticks(_) => !own.text.contains('1'),
        _ => own.text.is_empty(),
    };
    Ok(if entered.iter().all(is_empty) { Reading::Blank } else { Reading::Boxes(entered) })
}

fn chosen(choices: &Choices, text: &str) -> Result<Option<usize>, Unread> {
    let options: Vec<String> = choices.options.iter().map(|own| exported(&own.typeset)).collect();
    for reduced in [squeezed, digits] {
        let wanted = reduced(text);
        let mut fitting = (0..options.len()).filter(|&place| reduced(&options[place]) == wanted);
        match (fitting.next(), fitting.next()) {
            (Some(place), None) if !wanted.is_empty() => return Ok(Some(place)),
            (None, _) => {}
            _ => return Err(NO_OPTION),
        }
    }
    Ok(None)
}

/// Each statement starts with its number, as `(2)`, and follows a separator.
fn ticked(ticks: &Ticks, text: &str) -> Result<String, Unread> {
    let is_ticked = |number: usize| {
        text.match_indices(&format!("({number})")).any(|(at, _)| {
            let before = text[..at].trim_end();
            before.is_empty() || before.ends_with([';', ',']) && !before.ends_with("\\,")
        })
    };
    let each: String =
        (1..=ticks.options.len()).map(|own| if is_ticked(own) { '1' } else { '0' }).collect();
    if each.contains('1') || text.is_empty() { Ok(each) } else { Err(NO_OPTION) }
}

/// The pieces between `markers`, each of which has to stand just once, and in order.
fn between(mut text: &str, markers: impl Iterator<Item = String>) -> Result<Vec<&str>, Unread> {
    let (whole, mut pieces) = (text, Vec::new());
    for marker in markers {
        let (piece, rest) = text.split_once(&marker).ok_or(UNSPLIT)?;
        if whole.matches(&marker).count() > 1 {
            return Err(UNSPLIT);
        }
        pieces.push(piece.trim());
        text = rest;
    }
    pieces.push(text.trim());
    Ok(pieces)
}

/// `part 1: 3; part 2: -1`, in the language that the student had chosen.
fn cloze(question: &Question, text: &str) -> Result<Vec<Entered>, Unread> {
    let (before, rest) = text.split_once('1').ok_or(UNSPLIT)?;
    let after = rest.split_inclusive([':', '：']).next().filter(|own| own.ends_with([':', '：']));
    let (after, count) = (after.ok_or(UNSPLIT)?, question.field_count());
    let marker = |number: usize| format!("; {before}{number}{after}");
    if text.contains(&marker(count + 1)) {
        return Err(UNSPLIT);
    }
    let pieces = between(&rest[after.len()..], (2..=count).map(marker))?;
    let entered = |(index, (field, piece)): (usize, (Field<'_>, &str))| {
        let text = match field {
            Field::Ticks(ticks) => ticked(ticks, piece)?,
            Field::Menu(menu) if !piece.is_empty() => {
                let is_known =
                    menu.options.iter().any(|option| squeezed(option) == squeezed(piece));
                is_known.then(|| piece.into()).ok_or(NO_OPTION)?
            }
            _ => piece.into(),
        };
        Ok(Entered { fields: index..index + 1, text })
    };
    question.fields().zip(pieces).enumerate().map(entered).collect()
}

/// The blanks are joined by commas, and a typed comma is `\,`.
fn blanks(question: &Question, text: &str) -> Result<Vec<Entered>, Unread> {
    let pieces: Vec<String> = match question.field_count() {
        1 => vec![text.replace("\\,", ",")],
        _ => text
            .replace("\\,", "\0")
            .split(',')
            .map(|own| own.replace('\0', ",").trim().into())
            .collect(),
    };
    if pieces.iter().all(String::is_empty) {
        return Ok(Vec::new());
    }
    let (fields, mut first) = (Vec::from_iter(question.fields()), 0);
    let entered = |(length, text): (usize, String)| {
        first += length;
        Entered { fields: first - length..first, text: as_chosen(fields[first - length], text) }
    };
    Ok(lengths(question, &pieces).ok_or(UNSPLIT)?.into_iter().zip(pieces).map(entered).collect())
}

/// Beside blanks, ticks are typed as their numbers, and a long option as its letter.
fn as_chosen(field: Field<'_>, text: String) -> String {
    match (field, text.to_uppercase().as_bytes()) {
        (Field::Ticks(Ticks { options, .. }), _) => {
            let is_typed = |number: usize| match options.len() {
                ..10 => text.contains(&number.to_string()),
                _ => text.split(|c: char| !c.is_ascii_digit()).any(|own| own.parse() == Ok(number)),
            };
            (1..=options.len()).map(|number| if is_typed(number) { '1' } else { '0' }).collect()
        }
        (Field::Menu(menu), &[letter @ b'A'..=b'Z'])
            if menu.options.iter().all(|own| own.len() > 1) =>
        {
            menu.options.get(usize::from(letter - b'A')).cloned().unwrap_or(text)
        }
        _ => text,
    }
}

/// How many fields each blank takes. Releases have joined them in different ways.
fn lengths(question: &Question, pieces: &[String]) -> Option<Vec<usize>> {
    let fields: Vec<Field<'_>> = question.fields().collect();
    let mut rest = &fields[..];
    let as_typed = pieces.iter().map(|piece| {
        let is_chosen = matches!(rest.first()?, Field::Menu(_) | Field::Ticks(_));
        let typed = if is_chosen { 0 } else { partings(piece).0.pop()?.len() };
        let numbers =
            |length: usize| rest[..length].iter().map(|own| own.keys().len()).sum::<usize>();
        let length = (1..=rest.len()).find(|&length| numbers(length) == typed)?;
        rest = &rest[length..];
        Some(length)
    });
    let as_typed = as_typed.collect::<Option<Vec<usize>>>().filter(|_| rest.is_empty());
    let by_line = question.form.iter().flat_map(|part| {
        let length = if let Part::Grid(grid) = part { grid.line_length().unwrap_or(1) } else { 1 };
        vec![length; part.fields().count() / length]
    });
    let by_part = question.form.iter().map(|part| part.fields().count()).filter(|&count| count > 0);
    let after_menu =
        matches!(fields[..], [Field::Menu(_), _, ..]).then(|| vec![1, fields.len() - 1]);
    let ways = [
        Some(vec![1; fields.len()]),
        as_typed,
        Some(by_line.collect()),
        Some(by_part.collect()),
        after_menu,
    ];
    ways.into_iter().flatten().find(|way| way.len() == pieces.len())
}

/// `Seed: 1; ans1: matrix([1],[2]) [score]; prt1: # = 1 | …`. An input that is empty is left out.
fn stack(problem: &Problem<'_>, text: &str) -> Result<Reading, Unread> {
    let form = &problem.topic.open;
    let marker = |index: usize| format!("; ans{}: ", index + 1);
    let typed: Vec<usize> =
        (0..form.inputs.len()).filter(|&index| text.contains(&marker(index))).collect();
    let trees = (1..=form.parts.len().max(1)).map(|number| format!("; prt{number}: "));
    let pieces = between(text, typed.iter().map(|&index| marker(index)).chain(trees))?;
    let (values, trees) = pieces[1..].split_at(typed.len());
    let mut inputs = vec![String::new(); form.inputs.len()];
    for (&index, value) in typed.iter().zip(values) {
        inputs[index] = value.rsplit_once(" [").ok_or(UNSPLIT)?.0.replace("EMPTYANSWER", "");
    }
    let is_empty = |input: &String| {
        input.replace("matrix", "").replace("null", "").chars().all(|c| "([,])".contains(c))
    };
    if inputs.iter().all(is_empty) {
        return Ok(Reading::Blank);
    }
    let score = |tree: &&str| match tree.strip_prefix("# = ") {
        Some(rest) => rest.split(' ').next()?.parse().ok().filter(|own| (0.0..=1.0).contains(own)),
        None => (*tree == "!").then_some(0.0),
    };
    let scores = trees.iter().map(score).collect::<Option<_>>().ok_or("STACK could not mark it")?;
    Ok(Reading::Stack(Stack { inputs, scores, is_refused: text.contains(" [invalid]") }))
}
