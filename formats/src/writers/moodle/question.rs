//! One Moodle question: cloze for typed answers, multichoice for a choice or ticks.

use std::sync::LazyLock;

use super::cloze::Cloze;
use super::multichoice::Multichoice;
use super::page::Page;
use super::{name_text, stored_name};
use crate::grading;
use crate::grading::decimal::trimmed;
use crate::grading::widen;
use crate::shared::names::question_title;
use crate::shared::reduction::Detail;
use crate::shared::typeset::Typeset;
use crate::shared::xml::{Frame, Xml};
use crate::{Bank, Encoder, Error, Item, Pool, Question};

const HTML: (&str, &str) = ("format", "html");

pub(super) fn encoder<'a>(bank: &'a Bank, pool: &'a Pool) -> Encoder<'a> {
    let endings = [false, true].map(|typed| Xml::render(|xml| ending(xml, bank, pool, typed)));
    let cloze = Cloze::new(bank, pool);
    Box::new(move |_, question| encode(&cloze, &endings, question))
}

/// `endings` has the [`ending`] of a question without boxes, and of one with them.
fn encode(cloze: &Cloze<'_>, endings: &[String; 2], question: &Question) -> Result<Item, Error> {
    let Cloze { bank, pool, .. } = *cloze;
    let name = stored_name(&question_title(pool, question))?;
    let list = Multichoice::of(bank, pool, question)?;
    let typed = list.is_none();
    let mut xml = Xml::default();
    xml.element("question", &[("type", if typed { "cloze" } else { "multichoice" })], |xml| {
        xml.group("name", |xml| name_text(xml, &name));
        if let Some(list) = &list {
            multichoice(xml, pool, list);
        } else {
            let gaps = cloze.gaps(question)?;
            written_element(xml, "questiontext", |html| {
                cloze.text(html, question, |html, i| html.embed(&gaps[i].source));
            });
        }
        written_element(xml, "generalfeedback", |html| {
            Page.write_solution(html, bank, &question.solution, Detail::FULL);
        });
        xml.leaf("idnumber", &[], &question.id);
        xml.embed(&endings[usize::from(typed)]);
        Ok::<_, Error>(())
    })?;
    xml.newline();
    Ok(Item::new(question, xml.into_string()))
}

/// What is the same for every question of a pool.
fn ending(xml: &mut Xml, bank: &Bank, pool: &Pool, has_boxes: bool) {
    xml.leaf("penalty", &[], &trimmed(widen(pool.penalty), 7));
    hint(xml, bank, pool, has_boxes);
    tags(xml, pool);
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

/// [`html_element`] for HTML that is yet to be written, which saves a copy of most of the file.
fn written_element(xml: &mut Xml, name: &str, content: impl FnOnce(&mut Xml)) {
    static TEXT: LazyLock<Frame> = LazyLock::new(|| Frame::element("text", &[]));
    xml.element(name, &[HTML], |xml| xml.framed(&TEXT, |xml| xml.markup_as_cdata(content)));
}
