//! Each student's grade, by the best attempt.

use std::collections::HashMap;

use super::export::Attempt;
use super::marked::{Marked, Sitting, Standing};

pub(crate) struct Student<'a> {
    /// The first of the student's attempts in the export.
    pub(crate) attempt: &'a Attempt,
    pub(crate) before: f64,
    pub(crate) after: f64,
    /// Why the gradebook's file cannot have all that the student gains.
    pub(crate) by_hand: Option<&'static str>,
    /// Whether the gradebook can tell who it is.
    is_known: bool,
}

/// A mark without trailing zeros.
pub(crate) fn mark(value: f64, decimals: usize) -> String {
    // The nudge rounds a half up, as an LMS does.
    let text = format!("{:.decimals$}", value + 1e-9);
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').into() } else { text }
}

/// Whether a spreadsheet would calculate a cell that starts so.
pub(crate) fn is_formula(text: &str) -> bool {
    text.trim_start().starts_with(['=', '+', '-', '@'])
}

fn student<'a>(sittings: &[&Sitting<'a>]) -> Student<'a> {
    let grades = |own: &&Sitting<'_>| match own.standing {
        Standing::Agrees(grades) => grades,
        _ => [own.attempt.total.unwrap_or(0.0); 2],
    };
    let [before, after] =
        [0, 1].map(|when| sittings.iter().map(|own| grades(own)[when]).fold(0.0, f64::max));
    let attempt = sittings[0].attempt;
    let is_known = !attempt.identity.is_empty()
        && !is_formula(&attempt.identity)
        && sittings.iter().all(|own| own.attempt.name == attempt.name);
    // An import would hide the marks that are still to come.
    let is_pending = sittings.iter().any(|own| own.attempt.total.is_none());
    let gains = |own: &&&Sitting<'_>| own.answers.iter().any(|answer| answer.gain() > 0.0);
    let by_hand = sittings.iter().filter(gains).find_map(|own| match own.standing {
        _ if is_pending => Some("an attempt has no grade yet"),
        Standing::Differs(_) => Some("the total differs from the one worked out"),
        Standing::Unchecked => Some("the total could not be checked"),
        Standing::Agrees(_) if !is_known => {
            Some("the export has no address or id that is this student's alone")
        }
        Standing::Agrees(_) => None,
    });
    Student { attempt, before, after, by_hand, is_known: is_known && !is_pending }
}

impl Marked<'_> {
    /// In the order of the export.
    pub(crate) fn students(&self) -> Vec<Student<'_>> {
        let (mut places, mut all) = (HashMap::new(), Vec::<Vec<&Sitting<'_>>>::new());
        for sitting in &self.sittings {
            let place = *places.entry(sitting.attempt.student()).or_insert(all.len());
            all.resize(all.len().max(place + 1), Vec::new());
            all[place].push(sitting);
        }
        all.iter().map(|own| student(own)).collect()
    }

    /// To how many decimals a grade is written.
    pub(crate) fn decimals(&self) -> usize {
        self.export.decimals.clamp(2, 5)
    }

    /// Whether the student has a line in the gradebook's file.
    pub(crate) fn is_raised(&self, student: &Student<'_>) -> bool {
        student.is_known
            && mark(student.after, self.decimals()) != mark(student.before, self.decimals())
    }
}
