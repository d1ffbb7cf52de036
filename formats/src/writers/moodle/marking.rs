//! What Moodle makes of an answer to a question that was written for it.

use super::field::{Gap, gap};
use super::shares;
use crate::grading::Wide;
use crate::{Error, Field, Pool, Ticks};

/// A box for numbers, as Moodle has it.
pub struct MoodleBox(Gap);

impl MoodleBox {
    /// # Errors
    ///
    /// Moodle cannot express the pool's tolerance.
    pub fn new(pool: &Pool, field: Field<'_>) -> Result<MoodleBox, Error> {
        gap(pool, field, 1).map(MoodleBox)
    }

    /// Whether the first alternative that matches is a right one.
    pub fn takes(&self, typed: &str) -> bool {
        let typed = typed.trim().to_lowercase();
        let first = self.0.alternatives().find(|(pattern, _)| matches(pattern, &typed));
        first.is_some_and(|(_, is_right)| is_right)
    }
}

/// `*` stands for any characters.
fn matches(pattern: &str, text: &str) -> bool {
    let Some((start, others)) = pattern.split_once('*') else { return pattern == text };
    let (middle, end) = others.rsplit_once('*').unwrap_or(("", others));
    let between = text.strip_prefix(start).and_then(|rest| rest.strip_suffix(end));
    between.is_some_and(|text| {
        let after = |rest: &'_ str, piece: &str| rest.find(piece).map(|at| at + piece.len());
        middle.split('*').try_fold(0, |at, piece| Some(at + after(&text[at..], piece)?)).is_some()
    })
}

/// The share of the mark that Moodle gives for these ticks.
pub fn moodle_tick_share(pool: &Pool, ticks: &Ticks, ticked: &[bool]) -> f64 {
    let each = shares::of(pool, ticks).unwrap_or_default().into_iter().zip(ticked);
    let sum: Wide = each.filter(|(_, is_ticked)| **is_ticked).map(|(share, _)| share).sum();
    (*sum.numer() as f64 / *sum.denom() as f64).clamp(0.0, 1.0)
}
