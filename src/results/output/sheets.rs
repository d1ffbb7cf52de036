//! The CSV files.

use nicebank_formats::{Field, Style};

use crate::Error;
use crate::results::export::Lms;
use crate::results::grades::{Student, is_formula, mark};
use crate::results::judge::{Filled, Shown, Verdict, ticks_of};
use crate::results::marked::{Answer, Marked};
use crate::results::problem::Problem;

/// Text that no spreadsheet calculates, even one that parts the line at a semicolon.
fn inert(text: &str) -> String {
    let line = text.replace(char::is_control, " ");
    let pieces = line.split(';').map(|own| {
        if own.starts_with(['=', '+', '-', '@']) { format!(" {own}") } else { own.into() }
    });
    let line = pieces.collect::<Vec<_>>().join(";");
    if is_formula(&line) { format!("'{}", line.trim_start()) } else { line }
}

/// The same, which does not become a date either.
fn inert_answer(text: &str) -> String {
    let line = inert(text);
    if line.starts_with(|c: char| c.is_ascii_digit()) { format!("'{line}") } else { line }
}

fn sheet<const N: usize>(
    header: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
) -> Result<Vec<u8>, Error> {
    let mut writer =
        csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(Vec::new());
    let failed =
        |error: &dyn std::fmt::Display| Error::unmet(format!("cannot write a table: {error}"));
    writer.write_record(header.map(inert)).map_err(|error| failed(&error))?;
    for row in rows {
        writer.write_record(row).map_err(|error| failed(&error))?;
    }
    writer.into_inner().map_err(|error| failed(&error))
}

/// What was entered in a field. Ticks are their numbers.
fn entered(field: Field<'_>, filled: &Filled) -> String {
    let Field::Ticks(_) = field else { return filled.text.clone() };
    let numbers = (1..).zip(ticks_of(&filled.text)).filter(|&(_, is_ticked)| is_ticked);
    numbers.map(|(number, _): (usize, bool)| number.to_string()).collect::<Vec<_>>().join(", ")
}

fn key(problem: &Problem<'_>) -> String {
    let (question, pool) = (&problem.question, &problem.topic.described);
    match question.choices.as_ref().filter(|_| pool.style == Style::Choice) {
        Some(choices) => choices.options[choices.correct].plain.clone(),
        None => question
            .fields()
            .map(|own| own.model_answer(pool.tolerance))
            .collect::<Vec<_>>()
            .join(" | "),
    }
}

/// The answer and the key on one line each.
fn beside_key(answer: &Answer<'_>) -> [String; 2] {
    let typed = match (&answer.problem, answer.judged.as_ref().map(|own| &own.shown)) {
        (Some(problem), Ok(Shown::Fields(filled))) => {
            let each =
                problem.question.fields().zip(filled).map(|(field, own)| entered(field, own));
            each.collect::<Vec<_>>().join(" | ")
        }
        (Some(problem), Ok(Shown::Option(place))) => {
            problem.question.choices.iter().map(|own| &*own.options[*place].plain).collect()
        }
        (_, Ok(Shown::Text(text))) if !text.is_empty() => text.clone(),
        _ => answer.text.to_string(),
    };
    [typed, answer.problem.as_deref().map(key).unwrap_or_default()].map(|own| inert_answer(&own))
}

fn marks(answer: &Answer<'_>) -> [String; 3] {
    [answer.lms_mark(), answer.mark(), answer.points]
        .map(|own| own.map(|own| mark(own, 7)).unwrap_or_default())
}

pub(super) fn answers(marked: &Marked<'_>) -> Result<Vec<u8>, Error> {
    let header = [
        "row", "slot", "id", "verdict", "lms_mark", "mark", "slip", "max_mark", "pool", "student",
        "answer", "key", "note",
    ];
    let rows = marked.answers().map(|(sitting, answer)| {
        let ([lms_mark, mark, most], [typed, key]) = (marks(answer), beside_key(answer));
        let slips = answer.judged.iter().flat_map(|own| &own.slips).map(|slip| &*slip.name);
        let problem = answer.problem.as_deref();
        [
            sitting.attempt.row.to_string(),
            answer.slot.to_string(),
            problem.map(|own| own.question.id.clone()).unwrap_or_default(),
            answer.verdict().name().into(),
            lms_mark,
            mark,
            inert(&slips.collect::<Vec<_>>().join("+")),
            most,
            problem.map(|own| inert(&own.topic.pool.name)).unwrap_or_default(),
            inert(&sitting.attempt.name),
            typed,
            key,
            answer.judged.as_ref().err().copied().unwrap_or_default().into(),
        ]
    });
    sheet(header, rows)
}

/// Every answer whose mark changes, or that the teacher has to look at, by student.
pub(super) fn by_hand(marked: &Marked<'_>) -> Result<Vec<u8>, Error> {
    let header = [
        "student", "identity", "row", "question", "verdict", "old mark", "new mark", "out of",
        "answer", "key", "note",
    ];
    let is_listed = |own: &Answer<'_>| {
        own.gain() > 0.0
            || own.verdict() == Verdict::Arguable
            || own.verdict() == Verdict::Unread && own.problem.is_some()
    };
    let rows = marked.answers().filter(|(_, answer)| is_listed(answer)).map(|(sitting, answer)| {
        let ([old, new, most], [typed, key]) = (marks(answer), beside_key(answer));
        let note = answer.judged.as_ref().err().copied().unwrap_or_default().into();
        let (attempt, verdict) = (sitting.attempt, answer.verdict().name().into());
        [
            inert(&attempt.name),
            inert(&attempt.identity),
            attempt.row.to_string(),
            answer.slot.to_string(),
            verdict,
            old,
            new,
            most,
            typed,
            key,
            note,
        ]
    });
    // The byte-order mark tells Excel that it is UTF-8.
    Ok(["\u{feff}".as_bytes(), &sheet(header, rows)?].concat())
}

/// Only the students whose grade rises. An import overrides a grade, and an empty cell erases one.
pub(super) fn grades(
    marked: &Marked<'_>,
    students: &[Student<'_>],
    quiz: &str,
) -> Result<Vec<u8>, Error> {
    let raised = students.iter().filter(|own| marked.is_raised(own));
    let grade = |own: &Student<'_>| mark(own.after, marked.decimals());
    match marked.export.lms {
        Lms::Moodle => {
            let known_by = Some(&*marked.export.known_by)
                .filter(|own| !own.is_empty())
                .unwrap_or("Email address");
            sheet([known_by, "Grade"], raised.map(|own| [inert(&own.attempt.identity), grade(own)]))
        }
        Lms::Canvas => sheet(
            ["Student", "ID", "Section", quiz],
            raised.map(|own| {
                [
                    inert(&own.attempt.name),
                    own.attempt.identity.to_string(),
                    String::new(),
                    grade(own),
                ]
            }),
        ),
    }
}
