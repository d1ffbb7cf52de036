//! `nicebank kinds`.

use std::fmt::Write;

use super::generate::one_pool;
use super::{Report, show, terminal};
use crate::error::{Error, Place, quoted};
use crate::output::posed;
use crate::phrase::{Needs, plain_values};
use crate::problem::{Kind, Sizes};
use crate::search::{self, Chapter, Listed};
use crate::spec::keys::{self, Syntax};
use crate::spec::{Node, read_kind};
use crate::{Bank, editions, kinds, library};

#[derive(clap::Args)]
pub(super) struct Args {
    /// A kind or a question of the library, to see it with a worked solution; any other word is searched for
    kind: Option<String>,
    /// Which of that kind's tasks to show
    #[arg(long, value_name = "NAME", requires = "kind")]
    task: Option<String>,
    /// List only what is about this: a topic, a task, a method or an option
    #[arg(long, short, value_name = "WORD", conflicts_with = "kind")]
    search: Option<String>,
    /// The edition to describe
    #[arg(long, value_name = "N", default_value_t = editions::NEWEST.number.to_string())]
    edition: String,
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    let named = args.kind.as_ref().map(|name| read_kind(&Node::from_text(name, Place::Unknown)));
    if let Some(Ok(kind)) = named {
        return Ok(describe(kind, args.task.as_deref(), &args.edition, true)?.into());
    }
    if let Some(entry) = args.kind.as_deref().and_then(library::named) {
        if args.task.is_some() {
            let message =
                format!("`{}` is a question of the library, and has no tasks", entry.name);
            return Err(Error::usage(message).help("leave out --task"));
        }
        return Ok(work_question(&Listed::read(entry)?)?.into());
    }
    let wanted = args.kind.as_ref().or(args.search.as_ref()).map_or("", String::as_str);
    let mut text = String::new();
    for Chapter { name, kinds, questions } in search::find(wanted)? {
        let entries = kinds.iter().map(|kind| describe(kind, None, &args.edition, false));
        let mut entries = entries.collect::<Result<Vec<_>, _>>()?;
        entries.extend(questions.iter().map(describe_question));
        let _ = writeln!(text, "{name}\n{}\n\n{}", "=".repeat(name.len()), entries.join("\n"));
    }
    if text.is_empty() {
        let error =
            Error::usage(format!("no kind is about {}, nor is the library", quoted(wanted)));
        let error =
            named.and_then(Result::err).unwrap_or(error).help("`nicebank kinds` lists them all");
        let names =
            kinds::ALL.iter().map(|kind| kind.name).chain(library::all().map(|entry| entry.name));
        return Err(if args.kind.is_some() { error.suggest(wanted, names) } else { error });
    }
    let ending = "`nicebank kinds NAME` explains a kind or a question of the library, and works an example.\n`nicebank kinds --search WORD` lists only those that are about a word.\n`nicebank copy NAME` writes the file of a library question, for you to change.\n`nicebank generate --help` lists the keys that all kinds share.\n";
    let edition = format!(
        "These are the kinds of edition {0}, which `edition = {0}` or --edition {0} chooses.",
        args.edition
    );
    Ok(format!("{text}{edition}\n{ending}").into())
}

fn describe_question(question: &Listed) -> String {
    let (name, Listed { title, summary, minutes, .. }) = (question.entry.name, question);
    let time = minutes.map(|minutes| format!(", about {minutes} min")).unwrap_or_default();
    format!("{name}: {summary}\n  library  {title}{time}\n  use      question = \"{name}\"\n")
}

/// A question of the library, with one of its problems.
fn work_question(question: &Listed) -> Result<String, Error> {
    let name = question.entry.name;
    let keys = [("question", name), ("count", "1")];
    let keys = keys.map(|(key, value)| (key, Node::from_text(value, Place::Unknown)));
    let bank = Bank::draw(one_pool(keys.into())?)?;
    let pool = &bank.spec.pools[0];
    let example = show::problem(pool, &bank.pools[0].problems.get(pool.kind, 0))?.1;
    Ok(format!("{}  change   nicebank copy {name}\n\n{example}", describe_question(question)))
}

fn describe(
    kind: &Kind,
    task: Option<&str>,
    edition: &str,
    in_full: bool,
) -> Result<String, Error> {
    let mut tasks: Vec<&Kind> = kind.tasks().collect();
    let keys = [("kind", kind.name), ("edition", edition), ("count", "1"), ("difficulty", "any")];
    let keys = keys.into_iter().chain(task.map(|task| ("task", task)));
    let keys: Vec<_> =
        keys.map(|(key, value)| (key, Node::from_text(value, Place::Unknown))).collect();
    let bank = Bank::draw(one_pool(keys)?)?;
    let (pool, kind) = (&bank.spec.pools[0], bank.spec.pools[0].kind);
    if kind.task.is_empty() {
        tasks.clear();
    }
    let given = bank.pools[0].problems.get(kind, 0);
    let posed = posed(pool, &given, Needs { solution: true, ..Needs::default() })?;
    let (recipe, bounds) = (&pool.recipe, pool.recipe.bounds);

    let mut text = format!("{}: {}\n", kind.name, kind.summary);
    let mut line = |label: &str, content: String| {
        if !content.is_empty() {
            let _ = writeln!(text, "  {label:9}{content}");
        }
    };
    if kind.sizes != Sizes::Fixed {
        line(
            "size",
            format!("{} (default {}x{})", kind.sizes.describe(), recipe.rows, recipe.columns),
        );
    }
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
        line("task", tasks.iter().map(|own| own.task).collect::<Vec<_>>().join(", "));
        line("options", kind.options.join(", "));
        line("example", plain_values(pool, kind.given, &given));
        line("answer", plain_values(pool, kind.asked(recipe), &posed.answer));
        return Ok(text);
    }
    line("given", kind.given.iter().map(|slot| slot.name).collect::<Vec<_>>().join(", "));
    for (i, own) in tasks.iter().enumerate() {
        line(if i == 0 { "task" } else { "" }, format!("{}: {}", own.task, own.summary));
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
    let question = &posed.question;
    let blocks = [&question.prompt, &question.statements().collect(), &question.solution];
    let example = blocks.map(|blocks| terminal::blocks(blocks)).concat();
    Ok(format!("{text}\n{}\n", example.trim_end()))
}
