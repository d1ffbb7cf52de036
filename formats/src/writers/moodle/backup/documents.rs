//! The documents of one backup file.
//!
//! The categories claim to be in an activity that has the context of the course. Moodle 4 then puts
//! them in the course's bank and Moodle 5 in a bank of their own, and in both a copy of the course
//! takes them along.

use super::packing::{File, Placed};
use super::{BANK_CONTEXT, BANK_MODULE, NULL, category_id, quiz, record};
use crate::shared::archive::Archive;
use crate::shared::names::ident;
use crate::shared::xml::{Frame, Xml};
use crate::writers::moodle::stored_name;
use crate::{Bank, Error};

/// Moodle 4.1. A site warns of a backup that is newer than itself.
const VERSION: &str = "2022112800";
const SECTION: &str = "section_1";
const EMPTY: [(&str, &str); 5] = [
    ("files", "files"),
    ("groups", "groups"),
    ("outcomes", "outcomes_definition"),
    ("roles", "roles_definition"),
    ("scales", "scales_definition"),
];

struct Activity {
    kind: &'static str,
    module: usize,
    name: String,
    section: Option<u32>,
}

impl Activity {
    fn key(&self) -> String {
        format!("{}_{}", self.kind, self.module)
    }

    fn add(
        &self,
        archive: &mut Archive,
        file: &str,
        root: impl FnOnce(&mut Xml),
    ) -> Result<(), Error> {
        add(archive, &format!("activities/{}/{file}.xml", self.key()), root)
    }

    /// What every activity has.
    fn add_common(
        &self,
        archive: &mut Archive,
        file: &File,
        hidden: bool,
        grades: impl FnOnce(&mut Xml),
    ) -> Result<(), Error> {
        self.add(archive, "module", |xml| {
            xml.element(
                "module",
                &[("id", &self.module.to_string()), ("version", VERSION)],
                |xml| {
                    xml.leaves(&[
                        ("modulename", self.kind),
                        // Given an id that the file lacks, Moodle goes by the number.
                        ("sectionid", if self.section.is_some() { "2" } else { "1" }),
                        ("sectionnumber", &self.section.unwrap_or(0).to_string()),
                        ("idnumber", ""),
                        ("visible", if hidden { "0" } else { "1" }),
                        ("groupingid", "0"),
                        ("completionexpected", "0"),
                    ]);
                },
            );
        })?;
        self.add(archive, "roles", |xml| xml.leaf("roles", &[], ""))?;
        self.add(archive, "grades", |xml| xml.group("activity_gradebook", grades))?;
        self.add(archive, "inforef", |xml| references(xml, file))
    }
}

fn add(archive: &mut Archive, path: &str, root: impl FnOnce(&mut Xml)) -> Result<(), Error> {
    Ok(archive.add(path, &Xml::render(|xml| xml.document(root)))?)
}

pub(super) fn write<'a>(
    archive: &mut Archive,
    bank: &Bank,
    file: &File,
    questions: impl Fn(usize) -> &'a [String],
) -> Result<(), Error> {
    let mut activities = Vec::new();
    if !file.pools.is_empty() {
        let name = stored_name(&file.bank_name(bank))?;
        activities.push(Activity { kind: "qbank", module: BANK_MODULE, name, section: None });
    }
    for Placed { index, quiz, .. } in &file.quizzes {
        let name = stored_name(&quiz.title(bank))?;
        activities.push(Activity { kind: "quiz", module: index + 1, name, section: quiz.section });
    }
    add(archive, "moodle_backup.xml", |xml| {
        xml.group("moodle_backup", |xml| {
            xml.group("information", |xml| information(xml, bank, &activities))
        })
    })?;
    for (name, root) in EMPTY {
        add(archive, &format!("{name}.xml"), |xml| xml.leaf(root, &[], ""))?;
    }
    // A section with a name would rename that of the course.
    let section = [
        ("number", "0"),
        ("name", NULL),
        ("summary", ""),
        ("summaryformat", "1"),
        ("visible", "1"),
    ];
    add(archive, &format!("sections/{SECTION}/section.xml"), |xml| {
        record(xml, "section", "1", &section, |_| ())
    })?;
    add(archive, &format!("sections/{SECTION}/inforef.xml"), |xml| references(xml, file))?;
    let (banks, quizzes) = activities.split_at(activities.len() - file.quizzes.len());
    for activity in banks {
        activity.add_common(archive, file, false, |_| ())?;
        activity.add(archive, "qbank", |xml| question_bank(xml, activity))?;
    }
    for (activity, Placed { quiz, is_partial, .. }) in quizzes.iter().zip(&file.quizzes) {
        let Activity { module, name, .. } = activity;
        activity.add_common(archive, file, *is_partial || quiz::is_hidden(quiz), |xml| {
            quiz::grade_item(xml, *module, name, quiz)
        })?;
        activity.add(archive, "quiz", |xml| quiz::activity(xml, bank, *module, name, quiz))?;
    }
    categories(archive, bank, file, questions)
}

