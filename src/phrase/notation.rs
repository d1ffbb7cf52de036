//! Decimals with a comma, for a pool whose students write them so.

use nicebank_formats::{Block, Question, Span, Text};

fn in_formula(tex: &str) -> String {
    let bytes = tex.as_bytes();
    let is_digit =
        |at: Option<usize>| at.and_then(|at| bytes.get(at)).is_some_and(u8::is_ascii_digit);
    let mut out = String::with_capacity(tex.len());
    for (at, c) in tex.char_indices() {
        // The braces keep TeX from putting a space after it.
        if c == '.' && is_digit(at.checked_sub(1)) && is_digit(Some(at + 1)) {
            out.push_str("{,}")
        } else {
            out.push(c)
        }
    }
    out
}

fn in_text(text: &mut Text) {
    let mut changed = Text::default();
    for span in text.spans() {
        match span {
            Span::Math(tex) => changed.push(Span::Math(&in_formula(tex))),
            words => changed.push(words),
        }
    }
    *text = changed;
}

pub(super) fn write_commas(question: &mut Question) {
    for block in question.prompt.iter_mut().chain(&mut question.solution) {
        match block {
            Block::Paragraph(text) => in_text(text),
            Block::Formulas(formulas) => {
                formulas.iter_mut().for_each(|tex| tex.0 = in_formula(&tex.0))
            }
            // Row operations are written in fractions.
            Block::Reduction(_) => {}
        }
    }
    let options = question.choices.iter_mut().flat_map(|choices| &mut choices.options);
    options.for_each(|option| in_text(&mut option.typeset));
}
