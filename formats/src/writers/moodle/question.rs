//! One Moodle question: cloze for typed answers, multichoice for a choice or ticks.

use super::multichoice::Multichoice;
use super::page::Page;
use super::{cloze, name_text, stored_name};
use crate::grading;
use crate::grading::decimal::trimmed;
use crate::grading::widen;
use crate::shared::names::question_title;
use crate::shared::reduction::Detail;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::{Bank, Error, Item, Pool, Question};

const HTML: (&str, &str) = ("format", "html");

pub(super) fn encode(
    bank: &Bank,
    pool: &Pool,
    _: usize,
    question: &Question,
) -> Result<Item, Error> {
    let name = stored_name(&question_title(pool, question))?;
    let list = Multichoice::of(bank, pool, question)?;
    let typed = list.is_none();
    let mut xml = Xml::default();
    xml.element("question", &[("type", if typed { "cloze" } else { "multichoice" })], |xml| {
        xml.group("name", |xml| name_text(xml, &name));
        if let Some(list) = &list {
            multichoice(xml, pool, list);
        } else {
            let gaps = cloze::gaps(pool, question)?;
            let text = cloze::text(bank, pool, question, |html, i| html.embed(&gaps[i].source));
            html_element(xml, "questiontext", &text);
        }
        html_element(
            xml,
            "generalfeedback",
            &Page.solution(bank, &question.solution, Detail::FULL),
        );
        xml.leaf("penalty", &[], &trimmed(widen(pool.penalty), 7));
        xml.leaf("idnumber", &[], &question.id);
        hint(xml, bank, pool, typed);
        tags(xml, pool);
        Ok::<_, Error>(())
    })?;
    xml.newline();
    Ok(Item::new(question, xml.into_string()))
}

pub(crate) fn tags(xml: &mut Xml, pool: &Pool) {
    xml.group("tags", |xml| {
        pool.tags.iter().for_each(|tag| xml.group("tag", |xml| name_text(xml, tag)));
    });
}

fn multichoice(xml: &mut Xml, pool: &Pool, list: &Multichoice) {
    let single = list.is_single.to_string();
    html_element(xml, "questiontext", &list.stem);
    xml.leaf("defaultgrade", &[], &grading::points(pool.points));
    xml.leaf("single", &[], &single);
    xml.leaf("shuffleanswers", &[], &single);
    xml.leaf("answernumbering", &[], list.numbering());
    xml.leaf("showstandardinstruction", &[], "1");
    for answer in &list.answers {
        xml.element("answer", &[("fraction", &answer.percent()), HTML], |xml| {
            html_text(xml, &answer.text);
            html_element(xml, "feedback", &answer.feedback);
        });
    }
}

pub(crate) fn hint(xml: &mut Xml, bank: &Bank, pool: &Pool, has_boxes: bool) {
    if pool.hint.is_empty() {
        return;
    }
    xml.element("hint", &[HTML], |xml| {
        html_text(xml, &Page.alone(bank, &pool.hint));
        if has_boxes {
            xml.empty("shownumcorrect", &[]);
            xml.empty("clearwrong", &[]);
        }
    });
}

pub(crate) fn html_element(xml: &mut Xml, name: &str, html: &str) {
    xml.element(name, &[HTML], |xml| html_text(xml, html));
}

/// CDATA, because Moodle's parser drops a space between two entities.
fn html_text(xml: &mut Xml, html: &str) {
    xml.group("text", |xml| xml.cdata(html));
}
