//! Each quiz as LaTeX: several versions, each with its own problems, a key and the solutions.

mod boxes;
mod guard;
mod picture;
mod source;
mod symbols;

use std::io::Write;

use itertools::Itertools;

use crate::grading::points;
use crate::shared::paper::{self, Document, Exam};
use crate::{Bank, Destination, Error, Format, Group, Item, Paper, Pool, Question, Reads};
use source::Source;
use symbols::escaped;

pub(super) static FORMAT: Format = Format {
    name: "latex",
    output: "latex",
    usage: "Compile each file with pdflatex, or with lualatex if it has letters that are not Latin.",
    reads: Reads { paper: true, ..Reads::FORM },
    notes,
    encoder: |bank, pool| crate::format::each(bank, pool, encode),
    start: |bank, destination| paper::start(bank, destination, write),
};

fn notes(bank: &Bank) -> Vec<String> {
    let note = "the latex format cannot set a right-to-left script: its words come out transliterated or in the wrong order";
    bank.is_right_to_left().then(|| note.into()).into_iter().chain(paper::notes(bank)).collect()
}

fn encode(bank: &Bank, pool: &Pool, index: usize, question: &Question) -> Result<Item, Error> {
    let sheet = if bank.boxes_in_latex { boxes::sheet } else { paper::sheet };
    paper::item((bank, pool, index), question, |document| {
        let mut source = Source::default();
        sheet(pool, question, document)?.into_iter().for_each(|piece| source.piece(piece));
        if document == Document::Solutions {
            source.blocks(&question.solution);
        }
        source.finish(&format!("pool \"{}\"", pool.name))
    })
}

/// The top of the first page, and the head of the others.
fn heading(exam: &Exam<'_>, version: usize, document: Document) -> Result<String, Error> {
    let words = &exam.bank.words;
    let version = format!("{} {version}", escaped(&words.version));
    let subtitle = match document.warning(exam.bank) {
        Some(warning) => escaped(warning),
        None => format!("{}: \\rule{{7cm}}{{.4pt}}", escaped(&words.name)),
    };
    let (title, facts) = (escaped(&exam.title()), exam.facts());
    let facts = facts.iter().map(|fact| escaped(fact)).join("\\qquad ");
    let mut instructions = Source::default();
    exam.quiz.instructions.iter().for_each(|text| instructions.paragraph(text));
    let instructions = instructions.finish(&format!("quiz \"{}\"", exam.quiz.title(exam.bank)))?;
    Ok(format!(
        "\\markright{{{version}}}\n{{\\Large\\bfseries {title}\\par}}\n\\medskip\n{facts}\\hfill {subtitle}\n\n{instructions}"
    ))
}

fn numbered(bank: &Bank, (group, item): (&Group, &Item), document: Document) -> String {
    let name = escaped(&bank.pools[group.pool].name);
    let head = match document {
        Document::Exam if bank.boxes_in_latex => name,
        // The name of a pool could give the answer away.
        Document::Exam => String::new(),
        _ => format!("{name}\\quad\\texttt{{{}}}", escaped(&item.id)),
    };
    let worth = format!("{}: {}", escaped(&bank.words.points), points(group.points));
    let question =
        format!("\\problem{{{head}\\hfill {worth}}}\n{}", item.extras[document as usize]);
    match document {
        Document::Solutions => question,
        // A question and its room to work stay on one page, if they fit on one.
        _ => format!("\\begin{{unbroken}}{question}\\end{{unbroken}}\n"),
    }
}

fn write(exam: &Exam<'_>, destination: &dyn Destination) -> Result<(), Error> {
    let paper = if exam.bank.paper == Paper::A4 { "a4paper" } else { "letterpaper" };
    let prefix = if exam.quiz.name.is_some() { exam.stem() + "-" } else { String::new() };
    for (version, questions) in (1..).zip(&exam.versions) {
        for document in Document::ALL {
            let mut body = heading(exam, version, document)?;
            body.extend(questions.iter().map(|own| numbered(exam.bank, *own, document)));
            let (preamble, symbols) = (include_str!("preamble.tex"), symbols::preamble(&body)?);
            let mut file = destination
                .create(&format!("latex/{prefix}{}-{version:02}.tex", document.stem()))?;
            write!(
                file,
                "\\documentclass[11pt,{paper}]{{article}}\n{preamble}{symbols}\\begin{{document}}\n{body}\\end{{document}}\n"
            )?;
            file.flush()?;
        }
    }
    Ok(())
}
