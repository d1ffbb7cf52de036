//! One Moodle question: cloze for typed answers, multichoice for a choice.

use super::page::Page;
use super::{cloze, name_text, stored_name};
use crate::grading::decimal::trimmed;
use crate::grading::widen;
use crate::shared::names::question_title;
use crate::shared::reduction::Detail;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::{Bank, Error, Item, Pool, Question, Style, Text};

const HTML: (&str, &str) = ("format", "html");

pub(super) fn encode(
    bank: &Bank,
    pool: &Pool,
    index: usize,
    question: &Question,
) -> Result<Item, Error> {
    let name = stored_name(&question_title(pool, index))?;
    let typed = pool.style == Style::Typed;
    let mut xml = Xml::default();
    xml.element("question", &[("type", if typed { "cloze" } else { "multichoice" })], |xml| {
        xml.group("name", |xml| name_text(xml, &name));
        if typed {
            html_element(xml, "questiontext", &cloze::text(bank, pool, question)?);
        } else {
            multichoice(xml, pool, question)?;
        }
        let solution = Xml::render(|html| Page.blocks(html, &question.solution, Detail::FULL));
        html_element(xml, "generalfeedback", &solution);
        xml.leaf("penalty", &[], &trimmed(widen(pool.penalty), 7));
        xml.leaf("idnumber", &[], &question.id);
        hint(xml, pool);
        xml.group("tags", |xml| {
            pool.tags.iter().for_each(|tag| xml.group("tag", |xml| name_text(xml, tag)));
        });
        Ok::<_, Error>(())
    })?;
    xml.newline();
    Ok(Item::new(question, xml.into_string()))
}

fn multichoice(xml: &mut Xml, pool: &Pool, question: &Question) -> Result<(), Error> {
    let stem = Xml::render(|html| Page.stem(html, question, &[&pool.instructions.fixed_scale]));
    html_element(xml, "questiontext", &stem);
    xml.leaf("defaultgrade", &[], &trimmed(widen(pool.points), 2));
    xml.leaf("single", &[], "true");
    xml.leaf("shuffleanswers", &[], "true");
    xml.leaf("answernumbering", &[], "abc");
    xml.leaf("showstandardinstruction", &[], "1");
    let choices = question.options()?;
    for (i, option) in choices.options.iter().enumerate() {
        let fraction = if i == choices.correct { "100" } else { "0" };
        xml.element("answer", &[("fraction", fraction), HTML], |xml| {
            html_text(xml, &paragraph(&option.typeset));
            html_element(xml, "feedback", &paragraph(&option.feedback));
        });
    }
    Ok(())
}

fn hint(xml: &mut Xml, pool: &Pool) {
    if pool.hint.is_empty() {
        return;
    }
    xml.element("hint", &[HTML], |xml| {
        html_text(xml, &paragraph(&pool.hint));
        if pool.style == Style::Typed {
            xml.empty("shownumcorrect", &[]);
            xml.empty("clearwrong", &[]);
        }
    });
}

fn paragraph(text: &Text) -> String {
    Xml::render(|html| Page.paragraph(html, text))
}

fn html_element(xml: &mut Xml, name: &str, html: &str) {
    xml.element(name, &[HTML], |xml| html_text(xml, html));
}

/// CDATA, because Moodle's parser drops a space between two entities.
fn html_text(xml: &mut Xml, html: &str) {
    xml.group("text", |xml| xml.cdata(html));
}
