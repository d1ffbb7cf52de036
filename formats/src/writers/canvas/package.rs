//! The documents around the items: quizzes, their settings and the manifest.

use super::elements::document;
use super::page::{PICTURES, Page};
use crate::grading::points;
use crate::shared::archive::Archive;
use crate::shared::manifest::{self, Manifest};
use crate::shared::names::ident;
use crate::shared::typeset::Typeset;
use crate::shared::xml::{Frame, Xml};
use crate::{Bank, Error, Group, Item, Pool, Purpose, Quiz, Style};

/// With a schema name of QTI 2, Classic Quizzes would skip its reader of version 1.2.
const MANIFEST: Manifest =
    Manifest { namespace: manifest::NAMESPACE, schema: "IMS Content", schema_version: "1.1.3" };
/// Typed as QTI, a bank would be taken for a quiz.
const ASSOCIATED: &str = "associatedcontent/imscc_xmlv1p1/learning-application-resource";

pub(super) fn bank_path(ident: &str) -> String {
    format!("non_cc_assessments/{ident}.xml.qti")
}

fn quiz_path(ident: &str) -> String {
    format!("{ident}/{ident}.xml")
}

/// Canvas finds this file only in a folder named after the assessment.
fn settings_path(ident: &str) -> String {
    format!("{ident}/assessment_meta.xml")
}

/// Writes `content` as an item. Overwriting matches idents across a whole course and moves what it
/// finds, so each ends in a hash of its `home`.
pub(super) fn write_item(
    archive: &mut Archive,
    item: &Item,
    home: &[&str],
    content: &str,
) -> Result<(), Error> {
    let attributes =
        [("ident", &ident(&item.id, home)[..item.id.len() + 9]), ("title", &item.extras[0])];
    let Frame { head, tail } =
        Frame::around(|xml| xml.line(|xml| xml.element("item", &attributes, Xml::gap)));
    Ok([&*head, content, &tail].into_iter().try_for_each(|part| archive.write(part))?)
}

/// Writes a quiz and its settings. A group draws from the bank that `source` names for it, or else
/// from the items that `inline` writes.
pub(super) fn write_quiz(
    archive: &mut Archive,
    (bank, quiz, identifier): (&Bank, &Quiz, &str),
    source: impl Fn(&Group) -> Option<String>,
    mut inline: impl FnMut(&mut Archive, usize) -> Result<(), Error>,
) -> Result<(), Error> {
    let title = quiz.title(bank);
    let assessment = document(|xml| {
        xml.element("assessment", &[("ident", identifier), ("title", &title)], |xml| {
            xml.element("section", &[("ident", "root_section")], Xml::gap_for_lines)
        })
    });
    archive.add(&quiz_path(identifier), &assessment.head)?;
    for (index, group) in quiz.groups.iter().enumerate() {
        // Overwriting matches groups by ident, so it follows the pool and not its place.
        let Pool { name, id, .. } = &bank.pools[group.pool];
        let section = Frame::around(|xml| {
            xml.element(
                "section",
                &[("ident", &ident("group", &[identifier, id])), ("title", name)],
                |xml| {
                    xml.group("selection_ordering", |xml| selection(xml, group, source(group)));
                    xml.gap_for_lines()
                },
            )
        });
        archive.write(&section.head)?;
        inline(archive, index)?;
        archive.write(&section.tail)?;
    }
    archive.write(&assessment.tail)?;
    let settings = Xml::render(|xml| xml.document(|xml| settings(xml, bank, quiz, identifier)));
    Ok(archive.add(&settings_path(identifier), &settings)?)
}

fn selection(xml: &mut Xml, group: &Group, bank: Option<String>) {
    xml.group("selection", |xml| {
        if let Some(ident) = bank {
            xml.leaf("sourcebank_ref", &[], &ident);
        }
        xml.leaf("selection_number", &[], &group.draw.to_string());
        xml.group("selection_extension", |xml| {
            xml.leaf("points_per_item", &[], &points(group.points))
        });
    });
}

fn settings(xml: &mut Xml, bank: &Bank, quiz: &Quiz, identifier: &str) {
    let text = |value: &str| Some(value.to_owned());
    let [opens, closes] =
        [&quiz.opens, &quiz.closes].map(|moment| moment.as_ref().map(|moment| moment.utc.clone()));
    let is_choice = |group: &Group| bank.pools[group.pool].style == Style::Choice;
    let settings = [
        ("title", Some(quiz.title(bank))),
        (
            "description",
            Some(quiz.instructions.iter().map(|text| Page.alone(bank, text)).collect()),
        ),
        ("lock_at", closes.clone()),
        ("unlock_at", opens),
        ("due_at", closes),
        ("shuffle_answers", text("false")),
        ("scoring_policy", text("keep_highest")),
        // The worked solution is general feedback, which no other setting holds back. Left out, this
        // one would outlast an overwrite.
        ("hide_results", text(if quiz.withholds() { "always" } else { "" })),
        (
            "quiz_type",
            text(if quiz.purpose == Purpose::Practice { "practice_quiz" } else { "assignment" }),
        ),
        ("points_possible", Some(points(quiz.points()))),
        // For a blank, Canvas would print every spelling. The general feedback has the answer.
        (
            "show_correct_answers",
            Some((!quiz.withholds() && quiz.groups.iter().all(is_choice)).to_string()),
        ),
        ("time_limit", quiz.minutes.map(|minutes| minutes.to_string())),
        ("allowed_attempts", Some(quiz.attempts.map_or(-1, i64::from).to_string())),
        ("available", text("false")),
    ];
    let namespace = ("xmlns", "http://canvas.instructure.com/xsd/cccv1p0");
    xml.element("quiz", &[("identifier", identifier), namespace], |xml| {
        for (name, value) in settings {
            value.inspect(|value| xml.leaf(name, &[], value));
        }
    });
}

/// Adds the files of these pictures.
pub(super) fn write_pictures<'a>(
    archive: &mut Archive,
    files: impl IntoIterator<Item = &'a (String, String)>,
) -> Result<(), Error> {
    let add =
        |(name, svg): &(String, String)| archive.add_picture(format!("{PICTURES}/{name}"), svg);
    files.into_iter().try_for_each(add)
}

/// Ends a package that holds the quizzes and banks with these idents.
pub(super) fn finish(
    mut archive: Archive,
    quizzes: &[String],
    banks: &[String],
) -> Result<(), Error> {
    let owner = quizzes.iter().chain(banks).next().map_or("package", String::as_str);
    let manifest = MANIFEST.render(owner, |xml| {
        for quiz in quizzes {
            let settings = format!("{quiz}_meta");
            // As in Canvas's own exports, the quiz has no `href` of its own.
            xml.element("resource", &[("identifier", quiz), ("type", "imsqti_xmlv1p2")], |xml| {
                manifest::file(xml, &quiz_path(quiz));
                manifest::dependency(xml, &settings);
            });
            manifest::resource(xml, &settings, ASSOCIATED, &settings_path(quiz), |_| ());
        }
        for bank in banks {
            manifest::resource(xml, bank, ASSOCIATED, &bank_path(bank), |_| ());
        }
        for path in &archive.pictures {
            manifest::resource(xml, &ident("picture", &[path]), "webcontent", path, |_| ());
        }
    });
    archive.add(manifest::PATH, &manifest)?;
    Ok(archive.finish()?)
}
