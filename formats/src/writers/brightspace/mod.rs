//! A package for D2L Brightspace: a question library with a section per pool, and quizzes that draw
//! from it. It has only what real exports have.

mod blanks;
mod elements;
mod item;
mod quiz;

use crate::shared::archive::Archive;
use crate::shared::names::bank_stem;
use crate::shared::remarks::Remarks;
use crate::shared::xml::{Frame, Xml};
use crate::writers::canvas;
use crate::{
    Bank, Destination, Error, FAIR_GUESS, Format, Item, Purpose, Quiz, Reads, Report, Style, Writer,
};
use elements::{BOM, D2L, LIBRARY, document, section_number, section_settings};

pub(super) static FORMAT: Format = Format {
    name: "brightspace",
    output: "brightspace",
    usage: "In the course: Course Admin > Import/Export/Copy Components > Import Components.\n\
            You get a section of the Question Library per pool, and hidden quizzes. Add each quiz to the\n\
            grade book. Import the file only once: a second import doubles everything.\n\
            This format has never been imported into a live Brightspace. Run the trial first (samples/trial.toml).",
    reads: Reads::FORM,
    notes,
    encoder: |bank, pool| {
        let place = bank.pools.iter().position(|own| std::ptr::eq(own, pool)).unwrap_or(0);
        let first = section_number(bank, place) + 1;
        Box::new(move |index, question| item::encode(bank, pool, first + index, question))
    },
    start,
};

fn notes(bank: &Bank) -> Vec<String> {
    let mut remarks = Remarks::default();
    for (place, pool) in
        bank.pools.iter().enumerate().filter(|(_, pool)| pool.style == Style::Typed)
    {
        if pool.tolerance.as_rounding() != pool.tolerance {
            remarks.add("Brightspace compares blanks as text, so it asks for rounded answers in place of a margin in {}", place);
        }
        if pool.mixed.menus || pool.mixed.ticks {
            remarks.add("Brightspace cannot set a menu or ticks beside other fields, so they are typed in a blank in {}", place);
        }
        if canvas::blind(&FORMAT, pool)
            .is_some_and(|own| own > FAIR_GUESS && Some(own) > pool.blind)
        {
            remarks.add("every blank has the same mark in Brightspace, so a blind guess earns more there in {}; give such a pool few points, or set style = \"choice\"", place);
        }
    }
    let exams = bank.name_quizzes(holds_marks).map(|names| {
        format!("in Brightspace the marks of {names} wait until you publish the attempts")
    });
    let addition = bank.addition.as_ref().map(|_| {
        "Brightspace puts added problems in new sections of the Question Library; add them to the question pools of your quizzes there, and make by hand any new quiz that draws on earlier problems".into()
    });
    remarks.notes(bank).into_iter().chain(exams).chain(addition).collect()
}

fn holds_marks(quiz: &Quiz) -> bool {
    quiz.purpose == Purpose::Exam && quiz.withholds()
}

fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    Archive::check_room("brightspace", bank)?;
    let path = format!("brightspace/{}.zip", bank_stem(bank));
    let mut archive = Archive::new(destination.create(&path)?);
    let Frame { head, tail } = document(&[], |xml| {
        xml.element("objectbank", &[("ident", "QLIB_1"), D2L], Xml::gap_for_lines)
    });
    archive.add(LIBRARY, &head)?;
    Ok(Box::new(Package { bank, archive, tail, added: 0, remarks: Remarks::default() }))
}

struct Package<'a> {
    bank: &'a Bank,
    archive: Archive,
    /// What closes the library.
    tail: String,
    /// How many items the open section has.
    added: usize,
    remarks: Remarks,
}

fn section(bank: &Bank, pool: usize) -> Frame {
    let number = section_number(bank, pool).to_string();
    let title = format!("{} ({})", bank.pools[pool].name, bank.seed);
    let attributes =
        [("d2l_2p0:id", &*number), ("ident", &format!("SECT_{number}")), ("title", &title)];
    Frame::around(|xml| {
        xml.element("section", &attributes, |xml| {
            section_settings(xml);
            xml.gap_for_lines()
        })
    })
}

fn manifest(quizzes: &[[String; 3]]) -> String {
    let resource = |xml: &mut Xml, material: &str, [identifier, href, title]: [&str; 3]| {
        xml.empty(
            "resource",
            &[
                ("identifier", identifier),
                ("type", "webcontent"),
                ("d2l_2p0:material_type", material),
                ("d2l_2p0:link_target", ""),
                ("href", href),
                ("title", title),
            ],
        );
    };
    let attributes = [
        ("identifier", "D2L_1"),
        D2L,
        ("xmlns:scorm_1p2", "http://www.adlnet.org/xsd/adlcp_rootv1p2"),
        ("xmlns", "http://www.imsglobal.org/xsd/imscp_v1p1"),
    ];
    let resources = |xml: &mut Xml| {
        resource(xml, "d2lquestionlibrary", ["res_question_library", LIBRARY, "Question Library"]);
        quizzes.iter().for_each(|quiz| resource(xml, "d2lquiz", quiz.each_ref().map(|own| &**own)));
    };
    Xml::render(|xml| {
        xml.text(BOM);
        xml.document(|xml| {
            xml.element("manifest", &attributes, |xml| xml.group("resources", resources))
        });
    })
}

impl Writer for Package<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        if self.added == 0 {
            self.archive.write(&section(self.bank, pool).head)?;
        }
        self.archive.write(&item.body)?;
        item.extras.iter().for_each(|remark| self.remarks.add(remark, pool));
        self.added = (self.added + 1) % self.bank.pools[pool].count;
        if self.added == 0 {
            self.archive.write(&section(self.bank, pool).tail)?;
        }
        Ok(())
    }

    fn report(&self) -> Result<Report, Error> {
        Ok(Report { notes: self.remarks.notes(self.bank), ..Report::default() })
    }

    fn finish(self: Box<Self>) -> Result<(), Error> {
        let Package { bank, mut archive, tail, .. } = *self;
        archive.write(&tail)?;
        // In an addition, a quiz without a name only gathers what no new quiz has.
        let wanted =
            bank.quizzes.iter().filter(|quiz| quiz.name.is_some() || bank.addition.is_none());
        let mut listed = Vec::new();
        for (number, quiz) in (1..).zip(wanted) {
            let [ident, path] = [format!("res_quiz_{number}"), format!("quiz_d2l_{number}.xml")];
            archive.add(&path, &quiz::render(bank, quiz, number, &ident))?;
            listed.push([ident, path, quiz.title(bank)]);
        }
        archive.add("imsmanifest.xml", &manifest(&listed))?;
        Ok(archive.finish()?)
    }
}
