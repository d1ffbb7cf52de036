//! One Moodle question: cloze for typed answers, multichoice for a choice.

use std::fmt::Write;

use super::{field, push_name, stored_name};
use crate::grading::decimal::trimmed;
use crate::grading::widen;
use crate::shared::form::{self, push_box_name, push_table};
use crate::shared::markup::{Detail, Markup};
use crate::shared::mathjax::{push_formula, push_words};
use crate::shared::names::question_title;
use crate::{Bank, Error, Item, Part, Pool, Question, Style};

/// All text sits in `nolink` spans. Otherwise an activity called "Rank" becomes a link inside
/// a formula, and `(n)` becomes an emoticon.
struct Page;

impl Markup for Page {
    fn math(&self, out: &mut String, tex: &str) {
        if tex.bytes().fold(false, |any, byte| any | (byte == b':')) {
            // Only a user's formula has a colon, and `{1:SA:x}` in it would become a field.
            push_formula(out, &tex.replace(':', "{:}"));
        } else {
            push_formula(out, tex);
        }
    }

    fn label(&self, out: &mut String, tex: &str) {
        out.push_str(r#"<span class="nolink">"#);
        self.math(out, tex);
        out.push_str("</span>");
    }

    fn words(&self, out: &mut String, words: &str) {
        push_words(out, words);
    }

    fn paragraph_tags(&self) -> (&'static str, &'static str) {
        (r#"<p><span class="nolink">"#, "</span></p>")
    }

    fn formula_line(&self, several: bool) -> (&'static str, &'static str) {
        let open = if several {
            // Without the gap, matrices on successive lines touch.
            r#"<p class="table-responsive position-relative py-1"><span class="nolink" style="display:flex;flex-wrap:wrap;align-items:center;gap:.6em .3em">"#
        } else {
            r#"<p class="table-responsive position-relative py-1"><span class="nolink">"#
        };
        (open, "</span></p>")
    }
}

/// Appends an element of HTML. The HTML escapes every `>` in its text, so it cannot end the CDATA.
fn html_element<T>(out: &mut String, name: &str, content: impl FnOnce(&mut String) -> T) -> T {
    out.extend(["<", name, " format=\"html\"><text><![CDATA["]);
    let result = content(out);
    out.extend(["]]></text></", name, ">"]);
    result
}

pub(super) fn encode(
    bank: &Bank,
    pool: &Pool,
    index: usize,
    question: &Question,
) -> Result<Item, Error> {
    let mut out = String::with_capacity(6144);
    let typed = pool.style == Style::Typed;
    out.extend([
        "<question type=\"",
        if typed { "cloze" } else { "multichoice" },
        "\"><name><text>",
    ]);
    push_name(&mut out, &stored_name(&question_title(pool, index))?);
    out.push_str("</text></name>");
    if typed {
        html_element(&mut out, "questiontext", |out| push_cloze(out, bank, pool, question))?;
    } else {
        push_choices(&mut out, pool, question)?;
    }
    html_element(&mut out, "generalfeedback", |out| {
        Page.blocks(out, &question.solution, Detail::FULL)
    });
    out.extend(["<penalty>", &trimmed(widen(pool.penalty), 7), "</penalty>"]);
    out.extend(["<idnumber>", &question.id, "</idnumber>"]);
    if !pool.hint.is_empty() {
        out.push_str("<hint format=\"html\"><text><![CDATA[");
        Page.paragraph(&mut out, &pool.hint);
        out.extend([
            "]]></text>",
            if typed { "<shownumcorrect/><clearwrong/>" } else { "" },
            "</hint>",
        ]);
    }
    out.push_str("<tags>");
    pool.tags.iter().for_each(|tag| out.extend(["<tag><text>", tag, "</text></tag>"]));
    out.push_str("</tags></question>\n");
    Ok(Item::new(question, out))
}

fn push_cloze(
    out: &mut String,
    bank: &Bank,
    pool: &Pool,
    question: &Question,
) -> Result<(), Error> {
    Page.stem(out, question, &[&pool.instructions.fixed_scale, pool.entry_instruction()]);
    let [row_word, column_word] = [&bank.words.row, &bank.words.column].map(|word| {
        let mut html = String::new();
        push_words(&mut html, word);
        html
    });
    let mut outcome = Ok(());
    for part in &question.form {
        match part {
            Part::Menu(menu) => {
                out.push_str(r#"<p><span class="nolink">"#);
                Page.text(out, &menu.label);
                out.push_str("</span> ");
                field::push_menu(out, menu);
                out.push_str("</p>");
            }
            Part::Grid(grid) => {
                // Being positioned, it also clips the hidden labels of a grid that scrolls.
                out.push_str(r#"<div class="table-responsive d-inline-block w-auto mw-100 position-relative align-middle mb-2">"#);
                // Narrowed boxes let three columns fit a phone.
                let label = match grid.columns {
                    1 => r#"<label class="m-0">"#,
                    2 => r#"<label class="d-inline-block m-0" style="max-width:28vw">"#,
                    _ => r#"<label class="d-inline-block m-0" style="max-width:18vw">"#,
                };
                push_table(out, &Page, &form::INLINE, grid, |out, row, column, key| {
                    out.extend([label, r#"<span class="accesshide">"#]);
                    push_box_name(out, (&row_word, &column_word), grid, (row, column));
                    out.push_str("</span>");
                    if outcome.is_ok() {
                        outcome = field::push_box(out, pool, key);
                    }
                    out.push_str("</label>");
                });
                out.push_str("</div> ");
            }
        }
    }
    outcome
}

fn push_choices(out: &mut String, pool: &Pool, question: &Question) -> Result<(), Error> {
    html_element(out, "questiontext", |out| {
        Page.stem(out, question, &[&pool.instructions.fixed_scale])
    });
    let _ = write!(
        out,
        "<defaultgrade>{}</defaultgrade><single>true</single><shuffleanswers>true</shuffleanswers>\
         <answernumbering>abc</answernumbering><showstandardinstruction>1</showstandardinstruction>",
        trimmed(widen(pool.points), 2)
    );
    let choices = question.options()?;
    for (i, option) in choices.options.iter().enumerate() {
        let fraction = if i == choices.correct { "100" } else { "0" };
        out.extend(["<answer fraction=\"", fraction, "\" format=\"html\"><text><![CDATA["]);
        Page.paragraph(out, &option.typeset);
        out.push_str("]]></text>");
        html_element(out, "feedback", |out| Page.paragraph(out, &option.feedback));
        out.push_str("</answer>");
    }
    Ok(())
}
