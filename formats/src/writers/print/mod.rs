//! Each quiz as a page that a browser prints, with its keys and its solutions in pages of their own.
//!
//! No two browsers agree on running heads, and none can start a version on a front side. So
//! `sheets.js` cuts the text into sheets itself.

mod question;

use std::io::Write;

use quick_xml::escape::escape;

use crate::grading::points;
use crate::shared::form::STYLE_SHEET;
use crate::shared::mathml::MathMl;
use crate::shared::paper::{self, Document, Exam};
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::{Destination, Error, Format, Group, Item, Paper, Reads};

pub(super) static FORMAT: Format = Format {
    name: "print",
    output: "print",
    usage: "Open a file in a browser, and print it or save it as a PDF. Each quiz has all its versions in\n\
            one file, and its keys and its solutions in two more.",
    reads: Reads { paper: true, ..Reads::FORM },
    notes: paper::notes,
    encoder: |bank, pool| {
        Box::new(move |index, own| {
            paper::item((bank, pool, index), own, |document| question::render(pool, own, document))
        })
    },
    start: |bank, destination| paper::start(bank, destination, write),
};

fn write(exam: &Exam<'_>, destination: &dyn Destination) -> Result<(), Error> {
    let (bank, title) = (exam.bank, exam.title());
    let [(_, direction), (_, language)] = bank.prose();
    for document in Document::ALL {
        let mut file =
            destination.create(&format!("print/{}-{}.html", exam.stem(), document.stem()))?;
        let title = document.warning(bank).map_or(title.clone(), |own| format!("{title} ({own})"));
        write!(
            file,
            include_str!("head.html"),
            language = escape(language),
            direction = direction,
            title = escape(&title),
            paper = if bank.paper == Paper::A4 { "A4" } else { "letter" },
            style = format_args!(
                "{}{STYLE_SHEET}{}",
                include_str!("../html/font/font.css"),
                include_str!("print.css")
            ),
            document = document.stem(),
            name = escape(&bank.words.name),
            page = escape(&bank.words.page),
            spare = escape(&bank.words.more_room),
        )?;
        for (number, questions) in (1..).zip(&exam.versions) {
            let label = format!("{} {number}", bank.words.version);
            let version = Xml::render(|html| {
                html.element(
                    "section",
                    &[("class", "version"), ("data-version", &label)],
                    |html| {
                        html.line(|html| heading(html, exam, &label, document));
                        for (place, own) in (1..).zip(questions) {
                            html.line(|html| numbered(html, exam, place, *own, document));
                        }
                    },
                );
            });
            writeln!(file, "{version}")?;
        }
        writeln!(
            file,
            "</main>\n<script>\n{}</script>\n</body>\n</html>",
            include_str!("sheets.js")
        )?;
        file.flush()?;
    }
    Ok(())
}

fn heading(html: &mut Xml, exam: &Exam<'_>, version: &str, document: Document) {
    html.element("header", &[("class", "title")], |html| {
        html.leaf("h1", &[], &exam.title());
        html.element("p", &[("class", "facts")], |html| {
            exam.facts().iter().for_each(|fact| html.leaf("span", &[], fact));
            html.leaf("strong", &[], version);
        });
        match document.warning(exam.bank) {
            Some(warning) => html.leaf("h2", &[], warning),
            None => {
                html.leaf("p", &[("class", "name")], &format!("{}:", exam.bank.words.name));
                exam.quiz.instructions.iter().for_each(|text| MathMl.paragraph(html, text));
            }
        }
    });
}

fn numbered(
    html: &mut Xml,
    exam: &Exam<'_>,
    place: usize,
    (group, item): (&Group, &Item),
    document: Document,
) {
    let bank = exam.bank;
    html.group("article", |html| {
        html.group("h3", |html| {
            html.leaf("span", &[("class", "number")], &format!("{place}."));
            // The name of a pool could give the answer away.
            if document != Document::Exam {
                html.leaf("small", &[], &format!("{} · {}", bank.pools[group.pool].name, item.id));
            }
            let worth = format!("{}: {}", bank.words.points, points(group.points));
            html.leaf("span", &[("class", "points")], &worth);
        });
        html.embed(&item.extras[document as usize]);
    });
}
