//! QTI 2.1 and 3.0 packages: an item per question, and a test that draws from each pool.

mod item;
mod scoring;
mod vocabulary;

use crate::shared::archive::Archive;
use crate::shared::form::STYLE_SHEET;
use crate::shared::manifest::{self, Manifest};
use crate::shared::names::{bank_stem, ident};
use crate::{Bank, Destination, Error, Format, Item, Pool, Reads, Writer};
use vocabulary::{Qti, Version};

pub(super) static V21: Format = Format {
    name: "qti21",
    output: "qti21",
    usage: "Import as a QTI 2.1 package. For Canvas, use the canvas format instead.",
    reads: Reads::FORM,
    notes: Bank::decimal_comma_notes,
    encode: |bank, pool, index, question| item::encode(Version::V21, bank, pool, index, question),
    start: |bank, destination| start(Version::V21, bank, destination),
};

pub(super) static V30: Format = Format {
    name: "qti30",
    output: "qti30",
    usage: "Import as a QTI 3.0 package. Canvas does not read this version.",
    reads: Reads::FORM,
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

const TEST_PATH: &str = "test.xml";
const STYLE_PATH: &str = "items/style.css";

fn item_path(id: &str) -> String {
    format!("items/{id}.xml")
}

/// The section that draws from the pool at `index`.
fn section(qti: &mut Qti, index: usize, pool: &Pool, ids: &[String]) {
    let identifier = format!("pool{}", index + 1);
    let attributes = [("identifier", &*identifier), ("title", &pool.name), ("visible", "true")];
    qti.element("assessmentSection", &attributes, |qti| {
        qti.empty("selection", &[("select", &pool.draw.to_string())]);
        for id in ids {
            qti.empty("assessmentItemRef", &[("identifier", id), ("href", &item_path(id))]);
            qti.xml.newline();
        }
    });
}

impl Package<'_> {
    fn test(&self, identifier: &str) -> String {
        let title = format!("{} ({})", self.bank.title, self.bank.seed);
        let attributes = [("identifier", identifier), ("title", &title)];
        self.version.document("assessmentTest", &attributes, |qti| {
            qti.outcome("SCORE", "float", "0");
            let part = [
                ("identifier", "part1"),
                ("navigationMode", "nonlinear"),
                ("submissionMode", "individual"),
            ];
            qti.element("testPart", &part, |qti| {
                // Without this, a player hides the worked solution.
                qti.empty(
                    "itemSessionControl",
                    &[("showFeedback", "true"), ("allowReview", "true")],
                );
                for (index, (pool, ids)) in self.bank.pools.iter().zip(&self.ids).enumerate() {
                    section(qti, index, pool, ids);
                }
            });
            qti.group("outcomeProcessing", |qti| {
                qti.set("SCORE", |qti| {
                    qti.group("sum", |qti| {
                        qti.empty("testVariables", &[("variableIdentifier", "SCORE")])
                    });
                });
            });
        })
    }

    fn manifest(&self, test: &str) -> String {
        let version = self.version;
        let package = Manifest {
            namespace: version
                .pick(manifest::NAMESPACE, "http://www.imsglobal.org/xsd/qti/qtiv3p0/imscp_v1p1"),
            schema: version.pick("QTIv2.1 Package", "QTI Package"),
            schema_version: version.pick("1.0.0", "3.0.0"),
        };
        let test_type = version.pick("imsqti_test_xmlv2p1", "imsqti_test_xmlv3p0");
        let item_type = version.pick("imsqti_item_xmlv2p1", "imsqti_item_xmlv3p0");
        package.render(test, |xml| {
            manifest::resource(xml, test, test_type, TEST_PATH, |xml| {
                self.ids.iter().flatten().for_each(|id| manifest::dependency(xml, id));
            });
            for id in self.ids.iter().flatten() {
                manifest::resource(xml, id, item_type, &item_path(id), |xml| {
                    manifest::file(xml, STYLE_PATH);
                });
            }
        })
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
        self.archive.add(STYLE_PATH, STYLE_SHEET)?;
        self.archive.add(TEST_PATH, &test)?;
        self.archive.add(manifest::PATH, &manifest)?;
        Ok(self.archive.finish()?)
    }
}
