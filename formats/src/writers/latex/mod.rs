//! Paper exams: several versions, each with its own problems, a key and the solutions.

mod question;

use std::collections::BTreeSet;
use std::fmt::Write as _;
use std::io::Write;

use crate::grading::decimal::trimmed;
use crate::grading::widen;
use crate::{Bank, Destination, Error, Format, Item, Pool, Question, Reads, Writer};
use question::escaped;

pub(super) static FORMAT: Format = Format {
    name: "latex",
    output: "latex",
    usage: "Compile each file with pdflatex, or with lualatex if it has letters that are not Latin.",
    reads: Reads::FORM,
    notes,
    encode,
    start,
};

fn notes(bank: &Bank) -> Vec<String> {
    let note = "the latex format cannot set a right-to-left script: its words come out transliterated or in the wrong order, so print preview.html instead";
    bank.is_right_to_left().then(|| note.into()).into_iter().collect()
}

const DEFAULT_VERSIONS: usize = 2;

/// How many versions the spec asks for, or else the default, as far as the pools go.
fn versions(bank: &Bank) -> usize {
    let most =
        || bank.pools.iter().map(|pool| pool.count / pool.draw).fold(DEFAULT_VERSIONS, usize::min);
    bank.versions.unwrap_or_else(most)
}

fn encode(bank: &Bank, pool: &Pool, index: usize, question: &Question) -> Result<Item, Error> {
    let mut item = Item::new(question, String::new());
    if index < versions(bank) * pool.draw {
        let points = format!("{}: {}", escaped(&bank.words.points), trimmed(widen(pool.points), 2));
        let heading = format!("\\problem{{{}\\hfill {points}}}\n", escaped(&pool.name));
        let traced = format!(
            "\\problem{{{}\\quad\\texttt{{{}}}\\hfill {points}}}\n",
            escaped(&pool.name),
            escaped(&question.id)
        );
        let (blank, key) =
            (question::sheet(pool, question, false)?, question::sheet(pool, question, true)?);
        // A question and its room to work stay on one page.
        let unbroken = |content: String| {
            format!(
                "\\begin{{minipage}}{{\\linewidth}}\\raggedright\\parskip=6pt\n{content}\\end{{minipage}}\\par\\bigskip\n"
            )
        };
        item.extras = vec![
            unbroken(heading + &blank),
            unbroken(format!("{traced}{key}")),
            format!("{traced}{key}{}", question::blocks(&question.solution)),
        ];
    }
    Ok(item)
}

fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    let versions = versions(bank);
    if let Some(pool) = bank.pools.iter().find(|pool| pool.count < versions * pool.draw) {
        let needed = versions * pool.draw;
        return Err(Error::refused(
            format!(
                "{versions} paper versions need {needed} problems from pool \"{}\", which has {}",
                pool.name, pool.count
            ),
            format!("raise its count to {needed}, or lower versions"),
        ));
    }
    let bodies = vec![Default::default(); versions];
    Ok(Box::new(Exams { bank, destination, bodies, taken: vec![0; bank.pools.len()] }))
}

struct Exams<'a> {
    bank: &'a Bank,
    destination: &'a dyn Destination,
    /// The exam, the key and the solutions of each version.
    bodies: Vec<[String; 3]>,
    taken: Vec<usize>,
}

/// What the preamble needs for the letters of `text` that pdfLaTeX's Latin fonts lack.
fn other_scripts(text: &str) -> String {
    let latin = |c: char| c <= 'ž' && !"ĦħĸĿŀŉŦŧ".contains(c) || "–—‘’“”„…€".contains(c);
    let others: BTreeSet<char> = text.chars().filter(|&c| !latin(c)).collect();
    if others.is_empty() {
        return String::new();
    }
    let mut out = format!("{}\\ifPDFTeX\n", include_str!("scripts.tex"));
    for c in others {
        let ascii = escaped(deunicode::deunicode_char(c).unwrap_or("?").trim_end());
        let _ = writeln!(out, "  \\DeclareUnicodeCharacter{{{:04X}}}{{{ascii}}}", u32::from(c));
    }
    out + "\\fi\n"
}

impl Writer for Exams<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        if let Some(bodies) = self.bodies.get_mut(self.taken[pool] / self.bank.pools[pool].draw) {
            bodies.iter_mut().zip(&item.extras).for_each(|(body, extra)| body.push_str(extra));
        }
        self.taken[pool] += 1;
        Ok(())
    }

    fn finish(self: Box<Self>) -> Result<(), Error> {
        let words = &self.bank.words;
        let (title, version) = (escaped(&self.bank.title), escaped(&words.version));
        let documents = [
            ("exam", format!("{}: \\rule{{7cm}}{{.4pt}}", escaped(&words.name))),
            ("key", escaped(&words.key)),
            ("solutions", escaped(&words.solutions)),
        ];
        for (number, bodies) in (1..).zip(&self.bodies) {
            for ((stem, subtitle), body) in documents.iter().zip(bodies) {
                let content = format!(
                    "{{\\Large\\bfseries {title}\\par}}\n\\medskip\n{version} {number}\\hfill {subtitle}\n\n{body}"
                );
                let (preamble, scripts) = (include_str!("preamble.tex"), other_scripts(&content));
                let mut file = self.destination.create(&format!("latex/{stem}-{number:02}.tex"))?;
                write!(
                    file,
                    "{preamble}{scripts}\\begin{{document}}\n{content}\\end{{document}}\n"
                )?;
                file.flush()?;
            }
        }
        Ok(())
    }
}
