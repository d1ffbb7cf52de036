//! Text and blocks as XHTML.

use super::code;
use super::reduction::{Detail, chain};
use super::xml::Xml;
use crate::{Bank, Block, Picture, Pool, Question, Span, Text};

/// Mathematics runs this way in every language.
pub(crate) const LEFT_TO_RIGHT: (&str, &str) = ("dir", "ltr");

const EM_SPACE: char = '\u{2003}';

/// One system's way to set words and formulas in a page.
pub(crate) trait Typeset {
    /// An inline formula.
    fn math(&self, html: &mut Xml, tex: &str);

    /// A formula that stands outside any paragraph.
    fn label(&self, html: &mut Xml, tex: &str) {
        self.math(html, tex);
    }

    /// Literal characters.
    fn words(&self, html: &mut Xml, words: &str) {
        html.text(words);
    }

    /// Literal characters that stand outside any paragraph.
    fn alone_words(&self, html: &mut Xml, words: &str) {
        self.words(html, words);
    }

    /// The elements around a paragraph.
    fn in_paragraph(&self, html: &mut Xml, content: impl FnOnce(&mut Xml)) {
        html.group("p", content);
    }

    /// The elements around a line of one formula, or of several.
    fn in_formula_line(&self, html: &mut Xml, _several: bool, content: impl FnOnce(&mut Xml)) {
        html.element("p", &[LEFT_TO_RIGHT], content);
    }

    /// A picture, or its text where none can be shown.
    fn picture(&self, html: &mut Xml, picture: &Picture) {
        self.paragraph(html, &picture.alternative.as_str().into());
    }

    /// The element that gives paragraphs the bank's language and its direction.
    fn prose(&self, html: &mut Xml, bank: &Bank, content: impl FnOnce(&mut Xml)) {
        html.element("div", &bank.prose(), content);
    }

    /// One paragraph of prose, or nothing.
    fn alone(&self, bank: &Bank, text: &Text) -> String {
        if text.is_empty() {
            return String::new();
        }
        Xml::render(|html| self.prose(html, bank, |html| self.paragraph(html, text)))
    }

    /// The worked solution, or nothing.
    fn solution(&self, bank: &Bank, blocks: &[Block], detail: Detail) -> String {
        Xml::render(|html| self.write_solution(html, bank, blocks, detail))
    }

    fn write_solution(&self, html: &mut Xml, bank: &Bank, blocks: &[Block], detail: Detail) {
        if !blocks.is_empty() {
            self.prose(html, bank, |html| self.blocks(html, blocks, detail));
        }
    }

    /// The text of one part.
    fn part_text(&self, html: &mut Xml, bank: &Bank, blocks: &[Block]) {
        self.write_solution(html, bank, blocks, Detail::FULL);
    }

    /// One formula of such a line.
    fn formula(&self, html: &mut Xml, tex: &str) {
        self.math(html, tex);
        html.text(" ");
    }

    fn text(&self, html: &mut Xml, text: &Text) {
        for span in text.spans() {
            match span {
                Span::Words(words) => self.words(html, words),
                Span::Math(tex) => self.math(html, tex),
            }
        }
    }

    /// A paragraph, unless the text is empty.
    fn paragraph(&self, html: &mut Xml, text: &Text) {
        if !text.is_empty() {
            self.in_paragraph(html, |html| self.text(html, text));
        }
    }

    fn blocks(&self, html: &mut Xml, blocks: &[Block], detail: Detail) {
        for block in blocks {
            match block {
                Block::Paragraph(text) => self.paragraph(html, text),
                Block::Formulas(formulas) => {
                    self.in_formula_line(html, formulas.len() > 1, |html| {
                        for (i, tex) in formulas.iter().enumerate() {
                            if i > 0 && !tex.continues() {
                                html.reference(EM_SPACE);
                            }
                            self.formula(html, &tex.0);
                        }
                    })
                }
                Block::Picture(picture) => self.picture(html, picture),
                Block::Reduction(_) if detail == Detail::Outcome => {}
                Block::Reduction(reduction) => self.in_formula_line(html, true, |html| {
                    chain(reduction, detail, |tex| self.formula(html, tex));
                }),
            }
        }
    }

    /// A line of small print. It has no word, so it suits every language.
    fn code(&self, html: &mut Xml, question: &Question) {
        let code = format!("#{}", code::question_code(&question.id));
        html.group("p", |html| html.group("small", |html| self.alone_words(html, &code)));
    }

    /// The task, the instructions that are not empty, and the question's code.
    fn stem(&self, html: &mut Xml, bank: &Bank, question: &Question, instructions: &[&Text]) {
        self.task(html, bank, [&question.prompt, &[]], instructions);
        self.code(html, question);
    }

    /// The same for a question whose only field the target sets by itself, after that part's text.
    fn lone_stem(&self, html: &mut Xml, bank: &Bank, question: &Question, instructions: &[&Text]) {
        let text = question.lone().map(|(text, _)| text).unwrap_or_default();
        self.task(html, bank, [&question.prompt, text], instructions);
        self.code(html, question);
    }

    /// The same for multiple choice, whose options answer all parts and name statements by number.
    fn choice_stem(
        &self,
        html: &mut Xml,
        (bank, pool): (&Bank, &Pool),
        question: &Question,
        instructions: &[&Text],
    ) {
        let parts = question.without_fields(pool.style);
        self.task(html, bank, [&question.prompt, &parts], instructions);
        self.code(html, question);
    }

    fn task(&self, html: &mut Xml, bank: &Bank, texts: [&[Block]; 2], instructions: &[&Text]) {
        self.prose(html, bank, |html| {
            texts.iter().for_each(|blocks| self.blocks(html, blocks, Detail::FULL));
            instructions.iter().for_each(|text| self.paragraph(html, text));
        });
    }

    /// The blocks in the most detail that takes at most `limit` characters. At worst, lines of
    /// working go too, from the first on. The last two, the answer and its check, never do.
    fn blocks_within(&self, bank: &Bank, blocks: &[Block], limit: usize) -> Option<String> {
        let fitted = |blocks: &[Block], detail| {
            Some(self.solution(bank, blocks, detail)).filter(|html| html.chars().count() <= limit)
        };
        Detail::LEVELS.into_iter().find_map(|detail| fitted(blocks, detail)).or_else(|| {
            let (mut kept, is_line) =
                (blocks.to_vec(), |block: &Block| matches!(block, Block::Formulas(_)));
            (2..blocks.iter().filter(|block| is_line(block)).count()).find_map(|_| {
                kept.remove(kept.iter().position(is_line)?);
                fitted(&kept, Detail::Outcome)
            })
        })
    }
}
