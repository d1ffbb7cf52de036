//! A question that Moodle has as a list of options: multiple choice, or statements to tick.

use super::page::Page;
use super::shares;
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
    pub(super) share: Wide,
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

impl Multichoice {
    /// None for a question of boxes and menus.
    pub(super) fn of(bank: &Bank, pool: &Pool, question: &Question) -> Result<Option<Self>, Error> {
        let answer = |text: &Text, feedback: &Text, share: Wide| Answer {
            text: Page.alone(bank, text),
            feedback: Page.alone(bank, feedback),
            share,
        };
        let (stem, answers) = match (pool.style, question.ticks()) {
            (Style::Typed, None) => return Ok(None),
            (Style::Typed, Some(ticks)) => {
                pool.refuse_all_or_nothing("Moodle", question)?;
                let answers = ticks.options.iter().zip(shares::of(pool, ticks)?);
                let entry = &pool.instructions.entry;
                (
                    Xml::render(|html| Page.lone_stem(html, bank, question, &[entry])),
                    answers
                        .map(|(tick, share)| answer(&tick.text, &Text::default(), share))
                        .collect(),
                )
            }
            (Style::Choice, _) => {
                let choices = question.options()?;
                let answers = choices.options.iter().enumerate().map(|(i, option)| {
                    let share = i128::from(i == choices.correct);
                    answer(&option.typeset, &option.feedback, share.into())
                });
                let scale = &pool.instructions.fixed_scale;
                (
                    Xml::render(|html| Page.choice_stem(html, (bank, pool), question, &[scale])),
                    answers.collect(),
                )
            }
        };
        Ok(Some(Multichoice { stem, is_single: pool.style == Style::Choice, answers }))
    }

    pub(super) fn numbering(&self) -> &'static str {
        if self.is_single { "abc" } else { "none" }
    }
}
