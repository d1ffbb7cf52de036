//! One question as a backup holds it. Each box of a cloze question is a question of its own.

use super::{NULL, category_id, inert, record};
use crate::grading::decimal::trimmed;
use crate::grading::{points, widen};
use crate::shared::names::{ident, question_title};
use crate::shared::reduction::Detail;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::writers::moodle::cloze::Cloze;
use crate::writers::moodle::field::{Gap, Kind};
use crate::writers::moodle::multichoice::{Answer, Multichoice};
use crate::writers::moodle::{Page, stored_name};
use crate::{Bank, Encoder, Error, Item, Number, Pool, Question};

/// Room in the ids for the boxes of a question, and for the questions of a pool. All other ids may
/// repeat, which makes the file smaller.
const BOXES: usize = 200;
const QUESTIONS: usize = 10_000;

/// What every sort of question has.
#[derive(Clone, Copy)]
struct Common<'a> {
    category: &'a str,
    id: usize,
    parent: usize,
    idnumber: &'a str,
    name: &'a str,
    text: &'a str,
    solution: &'a str,
    mark: &'a str,
    penalty: &'a str,
    qtype: &'a str,
    stamp: &'a str,
}

impl Common<'_> {
    fn write(self, xml: &mut Xml, own: impl FnOnce(&mut Xml), more: impl FnOnce(&mut Xml)) {
        let (parent, text, solution) =
            (self.parent.to_string(), inert(self.text), inert(self.solution));
        // With a null author, a second restore would not recognise the question.
        let columns = [
            ("parent", &*parent),
            ("name", self.name),
            ("questiontext", &text),
            ("questiontextformat", "1"),
            ("generalfeedback", &solution),
            ("generalfeedbackformat", "1"),
            ("defaultmark", self.mark),
            ("penalty", self.penalty),
            ("qtype", self.qtype),
            ("length", "1"),
            ("stamp", self.stamp),
            ("timecreated", "0"),
            ("timemodified", "0"),
            ("createdby", "0"),
            ("modifiedby", "0"),
        ];
        let question = |xml: &mut Xml| {
            record(xml, "question", &self.id.to_string(), &columns, |xml| {
                xml.group(&format!("plugin_qtype_{}_question", self.qtype), own);
                more(xml);
            });
        };
        let entry =
            [("questioncategoryid", self.category), ("idnumber", self.idnumber), ("ownerid", NULL)];
        record(xml, "question_bank_entry", "1", &entry, |xml| {
            xml.group("question_version", |xml| {
                let version = [("version", "1"), ("status", "ready")];
                record(xml, "question_versions", "1", &version, |xml| {
                    xml.group("questions", question)
                });
            });
        });
        xml.newline();
    }
}

pub(super) fn encoder<'a>(bank: &'a Bank, pool: &'a Pool) -> Encoder<'a> {
    let place = bank.pools.iter().position(|other| other.name == pool.name).unwrap_or(0);
    let cloze = Cloze::new(bank, pool);
    Box::new(move |index, question| encode(&cloze, place, index, question))
}

fn encode(
    cloze: &Cloze<'_>,
    place: usize,
    index: usize,
    question: &Question,
) -> Result<Item, Error> {
    let Cloze { bank, pool, .. } = *cloze;
    let list = Multichoice::of(bank, pool, question)?;
    let typed = list.is_none();
    let gaps = if typed { cloze.gaps(question)? } else { Vec::new() };
    if gaps.len() >= BOXES {
        let most = BOXES - 1;
        return Err(Error::refused(
            format!("question {} has {} boxes, and a backup takes {most}", question.id, gaps.len()),
            "ask for less in one question",
        ));
    }
    // Moodle ignores a changed key in a question whose stamp it knows.
    let mut stamped = vec![&*bank.title, &bank.seed, &pool.name, &question.id];
    stamped.extend(gaps.iter().map(|gap| &*gap.source));
    let common = Common {
        category: &category_id(place),
        id: (place * QUESTIONS + index + 1) * BOXES,
        parent: 0,
        idnumber: &question.id,
        name: &stored_name(&question_title(pool, question))?,
        text: "",
        solution: &Page.solution(bank, &question.solution, Detail::FULL),
        mark: &points(pool.points),
        penalty: &trimmed(widen(pool.penalty), 7),
        qtype: "multichoice",
        stamp: &ident("nicebank", &stamped),
    };
    let (mut xml, more) = (Xml::default(), |xml: &mut Xml| hint_and_tags(xml, bank, pool, typed));
    if let Some(list) = &list {
        let own = |xml: &mut Xml| {
            options(xml, &list.answers);
            multichoice(xml, Some(list), list.is_single);
        };
        Common { text: &list.stem, ..common }.write(&mut xml, own, more);
    } else {
        let text = &Xml::render(|html| {
            cloze.text(html, question, |html, i| html.text(&format!("{{#{}}}", i + 1)))
        });
        let sequence: Vec<String> = (1..=gaps.len()).map(|i| (common.id + i).to_string()).collect();
        let columns = [("question", &*common.id.to_string()), ("sequence", &sequence.join(","))];
        Common { text, qtype: "multianswer", ..common }.write(
            &mut xml,
            |xml| record(xml, "multianswer", "1", &columns, |_| ()),
            more,
        );
        // Only their ratios matter. A review shows them, so they add up to the question's mark.
        let total = Number::from(i64::from(question.field_weights().sum::<u32>()));
        let unit = if *pool.points.numer() == 0 { 1.into() } else { pool.points / total };
        for ((number, gap), weight) in (1..).zip(&gaps).zip(question.field_weights()) {
            write_box(&mut xml, common, number, gap, unit * i64::from(weight));
        }
    }
    Ok(Item { fields: gaps.len().max(1), ..Item::new(question, xml.into_string()) })
}

