//! The documents around the items: the quiz, its settings and the manifest.

use super::elements::document;
use crate::grading::decimal::trimmed;
use crate::grading::widen;
use crate::shared::archive::Archive;
use crate::shared::manifest::{self, Manifest};
use crate::shared::xml::{Frame, Xml};
use crate::{Error, Number, Pool};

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

/// A quiz being written into a package.
pub(super) struct Quiz {
    ident: String,
    title: String,
    groups: usize,
    points: Number,
    /// What closes the latest group, if there is one.
    group_tail: String,
    /// What closes the document.
    tail: String,
}

impl Quiz {
    pub(super) fn start(archive: &mut Archive, ident: String, title: &str) -> Result<Self, Error> {
        let Frame { head, tail } = document(|xml| {
            xml.element("assessment", &[("ident", &ident), ("title", title)], |xml| {
                xml.element("section", &[("ident", "root_section")], Xml::gap_for_lines)
            })
        });
        archive.add(&quiz_path(&ident), &head)?;
        let (title, points) = (title.into(), Number::from(0));
        Ok(Quiz { ident, title, groups: 0, points, group_tail: String::new(), tail })
    }

    /// Starts a group that draws from `bank`, or else from the items written next.
    pub(super) fn group(
        &mut self,
        archive: &mut Archive,
        pool: &Pool,
        bank: Option<&str>,
    ) -> Result<(), Error> {
        archive.write(&self.group_tail)?;
        self.groups += 1;
        self.points += pool.points * pool.draw as i64;
        let ident = format!("{}_group{}", self.ident, self.groups);
        let group = Frame::around(|xml| {
            xml.element("section", &[("ident", &ident), ("title", &pool.name)], |xml| {
                xml.group("selection_ordering", |xml| selection(xml, pool, bank));
                xml.gap_for_lines()
            })
        });
        self.group_tail = group.tail;
        Ok(archive.write(&group.head)?)
    }

    /// Ends the quiz and its package, which also holds `banks`.
    pub(super) fn finish(self, mut archive: Archive, banks: &[String]) -> Result<(), Error> {
        archive.write(&self.group_tail)?;
        archive.write(&self.tail)?;
        let settings = Xml::render(|xml| xml.document(|xml| self.settings(xml)));
        archive.add(&settings_path(&self.ident), &settings)?;
        archive.add(manifest::PATH, &self.manifest(banks))?;
        Ok(archive.finish()?)
    }

    fn settings(&self, xml: &mut Xml) {
        let namespace = ("xmlns", "http://canvas.instructure.com/xsd/cccv1p0");
        xml.element("quiz", &[("identifier", &self.ident), namespace], |xml| {
            xml.leaf("title", &[], &self.title);
            xml.leaf("description", &[], "");
            xml.leaf("shuffle_answers", &[], "false");
            xml.leaf("scoring_policy", &[], "keep_highest");
            xml.leaf("quiz_type", &[], "assignment");
            xml.leaf("points_possible", &[], &trimmed(widen(self.points), 2));
            xml.leaf("allowed_attempts", &[], "1");
            xml.leaf("available", &[], "false");
        });
    }

    fn manifest(&self, banks: &[String]) -> String {
        let (ident, settings) = (&self.ident, format!("{}_meta", self.ident));
        MANIFEST.render(ident, |xml| {
            // As in Canvas's own exports, the quiz has no `href` of its own.
            xml.element("resource", &[("identifier", ident), ("type", "imsqti_xmlv1p2")], |xml| {
                manifest::file(xml, &quiz_path(ident));
                manifest::dependency(xml, &settings);
            });
            manifest::resource(xml, &settings, ASSOCIATED, &settings_path(ident), |_| ());
            for bank in banks {
                manifest::resource(xml, bank, ASSOCIATED, &bank_path(bank), |_| ());
            }
        })
    }
}

fn selection(xml: &mut Xml, pool: &Pool, bank: Option<&str>) {
    xml.group("selection", |xml| {
        if let Some(ident) = bank {
            xml.leaf("sourcebank_ref", &[], ident);
        }
        xml.leaf("selection_number", &[], &pool.draw.to_string());
        xml.group("selection_extension", |xml| {
            xml.leaf("points_per_item", &[], &trimmed(widen(pool.points), 2));
        });
    });
}
