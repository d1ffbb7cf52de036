//! The documents around the items: the quiz, its settings and the manifest.

use std::fmt::Write;

use crate::grading::decimal::trimmed;
use crate::grading::widen;
use crate::shared::archive::Archive;
use crate::shared::markup::escaped;
use crate::{Error, Number, Pool};

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
/// Typed as QTI, a bank would be taken for a quiz.
const ASSOCIATED: &str = "associatedcontent/imscc_xmlv1p1/learning-application-resource";

pub(super) fn document_head() -> String {
    format!(
        "{DECLARATION}<questestinterop xmlns=\"http://www.imsglobal.org/xsd/ims_qtiasiv1p2\">\n"
    )
}

pub(super) fn bank_path(ident: &str) -> String {
    format!("non_cc_assessments/{ident}.xml.qti")
}

/// A quiz being written into a package.
pub(super) struct Quiz {
    ident: String,
    title: String,
    groups: usize,
    points: Number,
}

impl Quiz {
    pub(super) fn start(archive: &mut Archive, ident: String, title: &str) -> Result<Self, Error> {
        let title = escaped(title);
        archive.start(&format!("{ident}/{ident}.xml"))?;
        archive.write(&document_head())?;
        archive.write(&format!(
            "<assessment ident=\"{ident}\" title=\"{title}\">\n<section ident=\"root_section\">\n"
        ))?;
        Ok(Quiz { ident, title, groups: 0, points: Number::from(0) })
    }

    /// Starts a group that draws from `bank`, or else from the items written next.
    pub(super) fn group(
        &mut self,
        archive: &mut Archive,
        pool: &Pool,
        bank: Option<&str>,
    ) -> Result<(), Error> {
        self.end_group(archive)?;
        self.groups += 1;
        self.points += pool.points * pool.draw as i64;
        let source =
            bank.map_or(String::new(), |ident| format!("<sourcebank_ref>{ident}</sourcebank_ref>"));
        Ok(archive.write(&format!(
            "<section ident=\"{}_group{}\" title=\"{}\"><selection_ordering><selection>{source}\
             <selection_number>{}</selection_number><selection_extension><points_per_item>{}\
             </points_per_item></selection_extension></selection></selection_ordering>\n",
            self.ident,
            self.groups,
            escaped(&pool.name),
            pool.draw,
            trimmed(widen(pool.points), 2),
        ))?)
    }

    fn end_group(&self, archive: &mut Archive) -> Result<(), Error> {
        Ok(archive.write(if self.groups > 0 { "</section>\n" } else { "" })?)
    }

    /// Ends the quiz and its package, which also holds `banks`.
    pub(super) fn finish(self, mut archive: Archive, banks: &[String]) -> Result<(), Error> {
        self.end_group(&mut archive)?;
        archive.write("</section>\n</assessment>\n</questestinterop>\n")?;
        let Quiz { ident, title, .. } = &self;
        // Canvas finds this file only in a folder named after the assessment.
        let meta = format!("{ident}/assessment_meta.xml");
        let points = trimmed(widen(self.points), 2);
        let settings = format!(
            "{DECLARATION}<quiz identifier=\"{ident}\" xmlns=\"http://canvas.instructure.com/xsd/cccv1p0\">\n\
             <title>{title}</title>\n<description></description>\n<shuffle_answers>false</shuffle_answers>\n\
             <scoring_policy>keep_highest</scoring_policy>\n<quiz_type>assignment</quiz_type>\n\
             <points_possible>{points}</points_possible>\n<allowed_attempts>1</allowed_attempts>\n\
             <available>false</available>\n</quiz>\n"
        );
        archive.add(&meta, &settings)?;

        let mut manifest = format!(
            "{DECLARATION}<manifest identifier=\"{ident}_manifest\" xmlns=\"http://www.imsglobal.org/xsd/imscp_v1p1\">\n\
             <metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>\n\
             <organizations/>\n<resources>\n\
             <resource identifier=\"{ident}\" type=\"imsqti_xmlv1p2\"><file href=\"{ident}/{ident}.xml\"/>\
             <dependency identifierref=\"{ident}_meta\"/></resource>\n"
        );
        let banks = banks.iter().map(|bank| (bank.clone(), bank_path(bank)));
        for (ident, path) in std::iter::once((format!("{ident}_meta"), meta)).chain(banks) {
            let _ = writeln!(
                manifest,
                "<resource identifier=\"{ident}\" type=\"{ASSOCIATED}\" href=\"{path}\"><file href=\"{path}\"/></resource>"
            );
        }
        manifest.push_str("</resources>\n</manifest>\n");
        archive.add("imsmanifest.xml", &manifest)?;
        Ok(archive.finish()?)
    }
}