fn write_box(xml: &mut Xml, parent: Common<'_>, number: usize, gap: &Gap, mark: Number) {
    let common = Common {
        id: parent.id + number,
        parent: parent.id,
        idnumber: NULL,
        text: &gap.source,
        solution: "",
        mark: &trimmed(widen(mark), 7),
        penalty: "0",
        qtype: if gap.kind == Kind::Typed { "shortanswer" } else { "multichoice" },
        stamp: &format!("{}+{number}", parent.stamp),
        ..parent
    };
    let own = |xml: &mut Xml| {
        if gap.kind == Kind::Typed {
            xml.group("answers", |xml| {
                gap.alternatives().for_each(|(text, right)| answer(xml, text, "0", flag(right), ""))
            });
            record(xml, "shortanswer", "1", &[("usecase", "0")], |_| ())
        } else {
            options(xml, &gap.options);
            multichoice(xml, None, gap.kind == Kind::Menu)
        }
    };
    common.write(xml, own, |_| ());
}

fn flag(is_set: bool) -> &'static str {
    if is_set { "1" } else { "0" }
}

fn answer(xml: &mut Xml, text: &str, format: &str, fraction: &str, feedback: &str) {
    let columns = [
        ("answertext", text),
        ("answerformat", format),
        ("fraction", fraction),
        ("feedback", feedback),
        ("feedbackformat", "1"),
    ];
    record(xml, "answer", "1", &columns, |_| ());
}

fn options(xml: &mut Xml, options: &[Answer]) {
    xml.group("answers", |xml| {
        for option in options {
            let [text, feedback] = [&option.text, &option.feedback].map(|html| inert(html));
            answer(xml, &text, "1", &option.fraction(), &feedback);
        }
    });
}

/// The settings of a list of options, or with none those of a menu or of ticks in a cloze.
fn multichoice(xml: &mut Xml, list: Option<&Multichoice>, is_single: bool) {
    let columns = [
        ("layout", flag(list.is_none() && !is_single)),
        ("single", flag(is_single)),
        ("shuffleanswers", flag(list.is_some_and(|list| list.is_single))),
        ("correctfeedback", ""),
        ("correctfeedbackformat", "1"),
        ("partiallycorrectfeedback", ""),
        ("partiallycorrectfeedbackformat", "1"),
        ("incorrectfeedback", ""),
        ("incorrectfeedbackformat", "1"),
        ("answernumbering", list.map_or("0", Multichoice::numbering)),
        ("shownumcorrect", "0"),
        ("showstandardinstruction", flag(list.is_some())),
    ];
    record(xml, "multichoice", "1", &columns, |_| ());
}

fn hint_and_tags(xml: &mut Xml, bank: &Bank, pool: &Pool, has_boxes: bool) {
    if !pool.hint.is_empty() {
        let (hint, boxes) = (inert(&Page.alone(bank, &pool.hint)), flag(has_boxes));
        let columns = [
            ("hint", &*hint),
            ("hintformat", "1"),
            ("shownumcorrect", boxes),
            ("clearwrong", boxes),
            ("options", NULL),
        ];
        xml.group("question_hints", |xml| record(xml, "question_hint", "1", &columns, |_| ()));
    }
    xml.group("tags", |xml| {
        pool.tags.iter().for_each(|tag| record(xml, "tag", "1", &[("rawname", tag)], |_| ()))
    });
}
