//! QTI 2.1 and 3.0 packages: an item per question, and a test per quiz.

mod item;
mod page;
mod scoring;
mod test;
mod vocabulary;

use std::collections::BTreeMap;

use crate::shared::archive::Archive;
use crate::shared::form::STYLE_SHEET;
use crate::shared::manifest::{self, Manifest};
use crate::shared::names::{bank_stem, ident};
use crate::{Bank, Destination, Error, Format, Item, Reads, Reveal, Writer};
use crate::{Pool, Style, Tolerance};
use vocabulary::Version;

pub(super) static V21: Format = Format {
    name: "qti21",
    output: "qti21",
    usage: "Import as a QTI 2.1 package. For Canvas, use the canvas format instead.\n\
            This format has never been imported into a live system. Run the trial first (samples/trial.toml).",
    reads: Reads::FORM,
    notes,
    encoder: |bank, pool| {
        Box::new(move |_, question| item::encode(Version::V21, bank, pool, question))
    },
    start: |bank, destination| start(Version::V21, bank, destination),
};

pub(super) static V30: Format = Format {
    name: "qti30",
    output: "qti30",
    usage: "Import as a QTI 3.0 package. Canvas does not read this version.\n\
            This format has never been imported into a live system. Run the trial first (samples/trial.toml).",
    reads: Reads::FORM,
    notes,
    encoder: |bank, pool| {
        Box::new(move |_, question| item::encode(Version::V30, bank, pool, question))
    },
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
    let ids = vec![Vec::new(); bank.pools.len()];
    Ok(Box::new(Package { version, bank, archive, ids, pictures: BTreeMap::new() }))
}

struct Package<'a> {
    version: Version,
    bank: &'a Bank,
    archive: Archive,
    /// The items of each pool.
    ids: Vec<Vec<String>>,
    /// The paths of the pictures of each item that has some.
    pictures: BTreeMap<String, Vec<String>>,
}

const STYLE_PATH: &str = "items/style.css";

fn item_path(id: &str) -> String {
    format!("items/{id}.xml")
}

fn test_path(index: usize) -> String {
    if index == 0 { "test.xml".into() } else { format!("test-{:02}.xml", index + 1) }
}

/// Names the pools whose band gives way to a rounding, for the sake of a decimal comma.
fn decimal_comma_notes(bank: &Bank) -> Vec<String> {
    let replaced = |pool: &&Pool| {
        pool.style == Style::Typed && pool.decimal_comma && pool.tolerance != Tolerance::Exact
    };
    let note = |pool: &Pool| {
        format!(
            "in QTI only a text box takes a decimal comma, so pool \"{}\" is compared with its answers rounded to {}",
            pool.name,
            pool.tolerance.as_rounding()
        )
    };
    bank.pools.iter().filter(replaced).map(note).collect()
}

fn notes(bank: &Bank) -> Vec<String> {
    let named = bank.quizzes[0]
        .name
        .is_some()
        .then(|| "a QTI test holds no dates or attempts, so set those in your system".into());
    let waiting = bank.name_quizzes(|quiz| quiz.reveal == Reveal::AfterClose);
    let waiting = waiting
        .map(|names| format!("QTI cannot show feedback from a date, so it stays off in {names}"));
    decimal_comma_notes(bank).into_iter().chain(named).chain(waiting).collect()
}

impl Package<'_> {
    fn manifest(&self, tests: &[String]) -> String {
        let version = self.version;
        let package = Manifest {
            namespace: version
                .pick(manifest::NAMESPACE, "http://www.imsglobal.org/xsd/qti/qtiv3p0/imscp_v1p1"),
            schema: version.pick("QTIv2.1 Package", "QTI Package"),
            schema_version: version.pick("1.0.0", "3.0.0"),
        };
        let test_type = version.pick("imsqti_test_xmlv2p1", "imsqti_test_xmlv3p0");
        let item_type = version.pick("imsqti_item_xmlv2p1", "imsqti_item_xmlv3p0");
        package.render(&tests[0], |xml| {
            for (index, (test, quiz)) in tests.iter().zip(&self.bank.quizzes).enumerate() {
                manifest::resource(xml, test, test_type, &test_path(index), |xml| {
                    quiz.groups
                        .iter()
                        .flat_map(|group| &self.ids[group.pool])
                        .for_each(|id| manifest::dependency(xml, id));
                });
            }
            for id in self.ids.iter().flatten() {
                manifest::resource(xml, id, item_type, &item_path(id), |xml| {
                    manifest::file(xml, STYLE_PATH);
                    let pictures = self.pictures.get(id).into_iter().flatten();
                    pictures.for_each(|path| manifest::file(xml, path));
                });
            }
        })
    }
}

impl Writer for Package<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        self.ids[pool].push(item.id.clone());
        for (name, svg) in &item.files {
            let path = format!("items/{name}");
            self.pictures.entry(item.id.clone()).or_default().push(path.clone());
            self.archive.add_picture(path, svg)?;
        }
        Ok(self.archive.add(&item_path(&item.id), &item.body)?)
    }

    fn finish(mut self: Box<Self>) -> Result<(), Error> {
        let (bank, mut tests) = (self.bank, Vec::new());
        self.archive.add(STYLE_PATH, STYLE_SHEET)?;
        for (index, quiz) in bank.quizzes.iter().enumerate() {
            let names: Vec<&str> = [&bank.title, &bank.seed]
                .into_iter()
                .chain(&quiz.name)
                .map(String::as_str)
                .collect();
            let identifier = ident("test", &names);
            self.archive.add(
                &test_path(index),
                &test::render(self.version, bank, quiz, &identifier, &self.ids),
            )?;
            tests.push(identifier);
        }
        let manifest = self.manifest(&tests);
        self.archive.add(manifest::PATH, &manifest)?;
        Ok(self.archive.finish()?)
    }
}
