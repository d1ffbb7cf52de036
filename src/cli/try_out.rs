//! `nicebank try` and `nicebank functions`, for the author of a question file.

use std::fmt::Write;

use serde_json::json;

use super::generate::one_pool;
use super::{Report, show};
use crate::Bank;
use crate::bank::History;
use crate::error::{Error, Place};
use crate::language::GROUPS;
use crate::phrase::{Review, review};
use crate::progress::Unwatched;
use crate::spec::Node;

#[derive(clap::Args)]
pub(super) struct Args {
    /// A question file, or the name of a question of the library
    question: String,
    /// How many problems to show
    #[arg(long, short = 'n', value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u8).range(1..=100))]
    count: u8,
    /// Another seed shows other problems
    #[arg(long, value_name = "TEXT", default_value = "1")]
    seed: String,
    /// Print the figures and the warnings as JSON, without the problems
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    let keys =
        [("question", &*args.question), ("count", &args.count.to_string()), ("seed", &args.seed)];
    let spec =
        one_pool(keys.map(|(key, value)| (key, Node::from_text(value, Place::Unknown))).into())?;
    let Bank { spec, pools, .. } = Bank::draw_avoiding(spec, History::default(), true, &Unwatched)?;
    let (pool, problems) = (&spec.pools[0], &pools[0].problems);
    let authored =
        pool.question.as_ref().ok_or_else(|| Error::usage("this is no question file"))?;
    let Review { facts, warnings, capacity, blind } = review(pool, authored)?;
    if args.json {
        let facts: serde_json::Map<_, _> =
            facts.into_iter().map(|(heading, figure)| (heading.into(), figure.into())).collect();
        let figures = json!({ "title": pool.name, "capacity": capacity, "blind_percent": blind, "facts": facts, "warnings": warnings });
        return Ok(format!("{figures:#}\n").into());
    }
    let mut text = String::new();
    for index in 0..problems.len() {
        let heading = format!("Problem {}", index + 1);
        let problem = show::problem(pool, &problems.get(pool.kind, index))?.1;
        let _ = write!(text, "{heading}\n{}\n\n{problem}\n", "=".repeat(heading.len()));
    }
    let _ = writeln!(text, "{}\n{}\n", pool.name, "=".repeat(pool.name.chars().count()));
    facts.iter().for_each(|(heading, figure)| _ = writeln!(text, "  {heading:20}{figure}"));
    text.push_str(if warnings.is_empty() { "" } else { "\n" });
    warnings.iter().for_each(|warning| text.extend(["warning: ", warning, "\n"]));
    Ok(text.into())
}

/// The table of functions, in the Markdown that the manual has.
pub(super) fn functions() -> String {
    let mut text = String::new();
    for (heading, functions) in GROUPS {
        let _ = writeln!(text, "## {heading}\n");
        functions.iter().for_each(|own| _ = writeln!(text, "- `{}`: {}.", own.usage, own.help));
        text.push('\n');
    }
    format!("{}\n", text.trim_end())
}
