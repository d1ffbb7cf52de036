//! A quiz activity: its settings, its random slots and its column in the gradebook.

use super::{BANK_CONTEXT, NULL, category_id, inert, record};
use crate::grading::points;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::writers::moodle::Page;
use crate::{Bank, Moment, Purpose, Quiz, Reveal};

/// When a student may review something, as Moodle's bits.
const DURING: u32 = 0x10000;
const CLOSED: u32 = 0x10;
const SUBMITTED: u32 = 0x1000 | 0x100 | CLOSED;

/// An exam with no opening time could be taken as soon as it is restored.
pub(super) fn is_hidden(quiz: &Quiz) -> bool {
    quiz.purpose == Purpose::Exam && quiz.opens.is_none()
}

/// Whether a student gets a hint and a second try at each question.
fn is_interactive(quiz: &Quiz) -> bool {
    quiz.purpose == Purpose::Practice && !quiz.withholds()
}

fn review_options(quiz: &Quiz) -> [(&'static str, u32); 8] {
    let keys = match quiz.reveal {
        Reveal::AfterAttempt => SUBMITTED,
        Reveal::AfterClose => CLOSED,
        Reveal::Never => 0,
    };
    // Even the mark of a question with two options tells its key.
    let results =
        if quiz.purpose == Purpose::Exam && quiz.withholds() { CLOSED } else { SUBMITTED };
    let trying = if is_interactive(quiz) { DURING } else { 0 };
    [
        ("reviewattempt", DURING | results),
        ("reviewcorrectness", trying | if quiz.reveal == Reveal::Never { 0 } else { results }),
        ("reviewmaxmarks", DURING | SUBMITTED),
        ("reviewmarks", trying | results),
        ("reviewspecificfeedback", trying | keys),
        ("reviewgeneralfeedback", keys),
        ("reviewrightanswer", keys),
        ("reviewoverallfeedback", results),
    ]
}

/// A grade of 0 keeps a quiz out of the gradebook.
pub(super) fn grade(quiz: &Quiz) -> String {
    if quiz.purpose == Purpose::Practice { "0".into() } else { points(quiz.points()) }
}

pub(super) fn activity(xml: &mut Xml, bank: &Bank, module: usize, name: &str, quiz: &Quiz) {
    let (id, context) = (module.to_string(), (module + 10).to_string());
    let time =
        |moment: &Option<Moment>| moment.as_ref().map_or(0, |moment| moment.unix).to_string();
    let intro: String = quiz.instructions.iter().map(|text| Page.alone(bank, text)).collect();
    let behaviour = if is_interactive(quiz) { "interactive" } else { "deferredfeedback" };
    let columns = [
        ("name", name),
        ("intro", &inert(&intro)),
        ("introformat", "1"),
        ("timeopen", &time(&quiz.opens)),
        ("timeclose", &time(&quiz.closes)),
        ("timelimit", &(60 * quiz.minutes.unwrap_or(0)).to_string()),
        ("overduehandling", "autosubmit"),
        ("preferredbehaviour", behaviour),
        ("attempts_number", &quiz.attempts.unwrap_or(0).to_string()),
        ("grademethod", "1"),
        ("questionsperpage", "1"),
        ("shuffleanswers", "1"),
        ("decimalpoints", "2"),
        // A restore does not add up the slots.
        ("sumgrades", &points(quiz.points())),
        ("grade", &grade(quiz)),
    ];
    let attributes =
        [("id", &*id), ("moduleid", &id), ("modulename", "quiz"), ("contextid", &context)];
    xml.element("activity", &attributes, |xml| {
        record(xml, "quiz", &id, &columns, |xml| {
            review_options(quiz)
                .iter()
                .for_each(|(name, bits)| xml.leaf(name, &[], &bits.to_string()));
            xml.group("question_instances", |xml| slots(xml, module, &context, quiz));
            let section = [("firstslot", "1"), ("heading", ""), ("shufflequestions", "0")];
            xml.group("sections", |xml| record(xml, "section", &id, &section, |_| ()));
        });
    });
}

fn slots(xml: &mut Xml, module: usize, context: &str, quiz: &Quiz) {
    let groups = quiz.groups.iter().flat_map(|group| std::iter::repeat_n(group, group.draw));
    for (number, group) in (1..).zip(groups) {
        let (id, slot) = ((module * 100_000 + number).to_string(), number.to_string());
        // Moodle 4.1 reads only this form, and later ones convert it.
        let filter = format!(
            r#"{{"questioncategoryid":{},"includingsubcategories":false}}"#,
            category_id(group.pool)
        );
        let reference = [
            ("usingcontextid", context),
            ("component", "mod_quiz"),
            ("questionarea", "slot"),
            ("questionscontextid", BANK_CONTEXT),
            ("filtercondition", &filter),
        ];
        let columns = [("slot", &*slot), ("page", &slot), ("maxmark", &points(group.points))];
        record(xml, "question_instance", &id, &columns, |xml| {
            record(xml, "question_set_reference", &id, &reference, |_| ())
        });
    }
}

pub(super) fn grade_item(xml: &mut Xml, module: usize, name: &str, quiz: &Quiz) {
    if quiz.purpose == Purpose::Practice {
        return;
    }
    let columns = [
        ("categoryid", NULL),
        ("itemname", name),
        ("itemtype", "mod"),
        ("itemmodule", "quiz"),
        ("itemnumber", "0"),
        ("gradetype", "1"),
        ("grademax", &grade(quiz)),
        ("grademin", "0"),
        ("scaleid", NULL),
        ("outcomeid", NULL),
        // A low number would put the column among those that the course has.
        ("sortorder", &(100_000 + module).to_string()),
    ];
    xml.group("grade_items", |xml| {
        record(xml, "grade_item", &module.to_string(), &columns, |_| ())
    });
}
