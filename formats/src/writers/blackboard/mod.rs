//! A question bank for Blackboard Ultra from each pool. It has only what real exports have.

mod by_hand;
mod elements;
mod item;

use crate::shared::archive::Archive;
use crate::shared::names::pool_stem;
use crate::shared::remarks::Remarks;
use crate::shared::xml::{Frame, Xml};
use crate::{Bank, Destination, Error, Format, Item, Reads, Report, Writer};
use elements::{Metadata, formatted};
use item::{AS_NUMBER, REMARKS};

pub(super) static FORMAT: Format = Format {
    name: "blackboard",
    output: "blackboard",
    usage: "In an Ultra course: Question Banks > Manage banks > + > Import from file, once for each zip.\n\
            Then make the tests from the list of steps to do by hand.\n\
            This format has never been imported into a live Blackboard. Run the trial first (samples/trial.toml).",
    reads: Reads { choices: true, ..Reads::FORM },
    notes: |_| Vec::new(),
    encoder: |bank, pool| crate::format::each(bank, pool, item::encode),
    start,
};

const RESOURCE: &str = "res00001";

fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    Archive::check_room("blackboard", bank)?;
    Ok(Box::new(Banks { bank, destination, items: Vec::new(), remarks: Remarks::default() }))
}

struct Banks<'a> {
    bank: &'a Bank,
    destination: &'a dyn Destination,
    /// Those of the pool so far. They wait, since one key can change the type of them all.
    items: Vec<Item>,
    remarks: Remarks,
}

fn manifest(title: &str) -> String {
    let root =
        [("identifier", "man00001"), ("xmlns:bb", "http://www.blackboard.com/content-packaging/")];
    let resource = [
        ("bb:file", &*format!("{RESOURCE}.dat")),
        ("bb:title", title),
        ("identifier", RESOURCE),
        ("type", "assessment/x-bb-qti-pool"),
        ("xml:base", RESOURCE),
    ];
    let content = |xml: &mut Xml| {
        xml.empty("organizations", &[]);
        xml.group("resources", |xml| xml.empty("resource", &resource));
    };
    Xml::render(|xml| xml.document(|xml| xml.element("manifest", &root, content)))
}

fn shell(title: &str, points: crate::Number) -> Frame {
    let metadata = |level, number| Metadata { level, number, kind: "Multiple Choice", points };
    let assessment = |xml: &mut Xml| {
        metadata("Assessment", 1).write(xml);
        xml.element("rubric", &[("view", "All")], |xml| formatted(xml, "flow_mat", "Block", ""));
        xml.group("presentation_material", |xml| formatted(xml, "flow_mat", "Block", ""));
        xml.group("section", |xml| {
            metadata("Section", 2).write(xml);
            xml.gap_for_lines()
        })
    };
    Frame::around(|xml| {
        xml.document(|xml| {
            xml.group("questestinterop", |xml| {
                xml.element("assessment", &[("title", title)], assessment)
            })
        })
    })
}

impl Banks<'_> {
    fn write(&mut self, place: usize) -> Result<(), Error> {
        let (pool, items) = (&self.bank.pools[place], std::mem::take(&mut self.items));
        // If only some were typed, the type of a question would tell whether its answer is whole.
        let are_numbers = items.iter().all(|item| !item.extras[AS_NUMBER].is_empty());
        if !are_numbers && items.iter().any(|item| item.body.is_empty()) {
            return Err(item::refusal(pool));
        }
        let title = by_hand::title(self.bank, pool);
        let path = format!("blackboard/{}.zip", pool_stem(self.bank, place));
        let mut archive = Archive::new(self.destination.create(&path)?);
        archive.add("imsmanifest.xml", &manifest(&title))?;
        archive.add(".bb-package-info", "cx.package.info.version=6.0\n")?;
        let Frame { head, tail } = shell(&title, pool.points * pool.count as i64);
        archive.add(&format!("{RESOURCE}.dat"), &head)?;
        for item in &items {
            archive.write(if are_numbers { &item.extras[AS_NUMBER] } else { &item.body })?;
            let remarks = item.extras[REMARKS..].iter();
            let remarks = remarks.filter(|remark| !are_numbers || *remark != item::AS_CHOICE);
            remarks.for_each(|remark| self.remarks.add(remark, place));
        }
        archive.write(&tail)?;
        Ok(archive.finish()?)
    }
}

impl Writer for Banks<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        self.items.push(item.clone());
        if self.items.len() == self.bank.pools[pool].count { self.write(pool) } else { Ok(()) }
    }

    fn report(&self) -> Result<Report, Error> {
        let (notes, by_hand) = (self.remarks.notes(self.bank), by_hand::steps(self.bank));
        Ok(Report { notes, by_hand, ..Report::default() })
    }

    fn finish(self: Box<Self>) -> Result<(), Error> {
        Ok(())
    }
}
