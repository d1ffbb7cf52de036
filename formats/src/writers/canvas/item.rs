//! One QTI 1.2 item.

use super::blanks::{self, Layout};
use super::elements::{
    Body, HTML, RESPONSE, feedback, feedback_if, full_marks_if, material, metadata,
};
use super::options;
use super::page::{self, LONGEST_TEXT, Page};
use crate::grading;
use crate::grading::Wide;
use crate::grading::decimal::float;
use crate::shared::names::question_title;
use crate::shared::typeset::{LEFT_TO_RIGHT, Typeset};
use crate::shared::xml::{Attributes, Xml};
use crate::{Bank, Cell, Error, Grid, Item, Part, Pool, Question, Quiz, Style};

const SINGLE_RESPONSE: Attributes<'static> = &[("ident", RESPONSE), ("rcardinality", "Single")];
const SCORE: Attributes<'static> =
    &[("maxvalue", "100"), ("minvalue", "0"), ("varname", "SCORE"), ("vartype", "Decimal")];
const GENERAL_FEEDBACK: &str = "general_fb";

/// The body is what the `item` element holds. The extras are its title and, for a quiz of New
/// Quizzes that withholds its keys, the same without the solution.
pub(super) fn encode(
    bank: &Bank,
    pool: &Pool,
    question: &Question,
    layout: Layout,
) -> Result<Item, Error> {
    let mut body = match (question.lone().map(|(_, part)| part), lone_band(pool, question)) {
        _ if pool.style == Style::Choice => options::choice(bank, pool, question)?,
        (Some(Part::Ticks(ticks)), _) => options::ticks(bank, pool, question, ticks)?,
        // Yes or no is quickly typed, and a phrase is not.
        (Some(Part::Menu(menu)), _) if menu.options.len() > 2 || question.has_parts() => {
            options::menu(bank, question, menu)
        }
        (_, Some((grid, band))) => numerical(bank, pool, question, grid, band),
        (_, None) => {
            pool.refuse_all_or_nothing("Canvas", question)?;
            blanks::body(bank, pool, question, layout)
        }
    };
    let solution = page::solution(bank, question)?;
    let text = page::fitted(std::mem::take(&mut body.text), LONGEST_TEXT, question)?;
    let content = |solution: &str| Xml::render(|xml| write(xml, pool, &body, &text, solution));
    let mut item = Item::packed(question, content(&solution));
    item.remark = body.note;
    item.extras.push(question_title(pool, question));
    if layout == Layout::Lines && bank.quizzes.iter().any(Quiz::withholds) {
        item.extras.push(content(""));
    }
    Ok(item)
}

fn write(xml: &mut Xml, pool: &Pool, body: &Body, text: &str, solution: &str) {
    xml.group("itemmetadata", |xml| {
        metadata(
            xml,
            &[("question_type", body.kind), ("points_possible", &grading::points(pool.points))],
        );
    });
    xml.group("presentation", |xml| {
        xml.line(|xml| material(xml, &HTML, text));
        xml.append(&body.responses);
    });
    xml.group("resprocessing", |xml| {
        xml.group("outcomes", |xml| xml.empty("decvar", SCORE));
        if !solution.is_empty() {
            feedback_if(xml, GENERAL_FEEDBACK, |xml| xml.empty("other", &[]));
        }
        xml.append(&body.conditions);
    });
    if !solution.is_empty() {
        feedback(xml, GENERAL_FEEDBACK, solution);
    }
    xml.append(&body.feedback);
}

/// The only box of a question and its band, if a numerical question can grade it.
///
/// That page rounds an entry to four decimals, and reads a comma only in some locales.
fn lone_band<'a>(pool: &Pool, question: &'a Question) -> Option<(&'a Grid, (Wide, Wide))> {
    let (_, Part::Grid(grid)) = question.lone()? else { return None };
    let [Cell::Asked(key)] = grid.cells[..] else { return None };
    let (low, high) = pool.tolerance.float_band(key);
    (!pool.decimal_comma && high - low >= Wide::new(5, 10_000)).then_some((grid, (low, high)))
}

fn numerical(
    bank: &Bank,
    pool: &Pool,
    question: &Question,
    grid: &Grid,
    (low, high): (Wide, Wide),
) -> Body {
    let text = Xml::render(|html| {
        Page.lone_stem(html, bank, question, &[&pool.instructions.entry]);
        html.element("p", &[LEFT_TO_RIGHT], |html| Page.math(html, &grid.label.0));
    });
    let mut body = Body { kind: "numerical_question", text, ..Body::default() };
    body.responses.element("response_str", SINGLE_RESPONSE, |xml| {
        xml.element("render_fib", &[("fibtype", "Decimal")], |xml| {
            xml.empty("response_label", &[("ident", "answer1")]);
        });
    });
    // A range, since the two importers take a margin from opposite bounds.
    full_marks_if(&mut body.conditions, |xml| {
        xml.leaf("vargte", &[("respident", RESPONSE)], &float(low));
        xml.leaf("varlte", &[("respident", RESPONSE)], &float(high));
    });
    body
}
