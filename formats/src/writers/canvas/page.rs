//! HTML as Canvas shows it, and the lengths that it allows.

use crate::shared::markup::Markup;
use crate::shared::mathjax::{push_formula, push_words};
use crate::{Error, Pool, Question, Text};

/// Canvas replaces a longer question or answer by a notice.
pub(crate) const LONGEST_TEXT: usize = 16_384;
/// Longer feedback imports, but then the question cannot be saved.
pub(crate) const LONGEST_FEEDBACK: usize = 5_120;

pub(crate) struct Page;

impl Markup for Page {
    fn math(&self, out: &mut String, tex: &str) {
        // New Quizzes cuts its text at anything like `[x]`, even inside a formula.
        if tex.contains('[') {
            push_formula(out, &tex.replace('[', "[ "));
        } else {
            push_formula(out, tex);
        }
    }

    fn words(&self, out: &mut String, words: &str) {
        push_words(out, words);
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
pub(crate) fn paragraph(text: &Text, limit: usize, question: &Question) -> Result<String, Error> {
    let mut html = String::new();
    Page.paragraph(&mut html, text);
    fitted(html, limit, question)
}

/// The text of a multiple-choice question.
pub(crate) fn choice_stem(pool: &Pool, question: &Question) -> Result<String, Error> {
    let mut html = String::new();
    Page.stem(&mut html, question, &[&pool.instructions.fixed_scale, &pool.instructions.choose]);
    fitted(html, LONGEST_TEXT, question)
}

/// The general feedback, with its steps merged until it fits.
pub(crate) fn solution(question: &Question) -> Result<String, Error> {
    Page.blocks_within(&question.solution, LONGEST_FEEDBACK).ok_or_else(|| {
        Error::refused(
            format!(
                "the solution of question {} passes Canvas's {LONGEST_FEEDBACK} characters even with its steps merged",
                question.id
            ),
            "set feedback = \"answer\" for its pool, or shorten the wording",
        )
    })
}
