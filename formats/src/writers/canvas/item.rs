//! One QTI 1.2 item.

use std::fmt::Write;

use super::page::{self, LONGEST_FEEDBACK, LONGEST_TEXT, Page};
use crate::grading::decimal::{float, trimmed};
use crate::grading::{Wide, spellings, widen};
use crate::shared::form::{self, push_table};
use crate::shared::markup::{Markup, escaped, push_escaped};
use crate::shared::names::question_title;
use crate::{Bank, Cell, Error, Grid, Item, Menu, Number, Part, Pool, Question, Style};

/// How a grid of blanks is laid out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Layout {
    Table,
    /// A labelled line per row. New Quizzes cuts the text at each blank, which may break a table.
    Lines,
}

/// The parts of an item that depend on its type.
#[derive(Default)]
struct Body {
    kind: &'static str,
    text: String,
    responses: String,
    conditions: String,
    feedback: String,
}

pub(super) fn encode(
    bank: &Bank,
    pool: &Pool,
    index: usize,
    question: &Question,
    layout: Layout,
) -> Result<Item, Error> {
    let body = match (pool.style, lone_band(pool, question)) {
        (Style::Choice, _) => choice(pool, question)?,
        (Style::Typed, Some((grid, band))) => numerical(pool, question, grid, band),
        (Style::Typed, None) => blanks(bank, pool, question, layout),
    };
    let solution = page::solution(question)?;
    let mut out = String::with_capacity(4096 + body.responses.len() + 2 * solution.len());
    let title = escaped(&question_title(pool, index));
    let _ = write!(
        out,
        "<item ident=\"{}\" title=\"{title}\">\n<itemmetadata><qtimetadata>",
        question.id
    );
    push_metadata(&mut out, "question_type", body.kind);
    push_metadata(&mut out, "points_possible", &trimmed(widen(pool.points), 2));
    out.push_str("</qtimetadata></itemmetadata>\n<presentation>");
    push_material(&mut out, "text/html", &page::fitted(body.text, LONGEST_TEXT, question)?);
    out.extend(["\n", &body.responses, "</presentation>\n<resprocessing><outcomes>"]);
    out.push_str(
        r#"<decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>"#,
    );
    if !solution.is_empty() {
        push_feedback_condition(&mut out, "<other/>", "general_fb");
    }
    out.extend([&body.conditions, "</resprocessing>\n"]);
    push_feedback(&mut out, "general_fb", &solution);
    out.extend([&body.feedback, "</item>\n"]);
    Ok(Item::new(question, out))
}

/// The only box of a question and its band, if a numerical question can grade it.
///
/// That page rounds an entry to four decimals, and reads a comma only in some locales.
fn lone_band<'a>(pool: &Pool, question: &'a Question) -> Option<(&'a Grid, (Wide, Wide))> {
    let [Part::Grid(grid)] = &question.form[..] else { return None };
    let [Cell::Asked(key)] = grid.cells[..] else { return None };
    let (low, high) = pool.tolerance.float_band(key);
    (!pool.decimal_comma && high - low >= Wide::new(5, 10_000)).then_some((grid, (low, high)))
}

fn numerical(pool: &Pool, question: &Question, grid: &Grid, (low, high): (Wide, Wide)) -> Body {
    let mut body = Body { kind: "numerical_question", ..Body::default() };
    Page.stem(&mut body.text, question, &[&pool.instructions.entry]);
    body.text.push_str("<p>");
    Page.math(&mut body.text, &grid.label.0);
    body.text.push_str("</p>");
    body.responses.push_str(
        "<response_str ident=\"response1\" rcardinality=\"Single\"><render_fib fibtype=\"Decimal\">\
         <response_label ident=\"answer1\"/></render_fib></response_str>\n",
    );
    // A range, since the two importers take a margin from opposite bounds.
    let (low, high) = (float(low), float(high));
    let test = format!(
        "<vargte respident=\"response1\">{low}</vargte><varlte respident=\"response1\">{high}</varlte>"
    );
    push_full_marks(&mut body.conditions, &test);
    body
}

