//! Formulas as the students of a pool write them: with a decimal comma, and operators in their
//! language.

use nicebank_formats::{Block, Part, Question, Span, Text};

use crate::spec::Pool;

/// The operators that are English words.
const OPERATORS: [&str; 2] = ["rank", "nullity"];

fn with_commas(tex: &str) -> String {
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

fn in_text(text: &mut Text, in_formula: &impl Fn(&str) -> String) {
    let mut changed = Text::default();
    for span in text.spans() {
        match span {
            Span::Math(tex) => changed.push(Span::Math(&in_formula(tex))),
            words => changed.push(words),
        }
    }
    *text = changed;
}

pub(super) fn localise(pool: &Pool, question: &mut Question) {
    if pool.presentation.decimal_comma {
        rewrite(question, &with_commas);
    }
    for english in OPERATORS.into_iter().filter(|&name| pool.phrases.word(name) != name) {
        let mut word = pool.phrases.word(english).to_owned();
        word.retain(char::is_alphanumeric);
        let [from, to] = [english, &word].map(|name| format!(r"\operatorname{{{name}}}"));
        rewrite(question, &|tex| tex.replace(&from, &to));
        for part in &mut question.form {
            if let Part::Grid(grid) = part {
                grid.label.0 = grid.label.0.replace(&from, &to);
                grid.symbol = grid.symbol.replace(english, &word);
            }
        }
    }
}

fn rewrite(question: &mut Question, in_formula: &impl Fn(&str) -> String) {
    let mut texts = vec![&mut question.prompt, &mut question.solution];
    if let Some(open) = &mut question.open {
        open.answer.iter_mut().flatten().for_each(|tex| tex.0 = in_formula(&tex.0));
        texts.extend(std::iter::once(&mut open.prompt).chain(&mut open.texts));
    }
    for part in &mut question.form {
        match part {
            Part::Text(blocks) => texts.push(blocks),
            Part::Ticks(ticks) => {
                ticks.options.iter_mut().for_each(|tick| in_text(&mut tick.text, in_formula))
            }
            Part::Grid(_) | Part::Menu(_) => {}
        }
    }
    for block in texts.into_iter().flatten() {
        match block {
            Block::Paragraph(text) => in_text(text, in_formula),
            Block::Formulas(formulas) => {
                formulas.iter_mut().for_each(|tex| tex.0 = in_formula(&tex.0))
            }
            // Row operations are written in fractions.
            Block::Reduction(_) | Block::Picture(_) => {}
        }
    }
    let options = question.choices.iter_mut().flat_map(|choices| &mut choices.options);
    options.for_each(|option| in_text(&mut option.typeset, in_formula));
}
