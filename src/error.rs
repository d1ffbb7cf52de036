//! Errors that say where, what and what to do.

use std::ops::Range;
use std::sync::Arc;
use std::{fmt, io};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

/// A file that a user wrote.
#[derive(Debug)]
pub(crate) struct Source {
    pub(crate) name: String,
    pub(crate) text: String,
}

/// Where a value came from.
#[derive(Clone, Debug, Default)]
pub(crate) enum Place {
    #[default]
    Unknown,
    Span(Arc<Source>, Range<usize>),
    /// A flag, or a line of a file too large to quote.
    Named(String),
}

/// Why a spec could not be read, or its bank drawn or written.
///
/// It displays as a diagnostic: the message, the line at fault, and a hint.
#[derive(Debug)]
pub struct Error(Box<Details>);

#[derive(Debug)]
struct Details {
    status: u8,
    message: String,
    place: Place,
    help: Option<String>,
}

impl Error {
    fn new(status: u8, message: String) -> Error {
        Error(Box::new(Details { status, message, place: Place::Unknown, help: None }))
    }

    /// The request is sound, but cannot be met.
    pub(crate) fn unmet(message: impl Into<String>) -> Error {
        Error::new(1, message.into())
    }

    /// The request or one of its files is bad.
    pub(crate) fn usage(message: impl Into<String>) -> Error {
        Error::new(2, message.into())
    }

    pub(crate) fn interrupted() -> Error {
        Error::new(130, "interrupted; the output folder is as it was".into())
    }

    pub(crate) fn unreadable(name: impl fmt::Display, error: &io::Error) -> Error {
        Error::usage(format!("cannot read {name}: {error}"))
    }

    pub(crate) fn unwritable(name: impl fmt::Display, error: &io::Error) -> Error {
        Error::unmet(format!("cannot write {name}: {error}"))
    }

    pub(crate) fn at(mut self, place: &Place) -> Error {
        self.0.place = place.clone();
        self
    }

    pub(crate) fn help(mut self, help: impl Into<String>) -> Error {
        self.0.help = Some(help.into());
        self
    }

    pub(crate) fn has_help(&self) -> bool {
        self.0.help.is_some()
    }

    /// Adds the nearest of `known` to `word` as a hint, or else lists them.
    pub(crate) fn suggest<'a>(self, word: &str, known: impl IntoIterator<Item = &'a str>) -> Error {
        let known: Vec<&str> = known.into_iter().collect();
        let word: String = word.to_lowercase().replace('_', "-").chars().take(100).collect();
        let likeness = |name: &str| strsim::jaro_winkler(&word, &name.to_lowercase());
        match known.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b))) {
            Some(nearest) if likeness(nearest) > 0.8 => {
                self.help(format!("did you mean `{nearest}`?"))
            }
            Some(_) if known.len() <= 50 => self.help(format!("use one of: {}", known.join(", "))),
            _ => self,
        }
    }

    /// The exit status of the command line for this error: 1 if the request cannot be met, and 2
    /// if the request itself is bad.
    pub fn exit_status(&self) -> u8 {
        self.0.status
    }

    /// Its parts, for a page that shows it beside the field at fault. `offset` and `end` count
    /// UTF-16 units.
    pub(crate) fn to_json(&self) -> serde_json::Value {
        let Details { message, place, help, .. } = &*self.0;
        let (file, [offset, end]) = match place {
            Place::Span(source, span) => {
                let Range { start, end } = first_line(&source.text, span);
                let units = |at: usize| Some(source.text[..at].encode_utf16().count());
                (Some(&source.name), [start, end].map(units))
            }
            Place::Named(name) => (Some(name), [None; 2]),
            Place::Unknown => (None, [None; 2]),
        };
        serde_json::json!({ "message": message, "help": help, "file": file, "offset": offset, "end": end })
    }

    pub(crate) fn render(&self, coloured: bool) -> String {
        let Details { message, place, help, .. } = &*self.0;
        let renderer = if coloured { Renderer::styled() } else { Renderer::plain() };
        let message = match place {
            Place::Named(name) => format!("{name}: {message}"),
            _ => message.clone(),
        };
        let mut report = Group::with_title(Level::ERROR.primary_title(message));
        if let Place::Span(source, span) = place {
            let snippet = Snippet::source(&source.text).path(&source.name);
            report = report.element(
                snippet.annotation(AnnotationKind::Primary.span(first_line(&source.text, span))),
            );
        }
        let help = help.iter().map(|help| Group::with_title(Level::HELP.primary_title(help)));
        let groups = std::iter::once(report).chain(help).map(|group| renderer.render(&[group]));
        groups.collect::<Vec<_>>().join("\n")
    }
}

/// The part of `span` on its first line, on character boundaries.
fn first_line(text: &str, span: &Range<usize>) -> Range<usize> {
    let boundary = |at: usize| {
        (0..=at.min(text.len())).rev().find(|&at| text.is_char_boundary(at)).unwrap_or(0)
    };
    let (start, end) = (boundary(span.start), boundary(span.end.max(span.start)));
    start..text[start..end].find('\n').map_or(end, |length| start + length)
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(false))
    }
}

impl std::error::Error for Error {}

/// A user's value, short enough to quote in a message.
pub(crate) fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(60).collect();
    format!("`{shown}{}`", if shown.len() < text.len() { "…" } else { "" })
}
