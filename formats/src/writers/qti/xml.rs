//! One vocabulary for both versions: QTI 3.0 spells each name of 2.1 in kebab case.

use crate::shared::markup::push_escaped;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Version {
    V21,
    V30,
}

impl Version {
    pub(super) fn pick<T>(self, v21: T, v30: T) -> T {
        if self == Version::V21 { v21 } else { v30 }
    }
}

type Attributes<'a> = &'a [(&'a str, &'a str)];

/// A QTI document, or a piece of one, written with the names of version 2.1.
pub(super) struct Xml {
    pub(super) version: Version,
    pub(super) out: String,
}

impl Xml {
    pub(super) fn new(version: Version) -> Self {
        Xml { version, out: String::new() }
    }

    /// A whole document whose root is in the QTI namespace.
    pub(super) fn document(
        version: Version,
        root: &str,
        attributes: Attributes<'_>,
        content: impl FnOnce(&mut Xml),
    ) -> String {
        let namespace = version.pick(
            "http://www.imsglobal.org/xsd/imsqti_v2p1",
            "http://www.imsglobal.org/xsd/imsqtiasi_v3p0",
        );
        let mut xml = Xml { version, out: "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".into() };
        xml.element(root, &[&[("xmlns", namespace)], attributes].concat(), content);
        xml.out + "\n"
    }

    fn name(&mut self, prefix: &str, name: &str) {
        if self.version == Version::V21 {
            return self.out.push_str(name);
        }
        self.out.push_str(prefix);
        for c in name.chars() {
            self.out.extend(c.is_ascii_uppercase().then_some('-'));
            self.out.push(c.to_ascii_lowercase());
        }
    }

    pub(super) fn element(
        &mut self,
        name: &str,
        attributes: Attributes<'_>,
        content: impl FnOnce(&mut Xml),
    ) {
        self.out.push('<');
        self.name("qti-", name);
        for (attribute, value) in attributes {
            self.out.push(' ');
            self.name("", attribute);
            self.out.push_str("=\"");
            push_escaped(&mut self.out, value);
            self.out.push('"');
        }
        self.out.push('>');
        content(self);
        self.out.push_str("</");
        self.name("qti-", name);
        self.out.push('>');
    }

    pub(super) fn group(&mut self, name: &str, content: impl FnOnce(&mut Xml)) {
        self.element(name, &[], content);
    }

    pub(super) fn empty(&mut self, name: &str, attributes: Attributes<'_>) {
        self.element(name, attributes, |_| ());
    }

    pub(super) fn leaf(&mut self, name: &str, attributes: Attributes<'_>, text: &str) {
        self.element(name, attributes, |xml| push_escaped(&mut xml.out, text));
    }

    pub(super) fn variable(&mut self, identifier: &str) {
        self.empty("variable", &[("identifier", identifier)]);
    }

    pub(super) fn float(&mut self, value: &str) {
        self.leaf("baseValue", &[("baseType", "float")], value);
    }

    pub(super) fn set(&mut self, outcome: &str, value: impl FnOnce(&mut Xml)) {
        self.element("setOutcomeValue", &[("identifier", outcome)], value);
    }

    /// An operator on numbers and variables. An operand that starts with a letter is a variable.
    pub(super) fn apply(&mut self, operator: &str, operands: &[&str]) {
        let operand = |xml: &mut Xml, text: &str| {
            if text.starts_with(char::is_alphabetic) { xml.variable(text) } else { xml.float(text) }
        };
        self.group(operator, |xml| operands.iter().for_each(|text| operand(xml, text)));
    }

    /// Runs `rules` if all of `tests` hold.
    pub(super) fn condition(&mut self, tests: impl FnOnce(&mut Xml), rules: impl FnOnce(&mut Xml)) {
        self.group("responseCondition", |xml| {
            xml.group("responseIf", |xml| {
                xml.group("and", tests);
                rules(xml);
            });
        });
    }

    /// Declares a single outcome, with a default if `default` is not empty.
    pub(super) fn outcome(&mut self, identifier: &str, base: &str, default: &str) {
        let attributes =
            [("identifier", identifier), ("cardinality", "single"), ("baseType", base)];
        self.element("outcomeDeclaration", &attributes, |xml| {
            if !default.is_empty() {
                xml.group("defaultValue", |xml| xml.leaf("value", &[], default));
            }
        });
    }
}
