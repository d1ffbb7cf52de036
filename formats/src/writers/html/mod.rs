//! One page, with nothing to fetch, on which a coordinator tries a sample of each pool.

mod open;
mod question;

pub use question::render as preview_question;

use std::collections::BTreeMap;
use std::io::Write;

use quick_xml::escape::escape;
use serde_json::json;

use crate::grading;
use crate::shared::form::STYLE_SHEET;
use crate::shared::xml::Xml;
use crate::{Bank, Destination, Error, Format, Item, Output, Pool, Question, Quiz, Reads, Writer};

pub(super) static FORMAT: Format = Format {
    name: "html",
    output: "preview.html",
    usage: "Open it in a browser to try the questions before you import them.",
    reads: Reads::FORM,
    notes: |_| Vec::new(),
    encoder: |bank, pool| crate::format::each(bank, pool, encode),
    start,
};

/// A style sheet that holds the font "Nicebank Math".
pub const MATH_FONT: &str = include_str!("font/font.css");

/// How many questions the page holds in all, so that it opens at once.
const SAMPLE: usize = 400;
/// The fewest of a pool, which is enough to show each answer of the longest menu.
const FEWEST: usize = 5;
/// How many ids the search knows.
const MOST_IDS: usize = 100_000;

fn encode(bank: &Bank, pool: &Pool, index: usize, question: &Question) -> Result<Item, Error> {
    let sampled = index < (SAMPLE / bank.pools.len()).clamp(FEWEST, 100);
    let body = if sampled { question::render(bank, pool, question)? } else { String::new() };
    Ok(Item::new(question, body))
}

fn start<'a>(
    bank: &'a Bank,
    destination: &'a dyn Destination,
) -> Result<Box<dyn Writer + 'a>, Error> {
    let mut file = destination.create("preview.html")?;
    let (title, seed) = (escape(&bank.title), escape(&bank.seed));
    let total: usize = bank.pools.iter().map(|pool| pool.count).sum();
    write!(
        file,
        include_str!("head.html"),
        title = title,
        seed = seed,
        total = total,
        quizzes = quizzes(bank),
        style = format_args!(
            "{}{}{}{STYLE_SHEET}",
            MATH_FONT,
            include_str!("page.css"),
            include_str!("question.css")
        ),
    )?;
    let pools = bank.pools.iter().map(|_| Listing::default()).collect();
    Ok(Box::new(Preview { bank, file, pools, listed: 0 }))
}

fn quizzes(bank: &Bank) -> String {
    let row = |html: &mut Xml, cell: &str, texts: &[&str]| {
        html.group("tr", |html| texts.iter().for_each(|text| html.leaf(cell, &[], text)));
    };
    Xml::render(|html| {
        html.group("thead", |html| row(html, "th", &[&Quiz::HEADINGS[..], &["Pools"]].concat()));
        html.group("tbody", |html| {
            for quiz in &bank.quizzes {
                let pools = quiz
                    .groups
                    .iter()
                    .map(|group| format!("{} × {}", group.draw, bank.pools[group.pool].name));
                let (facts, pools) = (quiz.facts(bank), pools.collect::<Vec<_>>().join(", "));
                row(
                    html,
                    "td",
                    &facts.iter().chain([&pools]).map(String::as_str).collect::<Vec<_>>(),
                );
            }
        });
    })
}

#[derive(Default)]
struct Listing {
    ids: Vec<String>,
    /// The effort of each question in the sample.
    sample: Vec<u32>,
    /// How many questions have each effort.
    efforts: BTreeMap<u32, usize>,
}

struct Preview<'a> {
    bank: &'a Bank,
    file: Output,
    pools: Vec<Listing>,
    listed: usize,
}

impl Writer for Preview<'_> {
    fn add(&mut self, pool: usize, item: &Item) -> Result<(), Error> {
        let listing = &mut self.pools[pool];
        *listing.efforts.entry(item.effort).or_default() += 1;
        if !item.body.is_empty() {
            listing.sample.push(item.effort);
            // The browser keeps a script's text unparsed until the question is shown.
            writeln!(
                self.file,
                "<script type=\"text/html\" id=\"q-{}\">{}</script>",
                item.id, item.body
            )?;
        }
        if !item.body.is_empty() || self.listed < MOST_IDS {
            listing.ids.push(item.id.clone());
            self.listed += 1;
        }
        Ok(())
    }

    fn finish(mut self: Box<Self>) -> Result<(), Error> {
        let pools = self.bank.pools.iter().zip(&self.pools).map(|(pool, listing)| {
            json!({
                "name": pool.name,
                "tags": pool.tags,
                "count": pool.count,
                "draw": pool.draw,
                "points": grading::points(pool.points),
                "tolerance": pool.tolerance.to_string(),
                "blind": pool.blind,
                "ids": listing.ids,
                "sample": listing.sample,
                "efforts": listing.efforts.iter().collect::<Vec<_>>(),
            })
        });
        let data = json!(pools.collect::<Vec<_>>()).to_string().replace('<', "\\u003c");
        writeln!(self.file, "<script type=\"application/json\" id=\"pools\">{data}</script>")?;
        if self.bank.pools.iter().any(|pool| pool.open.is_some()) {
            let scripts = [
                include_str!("condition.js"),
                include_str!("operations.js"),
                include_str!("judge.js"),
            ];
            writeln!(self.file, "<script>\n{}</script>", scripts.concat())?;
        }
        writeln!(self.file, "<script>\n{}</script>", include_str!("grade.js"))?;
        writeln!(self.file, "<script>\n{}</script>\n</body>\n</html>", include_str!("page.js"))?;
        Ok(self.file.flush()?)
    }
}
