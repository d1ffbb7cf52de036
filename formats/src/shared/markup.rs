//! Text and blocks as XHTML.

use crate::{Block, Question, Reduction, Span, Text};

/// What each byte becomes, padded to one word, with its length in the last byte.
const ESCAPES: [[u8; 8]; 256] = {
    let mut table = [[0; 8]; 256];
    let mut byte = 0;
    while byte < 256 {
        table[byte] = match byte as u8 {
            b'&' => *b"&amp;  \x05",
            b'<' => *b"&lt;   \x04",
            b'>' => *b"&gt;   \x04",
            b'"' => *b"&quot; \x06",
            other => [other, 0, 0, 0, 0, 0, 0, 1],
        };
        byte += 1;
    }
    table
};

/// Appends `text` so that it stays text in XML or HTML, in content or in a quoted attribute.
///
/// A matrix in TeX has an `&` every few bytes, so this goes by table and not by search.
pub(crate) fn push_escaped(out: &mut String, text: &str) {
    if text.len() < 16 && !text.contains(['&', '<', '>', '"']) {
        return out.push_str(text);
    }
    const PIECE: usize = 85;
    // Room for a piece of nothing but quotes. The mask only spares a bounds check.
    const MASK: usize = 511;
    let mut buffer = [0; MASK + 9];
    let mut rest = text;
    while !rest.is_empty() {
        let end = (0..=PIECE.min(rest.len())).rfind(|&end| rest.is_char_boundary(end)).unwrap_or(0);
        let mut length = 0_usize;
        for byte in rest[..end].bytes() {
            let escape = &ESCAPES[usize::from(byte)];
            buffer[length & MASK..][..8].copy_from_slice(escape);
            length = length.wrapping_add(usize::from(escape[7]));
        }
        out.push_str(std::str::from_utf8(&buffer[..length]).unwrap_or_default());
        rest = &rest[end..];
    }
}

/// [`push_escaped`] into a new string.
pub(crate) fn escaped(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    push_escaped(&mut out, text);
    out
}

/// How much of a [`Reduction`] is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    /// Every operation, and the matrix after every so many stages and after the last.
    Every(usize),
    /// The first and the last matrix.
    Ends,
    /// No matrix: the sentences before and after say what is reduced and what comes of it.
    Outcome,
}

impl Detail {
    pub(crate) const FULL: Detail = Detail::Every(1);

    /// From the longest to the shortest.
    pub(crate) const LEVELS: [Detail; 6] = [
        Detail::FULL,
        Detail::Every(2),
        Detail::Every(3),
        Detail::Every(usize::MAX),
        Detail::Ends,
        Detail::Outcome,
    ];
}

/// The formulas of a reduction: its first matrix, then each arrow with the matrix it leads to.
pub(crate) fn chain(reduction: &Reduction, detail: Detail, mut formula: impl FnMut(&str)) {
    formula(&reduction.start.0);
    let stride = if let Detail::Every(stride) = detail { stride } else { usize::MAX };
    let mut tex = String::with_capacity(256);
    for merged in reduction.stages.chunks(stride) {
        tex.clear();
        if detail == Detail::Ends {
            tex.push_str(r"\to\cdots\to");
        } else {
            tex.push_str(r"\xrightarrow{\substack{");
            for (i, operation) in merged.iter().flat_map(|stage| &stage.operations).enumerate() {
                tex.push_str(if i == 0 { "" } else { r"\\" });
                tex.push_str(&operation.0);
            }
            tex.push_str("}}");
        }
        tex.extend(merged.last().map(|stage| stage.result.0.as_str()));
        formula(&tex);
    }
}

/// One system's way to set words and formulas in a page.
pub(crate) trait Markup {
    /// Appends an inline formula.
    fn math(&self, out: &mut String, tex: &str);

    /// Appends a formula that stands outside any paragraph.
    fn label(&self, out: &mut String, tex: &str) {
        self.math(out, tex);
    }

    /// Appends literal characters.
    fn words(&self, out: &mut String, words: &str) {
        push_escaped(out, words);
    }

    /// The tags around a paragraph.
    fn paragraph_tags(&self) -> (&'static str, &'static str) {
        ("<p>", "</p>")
    }

    /// The tags around a line of one formula, or of several.
    fn formula_line(&self, _several: bool) -> (&'static str, &'static str) {
        ("<p>", "</p>")
    }

    /// Appends one formula of such a line.
    fn formula(&self, out: &mut String, tex: &str) {
        self.math(out, tex);
        out.push(' ');
    }

    fn text(&self, out: &mut String, text: &Text) {
        for span in text.spans() {
            match span {
                Span::Words(words) => self.words(out, words),
                Span::Math(tex) => self.math(out, tex),
            }
        }
    }

    /// Appends a paragraph, unless the text is empty.
    fn paragraph(&self, out: &mut String, text: &Text) {
        if !text.is_empty() {
            let (open, close) = self.paragraph_tags();
            out.push_str(open);
            self.text(out, text);
            out.push_str(close);
        }
    }

    fn blocks(&self, out: &mut String, blocks: &[Block], detail: Detail) {
        for block in blocks {
            match block {
                Block::Paragraph(text) => self.paragraph(out, text),
                Block::Formulas(formulas) => {
                    let (open, close) = self.formula_line(formulas.len() > 1);
                    out.push_str(open);
                    for (i, tex) in formulas.iter().enumerate() {
                        out.push_str(if i == 0 || tex.continues() { "" } else { "&#8195;" });
                        self.formula(out, &tex.0);
                    }
                    out.push_str(close);
                }
                Block::Reduction(_) if detail == Detail::Outcome => {}
                Block::Reduction(reduction) => {
                    let (open, close) = self.formula_line(true);
                    out.push_str(open);
                    chain(reduction, detail, |tex| self.formula(out, tex));
                    out.push_str(close);
                }
            }
        }
    }

    /// The task, and then the instructions that are not empty.
    fn stem(&self, out: &mut String, question: &Question, instructions: &[&Text]) {
        self.blocks(out, &question.prompt, Detail::FULL);
        instructions.iter().for_each(|text| self.paragraph(out, text));
    }

    /// The blocks in the most detail that takes at most `limit` characters.
    fn blocks_within(&self, blocks: &[Block], limit: usize) -> Option<String> {
        Detail::LEVELS.into_iter().find_map(|detail| {
            let mut out = String::new();
            self.blocks(&mut out, blocks, detail);
            (out.chars().count() <= limit).then_some(out)
        })
    }
}