fn choice(pool: &Pool, question: &Question) -> Result<Body, Error> {
    let text = page::choice_stem(pool, question)?;
    let mut body = Body { kind: "multiple_choice_question", text, ..Body::default() };
    let choices = question.options()?;
    let chosen =
        |i: usize| format!("<varequal respident=\"response1\">{}</varequal>", FIRST_LABEL + i);
    body.responses
        .push_str(r#"<response_lid ident="response1" rcardinality="Single"><render_choice>"#);
    for (i, option) in choices.options.iter().enumerate() {
        let html = page::paragraph(&option.typeset, LONGEST_TEXT, question)?;
        push_label(&mut body.responses, FIRST_LABEL + i, "text/html", &html);
        if !option.feedback.is_empty() {
            let ident = format!("{}_fb", FIRST_LABEL + i);
            push_feedback_condition(&mut body.conditions, &chosen(i), &ident);
            push_feedback(
                &mut body.feedback,
                &ident,
                &page::paragraph(&option.feedback, LONGEST_FEEDBACK, question)?,
            );
        }
    }
    body.responses.push_str("</render_choice></response_lid>\n");
    push_full_marks(&mut body.conditions, &chosen(choices.correct));
    Ok(body)
}

/// Canvas reads the idents of answers as numbers.
const FIRST_LABEL: usize = 1001;

fn blanks(bank: &Bank, pool: &Pool, question: &Question, layout: Layout) -> Body {
    let mut body = Body { kind: "fill_in_multiple_blanks_question", ..Body::default() };
    Page.stem(
        &mut body.text,
        question,
        &[&pool.instructions.fixed_scale, &pool.instructions.rounded_entry],
    );
    let share = trimmed(Wide::new(100, question.field_count().max(1) as i128), 2);
    let mut label = FIRST_LABEL;
    let Body { text, responses, conditions, .. } = &mut body;
    let mut blank = |text: &mut String, name: &str, accepted: &[String]| {
        text.extend(["[", name, "]"]);
        // New Quizzes raises an error without the material that repeats the name.
        responses.extend(["<response_lid ident=\"response_", name, "\"><material><mattext>", name]);
        responses.push_str("</mattext></material><render_choice>");
        let _ = write!(
            conditions,
            "<respcondition><conditionvar><varequal respident=\"response_{name}\">{label}</varequal>\
             </conditionvar><setvar varname=\"SCORE\" action=\"Add\">{share}</setvar></respcondition>"
        );
        for spelling in accepted {
            push_label(responses, label, "text/plain", spelling);
            label += 1;
        }
        responses.push_str("</render_choice></response_lid>\n");
    };
    for part in &question.form {
        match part {
            Part::Menu(menu) => {
                // One question cannot mix drop-downs with blanks, so the word is typed.
                text.push_str("<p>");
                Page.text(text, &menu.label);
                text.push(' ');
                blank(text, &menu.name, &typed_options(menu));
                Page.words(
                    text,
                    &format!(" ({} {})", bank.words.type_one_of, menu.options.join(", ")),
                );
                text.push_str("</p>");
            }
            Part::Grid(grid) => {
                let field = |text: &mut String, row: usize, column: usize, key: Number| {
                    let name = format!("{}_r{}c{}", grid.name, row + 1, column + 1);
                    blank(
                        text,
                        &name,
                        &spellings::rounded(key, pool.tolerance, pool.decimal_comma),
                    );
                };
                match layout {
                    Layout::Table => push_table(text, &Page, &form::INLINE, grid, field),
                    Layout::Lines => push_lines(text, bank, grid, field),
                }
            }
        }
    }
    body
}

/// The right word, and the same without its accents unless another option then looks alike.
fn typed_options(menu: &Menu) -> Vec<String> {
    let bare = |word: &str| deunicode::deunicode(word).to_lowercase();
    let word = &menu.options[menu.correct];
    let alike = menu.options.iter().filter(|option| bare(option) == bare(word)).count();
    let extra = (!word.is_ascii() && alike == 1 && !bare(word).is_empty()).then(|| bare(word));
    std::iter::once(word.clone()).chain(extra).collect()
}

fn push_lines(
    out: &mut String,
    bank: &Bank,
    grid: &Grid,
    mut field: impl FnMut(&mut String, usize, usize, Number),
) {
    out.push_str("<p>");
    Page.math(out, &grid.label.0);
    for (row, cells) in grid.rows().enumerate() {
        if !grid.is_single() {
            out.push_str("</p><p>");
            Page.words(out, &format!("{} {}:", bank.words.row, row + 1));
        }
        for (column, cell) in cells.iter().enumerate() {
            let barred = grid.augmented && column + 1 == grid.columns;
            out.push_str(if barred {
                " | "
            } else if column > 0 {
                " , "
            } else {
                " "
            });
            match *cell {
                Cell::Asked(key) => field(out, row, column, key),
                Cell::Printed(value) => out.push_str(&value.to_string()),
            }
        }
    }
    out.push_str("</p>");
}

pub(super) fn push_metadata(out: &mut String, label: &str, entry: &str) {
    out.extend(["<qtimetadatafield><fieldlabel>", label, "</fieldlabel><fieldentry>"]);
    push_escaped(out, entry);
    out.push_str("</fieldentry></qtimetadatafield>");
}

fn push_material(out: &mut String, media: &str, content: &str) {
    out.extend(["<material><mattext texttype=\"", media, "\">"]);
    push_escaped(out, content);
    out.push_str("</mattext></material>");
}

fn push_label(out: &mut String, ident: usize, media: &str, content: &str) {
    out.extend(["<response_label ident=\"", itoa::Buffer::new().format(ident), "\">"]);
    push_material(out, media, content);
    out.push_str("</response_label>");
}

fn push_full_marks(out: &mut String, test: &str) {
    out.extend(["<respcondition continue=\"No\"><conditionvar>", test, "</conditionvar>"]);
    out.push_str(r#"<setvar action="Set" varname="SCORE">100</setvar></respcondition>"#);
}

fn push_feedback_condition(out: &mut String, test: &str, ident: &str) {
    out.extend(["<respcondition continue=\"Yes\"><conditionvar>", test, "</conditionvar>"]);
    out.extend([
        "<displayfeedback feedbacktype=\"Response\" linkrefid=\"",
        ident,
        "\"/></respcondition>",
    ]);
}

fn push_feedback(out: &mut String, ident: &str, html: &str) {
    if !html.is_empty() {
        out.extend(["<itemfeedback ident=\"", ident, "\"><flow_mat>"]);
        push_material(out, "text/html", html);
        out.push_str("</flow_mat></itemfeedback>\n");
    }
}
