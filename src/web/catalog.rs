//! The kinds, keys and formats, from which the page makes its forms.

use nicebank_formats::Format;
use serde_json::{Value, json};

use crate::problem::{Kind, Sizes};
use crate::spec::keys::{KEYS, Key, QUIZ_KEYS, Scope, Syntax};
use crate::{kinds, search};

fn key(key: &Key) -> Value {
    let (control, words): (_, &[&str]) = match key.syntax {
        Syntax::Word(words) => ("word", words),
        _ if key.name == "task" => ("word", &[]),
        Syntax::Flag => ("word", &["true", "false"]),
        Syntax::Moment => ("moment", &[]),
        Syntax::Prose => ("prose", &[]),
        Syntax::Pins | Syntax::Wording => ("table", &[]),
        // The page has a place of its own for each of these.
        Syntax::Kind | Syntax::Formats | Syntax::Matrices | Syntax::Draws | Syntax::Paths => {
            ("own", &[])
        }
        _ => ("text", &[]),
    };
    let scope = match key.scope {
        Scope::Bank => "bank",
        Scope::Kind => "kind",
        _ if key.name == "fractions" => "kind",
        Scope::Both | Scope::Pool => "pool",
        Scope::Quiz => "quiz",
    };
    json!({ "name": key.name, "help": key.help, "scope": scope, "control": control, "words": words })
}

fn kind(chapter: &str, kind: &Kind) -> Value {
    json!({
        "name": kind.name,
        "title": kind.title,
        "summary": kind.summary,
        "chapter": chapter,
        "options": kind.options,
        "methods": kind.methods.iter().map(|method| method.name()).collect::<Value>(),
        "given": kind.given.iter().map(|slot| slot.name).collect::<Value>(),
        "size": (kind.sizes != Sizes::Fixed).then(|| format!("{}x{}", kind.default_size.0, kind.default_size.1)),
        "task": kind.task,
        "otherTasks": kind.other_tasks.iter().map(|task| self::kind(chapter, task)).collect::<Value>(),
    })
}

pub(super) fn describe() -> Value {
    let kinds =
        kinds::CHAPTERS.iter().flat_map(|(chapter, all)| all.iter().map(|own| kind(chapter, own)));
    json!({
        "chapters": kinds::CHAPTERS.iter().map(|(chapter, _)| *chapter).collect::<Value>(),
        "kinds": kinds.collect::<Value>(),
        "keys": KEYS.iter().chain(QUIZ_KEYS).map(key).collect::<Value>(),
        "formats": Format::all().iter().map(|format| json!({ "name": format.name(), "usage": format.usage() })).collect::<Value>(),
    })
}

/// The names of the kinds that are about these words.
pub(super) fn search(wanted: &str) -> Value {
    let found = kinds::CHAPTERS.iter().flat_map(|(chapter, all)| {
        all.iter().filter(|kind| search::is_about(chapter, kind, wanted)).map(|kind| kind.name)
    });
    json!({ "kinds": found.collect::<Value>() })
}
