//! Why reading or evaluating stops.

use std::ops::Range;

/// Bytes of the question file.
pub(crate) type Span = Range<usize>;

/// A mistake in a question file.
#[derive(Clone, Debug)]
pub(crate) struct Fault {
    /// Empty until the expression at fault is known.
    pub(crate) span: Option<Span>,
    pub(crate) message: String,
    pub(crate) help: Option<String>,
    /// A misspelt word, and those that would do.
    pub(crate) misspelt: Option<(String, Vec<String>)>,
}

#[derive(Clone, Debug)]
pub(crate) enum Stop {
    Fault(Box<Fault>),
    /// This draw will not do, for this reason, but another may.
    Again(&'static str, Option<Span>),
}

pub(crate) type Outcome<T> = Result<T, Stop>;

impl Stop {
    pub(crate) fn new(message: impl Into<String>) -> Stop {
        let message = message.into();
        Stop::Fault(Box::new(Fault { span: None, message, help: None, misspelt: None }))
    }

    pub(super) fn change(mut self, change: impl FnOnce(&mut Fault)) -> Stop {
        if let Stop::Fault(fault) = &mut self {
            change(fault);
        }
        self
    }

    /// Gives it a place, unless it has one.
    pub(crate) fn at(self, span: &Span) -> Stop {
        match self {
            Stop::Again(reason, None) => Stop::Again(reason, Some(span.clone())),
            other => other.change(|fault| _ = fault.span.get_or_insert(span.clone())),
        }
    }

    pub(crate) fn help(self, help: impl Into<String>) -> Stop {
        self.change(|fault| fault.help = Some(help.into()))
    }

    pub(super) fn among<'a>(self, word: &str, known: impl Iterator<Item = &'a str>) -> Stop {
        self.change(|fault| fault.misspelt = Some((word.into(), known.map(Into::into).collect())))
    }
}

/// Stops with `message` unless `holds`.
pub(super) fn ensure(holds: bool, message: impl FnOnce() -> String) -> Outcome<()> {
    if holds { Ok(()) } else { Err(Stop::new(message())) }
}
