//! What makes any answer right, for a kind whose answer only a convention makes unique.

pub(crate) use nicebank_formats::{Term, Test};

use super::slot::Slot;

#[derive(Clone, Copy)]
pub(crate) struct Condition {
    /// The name of a prompt to use in place of the usual one, if that holds the convention.
    pub(crate) prompt: Option<&'static str>,
    /// The first is about the first value that is asked.
    pub(crate) tests: &'static [Test],
}

impl Condition {
    pub(crate) const fn new(tests: &'static [Test]) -> Condition {
        Condition { prompt: None, tests }
    }

    pub(crate) const fn asked_by(self, prompt: &'static str) -> Condition {
        Condition { prompt: Some(prompt), ..self }
    }
}

impl Slot {
    pub(crate) const fn given(&self) -> Term {
        Term::Given(self.name)
    }

    pub(crate) const fn typed(&self) -> Term {
        Term::Typed(self.name)
    }

    pub(crate) const fn key(&self) -> Term {
        Term::Key(self.name)
    }

    /// That the typed vectors are a basis of the space that those of the key span.
    pub(crate) const fn any_basis(&self) -> Test {
        Test::Basis(self.typed(), self.key())
    }
}
