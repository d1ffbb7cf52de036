//! The elements that a pool and its items share.

use crate::Number;
use crate::grading::points;
use crate::shared::xml::Xml;

/// The class of the element around a text.
pub(super) const TEXT_BLOCK: &str = "FORMATTED_TEXT_BLOCK";

/// An `element` of this class around a text.
pub(super) fn formatted(xml: &mut Xml, element: &str, class: &str, html: &str) {
    xml.element(element, &[("class", class)], |xml| {
        xml.group("material", |xml| {
            xml.group("mat_extension", |xml| {
                xml.leaf("mat_formattedtext", &[("type", "HTML")], html)
            });
        });
    });
}

/// What an assessment, a section and an item each start with.
pub(super) struct Metadata {
    /// `Assessment`, `Section` or `Item`.
    pub(super) level: &'static str,
    /// Unique in the package.
    pub(super) number: usize,
    /// The type of question. Exports call all but items `Multiple Choice`.
    pub(super) kind: &'static str,
    pub(super) points: Number,
}

impl Metadata {
    pub(super) fn write(&self, xml: &mut Xml) {
        let leaves = [
            ("bbmd_asi_object_id", &*format!("_{}_1", self.number)),
            ("bbmd_asitype", self.level),
            ("bbmd_assessmenttype", "Pool"),
            ("bbmd_sectiontype", "Subsection"),
            ("bbmd_questiontype", self.kind),
            ("bbmd_is_from_cartridge", "false"),
            ("bbmd_is_disabled", "false"),
            ("bbmd_negative_points_ind", "N"),
            ("bbmd_canvas_fullcrdt_ind", "false"),
            ("bbmd_all_fullcredit_ind", "false"),
            ("bbmd_numbertype", "none"),
            ("bbmd_partialcredit", if self.level == "Item" { "false" } else { "" }),
            ("bbmd_orientationtype", "vertical"),
            ("bbmd_is_extracredit", "false"),
            ("qmd_absolutescore_max", &points(self.points)),
            ("qmd_weighting", "0"),
            ("qmd_instructornotes", ""),
        ];
        xml.group(&format!("{}metadata", self.level.to_lowercase()), |xml| xml.leaves(&leaves));
    }
}
