//! The elements of QTI 1.2 that several documents and question types use.

use std::sync::LazyLock;

use crate::shared::xml::{Frame, Gap, Xml};

pub(super) static HTML: LazyLock<Frame> = LazyLock::new(|| media("text/html"));
pub(super) static PLAIN: LazyLock<Frame> = LazyLock::new(|| media("text/plain"));

/// The elements around a text of one media type.
fn media(name: &str) -> Frame {
    Frame::around(|xml| {
        xml.group("material", |xml| xml.element("mattext", &[("texttype", name)], Xml::gap))
    })
}

/// Canvas reads the idents of answers as numbers.
pub(super) const FIRST_LABEL: usize = 1001;

/// The response of an item that has only one.
pub(super) const RESPONSE: &str = "response1";

/// The parts of an item that depend on its type.
#[derive(Default)]
pub(super) struct Body {
    pub(super) kind: &'static str,
    /// The question in HTML.
    pub(super) text: String,
    pub(super) responses: Xml,
    pub(super) conditions: Xml,
    pub(super) feedback: Xml,
    /// How Canvas marks it otherwise than it was set.
    pub(super) note: Option<&'static str>,
}

/// A QTI document around the bank or the assessment that `content` writes.
pub(super) fn document(content: impl FnOnce(&mut Xml) -> Gap) -> Frame {
    let namespace = [("xmlns", "http://www.imsglobal.org/xsd/ims_qtiasiv1p2")];
    Frame::around(|xml| xml.document(|xml| xml.element("questestinterop", &namespace, content)))
}

/// Labels with their entries.
pub(super) fn metadata(xml: &mut Xml, fields: &[(&str, &str)]) {
    xml.group("qtimetadata", |xml| {
        for (label, entry) in fields {
            xml.group("qtimetadatafield", |xml| {
                xml.leaf("fieldlabel", &[], label);
                xml.leaf("fieldentry", &[], entry);
            });
        }
    });
}

pub(super) fn material(xml: &mut Xml, media: &Frame, content: &str) {
    xml.framed(media, |xml| xml.text(content));
}

/// An option, or an accepted spelling.
pub(super) fn response_label(xml: &mut Xml, label: usize, media: &Frame, content: &str) {
    xml.element("response_label", &[("ident", itoa::Buffer::new().format(label))], |xml| {
        material(xml, media, content);
    });
}

/// The test that `response` is the answer with this label.
pub(super) fn is_label(xml: &mut Xml, response: &str, label: usize) {
    xml.leaf("varequal", &[("respident", response)], &label.to_string());
}

pub(super) fn full_marks_if(xml: &mut Xml, test: impl FnOnce(&mut Xml)) {
    xml.element("respcondition", &[("continue", "No")], |xml| {
        xml.group("conditionvar", test);
        xml.leaf("setvar", &[("action", "Set"), ("varname", "SCORE")], "100");
    });
}

pub(super) fn feedback_if(xml: &mut Xml, ident: &str, test: impl FnOnce(&mut Xml)) {
    xml.element("respcondition", &[("continue", "Yes")], |xml| {
        xml.group("conditionvar", test);
        xml.empty("displayfeedback", &[("feedbacktype", "Response"), ("linkrefid", ident)]);
    });
}

pub(super) fn feedback(xml: &mut Xml, ident: &str, html: &str) {
    xml.element("itemfeedback", &[("ident", ident)], |xml| {
        xml.group("flow_mat", |xml| material(xml, &HTML, html));
    });
    xml.newline();
}
