//! One question of the preview, with what its script needs to grade it.

use std::fmt::Write;

use crate::grading::spellings;
use crate::shared::form::{self, box_name, push_table};
use crate::shared::markup::{Detail, Markup, escaped};
use crate::shared::mathml::MathMl;
use crate::{Bank, Error, Number, Part, Pool, Question, Style};

pub(super) fn render(bank: &Bank, pool: &Pool, question: &Question) -> Result<String, Error> {
    let mut out = format!("<div lang=\"{}\">", bank.language);
    let instructions = &pool.instructions;
    if pool.style == Style::Choice {
        MathMl.stem(&mut out, question, &[&instructions.fixed_scale]);
        push_choices(&mut out, pool, question)?;
    } else {
        MathMl.stem(&mut out, question, &[&instructions.fixed_scale, pool.entry_instruction()]);
        question.form.iter().for_each(|part| push_part(&mut out, bank, pool, part));
    }
    out.push_str("</div><p class=\"actions\"><button>Check</button> <output></output></p>");
    if !question.solution.is_empty() {
        let _ = write!(out, "<details><summary>Solution</summary><div lang=\"{}\">", bank.language);
        MathMl.blocks(&mut out, &question.solution, Detail::FULL);
        out.push_str("</div></details>");
    }
    Ok(out)
}

fn push_choices(out: &mut String, pool: &Pool, question: &Question) -> Result<(), Error> {
    let choices = question.options()?;
    let _ = write!(out, "<fieldset data-key=\"{}\"><legend>", choices.correct);
    MathMl.text(out, &pool.instructions.choose);
    out.push_str("</legend>");
    for (i, option) in choices.options.iter().enumerate() {
        let _ = write!(
            out,
            "<label><input type=\"radio\" name=\"choice\" value=\"{i}\"><span class=\"formulas\">"
        );
        MathMl.text(out, &option.typeset);
        out.push_str("</span></label><div class=\"mistake\" hidden>");
        MathMl.paragraph(out, &option.feedback);
        out.push_str("</div>");
    }
    out.push_str("</fieldset>");
    Ok(())
}

fn push_part(out: &mut String, bank: &Bank, pool: &Pool, part: &Part) {
    match part {
        Part::Menu(menu) => {
            out.push_str("<p><label>");
            MathMl.text(out, &menu.label);
            let _ =
                write!(out, " <select data-key=\"{}\"><option value=\"\"></option>", menu.correct);
            for (i, option) in menu.options.iter().enumerate() {
                let _ = write!(out, "<option value=\"{i}\">{}</option>", escaped(option));
            }
            out.push_str("</select></label></p>");
        }
        Part::Grid(grid) => {
            out.push_str("<div class=\"part\">");
            push_table(out, &MathMl, &form::CLASSES, grid, |out, row, column, key| {
                push_box(out, pool, &box_name(&bank.words, grid, (row, column)), key);
            });
            out.push_str("</div>");
        }
    }
}

fn push_box(out: &mut String, pool: &Pool, name: &str, key: Number) {
    let accepted = spellings::rounded(key, pool.tolerance, pool.decimal_comma).join("|");
    let _ = write!(
        out,
        "<input type=\"text\" autocomplete=\"off\" autocapitalize=\"off\" aria-label=\"{}\" data-key=\"{accepted}\"",
        escaped(name)
    );
    if !pool.compares_text() {
        let (low, high) = pool.tolerance.band(key);
        let _ = write!(
            out,
            " data-band=\"{} {} {} {}\"",
            low.numer(),
            low.denom(),
            high.numer(),
            high.denom()
        );
    }
    out.push('>');
}
