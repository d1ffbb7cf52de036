//! One sentence of the wording.
//!
//! A template is rendered once for its pool, with a marker for each formula that differs between
//! problems. So its errors come before anything is drawn, and a question costs only a copy.

use minijinja::{Environment, UndefinedBehavior, Value};
use nicebank_formats::{Span, Text, check_formula};

use crate::problem::syntax::is_printable;

const LONGEST: usize = 2_000;
const FUEL: u64 = 2_000;
/// Fences the name of a variable. No template holds it, since control characters are refused.
const MARKER: char = '\u{2}';

/// What is wrong with a template, and on which of its lines, from 1.
#[derive(Debug)]
pub(super) struct Flaw {
    pub(super) message: String,
    pub(super) line: usize,
}

fn flaw(source: &str, at: usize, message: impl Into<String>) -> Flaw {
    Flaw { message: message.into(), line: 1 + source[..at].matches('\n').count() }
}

#[derive(Clone, Debug)]
enum Piece {
    Words(String),
    Formula(String),
    /// TeX in which [`MARKER`] fences variables.
    Variable(String),
}

#[derive(Clone, Debug)]
pub(super) struct Template(Vec<Piece>);

/// The names that a template takes from outside.
pub(super) fn variables(source: &str) -> Vec<String> {
    if !source.contains('{') {
        return Vec::new();
    }
    let environment = Environment::empty();
    let template = environment.template_from_str(source);
    let mut names: Vec<String> =
        template.iter().flat_map(|template| template.undeclared_variables(false)).collect();
    names.sort();
    names
}

fn check_characters(source: &str) -> Result<(), Flaw> {
    if source.chars().count() > LONGEST {
        return Err(flaw(source, 0, format!("it is longer than {LONGEST} characters")));
    }
    if let Some(at) = source.find(|c: char| !is_printable(c) && !c.is_whitespace()) {
        return Err(flaw(source, at, "it has a control character"));
    }
    Ok(())
}

/// Refuses what could make rendering take long or much memory. Conditions are all that wording needs.
fn check_size(source: &str) -> Result<(), Flaw> {
    check_characters(source)?;
    for (open, close) in [("{%", "%}"), ("{{", "}}")] {
        for (at, _) in source.match_indices(open) {
            let code = source[at + 2..].split(close).next().unwrap_or("");
            let keyword = code
                .trim_start_matches(['-', '+'])
                .trim_start()
                .split(|c: char| !c.is_alphabetic())
                .next()
                .unwrap_or("");
            if open == "{%" && !["if", "elif", "else", "endif", "raw", "endraw"].contains(&keyword)
            {
                return Err(flaw(
                    source,
                    at,
                    format!(
                        "`{keyword}` is not available; the statements are if, elif, else and raw"
                    ),
                ));
            }
            // A quote could hide the end of the tag from this check, and `*` can repeat a string.
            if code.contains(['*', '"', '\'']) {
                return Err(flaw(source, at, "quotes and `*` are not available inside a tag"));
            }
        }
    }
    Ok(())
}

impl Template {
    /// `constants` are known for the whole pool; `formulas` are filled in for each problem.
    pub(super) fn compile(
        source: &str,
        constants: &[(&str, Value)],
        formulas: &[String],
    ) -> Result<Template, Flaw> {
        check_size(source)?;
        let rendered = if ["{{", "{%", "{#"].iter().any(|tag| source.contains(tag)) {
            render(source, constants, formulas)?
        } else {
            source.into()
        };
        Template::split(source, &rendered)
    }

    /// Text in which nothing is a tag.
    pub(super) fn literal(source: &str) -> Result<Template, Flaw> {
        check_characters(source)?;
        Template::split(source, source)
    }

