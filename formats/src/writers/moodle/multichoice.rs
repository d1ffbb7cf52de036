//! A question that Moodle has as a list of options: multiple choice, or statements to tick.

use super::page::Page;
use crate::grading::Wide;
use crate::grading::decimal::trimmed;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::{Bank, Error, Pool, Question, Style, Text};

pub(super) struct Multichoice {
    /// In HTML, as are the answers.
    pub(super) stem: String,
    /// Whether just one option is chosen. Ticks keep their own order and numbers.
    pub(super) is_single: bool,
    pub(super) answers: Vec<Answer>,
}

pub(super) struct Answer {
    pub(super) text: String,
    pub(super) feedback: String,
    share: Wide,
}

impl Answer {
    /// Its share of the mark, to the places that Moodle's list of valid grades has.
    pub(super) fn fraction(&self) -> String {
        trimmed(self.share, 7)
    }

    pub(super) fn percent(&self) -> String {
        trimmed(self.share * 100, 5)
    }
}

/// What each of so many right ticks earns, over and over. Moodle stores a third as 0.3333333, and
/// three of those fall short of full marks.
fn shares(right: usize) -> impl Iterator<Item = Wide> {
    (0..).map(move |k| match right {
        3 => Wide::new(if k % 3 == 0 { 4 } else { 3 }, 10),
        _ => Wide::new(1, right as i128),
    })
}

impl Multichoice {
    /// None for a question of boxes and menus.
    pub(super) fn of(bank: &Bank, pool: &Pool, question: &Question) -> Result<Option<Self>, Error> {
        let answer = |text: &Text, feedback: &Text, share: Wide| Answer {
            text: Page.alone(bank, text),
            feedback: Page.alone(bank, feedback),
            share,
        };
        let (instruction, answers) = match (pool.style, question.ticks()) {
            (Style::Typed, None) => return Ok(None),
            (Style::Typed, Some(ticks)) => {
                pool.refuse_all_or_nothing("Moodle", question)?;
                let [mut earned, mut lost] = [0; 2].map(|_| shares(ticks.right().len()));
                let answers = ticks.options.iter().map(|tick| {
                    let share =
                        if tick.right { earned.next() } else { lost.next().map(|share| -share) };
                    answer(&tick.text, &Text::default(), share.unwrap_or_default())
                });
                (&pool.instructions.entry, answers.collect())
            }
            (Style::Choice, _) => {
                let choices = question.options()?;
                let answers = choices.options.iter().enumerate().map(|(i, option)| {
                    let share = i128::from(i == choices.correct);
                    answer(&option.typeset, &option.feedback, share.into())
                });
                (&pool.instructions.fixed_scale, answers.collect())
            }
        };
        let stem = Xml::render(|html| Page.stem(html, bank, question, &[instruction]));
        Ok(Some(Multichoice { stem, is_single: pool.style == Style::Choice, answers }))
    }

    pub(super) fn numbering(&self) -> &'static str {
        if self.is_single { "abc" } else { "none" }
    }
}
