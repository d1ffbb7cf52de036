//! One vocabulary for both versions: QTI 3.0 spells each name of 2.1 in kebab case.

use quick_xml::events::BytesStart;

use crate::shared::xml::{self, Attributes, Xml};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Version {
    V21,
    V30,
}

impl Version {
    pub(super) fn pick<T>(self, v21: T, v30: T) -> T {
        if self == Version::V21 { v21 } else { v30 }
    }

    /// Writes this version's elements into `xml`.
    pub(super) fn on(self, xml: &mut Xml) -> Qti<'_> {
        Qti { version: self, xml }
    }

    /// A whole document whose root is in the QTI namespace.
    pub(super) fn document(
        self,
        root: &str,
        attributes: Attributes<'_>,
        content: impl FnOnce(&mut Qti),
    ) -> String {
        let namespace = self.pick(
            "http://www.imsglobal.org/xsd/imsqti_v2p1",
            "http://www.imsglobal.org/xsd/imsqtiasi_v3p0",
        );
        let attributes = [&[("xmlns", namespace)], attributes].concat();
        Xml::render(|xml| xml.document(|xml| self.on(xml).element(root, &attributes, content)))
    }

    fn tag<'a>(self, name: &'a str, attributes: Attributes<'_>) -> BytesStart<'a> {
        if self == Version::V21 {
            return xml::tag(name, attributes);
        }
        let mut content = String::with_capacity(128);
        content.push_str("qti-");
        push_kebab(&mut content, name);
        let length = content.len();
        let (mut tag, mut key) = (BytesStart::from_content(content, length), String::new());
        for &(name, value) in attributes {
            key.clear();
            push_kebab(&mut key, name);
            tag.push_attribute(xml::attribute((&key, value)));
        }
        tag
    }
}

fn push_kebab(out: &mut String, camel: &str) {
    out.reserve(2 * camel.len());
    for byte in camel.bytes() {
        if byte.is_ascii_uppercase() {
            out.push('-');
        }
        out.push(char::from(byte.to_ascii_lowercase() & 0x7f));
    }
}

/// Writes QTI's own elements, given their names in version 2.1. XHTML goes straight to `xml`.
pub(super) struct Qti<'a> {
    pub(super) version: Version,
    pub(super) xml: &'a mut Xml,
}

impl Qti<'_> {
    pub(super) fn element(
        &mut self,
        name: &str,
        attributes: Attributes<'_>,
        content: impl FnOnce(&mut Qti),
    ) {
        let version = self.version;
        self.xml.within(&version.tag(name, attributes), |xml| content(&mut version.on(xml)));
    }

    pub(super) fn group(&mut self, name: &str, content: impl FnOnce(&mut Qti)) {
        self.element(name, &[], content);
    }

    /// It has an end tag, so that it is also empty to a player that parses the item as HTML.
    pub(super) fn empty(&mut self, name: &str, attributes: Attributes<'_>) {
        self.element(name, attributes, |_| ());
    }

    pub(super) fn leaf(&mut self, name: &str, attributes: Attributes<'_>, text: &str) {
        self.element(name, attributes, |qti| qti.xml.text(text));
    }

    pub(super) fn variable(&mut self, identifier: &str) {
        self.empty("variable", &[("identifier", identifier)]);
    }

    pub(super) fn float(&mut self, value: &str) {
        self.leaf("baseValue", &[("baseType", "float")], value);
    }

    pub(super) fn set(&mut self, outcome: &str, value: impl FnOnce(&mut Qti)) {
        self.element("setOutcomeValue", &[("identifier", outcome)], value);
    }

    /// An operator on numbers and variables. An operand that starts with a letter is a variable.
    pub(super) fn apply(&mut self, operator: &str, operands: &[&str]) {
        let operand = |qti: &mut Qti, text: &str| {
            if text.starts_with(char::is_alphabetic) { qti.variable(text) } else { qti.float(text) }
        };
        self.group(operator, |qti| operands.iter().for_each(|text| operand(qti, text)));
    }

    /// Runs `rules` if all of `tests` hold.
    pub(super) fn condition(&mut self, tests: impl FnOnce(&mut Qti), rules: impl FnOnce(&mut Qti)) {
        self.group("responseCondition", |qti| {
            qti.group("responseIf", |qti| {
                qti.group("and", tests);
                rules(qti);
            });
        });
    }

    /// Declares a single outcome, with a default if `default` is not empty.
    pub(super) fn outcome(&mut self, identifier: &str, base: &str, default: &str) {
        let attributes =
            [("identifier", identifier), ("cardinality", "single"), ("baseType", base)];
        self.element("outcomeDeclaration", &attributes, |qti| {
            if !default.is_empty() {
                qti.group("defaultValue", |qti| qti.leaf("value", &[], default));
            }
        });
    }
}
