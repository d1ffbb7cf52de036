//! A question file, read and checked.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use nicebank_formats::{Term, Whole};

use crate::error::{Error, Place, Source};
use crate::language::{Expr, Scope, Site, Span, Statement, Stop, Translation};
use crate::problem::Values;

/// What the formats call the input of each part. There are no more parts than these.
pub(crate) const INPUTS: [&str; 9] = ["p1", "p2", "p3", "p4", "p5", "p6", "p7", "p8", "p9"];

pub(crate) struct QuestionFile {
    pub(crate) source: Arc<Source>,
    pub(crate) title: String,
    /// The time that a student needs, if the file says.
    pub(crate) minutes: Option<u32>,
    pub(crate) scope: Scope,
    /// One for each call of `problem`.
    pub(crate) sites: Vec<Site>,
    pub(crate) statements: Vec<Statement>,
    /// Each with the number of statements that it needs. It is tested as soon as they are done, so
    /// that it guards those after them.
    pub(crate) requirements: Vec<(usize, Expr)>,
    pub(crate) assertions: Vec<Expr>,
    pub(crate) text: Option<Expr>,
    pub(crate) solution: Option<Expr>,
    pub(crate) parts: Vec<Part>,
    /// The variables that some text names.
    pub(crate) named: Vec<usize>,
    /// Those that are named before the answer is given.
    pub(crate) prompted: Vec<usize>,
    /// What the parts' conditions refer to.
    pub(crate) translation: Translation,
    /// The bank fills this in, since only it can draw.
    pub(crate) survey: OnceLock<Survey>,
}

pub(crate) struct Part {
    pub(crate) text: Option<Expr>,
    /// What singles out the key, for a target that cannot judge any right answer.
    pub(crate) rule: Option<Expr>,
    pub(crate) label: Option<Expr>,
    pub(crate) weight: u32,
    pub(crate) ask: Ask,
}

pub(crate) enum Ask {
    /// Numbers, or yes or no.
    Value(Box<Asking>),
    /// The position of the right one, and the options.
    Options(Expr, Vec<Reasoned>),
    /// The statements, and how many of them a problem shows if not all.
    Ticks(Vec<Tick>, Option<usize>),
}

pub(crate) struct Asking {
    pub(crate) answer: Expr,
    pub(crate) accept: Option<Expr>,
    /// What any right answer meets besides the key, or what no target can evaluate of `accept`.
    pub(crate) condition: Option<Result<Term, String>>,
    /// Not zero where an entry is printed in place of a box.
    pub(crate) printed: Option<Expr>,
    pub(crate) also: Option<Whole>,
    pub(crate) wrong: Vec<Reasoned>,
}

/// An option or a wrong answer, and what to tell a student who gives it.
pub(crate) struct Reasoned {
    pub(crate) value: Expr,
    pub(crate) why: Option<Expr>,
}

pub(crate) struct Tick {
    pub(crate) text: Expr,
    pub(crate) when: Expr,
    pub(crate) why: Option<Expr>,
}

/// What the problems of a fixed random stream show of a file.
pub(crate) struct Survey {
    /// One for each part.
    pub(crate) outlines: Vec<Outline>,
    /// Whether any answer has a square root.
    pub(crate) has_roots: bool,
    pub(crate) typical: Vec<Values>,
    pub(crate) tries: usize,
    /// How many of the tries were given up for each reason, by where it stands in the file.
    pub(crate) rejections: BTreeMap<(usize, usize, &'static str), usize>,
}

/// The form of a part, which is the same in all problems.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Outline {
    Numbers(usize, usize),
    YesNo,
    Options,
    /// How many statements, and whether "None of these" follows them.
    Ticks(usize, bool),
}

/// The letter of the part with an index.
pub(crate) fn part_name(index: usize) -> char {
    char::from(b'a' + index as u8)
}

impl Part {
    pub(crate) fn asking(&self) -> Option<&Asking> {
        if let Ask::Value(asking) = &self.ask { Some(asking) } else { None }
    }

    /// Where its answer is stated.
    pub(crate) fn span(&self) -> &Span {
        match &self.ask {
            Ask::Value(asking) => &asking.answer.span,
            Ask::Options(answer, _) => &answer.span,
            Ask::Ticks(ticks, _) => &ticks[0].when.span,
        }
    }

    /// Every text that it has.
    pub(crate) fn texts(&self) -> Vec<&Expr> {
        let mut texts: Vec<&Expr> =
            [&self.text, &self.rule, &self.label].into_iter().flatten().collect();
        match &self.ask {
            Ask::Value(asking) => texts.extend(asking.wrong.iter().flat_map(|wrong| &wrong.why)),
            Ask::Options(_, options) => texts.extend(
                options.iter().flat_map(|option| std::iter::once(&option.value).chain(&option.why)),
            ),
            Ask::Ticks(ticks, _) => texts
                .extend(ticks.iter().flat_map(|tick| std::iter::once(&tick.text).chain(&tick.why))),
        }
        texts
    }
}

impl Source {
    /// The error that `stop` is in this file.
    pub(crate) fn error(self: &Arc<Self>, stop: Stop) -> Error {
        let place = |span: Option<Span>| Place::Span(self.clone(), span.unwrap_or(0..0));
        match stop {
            Stop::Again(reason, span) => Error::unmet(reason).at(&place(span)),
            Stop::Fault(fault) => {
                let mut error = Error::usage(fault.message).at(&place(fault.span));
                if let Some(help) = fault.help {
                    error = error.help(help);
                }
                match &fault.misspelt {
                    Some((word, known)) => error.suggest(word, known.iter().map(String::as_str)),
                    None => error,
                }
            }
        }
    }
}

impl QuestionFile {
    /// The line on which something starts, and its source.
    pub(crate) fn quote(&self, span: &Span) -> (usize, &str) {
        let text = &self.source.text;
        let line = 1 + text.get(..span.start).unwrap_or_default().matches('\n').count();
        (line, text.get(span.clone()).and_then(|own| own.lines().next()).unwrap_or_default())
    }

    /// What to say of each `accept` that the targets cannot evaluate.
    pub(crate) fn notes(&self) -> impl Iterator<Item = String> {
        self.parts.iter().filter_map(|part| {
            let asking = part.asking()?;
            let (what, accept) = (asking.condition.as_ref()?.as_ref().err()?, asking.accept.as_ref()?);
            Some(format!(
                "STACK, the preview and second marking cannot evaluate {what}, in `accept` on line {} of {}, so they take only the key there; write the test another way",
                self.quote(&accept.span).0,
                self.source.name
            ))
        })
    }
}
