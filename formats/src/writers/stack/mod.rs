//! Moodle XML for the STACK plugin: problems as the variants of a few questions, which take any
//! right answer.

mod maxima;
mod question;
mod tree;

use super::moodle::{self, Files, Limits, Page};
use crate::shared::reduction::Detail;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::{Bank, Destination, Error, Format, Item, Pool, Question, Reads, Style, Writer};

pub(super) static FORMAT: Format = Format {
    name: "stack",
    output: "stack",
    usage: "For a Moodle with the STACK plugin: import into the question bank as Moodle XML.\n\
            Each question holds up to 50 problems as variants, and takes any right answer.",
    reads: Reads { open: true, ..Reads::FORM },
    notes,
    encoder: |bank, pool| crate::format::each(bank, pool, encode),
    start,
};

/// With more, the first start of a question takes Maxima too long.
const MOST_VARIANTS: usize = 50;

/// STACK 4.12 checks each question with Maxima as it imports it, which takes about a second, and
/// another for every 20 kB.
const LIMITS: Limits = Limits { bytes: 300_000, questions: 10, fields: usize::MAX };

fn notes(bank: &Bank) -> Vec<String> {
    let any = |test: fn(&Pool) -> bool| bank.pools.iter().any(test);
    let notes = [
        (
            any(|pool| pool.style == Style::Choice),
            "STACK questions are typed, also in a pool of style \"choice\"",
        ),
        (
            any(|pool| pool.decimal_comma),
            "STACK questions take a decimal point, not a decimal comma",
        ),
    ];
    let own = notes.into_iter().filter(|(applies, _)| *applies).map(|(_, note)| note.into());
    own.chain(bank.withholding_note("Moodle XML")).collect()
}

fn encode(bank: &Bank, _: &Pool, _: usize, question: &Question) -> Result<Item, Error> {
    let problem = question.open()?;
    let mut item = Item::new(question, maxima::row(problem));
    let html = |blocks| {
        let html = Xml::render(|html| {
            Page.prose(html, bank, |html| Page.blocks(html, blocks, Detail::FULL))
        });
        question::literal(&html)
    };
    let code = Xml::render(|html| Page.code(html, question));
    item.extras =
        vec![html(&problem.prompt) + &code, html(&question.solution), maxima::assignments(problem)];
    for (text, label) in problem.texts.iter().zip(&problem.labels) {
        let label = question::literal(&Xml::render(|html| Page.text(html, label)));
        item.extras.extend([html(text), label]);
    }
    Ok(item)
}

fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    // Beside the plain questions of the same bank, a random slot would draw from both.
    let files =
        moodle::files(bank, destination, ("stack", LIMITS), &format!("{} (STACK)", bank.seed))?;
    Ok(Box::new(Questions {
        bank,
        files,
        variants: Vec::new(),
        written: vec![0; bank.pools.len()],
    }))
}

struct Questions<'a> {
    bank: &'a Bank,
    files: Files<'a>,
    /// The problems of the question that is being gathered.
    variants: Vec<Item>,
    /// How many questions each pool has so far.
    written: Vec<usize>,
}

impl Writer for Questions<'_> {
    fn add(&mut self, index: usize, item: &Item) -> Result<(), Error> {
        self.variants.push(item.clone());
        let (pool, number) = (&self.bank.pools[index], self.written[index]);
        // Even shares make every problem equally likely, and a quiz needs a question for each draw.
        let questions = pool.count.div_ceil(MOST_VARIANTS).max(pool.draw);
        if self.variants.len() == (pool.count + number) / questions {
            let variants = std::mem::take(&mut self.variants);
            let body = question::render(self.bank, pool, number, &variants)?;
            self.files.add(index, &Item { body, ..item.clone() })?;
            self.written[index] += 1;
        }
        Ok(())
    }

    fn finish(self: Box<Self>) -> Result<(), Error> {
        Box::new(self.files).finish()
    }
}
