//! Finding and reading the question file of a pool.

mod keys;
mod parts;
mod table;

use std::collections::BTreeSet;
use std::sync::{Arc, OnceLock};

use unicode_normalization::UnicodeNormalization;

pub(crate) use keys::{QUESTION_KEYS, QuestionKey, Shape};

use super::keys::{self as spec_keys, Scope as KeyScope};
use super::settings::Settings;
use super::{Input, Neighbours, Node, Pool};
use crate::authored::QuestionFile;
use crate::error::{Error, Place, Source, quoted};
use crate::language::limits::LARGEST_FILE;
use crate::language::{Expr, Request, Scope, Site, Translation};
use crate::wording::Wording;
use crate::{editions, library};
use table::Table;

const LONGEST_TITLE: usize = 100;
/// The edition whose problems `problem` draws, whatever a spec's is.
const EDITION: usize = 3;

/// A question file with what draws its calls of `problem`.
pub(crate) struct Authored {
    pub(crate) file: QuestionFile,
    /// One for each call.
    pub(crate) pools: Vec<Pool>,
}

/// What a question file can open.
struct Nothing;

impl Neighbours for Nothing {
    fn read(&self, _: &str, place: &Place) -> Result<Input, Error> {
        Err(Error::usage("a question file cannot read other files").at(place))
    }

    fn locate(&self, path: &str) -> String {
        path.into()
    }
}

/// Whether `name` is a path, and not a question of the library.
pub(crate) fn is_path(name: &str) -> bool {
    name.trim().to_lowercase().ends_with(".toml")
}

/// The file that a pool names, or that it holds itself.
fn input(settings: &Settings, neighbours: &dyn Neighbours) -> Result<Input, Error> {
    let named = settings.node("question");
    let name = named.map_or(Ok("question-text"), |node| node.text("question"))?.trim();
    if let Some(own) = settings.node("question-text") {
        return Ok(Input { name: name.into(), bytes: own.text("question-text")?.into() });
    }
    let place = settings.place(&["question"]);
    if is_path(name) {
        return neighbours.read(name, place);
    }
    let entry =
        library::all().find(|entry| entry.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
            let error =
                Error::usage(format!("the library has no question {}", quoted(name))).at(place);
            if crate::kinds::named(name).is_some() {
                return error.help(format!("that is a kind; write kind = \"{name}\""));
            }
            let error =
                error.help("`nicebank kinds` lists them, and the name of a file ends in .toml");
            if name.contains(['/', '\\', '.']) {
                error
            } else {
                error.suggest(name, library::all().map(|entry| entry.name))
            }
        })?;
    Ok(Input { name: entry.name.into(), bytes: entry.text.into() })
}

/// The pool that a call of `problem` draws from.
fn pool_of(
    Request(keys): &Request,
    source: &Arc<Source>,
    wording: &Wording,
) -> Result<Pool, Error> {
    let shapes_problems = |key: &&spec_keys::Key| {
        key.scope == KeyScope::Kind
            || key.name.starts_with("max-")
            || ["kind", "size", "zeros", "difficulty", "pin"].contains(&key.name)
    };
    let mut table = Node::table();
    for (key, text, span) in keys {
        let place = Place::Span(source.clone(), span.clone());
        if spec_keys::named(key).filter(shapes_problems).is_none() {
            let error =
                Error::usage(format!("`problem` has no key {}", quoted(&key.replace('-', "_"))))
                    .at(&place);
            let known: Vec<String> = spec_keys::KEYS
                .iter()
                .filter(shapes_problems)
                .map(|key| key.name.replace('-', "_"))
                .collect();
            return Err(error.suggest(key, known.iter().map(String::as_str)));
        }
        let node = if key == "pin" {
            Node::from_flag(key, text).map_err(|error| error.at(&place))?
        } else {
            Node::from_text(text, place)
        };
        table.set(key, node);
    }
    let mut pool =
        Pool::read(&table, editions::ALL[EDITION - 1], &Settings::default(), wording, &Nothing)?;
    pool.name = format!("problem(\"{}\")", pool.kind.name).replace('"', "'");
    Ok(pool)
}

impl Authored {
    pub(super) fn of_pool(
        settings: &Settings,
        wording: &Wording,
        neighbours: &dyn Neighbours,
    ) -> Result<Authored, Error> {
        let input = input(settings, neighbours)?;
        let text: String = input.text(super::LARGEST_FILE)?.nfc().collect();
        if text.len() > LARGEST_FILE {
            return Err(Error::usage(format!(
                "{} is larger than a question file may be, which is {} KiB",
                input.name,
                LARGEST_FILE >> 10
            )));
        }
        let root = Node::from_toml(&input.name, &text)?;
        let Place::Span(source, _) = &root.place else {
            return Err(root.error("this is no question file"));
        };
        let (table, mut scope) =
            (Table::read(&root, "a question file", QUESTION_KEYS, source)?, Scope::default());

        let statements = table.code("let", |code| scope.assignments(code))?.unwrap_or_default();
        let requirements = table.each("require", |code| scope.expression(code))?;
        let assertions = table.each("assert", |code| scope.expression(code))?;
        let [text, solution] =
            ["text", "solution"].map(|key| table.code(key, |code| scope.template(code)));
        let (text, solution, mut translation) = (text?, solution?, Translation::default());
        let parts = parts::read(&table, &mut scope, &mut translation)?;
        let texts = text.iter().chain(&solution).chain(parts.iter().flat_map(|part| part.texts()));
        let prompts = text.iter().chain(parts.iter().flat_map(|part| &part.text));
        let [named, prompted] = [texts.collect::<Vec<_>>(), prompts.collect()].map(|texts| {
            Vec::from_iter(texts.into_iter().flat_map(Expr::variables).collect::<BTreeSet<_>>())
        });

        let pools = scope.requests.iter().map(|request| pool_of(request, source, wording));
        let pools: Vec<Pool> = pools.collect::<Result<_, _>>()?;
        let needs =
            |test: Expr| (test.variables().into_iter().max().map_or(0, |slot| slot + 1), test);
        let file = QuestionFile {
            source: source.clone(),
            title: title(&table, &input.name)?,
            minutes: table.count("minutes", 1..=120)?.map(|minutes| minutes as u32),
            sites: pools
                .iter()
                .map(|pool| Site { kind: pool.kind, approach: pool.recipe.approach })
                .collect(),
            scope,
            statements,
            requirements: requirements.into_iter().map(needs).collect(),
            assertions,
            text,
            solution,
            parts,
            named,
            prompted,
            translation,
            survey: OnceLock::new(),
        };
        Ok(Authored { file, pools })
    }
}

/// The file's own, or else its name.
fn title(table: &Table<'_>, name: &str) -> Result<String, Error> {
    let stem =
        name.rsplit(['/', '\\']).next().and_then(|own| own.split('.').next()).unwrap_or_default();
    let node = table.node("title");
    let title = node.map_or(Ok(stem), |node| node.text("title"))?.trim();
    if !(1..=LONGEST_TITLE).contains(&title.chars().count())
        || !title.chars().all(crate::problem::syntax::is_printable)
    {
        return Err(node
            .unwrap_or(table.whole)
            .error(format!("a title has 1 to {LONGEST_TITLE} characters on one line")));
    }
    Ok(title.into())
}