    /// Parts the words from the formulas.
    fn split(source: &str, rendered: &str) -> Result<Template, Flaw> {
        let rendered = rendered.split_whitespace().collect::<Vec<_>>().join(" ");
        let locate =
            |needle: &str, message: String| flaw(source, source.find(needle).unwrap_or(0), message);
        let mut pieces = Vec::new();
        let mut rest = rendered.as_str();
        loop {
            let (words, after) =
                rest.split_once(r"\(").map_or((rest, None), |(words, after)| (words, Some(after)));
            pieces.extend(words.split(MARKER).enumerate().map(|(i, part)| {
                if i % 2 == 0 {
                    Piece::Words(part.into())
                } else {
                    Piece::Variable(format!("{MARKER}{part}{MARKER}"))
                }
            }));
            let Some(after) = after else { return Ok(Template(pieces)) };
            let unclosed = || {
                flaw(
                    source,
                    source.rfind(r"\(").unwrap_or(0),
                    r"a formula opens with \( and never closes with \)",
                )
            };
            let (tex, after) = after.split_once(r"\)").ok_or_else(unclosed)?;
            let start = tex.split(MARKER).next().unwrap_or("");
            check_formula(&fill(tex, |_| "0")).map_err(|reason| {
                locate(&format!(r"\({start}"), format!("a formula is wrong: {reason}"))
            })?;
            pieces.push(if tex.contains(MARKER) {
                Piece::Variable(tex.into())
            } else {
                Piece::Formula(tex.into())
            });
            rest = after;
        }
    }

    pub(super) fn fill(&self, values: &[(&str, String)]) -> Text {
        let value = |name: &str| {
            values.iter().find(|(known, _)| *known == name).map_or("", |(_, tex)| tex.as_str())
        };
        let mut text = Text::with_capacity(128);
        for piece in &self.0 {
            match piece {
                Piece::Words(words) => text.push(Span::Words(words)),
                Piece::Variable(tex) => text.push(Span::Math(&fill(tex, value))),
                Piece::Formula(tex) => text.push(Span::Math(tex)),
            }
        }
        text
    }

    pub(super) fn uses(&self, name: &str) -> bool {
        self.0.iter().any(|piece| matches!(piece, Piece::Variable(tex) if tex.split(MARKER).skip(1).step_by(2).any(|used| used == name)))
    }

    /// Its words, if it has no formula.
    pub(super) fn plain(&self) -> Option<&str> {
        if let [Piece::Words(words)] = &self.0[..] { Some(words) } else { None }
    }
}

fn fill<'a>(tex: &str, value: impl Fn(&str) -> &'a str) -> String {
    let mut filled = String::with_capacity(2 * tex.len());
    for (i, part) in tex.split(MARKER).enumerate() {
        filled.push_str(if i % 2 == 0 { part } else { value(part) });
    }
    filled
}

fn render(source: &str, constants: &[(&str, Value)], formulas: &[String]) -> Result<String, Flaw> {
    let mut environment = Environment::empty();
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.set_fuel(Some(FUEL));
    let markers =
        formulas.iter().map(|name| (name.clone(), Value::from(format!("{MARKER}{name}{MARKER}"))));
    let context: std::collections::BTreeMap<String, Value> = markers
        .chain(constants.iter().map(|(name, value)| ((*name).to_owned(), value.clone())))
        .collect();
    if let Some(unknown) = variables(source).into_iter().find(|name| !context.contains_key(name)) {
        let known: Vec<&str> = context.keys().map(String::as_str).collect();
        let in_tag = |(at, _): &(usize, &str)| source[..*at].rfind('{') > source[..*at].rfind('}');
        let at = source.match_indices(unknown.as_str()).find(in_tag).map_or(0, |(at, _)| at);
        return Err(flaw(
            source,
            at,
            format!("`{unknown}` is not a variable here; there are {}", known.join(", ")),
        ));
    }
    let rendered = environment.render_str(source, context).map_err(|error| Flaw {
        message: error.detail().map_or_else(|| error.kind().to_string(), Into::into),
        line: error.line().unwrap_or(1),
    })?;
    let mut fenced = rendered.split(MARKER).skip(1).step_by(2);
    if !fenced.all(|name| formulas.iter().any(|known| known == name))
        || rendered.matches(MARKER).count() % 2 == 1
    {
        return Err(flaw(source, 0, "a formula variable can only be inserted whole"));
    }
    Ok(rendered)
}
