//! One question as LaTeX: to be answered, with its key, and with its solution.

use std::fmt::Write;

use super::symbols::{self, escaped};
use crate::shared::filled;
use crate::shared::reduction::{Detail, chain};
use crate::{Block, Error, Part, Pool, Question, Span, Style, Text, Tolerance};

pub(super) fn text(text: &Text) -> String {
    let span = |span| match span {
        Span::Words(words) => escaped(words),
        Span::Math(tex) => format!("\\({}\\)", symbols::formula(tex)),
    };
    text.spans().map(span).collect()
}

fn push_formula(out: &mut String, tex: &str) {
    let _ = writeln!(out, "\\formula{{{tex}}}%");
}

pub(super) fn blocks(blocks: &[Block]) -> String {
    let mut out = String::new();
    for block in blocks {
        match block {
            Block::Paragraph(words) => out.extend([&text(words), "\n"]),
            Block::Formulas(formulas) => {
                for (i, tex) in formulas.iter().enumerate() {
                    out.push_str(if i == 0 || tex.continues() { "" } else { "\\quad" });
                    push_formula(&mut out, &tex.0);
                }
                out.push('\n');
            }
            Block::Picture(picture) => out.extend([&escaped(&picture.alternative), "\n"]),
            Block::Reduction(reduction) => {
                chain(reduction, Detail::FULL, |tex| push_formula(&mut out, tex))
            }
        }
        out.push('\n');
    }
    out
}

fn square(is_ticked: bool) -> &'static str {
    if is_ticked { r"\(\boxtimes\)" } else { r"\(\square\)" }
}

/// The task, and the form to fill in or, if `solved`, the form filled in.
pub(super) fn sheet(pool: &Pool, question: &Question, solved: bool) -> Result<String, Error> {
    let mut out = blocks(&question.prompt);
    let instructions = &pool.instructions;
    let mut paragraph = |words: &Text| out.extend([&text(words), "\n\n"]);
    paragraph(&instructions.fixed_scale);
    if pool.style == Style::Choice {
        paragraph(&instructions.choose);
        let choices = question.options()?;
        for (i, (letter, option)) in ('A'..).zip(&choices.options).enumerate() {
            if !solved || i == choices.correct {
                let _ = write!(out, "\\textbf{{({letter})}} {}\n\n", text(&option.typeset));
            }
        }
        return Ok(out);
    }
    // On paper a fraction needs no instruction, but a rounding and the cost of a tick do.
    if pool.tolerance != Tolerance::Exact || question.ticks().is_some() {
        paragraph(&instructions.entry);
    }
    if !solved && question.ticks().is_none() {
        let _ = writeln!(out, "\\vspace{{{}cm}}", pool.working_space);
    }
    for part in &question.form {
        match part {
            Part::Text(own) => out.extend(["\n", &blocks(own)]),
            Part::Menu(menu) => {
                out.push_str(&text(&menu.label));
                let gap = if menu.options.len() > 3 { "\n\n" } else { r"\quad" };
                for (i, option) in menu.options.iter().enumerate() {
                    let mark = square(solved && i == menu.correct);
                    let _ = write!(out, "{gap}{mark}~{}", escaped(option));
                }
                out.push_str("\n\n");
            }
            Part::Ticks(ticks) => {
                for tick in &ticks.options {
                    let _ =
                        write!(out, "{}~{}\n\n", square(solved && tick.right), text(&tick.text));
                }
            }
            Part::Grid(part) => {
                let tex = filled::formula(part, |key| {
                    if solved { filled::key(pool.tolerance, key) } else { r"\blank".into() }
                });
                push_formula(&mut out, &tex);
                out.push_str("\\quad\n");
            }
        }
    }
    Ok(out + "\n")
}
