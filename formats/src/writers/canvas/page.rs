//! HTML as Canvas shows it, and the lengths that it allows.

use crate::shared::mathjax;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::{Bank, Error, Pool, Question, Style, Text};

/// Canvas replaces a longer question or answer by a notice.
pub(crate) const LONGEST_TEXT: usize = 16_384;
/// Longer feedback imports, but then the question cannot be saved.
pub(crate) const LONGEST_FEEDBACK: usize = 5_120;

pub(crate) struct Page;

impl Typeset for Page {
    fn math(&self, html: &mut Xml, tex: &str) {
        // New Quizzes cuts its text at anything like `[x]`, even inside a formula.
        if tex.contains('[') {
            mathjax::formula(html, &tex.replace('[', "[ "));
        } else {
            mathjax::formula(html, tex);
        }
    }

    fn words(&self, html: &mut Xml, words: &str) {
        mathjax::words(html, words);
    }
}

/// Refuses `html` if it has more than `limit` characters.
pub(crate) fn fitted(html: String, limit: usize, question: &Question) -> Result<String, Error> {
    let length = html.chars().count();
    if length > limit {
        return Err(Error::refused(
            format!(
                "a text of question {} has {length} characters, and Canvas takes {limit}",
                question.id
            ),
            "shorten the wording",
        ));
    }
    Ok(html)
}

/// One paragraph that fits `limit`.
pub(crate) fn paragraph(
    bank: &Bank,
    text: &Text,
    limit: usize,
    question: &Question,
) -> Result<String, Error> {
    fitted(Page.alone(bank, text), limit, question)
}

/// The text of a multiple-choice question.
pub(crate) fn choice_stem(bank: &Bank, pool: &Pool, question: &Question) -> Result<String, Error> {
    // The options name statements by number, and only in a pool of choices does the prompt list them.
    let ticks = question.ticks().filter(|_| pool.style == Style::Typed);
    let statements = ticks.iter().flat_map(|ticks| &ticks.options).map(|tick| &tick.text);
    let instructions: Vec<&Text> =
        statements.chain([&pool.instructions.fixed_scale, &pool.instructions.choose]).collect();
    fitted(
        Xml::render(|html| Page.stem(html, bank, question, &instructions)),
        LONGEST_TEXT,
        question,
    )
}

/// The general feedback, with its steps merged until it fits.
pub(crate) fn solution(bank: &Bank, question: &Question) -> Result<String, Error> {
    Page.blocks_within(bank, &question.solution, LONGEST_FEEDBACK).ok_or_else(|| {
        Error::refused(
            format!(
                "the solution of question {} passes Canvas's {LONGEST_FEEDBACK} characters even with its steps merged",
                question.id
            ),
            "set feedback = \"answer\" for its pool, or shorten the wording",
        )
    })
}
