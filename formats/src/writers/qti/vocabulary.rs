//! One vocabulary for both versions: QTI 3.0 spells each name of 2.1 in kebab case.

use std::borrow::Cow;

use quick_xml::events::BytesStart;

use crate::shared::xml::{Attributes, Xml};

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
        let mut tag = BytesStart::new(self.spell("qti-", name));
        for &(name, value) in attributes {
            tag.push_attribute((&*self.spell("", name), value));
        }
        tag
    }

    /// A name of version 2.1 as this version has it. Only 3.0 uses the prefix.
    fn spell<'a>(self, prefix: &str, name: &'a str) -> Cow<'a, str> {
        if self == Version::V21 {
            return name.into();
        }
        let mut kebab = String::with_capacity(64);
        kebab.push_str(prefix);
        for c in name.chars() {
            if c.is_ascii_uppercase() {
                kebab.push('-');
            }
            kebab.push(c.to_ascii_lowercase());
        }
        kebab.into()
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
