//! The questions that are a list of options: multiple choice, a long menu, and statements to tick.

use super::elements::{
    Body, FIRST_LABEL, HTML, PLAIN, RESPONSE, feedback, feedback_if, full_marks_if, is_label,
    response_label,
};
use super::page::{self, LONGEST_FEEDBACK, LONGEST_TEXT, Page};
use crate::shared::typeset::Typeset;
use crate::shared::xml::{Frame, Xml};
use crate::{Bank, Error, Menu, Pool, Question, Ticks};

/// A question of these options, each in `media`, with nothing yet to score it.
fn listing(text: String, is_single: bool, media: &Frame, options: &[String]) -> Body {
    let (kind, cardinality) = match is_single {
        true => ("multiple_choice_question", "Single"),
        false => ("multiple_answers_question", "Multiple"),
    };
    let mut body = Body { kind, text, ..Body::default() };
    let attributes = [("ident", RESPONSE), ("rcardinality", cardinality)];
    body.responses.element("response_lid", &attributes, |xml| {
        xml.group("render_choice", |xml| {
            for (label, option) in (FIRST_LABEL..).zip(options) {
                response_label(xml, label, media, option);
            }
        });
    });
    body
}

pub(super) fn choice(bank: &Bank, pool: &Pool, question: &Question) -> Result<Body, Error> {
    let choices = question.options()?;
    let options = choices.options.iter();
    let options =
        options.map(|option| page::paragraph(bank, &option.typeset, LONGEST_TEXT, question));
    let options = options.collect::<Result<Vec<_>, _>>()?;
    let mut body = listing(page::choice_stem(bank, pool, question)?, true, &HTML, &options);
    for (label, option) in (FIRST_LABEL..).zip(&choices.options) {
        if !option.feedback.is_empty() {
            let ident = format!("{label}_fb");
            let html = page::paragraph(bank, &option.feedback, LONGEST_FEEDBACK, question)?;
            feedback_if(&mut body.conditions, &ident, |xml| is_label(xml, RESPONSE, label));
            feedback(&mut body.feedback, &ident, &html);
        }
    }
    let correct = FIRST_LABEL + choices.correct;
    full_marks_if(&mut body.conditions, |xml| is_label(xml, RESPONSE, correct));
    Ok(body)
}

/// A menu that is the whole form. Beside blanks, its option would have to be typed.
pub(super) fn menu(bank: &Bank, question: &Question, menu: &Menu) -> Body {
    let text = Xml::render(|html| Page.lone_stem(html, bank, question, &[&menu.label]));
    let mut body = listing(text, true, &PLAIN, &menu.options);
    full_marks_if(&mut body.conditions, |xml| is_label(xml, RESPONSE, FIRST_LABEL + menu.correct));
    body
}

/// The condition only tells the importers which are right. Canvas gives part marks by its own rule.
pub(super) fn ticks(
    bank: &Bank,
    pool: &Pool,
    question: &Question,
    ticks: &Ticks,
) -> Result<Body, Error> {
    pool.refuse_all_or_nothing("Canvas", question)?;
    let text =
        Xml::render(|html| Page.lone_stem(html, bank, question, &[&pool.instructions.entry]));
    let options = ticks.options.iter();
    let options = options.map(|tick| page::paragraph(bank, &tick.text, LONGEST_TEXT, question));
    let mut body = listing(text, false, &HTML, &options.collect::<Result<Vec<_>, _>>()?);
    let [right, cancelling] = ticks.divisors();
    body.note = (cancelling < right).then_some("in Canvas a wrong tick costs only what a right one earns, so ticking all earns something in {}, where most statements can be true");
    let each = |xml: &mut Xml| {
        for (label, tick) in (FIRST_LABEL..).zip(&ticks.options) {
            let is_ticked = |xml: &mut Xml| is_label(xml, RESPONSE, label);
            if tick.right { is_ticked(xml) } else { xml.group("not", is_ticked) }
        }
    };
    full_marks_if(&mut body.conditions, |xml| xml.group("and", each));
    Ok(body)
}
