//! QTI 2.1 and 3.0 packages: an item per question, and a test that draws from each pool.

mod item;
mod scoring;
mod xml;

use std::fmt::Write;

use crate::shared::archive::Archive;
use crate::shared::form::STYLE_SHEET;
use crate::shared::names::{bank_stem, ident};
use crate::{Bank, Destination, Error, Format, Item, Writer};
use xml::{Version, Xml};

pub(super) static V21: Format = Format {
    name: "qti21",
    output: "qti21",
    usage: "Import as a QTI 2.1 package. For Canvas, use the canvas format instead.",
    needs_choices: false,
    notes: Bank::decimal_comma_notes,
    encode: |bank, pool, index, question| item::encode(Version::V21, bank, pool, index, question),
    start: |bank, destination| start(Version::V21, bank, destination),
};

pub(super) static V30: Format = Format {
    name: "qti30",
    output: "qti30",
    usage: "Import as a QTI 3.0 package. Canvas does not read this version.",
    needs_choices: false,
    notes: Bank::decimal_comma_notes,
    encode: |bank, pool, index, question| item::encode(Version::V30, bank, pool, index, question),
    start: |bank, destination| start(Version::V30, bank, destination),
};

fn start<'a>(
    version: Version,
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    let folder = version.pick("qti21", "qti30");
    Archive::check_room(folder, bank)?;
    let archive = Archive::new(destination.create(&format!("{folder}/{}.zip", bank_stem(bank)))?);
    Ok(Box::new(Package { version, bank, archive, ids: vec![Vec::new(); bank.pools.len()] }))
}

struct Package<'a> {
    version: Version,
    bank: &'a Bank,
    archive: Archive,
    /// The items of each pool.
    ids: Vec<Vec<String>>,
}

fn item_path(id: &str) -> String {
    format!("items/{id}.xml")
}

impl Package<'_> {
    fn test(&self, identifier: &str) -> String {
        let title = format!("{} ({})", self.bank.title, self.bank.seed);
        Xml::document(
            self.version,
            "assessmentTest",
            &[("identifier", identifier), ("title", &title)],
            |xml| {
                xml.outcome("SCORE", "float", "0");
                let part = [
                    ("identifier", "part1"),
                    ("navigationMode", "nonlinear"),
                    ("submissionMode", "individual"),
                ];
                xml.element("testPart", &part, |xml| {
                    for (i, (pool, ids)) in self.bank.pools.iter().zip(&self.ids).enumerate() {
                        let identifier = format!("pool{}", i + 1);
                        let section = [
                            ("identifier", identifier.as_str()),
                            ("title", &pool.name),
                            ("visible", "true"),
                        ];
                        xml.element("assessmentSection", &section, |xml| {
                            xml.empty("selection", &[("select", &pool.draw.to_string())]);
                            for id in ids {
                                xml.empty(
                                    "assessmentItemRef",
                                    &[("identifier", id), ("href", &item_path(id))],
                                );
                                xml.out.push('\n');
                            }
                        });
                    }
                });
                xml.group("outcomeProcessing", |xml| {
                    xml.set("SCORE", |xml| {
                        xml.group("sum", |xml| {
                            xml.empty("testVariables", &[("variableIdentifier", "SCORE")])
                        });
                    });
                });
            },
        )
    }

    fn manifest(&self, test: &str) -> String {
        let (namespace, schema, release, suffix) = self.version.pick(
            ("http://www.imsglobal.org/xsd/imscp_v1p1", "QTIv2.1 Package", "1.0.0", "xmlv2p1"),
            (
                "http://www.imsglobal.org/xsd/qti/qtiv3p0/imscp_v1p1",
                "QTI Package",
                "3.0.0",
                "xmlv3p0",
            ),
        );
        let mut out = format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<manifest xmlns=\"{namespace}\" identifier=\"{test}_manifest\">\n\
             <metadata><schema>{schema}</schema><schemaversion>{release}</schemaversion></metadata>\n\
             <organizations/>\n<resources>\n\
             <resource identifier=\"{test}\" type=\"imsqti_test_{suffix}\" href=\"test.xml\"><file href=\"test.xml\"/>\n"
        );
        for id in self.ids.iter().flatten() {
            let _ = writeln!(out, "<dependency identifierref=\"{id}\"/>");
        }
        out.push_str("</resource>\n");
        for id in self.ids.iter().flatten() {
            let path = item_path(id);
            let _ = writeln!(
                out,
                "<resource identifier=\"{id}\" type=\"imsqti_item_{suffix}\" href=\"{path}\">\
                 <file href=\"{path}\"/><file href=\"items/style.css\"/></resource>"
            );
        }
        out + "</resources>\n</manifest>\n"
    }
}

impl Writer for Package<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        self.ids[pool].push(item.id.clone());
        Ok(self.archive.add(&item_path(&item.id), &item.body)?)
    }

    fn finish(mut self: Box<Self>) -> Result<(), Error> {
        let identifier = ident("test", &[&self.bank.title, &self.bank.seed]);
        let (test, manifest) = (self.test(&identifier), self.manifest(&identifier));
        self.archive.add("items/style.css", STYLE_SHEET)?;
        self.archive.add("test.xml", &test)?;
        self.archive.add("imsmanifest.xml", &manifest)?;
        Ok(self.archive.finish()?)
    }
}
