//! What a second marking writes: two pages, three tables and a summary.

mod class;
mod sheets;
mod teacher;
mod view;

use std::collections::BTreeMap;

use nicebank_formats::MATH_FONT;
use serde::Serialize;

pub(crate) use self::class::counted;
use self::view::{View, escape};
use super::findings::Findings;
use super::grades::{Student, mark};
use super::judge::{LOSSY, Verdict};
use super::marked::{Marked, Standing};
use crate::Error;

/// What `--json` prints, and what the page is told.
#[derive(Serialize)]
pub(crate) struct Summary {
    pub(crate) lms: &'static str,
    pub(crate) quiz: String,
    pub(crate) attempts: usize,
    pub(crate) unfinished: usize,
    pub(crate) students: usize,
    pub(crate) verdicts: serde_json::Map<String, serde_json::Value>,
    pub(crate) raised_answers: usize,
    pub(crate) raised_grades: usize,
    /// Students who gain marks that `grades.csv` leaves out.
    pub(crate) by_hand: usize,
    /// The rows whose totals are not those that were worked out.
    pub(crate) differing_rows: Vec<usize>,
    /// Whether the points of the questions have to be stated.
    pub(crate) needs_points: bool,
    pub(crate) slips: Vec<SlipCount>,
    pub(crate) hard_problems: Vec<String>,
    pub(crate) notes: Vec<String>,
}

#[derive(Serialize)]
pub(crate) struct SlipCount {
    pub(crate) pool: String,
    pub(crate) slip: String,
    pub(crate) students: usize,
}

pub(crate) struct Outcome {
    pub(crate) summary: Summary,
    pub(crate) files: BTreeMap<String, Vec<u8>>,
}

fn summarise(
    marked: &Marked<'_>,
    students: &[Student<'_>],
    findings: &Findings<'_>,
    quiz: String,
) -> Summary {
    let export = marked.export;
    let count =
        |verdict: Verdict| marked.answers().filter(|(_, own)| own.verdict() == verdict).count();
    let differing =
        marked.sittings.iter().filter(|own| matches!(own.standing, Standing::Differs(_)));
    let differing_rows: Vec<usize> = differing.map(|own| own.attempt.row).collect();
    let lost =
        marked.answers().filter(|(_, own)| own.judged.as_ref().err() == Some(&LOSSY)).count();
    let (unread, differing) = (count(Verdict::Unread) - lost, differing_rows.len());
    let is_unscaled = marked.scheme.scale(export).is_none();
    let needs_points =
        is_unscaled || export.out_of.is_some() && 2 * differing > marked.sittings.len();
    let by_hand = students.iter().filter(|own| own.by_hand.is_some()).count();
    let notes = [
        (lost > 0).then(|| format!(
            "A spreadsheet saved this file again and lost a character in {}. Use the file as it was downloaded.",
            counted(lost, "answer")
        )),
        (unread > 0).then(|| format!("{} could not be read with certainty, and stayed as marked.", counted(unread, "answer"))),
        (differing > 0).then(|| format!("In {}, the total in {} differs from the one worked out.", counted(differing, "attempt"), export.lms.name())),
        is_unscaled.then(|| "The quiz has a question that is not of this bank, so its totals cannot be checked.".into()),
        (by_hand > 0).then(|| format!("For {}, marks have to be changed by hand.", counted(by_hand, "student"))),
    ];
    let slips = findings.slips.iter().filter_map(|own| {
        Some(SlipCount {
            pool: own.pool.into(),
            slip: own.slip?.0.into(),
            students: own.students.len(),
        })
    });
    Summary {
        lms: export.lms.name(),
        quiz,
        attempts: marked.sittings.len(),
        unfinished: export.unfinished,
        students: students.len(),
        verdicts: Verdict::ALL
            .into_iter()
            .map(|own| (own.name().into(), count(own).into()))
            .collect(),
        raised_answers: marked.answers().filter(|(_, own)| own.gain() > 0.0).count(),
        raised_grades: students.iter().filter(|own| marked.is_raised(own)).count(),
        by_hand,
        differing_rows,
        needs_points,
        slips: slips.collect(),
        hard_problems: findings.hard.iter().map(|own| own.problem.question.id.clone()).collect(),
        notes: notes.into_iter().flatten().collect(),
    }
}

fn tiles(marked: &Marked<'_>, students: &[Student<'_>], summary: &Summary) -> String {
    let mean = |grade: fn(&Student<'_>) -> f64| {
        mark(students.iter().map(grade).sum::<f64>() / students.len() as f64, 1)
    };
    let out_of = marked
        .export
        .out_of
        .unwrap_or_else(|| marked.sittings[0].answers.iter().filter_map(|own| own.points).sum());
    let arguable = marked.answers().filter(|(_, own)| own.verdict() == Verdict::Arguable).count();
    format!(
        "<div class=tiles><div><b>{} → {}</b>mean grade, out of {}</div><div><b>{}</b>answers get marks back</div>\
         <div><b>{} of {}</b>grades rise</div><div><b>{arguable}</b>arguable, and {}</div></div>",
        mean(|own| own.before),
        mean(|own| own.after),
        mark(out_of, 2),
        summary.raised_answers,
        summary.raised_grades,
        summary.students,
        if marked.counting.arguable { "counted" } else { "not counted" },
    )
}

fn page(summary: &Summary, body: &[&str]) -> Vec<u8> {
    let unfinished = match summary.unfinished {
        0 => String::new(),
        count => format!(", without {}", counted(count, "unfinished one")),
    };
    format!(
        "<!doctype html>\n<html lang=en><meta charset=utf-8><meta name=viewport content=\"width=device-width, initial-scale=1\">\
         <meta http-equiv=Content-Security-Policy content=\"default-src 'none'; style-src 'unsafe-inline'; font-src data:\">\
         <title>{0}: results</title><style>{MATH_FONT}{1}</style>\n<h1>{0}</h1><p class=faint>{2} by {3} in {4}{unfinished}</p>\n{5}\n</html>\n",
        escape(&summary.quiz),
        include_str!("report.css"),
        counted(summary.attempts, "attempt"),
        counted(summary.students, "student"),
        summary.lms,
        body.join("\n"),
    )
    .into()
}

pub(super) fn write(marked: &Marked<'_>, quiz: String) -> Result<Outcome, Error> {
    let students = marked.students();
    let findings = Findings::of(marked, students.len());
    let (summary, mut view) = (summarise(marked, &students, &findings, quiz), View::default());
    let questions = class::questions(&findings, summary.lms);
    let mistakes = class::mistakes(&mut view, &findings, students.len());
    let notes: String =
        summary.notes.iter().map(|note| format!("<p class=note>{}</p>", escape(note))).collect();
    let marks = teacher::marks(&mut view, marked, &students);
    let files = [
        (
            "report.html",
            page(
                &summary,
                &[&tiles(marked, &students, &summary), &notes, &questions, &mistakes, &marks],
            ),
        ),
        ("class.html", page(&summary, &[&questions, &mistakes])),
        ("grades.csv", sheets::grades(marked, &students, &summary.quiz)?),
        ("answers.csv", sheets::answers(marked)?),
        ("by-hand.csv", sheets::by_hand(marked)?),
    ];
    Ok(Outcome {
        summary,
        files: files.into_iter().map(|(name, bytes)| (name.into(), bytes)).collect(),
    })
}
