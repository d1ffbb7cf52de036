//! The mark that Moodle gave, worked out again. Its export has only the total of an attempt.

use nicebank_formats::{Field, Number, Tolerance, moodle_tick_share};

use super::fill::ticks_of;
use super::response::{Entered, Reading, squeezed};
use crate::results::problem::Problem;

/// A question keeps the marking of the release that it was imported from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Release {
    Present,
    /// It had other weights, and took a list in one style and without brackets.
    Second,
    /// It had no weights, and took the plainest spellings.
    First,
}

impl Release {
    pub(crate) const ALL: [Release; 3] = [Release::Present, Release::Second, Release::First];

    /// Whether it took a spelling that is taken now.
    fn took(self, field: Field<'_>, text: &str, problem: &Problem<'_>) -> bool {
        let pool = &problem.topic.described;
        match (self, field) {
            (Release::Second, Field::List(..)) => {
                let (gaps, count) =
                    (field.keys().len() - 1, |sign: &str| text.matches(sign).count());
                let is_uniform =
                    [0, gaps].contains(&count(",")) && [0, gaps].contains(&count(", "));
                let is_bare = !["(", "[", "  ", " ,"].iter().any(|sign| text.contains(sign));
                is_bare && if text.contains(';') { pool.decimal_comma } else { is_uniform }
            }
            (Release::Second, Field::Number { .. }) => !text.starts_with("- "),
            (Release::First, Field::Number { key, .. }) if pool.tolerance == Tolerance::Exact => {
                is_plainest(key, &text.replace('\u{2212}', "-").replace(',', "."))
            }
            (Release::First, Field::Number { .. }) => pool.decimal_comma || !text.contains('/'),
            _ => true,
        }
    }

    fn weights<'a>(self, problem: &'a Problem<'_>) -> &'a [u32] {
        match self {
            Release::Present => &problem.question.weights,
            Release::Second => problem.former_weights(),
            Release::First => &[],
        }
    }

    /// The weight of each field.
    pub(crate) fn field_weights(self, problem: &Problem<'_>) -> Vec<f64> {
        let weights = self.weights(problem);
        (0..problem.question.field_count())
            .map(|i| weights.get(i).map_or(1.0, |&own| own.into()))
            .collect()
    }

    /// What each field earns of its weight.
    pub(super) fn earned(self, problem: &Problem<'_>, entered: &[Entered]) -> Vec<f64> {
        let own =
            |(index, (field, Entered { text, .. })): (usize, (Field<'_>, &Entered))| match field {
                Field::Ticks(ticks) => {
                    moodle_tick_share(&problem.topic.described, ticks, &ticks_of(text))
                }
                Field::Menu(menu) => {
                    f64::from(squeezed(text) == squeezed(&menu.options[menu.correct]))
                }
                _ => f64::from(
                    problem.moodle_takes(index, field, text) && self.took(field, text, problem),
                ),
            };
        problem.question.fields().zip(entered).enumerate().map(own).collect()
    }

    /// The share of the question's mark.
    pub(crate) fn share(self, problem: &Problem<'_>, reading: &Reading) -> f64 {
        match reading {
            Reading::Blank => 0.0,
            Reading::Boxes(entered) => {
                mean(&self.earned(problem, entered), &self.field_weights(problem))
            }
            Reading::Chosen(place) => f64::from(
                problem.question.choices.as_ref().is_some_and(|own| Some(own.correct) == *place),
            ),
            Reading::Stack(stack) => mean(&stack.scores, &part_weights(problem)),
        }
    }
}

fn is_plainest(key: Number, text: &str) -> bool {
    let spaced = format!("{} / {}", key.numer(), key.denom());
    let is_decimal =
        text.contains('.') && !text.ends_with('0') && !text.starts_with(['+', '\u{2013}']);
    text == key.to_string()
        || if key.is_integer() { text == format!("{key}.0") } else { text == spaced || is_decimal }
}

/// What each part counts for in STACK.
pub(super) fn part_weights(problem: &Problem<'_>) -> Vec<f64> {
    let parts = &problem.topic.open.parts;
    if parts.is_empty() { vec![1.0] } else { parts.iter().map(|part| part.weight.into()).collect() }
}

pub(super) fn mean(earned: &[f64], weights: &[f64]) -> f64 {
    let total: f64 = weights.iter().sum();
    earned.iter().zip(weights).map(|(own, weight)| own * weight).sum::<f64>() / total.max(1.0)
}
