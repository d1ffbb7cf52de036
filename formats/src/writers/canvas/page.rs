//! HTML as Canvas shows it, and the lengths that it allows.

use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::shared::{mathjax, picture};
use crate::{Bank, Error, Picture, Pool, Question, Text};

/// Canvas replaces a longer question or answer by a notice.
pub(crate) const LONGEST_TEXT: usize = 16_384;
/// Longer feedback imports, but then the question cannot be saved.
pub(crate) const LONGEST_FEEDBACK: usize = 5_120;

/// Where a package keeps its pictures.
pub(super) const PICTURES: &str = "pictures";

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
        // The import decodes entities, so only an invisible character keeps `[x]` from being a blank.
        for (i, piece) in words.split_inclusive('[').enumerate() {
            if i > 0 && piece.starts_with(|c: char| c.is_ascii_alphabetic()) {
                html.reference(mathjax::WORD_JOINER);
            }
            mathjax::words(html, piece);
        }
    }

    /// The import drops `svg` elements and `data:` addresses, so the picture is a file.
    fn picture(&self, html: &mut Xml, own: &Picture) {
        let source = format!("%24IMS-CC-FILEBASE%24/{PICTURES}/{}", picture::file(own).0);
        mathjax::image(html, &source, &Xml::render(|html| self.words(html, &own.alternative)));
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
    let instructions = [&pool.instructions.fixed_scale, &pool.instructions.choose];
    fitted(
        Xml::render(|html| Page.choice_stem(html, (bank, pool), question, &instructions)),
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
