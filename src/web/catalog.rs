//! The kinds, the library, and the keys, functions and formats from which the page makes its forms.

use nicebank_formats::Format;
use serde_json::{Value, json};

use crate::Error;
use crate::language::GROUPS;
use crate::problem::{Kind, Sizes};
use crate::search::{self, Listed};
use crate::spec::keys::{KEYS, Key, QUIZ_KEYS, Scope, Syntax};
use crate::spec::{FOR_FILES, QUESTION_KEYS, QuestionKey, Shape};

fn key(key: &Key) -> Value {
    let (control, words): (_, &[&str]) = match key.syntax {
        Syntax::Word(words) => ("word", words),
        _ if key.name == "task" => ("word", &[]),
        _ if ["question", "question-text"].contains(&key.name) => ("own", &[]),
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
    json!({ "name": key.name, "help": key.help, "scope": scope, "control": control, "words": words, "forFiles": FOR_FILES.contains(&key.name) })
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
        "answer": kind.answer.iter().map(|slot| slot.name).collect::<Value>(),
        "size": (kind.sizes != Sizes::Fixed).then(|| format!("{}x{}", kind.default_size.0, kind.default_size.1)),
        "task": kind.task,
        "otherTasks": kind.other_tasks.iter().map(|task| self::kind(chapter, task)).collect::<Value>(),
    })
}

fn question(chapter: &str, Listed { entry, title, summary, minutes, .. }: &Listed) -> Value {
    json!({ "name": entry.name, "title": title, "summary": summary, "minutes": minutes, "chapter": chapter, "text": entry.text })
}

fn question_key(&(name, shape, help): &QuestionKey) -> Value {
    let inner = if let Shape::Tables(keys) = shape { keys } else { &[] };
    json!({ "name": name, "help": help, "keys": inner.iter().map(question_key).collect::<Value>() })
}

pub(super) fn describe() -> Result<Value, Error> {
    let chapters = search::find("")?;
    let kinds = chapters.iter().flat_map(|at| at.kinds.iter().map(|own| kind(at.name, own)));
    let library =
        chapters.iter().flat_map(|at| at.questions.iter().map(|own| question(at.name, own)));
    let functions = GROUPS.iter().flat_map(|(group, all)| {
        all.iter().map(move |own| json!({ "name": own.name(), "usage": own.usage, "help": own.help, "group": group }))
    });
    Ok(json!({
        "chapters": chapters.iter().map(|chapter| chapter.name).collect::<Value>(),
        "kinds": kinds.collect::<Value>(),
        "library": library.collect::<Value>(),
        "keys": KEYS.iter().chain(QUIZ_KEYS).map(key).collect::<Value>(),
        "questionKeys": QUESTION_KEYS.iter().map(question_key).collect::<Value>(),
        "functions": functions.collect::<Value>(),
        "formats": Format::all().iter().map(|format| json!({ "name": format.name(), "usage": format.usage() })).collect::<Value>(),
    }))
}

/// The names of the kinds and of the library's questions that are about these words.
pub(super) fn search(wanted: &str) -> Result<Value, Error> {
    let chapters = search::find(wanted)?;
    let kinds = chapters.iter().flat_map(|at| &at.kinds).map(|kind| kind.name);
    let library = chapters.iter().flat_map(|at| &at.questions).map(|own| own.entry.name);
    Ok(json!({ "kinds": kinds.collect::<Value>(), "library": library.collect::<Value>() }))
}
