//! The elements and the numbering that the library and the quizzes share.

use crate::grading::decimal::fixed;
use crate::grading::widen;
use crate::shared::xml::{Attributes, Frame, Gap, Xml};
use crate::{Bank, Number};

pub(super) const D2L: (&str, &str) = ("xmlns:d2l_2p0", "http://desire2learn.com/xsd/d2lcp_v2p0");
pub(super) const HTML: (&str, &str) = ("texttype", "text/html");
pub(super) const FIRST_PAGE: (&str, &str) = ("d2l_2p0:page", "1");
pub(super) const LIBRARY: &str = "questiondb.xml";
/// Every file of an export starts with it.
pub(super) const BOM: &str = "\u{feff}";

pub(super) fn document(root: Attributes<'_>, content: impl FnOnce(&mut Xml) -> Gap) -> Frame {
    Frame::around(|xml| {
        xml.text(BOM);
        xml.document(|xml| xml.element("questestinterop", root, content))
    })
}

/// Sections and items are counted together, from 1. Those of a pool follow its section.
pub(super) fn section_number(bank: &Bank, pool: usize) -> usize {
    1 + bank.pools[..pool].iter().map(|pool| pool.count + 1).sum::<usize>()
}

/// What a quiz calls the item with this number.
pub(super) fn label(number: usize) -> String {
    format!("QUES_{number}_{number}")
}

/// A mark or a percentage.
pub(super) fn decimal(value: Number) -> String {
    fixed(widen(value), 9)
}

pub(super) fn material(xml: &mut Xml, html: &str) {
    xml.group("material", |xml| xml.leaf("mattext", &[HTML], html));
}

pub(super) fn metadata(xml: &mut Xml, fields: &[(&str, &str)]) {
    xml.group("qtimetadata", |xml| {
        for (label, entry) in fields {
            xml.group("qti_metadatafield", |xml| {
                xml.leaves(&[("fieldlabel", label), ("fieldentry", entry)]);
            });
        }
    });
}

/// Elements of D2L's own namespace that hold only text.
pub(super) fn own(xml: &mut Xml, leaves: &[(&str, &str)]) {
    leaves.iter().for_each(|(name, text)| xml.leaf(&["d2l_2p0:", name].concat(), &[], text));
}

pub(super) fn item_settings(xml: &mut Xml) {
    own(xml, &[("difficulty", "1"), ("isbonus", "no"), ("ismandatory", "no")]);
}

pub(super) fn section_settings(xml: &mut Xml) {
    let hidden = [
        ("display_section_name", "no"),
        ("display_section_line", "no"),
        ("type_display_section", "0"),
    ];
    xml.group("sectionproc_extension", |xml| own(xml, &hidden));
}
