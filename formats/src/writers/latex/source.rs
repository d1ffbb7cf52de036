//! Words, formulas and the pieces of a question as LaTeX. Every formula passes the guard.

use std::fmt::Write;

use super::symbols::{self, escaped};
use super::{guard, picture};
use crate::shared::paper::{Marker, Piece};
use crate::shared::reduction::{Detail, chain};
use crate::{Block, Error, Span, Tex, Text};

#[derive(Default)]
pub(super) struct Source {
    out: String,
    /// What is wrong with the first formula that the guard refused.
    flaw: Option<String>,
}

impl Source {
    /// `owner` names what the text belongs to.
    pub(super) fn finish(self, owner: &str) -> Result<String, Error> {
        match self.flaw {
            None => Ok(self.out),
            Some(flaw) => Err(Error::refused(
                format!(
                    "a formula of {owner} has {flaw}, which the latex format does not pass on to TeX"
                ),
                "write it with the usual commands of mathematics, or use the format print",
            )),
        }
    }

    fn math(&mut self, [before, after]: [&str; 2], tex: &str) {
        self.flaw = self.flaw.take().or_else(|| guard::flaw(tex));
        self.out.extend([before, &symbols::formula(tex), after]);
    }

    fn formula(&mut self, tex: &str) {
        self.math(["\\formula{", "}%\n"], tex);
    }

    fn formulas(&mut self, formulas: &[Tex]) {
        for (i, tex) in formulas.iter().enumerate() {
            self.out.push_str(if i == 0 || tex.continues() { "" } else { "\\quad" });
            self.formula(&tex.0);
        }
        self.out.push('\n');
    }

    fn text(&mut self, text: &Text) {
        for span in text.spans() {
            match span {
                Span::Words(words) => self.out.push_str(&escaped(words)),
                Span::Math(tex) => self.math(["\\(", "\\)"], tex),
            }
        }
    }

    pub(super) fn paragraph(&mut self, text: &Text) {
        self.text(text);
        self.out.push_str("\n\n");
    }

    pub(super) fn blocks(&mut self, blocks: &[Block]) {
        for block in blocks {
            match block {
                Block::Paragraph(words) => self.paragraph(words),
                Block::Formulas(formulas) => self.formulas(formulas),
                Block::Picture(own) => picture::draw(&mut self.out, own),
                Block::Reduction(reduction) => {
                    chain(reduction, Detail::FULL, |tex| self.formula(tex));
                    self.out.push('\n');
                }
            }
        }
    }

    pub(super) fn piece(&mut self, piece: Piece) {
        match piece {
            Piece::Blocks(blocks) => self.blocks(&blocks),
            Piece::Options(label, marker, options) => self.options(&label, marker, &options),
            Piece::Room(centimetres) => self.out += &format!("\\vspace{{{centimetres}cm}}\n\n"),
            Piece::Answer(formulas) => {
                self.out.push_str("\\answer\n");
                self.formulas(&formulas);
            }
            Piece::Remark(text) => {
                self.out.push_str("{\\small\\itshape ");
                self.text(&text);
                self.out.push_str("\\par}\n\n");
            }
        }
    }

    fn options(&mut self, label: &Text, marker: Marker, options: &[(Text, bool)]) {
        self.text(label);
        let is_key = options.iter().any(|(_, is_picked)| *is_picked);
        for (letter, (text, is_picked)) in ('A'..).zip(options) {
            let square = if *is_picked { r"\(\boxtimes\)" } else { r"\(\square\)" };
            let _ = match marker {
                Marker::Letter if is_key && !is_picked => continue,
                Marker::Letter => write!(self.out, "\n\n\\textbf{{({letter})}} "),
                Marker::InLine => write!(self.out, "\\quad{square}~"),
                Marker::Square => write!(self.out, "\n\n{square}~"),
            };
            self.text(text);
        }
        self.out.push_str("\n\n");
    }
}
