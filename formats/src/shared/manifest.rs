//! The `imsmanifest.xml` of a content package.

use super::xml::Xml;

pub(crate) const PATH: &str = "imsmanifest.xml";
pub(crate) const NAMESPACE: &str = "http://www.imsglobal.org/xsd/imscp_v1p1";

/// What a manifest says of its package.
pub(crate) struct Manifest {
    pub(crate) namespace: &'static str,
    pub(crate) schema: &'static str,
    pub(crate) schema_version: &'static str,
}

impl Manifest {
    /// The manifest of the quiz or test `owner`, with the resources that `resources` writes.
    pub(crate) fn render(&self, owner: &str, resources: impl FnOnce(&mut Xml)) -> String {
        let identifier = format!("{owner}_manifest");
        let attributes = [("xmlns", self.namespace), ("identifier", &identifier)];
        let content = |xml: &mut Xml| {
            xml.group("metadata", |xml| {
                xml.leaf("schema", &[], self.schema);
                xml.leaf("schemaversion", &[], self.schema_version);
            });
            xml.empty("organizations", &[]);
            xml.newline();
            xml.group("resources", resources);
        };
        Xml::render(|xml| xml.document(|xml| xml.element("manifest", &attributes, content)))
    }
}

/// A resource that starts at the file `path`. `more` writes what else it needs.
pub(crate) fn resource(
    xml: &mut Xml,
    identifier: &str,
    kind: &str,
    path: &str,
    more: impl FnOnce(&mut Xml),
) {
    xml.element("resource", &[("identifier", identifier), ("type", kind), ("href", path)], |xml| {
        file(xml, path);
        more(xml);
    });
    xml.newline();
}

pub(crate) fn file(xml: &mut Xml, path: &str) {
    xml.empty("file", &[("href", path)]);
}

pub(crate) fn dependency(xml: &mut Xml, identifier: &str) {
    xml.empty("dependency", &[("identifierref", identifier)]);
    xml.newline();
}