/// A category that nothing refers to is skipped in silence.
fn references(xml: &mut Xml, file: &File) {
    let ids = ["1", "2", "3"]
        .map(String::from)
        .into_iter()
        .filter(|_| !file.pools.is_empty())
        .chain(file.pools.iter().map(|&pool| category_id(pool)));
    xml.group("inforef", |xml| {
        xml.group("question_categoryref", |xml| {
            ids.for_each(|id| xml.group("question_category", |xml| xml.leaf("id", &[], &id)))
        });
    });
}

fn question_bank(xml: &mut Xml, activity: &Activity) {
    let module = activity.module.to_string();
    let attributes =
        [("id", "1"), ("moduleid", &module), ("modulename", "qbank"), ("contextid", BANK_CONTEXT)];
    let columns = [
        ("name", &*activity.name),
        ("intro", ""),
        ("introformat", "1"),
        ("type", "standard"),
        ("timecreated", "0"),
        ("timemodified", "0"),
    ];
    xml.element("activity", &attributes, |xml| record(xml, "qbank", "1", &columns, |_| ()));
}

fn categories<'a>(
    archive: &mut Archive,
    bank: &Bank,
    file: &File,
    questions: impl Fn(usize) -> &'a [String],
) -> Result<(), Error> {
    let root = Frame::around(|xml| {
        xml.document(|xml| xml.group("question_categories", Xml::gap_for_lines))
    });
    archive.add("questions.xml", &root.head)?;
    let mut category = |id: &str, parent: &str, path: &[&str], entries: &[String]| {
        let name = stored_name(path.last().unwrap_or(&"top"))?;
        let columns = [
            ("name", &*name),
            ("contextid", BANK_CONTEXT),
            ("contextlevel", "70"),
            ("contextinstanceid", &BANK_MODULE.to_string()),
            ("info", ""),
            ("infoformat", "1"),
            ("stamp", &ident("nicebank", path)),
            ("parent", parent),
            ("sortorder", id),
            ("idnumber", NULL),
        ];
        let frame = Frame::around(|xml| {
            xml.element("question_category", &[("id", id)], |xml| {
                xml.leaves(&columns);
                xml.group("question_bank_entries", Xml::gap_for_lines)
            })
        });
        [&frame.head]
            .into_iter()
            .chain(entries)
            .chain([&frame.tail])
            .try_for_each(|text| archive.write(text))?;
        Ok::<_, Error>(())
    };
    if !file.pools.is_empty() {
        category("1", "0", &[], &[])?;
        category("2", "1", &[&bank.title], &[])?;
        category("3", "2", &[&bank.title, &bank.seed], &[])?;
    }
    for &pool in &file.pools {
        category(
            &category_id(pool),
            "3",
            &[&bank.title, &bank.seed, &bank.pools[pool].name],
            questions(pool),
        )?;
    }
    Ok(archive.write(&root.tail)?)
}

fn information(xml: &mut Xml, bank: &Bank, activities: &[Activity]) {
    xml.leaves(&[
        ("name", "nicebank.mbz"),
        ("moodle_version", VERSION),
        ("moodle_release", "4.1"),
        ("backup_version", VERSION),
        ("backup_release", "4.1"),
        ("backup_date", "0"),
        ("mnet_remoteusers", "0"),
        ("original_wwwroot", "https://nicebank.invalid"),
        ("original_site_identifier_hash", "nicebank"),
        ("original_course_id", "1"),
        ("original_course_fullname", &bank.title),
        ("original_course_shortname", "nicebank"),
        // With a start date, a restore would shift the dates of the quizzes.
        ("original_course_startdate", "0"),
        ("original_course_contextid", BANK_CONTEXT),
        ("original_system_contextid", "1"),
    ]);
    // A section, unlike a course, offers a teacher no way to delete or overwrite anything.
    xml.group("details", |xml| {
        xml.element("detail", &[("backup_id", "nicebank")], |xml| {
            xml.leaves(&[("type", "section"), ("format", "moodle2"), ("mode", "10")])
        });
    });
    xml.group("contents", |xml| {
        xml.group("activities", |xml| {
            for activity in activities {
                let columns = [
                    ("moduleid", &*activity.module.to_string()),
                    ("sectionid", "1"),
                    ("modulename", activity.kind),
                    ("title", &activity.name),
                    ("directory", &format!("activities/{}", activity.key())),
                ];
                xml.group("activity", |xml| xml.leaves(&columns));
            }
        });
        let section = [
            ("sectionid", "1"),
            ("title", &bank.title),
            ("directory", &format!("sections/{SECTION}")),
        ];
        xml.group("sections", |xml| xml.group("section", |xml| xml.leaves(&section)));
    });
    xml.group("settings", |xml| {
        xml.group("setting", |xml| {
            xml.leaves(&[("level", "root"), ("name", "activities"), ("value", "1")])
        });
        let keys = activities
            .iter()
            .map(|activity| ("activity", activity.key()))
            .chain([("section", SECTION.into())]);
        for (level, key) in keys {
            xml.group("setting", |xml| {
                xml.leaves(&[
                    ("level", level),
                    (level, &key),
                    ("name", &format!("{key}_included")),
                    ("value", "1"),
                ])
            });
        }
    });
}
