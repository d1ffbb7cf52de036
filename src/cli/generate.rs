//! `nicebank generate`: a spec of one pool, from flags.

use std::path::Path;

use clap::{Arg, ArgMatches, Command, FromArgMatches};

use super::Report;
use super::deliver::{Delivery, Drawing};
use crate::error::{Error, Place};
use crate::files::Beside;
use crate::library;
use crate::spec::keys::{KEYS, Key, Scope, Syntax};
use crate::spec::{Node, Spec, is_path};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The kind of problem, or a question file; `nicebank kinds` lists them
    kind: String,
    #[command(flatten)]
    drawing: Drawing,
    #[command(flatten)]
    delivery: Delivery,
    #[command(flatten)]
    keys: KeyFlags,
}

/// A flag for each key of a spec that has none yet.
struct KeyFlags(Vec<(&'static Key, String)>);

fn flagged_keys() -> impl Iterator<Item = &'static Key> {
    KEYS.iter().filter(|key| {
        !["edition", "kind", "seed", "formats", "versions", "timezone", "starts", "breaks", "avoid"]
            .contains(&key.name)
            && !key.name.starts_with("question")
    })
}

impl FromArgMatches for KeyFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        Ok(KeyFlags(
            flagged_keys()
                .filter_map(|key| Some((key, matches.get_one::<String>(key.name)?.clone())))
                .collect(),
        ))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = KeyFlags::from_arg_matches(matches)?;
        Ok(())
    }
}

impl clap::Args for KeyFlags {
    fn augment_args(command: Command) -> Command {
        command.args(flagged_keys().map(|key| {
            let flag =
                Arg::new(key.name).long(key.name).help(key.help).help_heading("Keys of the spec");
            match key.syntax {
                Syntax::Flag => {
                    flag.value_name("true|false").num_args(0..=1).default_missing_value("true")
                }
                // A long value name would squeeze the help of every flag.
                Syntax::Word(words) => flag.value_name("WORD").help(format!(
                    "{} [possible values: {}]",
                    key.help,
                    words.join(", ")
                )),
                Syntax::Integer(..) | Syntax::Amount(_) => {
                    flag.value_name("N").allow_negative_numbers(true)
                }
                _ => flag.value_name("VALUE").allow_hyphen_values(true),
            }
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        KeyFlags::augment_args(command)
    }
}

/// A spec with one pool, and `keys` wherever each belongs.
pub(super) fn one_pool(keys: Vec<(&str, Node)>) -> Result<Spec, Error> {
    let (mut root, mut pool) = (Node::table(), Node::table());
    for (name, value) in keys {
        let at_top = name == "wording-file"
            || crate::spec::keys::named(name).is_some_and(|key| key.scope == Scope::Bank);
        if at_top { &mut root } else { &mut pool }.set(name, value);
    }
    root.set("pool", pool);
    Spec::read(&root, &Beside(Path::new("")))
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    args.drawing.run(&args.delivery, |mut keys| {
        for (key, text) in &args.keys.0 {
            keys.push((key.name, Node::from_flag(key.name, text)?));
        }
        keys.extend(super::build::secret());
        let is_question =
            is_path(&args.kind) || library::all().any(|entry| entry.name == args.kind);
        keys.push((
            if is_question { "question" } else { "kind" },
            Node::from_text(&args.kind, Place::Unknown),
        ));
        one_pool(keys)
    })
}
