//! Each quiz on paper: several versions, each with its own problems, a key and the solutions.

mod question;
mod symbols;

use std::io::Write;

use crate::grading::points;
use crate::shared::names::slug;
use crate::{Bank, Destination, Error, Format, Item, Paper, Pool, Question, Quiz, Reads, Writer};
use symbols::escaped;

pub(super) static FORMAT: Format = Format {
    name: "latex",
    output: "latex",
    usage: "Compile each file with pdflatex, or with lualatex if it has letters that are not Latin.",
    reads: Reads::FORM,
    notes,
    encoder: |bank, pool| crate::format::each(bank, pool, encode),
    start,
};

const DEFAULT_VERSIONS: usize = 2;
/// In the order of an item's extras.
const DOCUMENTS: [&str; 3] = ["exam", "key", "solutions"];

fn notes(bank: &Bank) -> Vec<String> {
    let note = "the latex format cannot set a right-to-left script: its words come out transliterated or in the wrong order";
    let repeats = bank.pools.iter().filter(|pool| varies(pool) && needed(bank, pool) > pool.count).map(|pool| {
        format!(
            "on paper, quizzes share problems of pool \"{}\"; a count of {} would keep them apart",
            pool.name,
            needed(bank, pool)
        )
    });
    bank.is_right_to_left().then(|| note.into()).into_iter().chain(repeats).collect()
}

/// A pool of one problem sets it for every student.
fn varies(pool: &Pool) -> bool {
    pool.count > 1
}

/// How many versions the spec asks for, or else the default, as far as the pools go.
fn versions(bank: &Bank, quiz: &Quiz) -> usize {
    let varied = quiz.groups.iter().filter(|group| varies(&bank.pools[group.pool]));
    let most = varied.map(|group| bank.pools[group.pool].count / group.draw).min();
    bank.versions.unwrap_or(most.unwrap_or(1).min(DEFAULT_VERSIONS))
}

/// How many problems of a pool all versions of all quizzes take.
fn needed(bank: &Bank, pool: &Pool) -> usize {
    let of_quiz = |quiz: &Quiz| {
        let group = quiz.groups.iter().find(|group| std::ptr::eq(&bank.pools[group.pool], pool));
        group.map_or(0, |group| group.draw * versions(bank, quiz))
    };
    bank.quizzes.iter().map(of_quiz).sum()
}

fn encode(bank: &Bank, pool: &Pool, index: usize, question: &Question) -> Result<Item, Error> {
    let mut item = Item::new(question, String::new());
    if index < needed(bank, pool) {
        let key = question::sheet(pool, question, true)?;
        let solution = format!("{key}{}", question::blocks(&question.solution));
        item.extras = vec![question::sheet(pool, question, false)?, key, solution];
    }
    Ok(item)
}

fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    for quiz in &bank.quizzes {
        let versions = versions(bank, quiz);
        for group in &quiz.groups {
            let (pool, needed) = (&bank.pools[group.pool], versions * group.draw);
            if varies(pool) && pool.count < needed {
                return Err(Error::refused(
                    format!(
                        "{versions} paper versions need {needed} problems from pool \"{}\", which has {}",
                        pool.name, pool.count
                    ),
                    format!("raise its count to {needed}, or lower versions"),
                ));
            }
        }
    }
    Ok(Box::new(Exams { bank, destination, items: vec![Vec::new(); bank.pools.len()] }))
}

struct Exams<'a> {
    bank: &'a Bank,
    destination: &'a dyn Destination,
    /// Those of each pool that are needed.
    items: Vec<Vec<Item>>,
}

/// The top of the first page, and the head of the others.
fn heading(bank: &Bank, quiz: &Quiz, version: usize, document: usize) -> String {
    let words = &bank.words;
    let title = escaped(
        &quiz
            .name
            .as_ref()
            .map_or_else(|| bank.title.clone(), |name| format!("{}: {name}", bank.title)),
    );
    let version = format!("{} {version}", escaped(&words.version));
    let subtitle = match document {
        0 => format!("{}: \\rule{{7cm}}{{.4pt}}", escaped(&words.name)),
        1 => escaped(&words.key),
        _ => escaped(&words.solutions),
    };
    let facts = [
        quiz.opens
            .as_ref()
            .or(quiz.closes.as_ref())
            .and_then(|moment| moment.local.split(' ').next())
            .map(Into::into),
        quiz.minutes.map(|minutes| format!("{}: {minutes}", escaped(&words.minutes))),
        Some(format!("{}: {}", escaped(&words.total), points(quiz.points()))),
    ];
    let facts = facts.into_iter().flatten().collect::<Vec<String>>().join("\\qquad ");
    let instructions: String =
        quiz.instructions.iter().map(|text| question::text(text) + "\n\n").collect();
    format!(
        "\\markright{{{version}}}\n{{\\Large\\bfseries {title}\\par}}\n\\medskip\n{facts}\\hfill {subtitle}\n\n{instructions}"
    )
}

impl Writer for Exams<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        self.items[pool].extend((!item.extras.is_empty()).then(|| item.clone()));
        Ok(())
    }

    fn finish(self: Box<Self>) -> Result<(), Error> {
        let (bank, mut taken) = (self.bank, vec![0; self.items.len()]);
        let paper = if bank.paper == Paper::A4 { "a4paper" } else { "letterpaper" };
        for (number, quiz) in (1..).zip(&bank.quizzes) {
            let prefix = quiz
                .name
                .as_ref()
                .map_or_else(String::new, |name| format!("{number:02}-{}-", slug(name)));
            for version in 1..=versions(bank, quiz) {
                let mut bodies = [0, 1, 2].map(|document| heading(bank, quiz, version, document));
                for group in
                    quiz.groups.iter().flat_map(|group| std::iter::repeat_n(group, group.draw))
                {
                    let items = &self.items[group.pool];
                    let item = &items[taken[group.pool] % items.len()];
                    taken[group.pool] += 1;
                    let name = escaped(&bank.pools[group.pool].name);
                    let traced = format!("{name}\\quad\\texttt{{{}}}", escaped(&item.id));
                    let worth = format!(
                        "\\hfill {}: {}",
                        escaped(&bank.words.points),
                        points(group.points)
                    );
                    let [blank, key, solution] = [0, 1, 2].map(|document| &item.extras[document]);
                    // A question and its room to work stay on one page, if they fit on one.
                    bodies[0] += &format!(
                        "\\begin{{unbroken}}\\problem{{{name}{worth}}}\n{blank}\\end{{unbroken}}\n"
                    );
                    bodies[1] += &format!(
                        "\\begin{{unbroken}}\\problem{{{traced}{worth}}}\n{key}\\end{{unbroken}}\n"
                    );
                    bodies[2] += &format!("\\problem{{{traced}{worth}}}\n{solution}");
                }
                for (document, body) in DOCUMENTS.iter().zip(bodies) {
                    let (preamble, symbols) =
                        (include_str!("preamble.tex"), symbols::preamble(&body)?);
                    let mut file = self
                        .destination
                        .create(&format!("latex/{prefix}{document}-{version:02}.tex"))?;
                    write!(
                        file,
                        "\\documentclass[11pt,{paper}]{{article}}\n{preamble}{symbols}\\begin{{document}}\n{body}\\end{{document}}\n"
                    )?;
                    file.flush()?;
                }
            }
        }
        Ok(())
    }
}
