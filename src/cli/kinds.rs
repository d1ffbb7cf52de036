//! `nicebank kinds`.

use std::fmt::Write;

use super::generate::one_pool;
use super::{Report, terminal};
use crate::error::{Error, Place};
use crate::kinds;
use crate::output::posed;
use crate::phrase::{Needs, plain_values};
use crate::problem::Kind;
use crate::spec::keys::{self, Syntax};
use crate::spec::{Node, read_kind};
use crate::{Bank, editions};

#[derive(clap::Args)]
pub(super) struct Args {
    /// One kind, to see it with a worked solution
    kind: Option<String>,
    /// The edition to describe
    #[arg(long, value_name = "N", default_value_t = editions::NEWEST.number.to_string())]
    edition: String,
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    if let Some(name) = &args.kind {
        return Ok(describe(
            read_kind(&Node::from_text(name, Place::Unknown))?,
            &args.edition,
            true,
        )?
        .into());
    }
    let entries = kinds::ALL
        .iter()
        .map(|kind| describe(kind, &args.edition, false))
        .collect::<Result<Vec<_>, _>>()?;
    let ending = "`nicebank kinds KIND` explains a kind's options and works its example.\n`nicebank generate --help` lists the keys that all kinds share.\n";
    let edition = format!(
        "These are the kinds of edition {0}, which `edition = {0}` or --edition {0} chooses.",
        args.edition
    );
    Ok(format!("{}\n{edition}\n{ending}", entries.join("\n")).into())
}

fn describe(kind: &Kind, edition: &str, in_full: bool) -> Result<String, Error> {
    let keys = [("edition", edition), ("count", "1"), ("difficulty", "any")]
        .map(|(key, value)| (key, Node::from_text(value, Place::Unknown)));
    let bank = Bank::draw(one_pool(kind.name, keys.into())?)?;
    let (pool, kind) = (&bank.spec.pools[0], bank.spec.pools[0].kind);
    let given = bank.pools[0].problems.get(kind, 0);
    let posed = posed(pool, &given, Needs { solution: true, ..Needs::default() })?;
    let (recipe, bounds) = (&pool.recipe, pool.recipe.bounds);

    let mut text = format!("{}: {}\n", kind.name, kind.summary);
    let mut line = |label: &str, content: String| {
        if !content.is_empty() {
            let _ = writeln!(text, "  {label:9}{content}");
        }
    };
    line("size", format!("{} (default {}x{})", kind.sizes.describe(), recipe.rows, recipe.columns));
    let rhs = if kind.given.iter().any(|slot| slot.rhs) {
        format!("max-rhs {}, ", bounds.rhs)
    } else {
        String::new()
    };
    line(
        "bounds",
        format!(
            "max-entry {}, {rhs}max-answer {}, max-step {}",
            bounds.entry, bounds.answer, bounds.step
        ),
    );
    line("pin", kind.pins.iter().map(|slot| slot.name).collect::<Vec<_>>().join(", "));
    if !in_full {
        line("options", kind.options.join(", "));
        line("example", plain_values(pool, kind.given, &given));
        line("answer", plain_values(pool, kind.asked(recipe), &posed.answer));
        return Ok(text);
    }
    for (i, key) in kind.options.iter().filter_map(|name| keys::named(name)).enumerate() {
        let values = match key.syntax {
            _ if key.name == "method" => format!(
                " = {}",
                kind.methods.iter().map(|method| method.name()).collect::<Vec<_>>().join(" | ")
            ),
            Syntax::Word(words) => format!(" = {}", words.join(" | ")),
            _ => String::new(),
        };
        line(
            if i == 0 { "options" } else { "" },
            format!("{}{values}\n{:13}{}", key.name, "", key.help),
        );
    }
    let example =
        terminal::blocks(&posed.question.prompt) + &terminal::blocks(&posed.question.solution);
    Ok(format!("{text}\n{}\n", example.trim_end()))
}
