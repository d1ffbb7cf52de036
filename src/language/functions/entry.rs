//! What the table says of a function.

use std::ops::RangeInclusive;

use crate::language::chance::Chance;
use crate::language::fault::Outcome;
use crate::language::value::Value;

pub(crate) struct Function {
    /// As `name(a, b?)` or `name(a, …)`, where `b` may be left out and `…` stands for any number.
    pub(crate) usage: &'static str,
    pub(crate) help: &'static str,
    pub(in crate::language) body: Body,
}

#[derive(Clone, Copy)]
pub(in crate::language) enum Body {
    Plain(fn(&[Value]) -> Outcome<Value>),
    Draw(fn(&[Value], &mut Chance<'_>) -> Outcome<Value>),
    /// These do not evaluate all their arguments.
    If,
    Pick,
    Choose,
    Deal,
    Problem,
    Steps,
}

pub(super) const fn special(usage: &'static str, help: &'static str, body: Body) -> Function {
    Function { usage, help, body }
}

pub(super) const fn plain(
    usage: &'static str,
    help: &'static str,
    body: fn(&[Value]) -> Outcome<Value>,
) -> Function {
    special(usage, help, Body::Plain(body))
}

impl Function {
    pub(crate) fn name(&self) -> &'static str {
        self.usage.split('(').next().unwrap_or_default()
    }

    /// How many arguments it takes.
    pub(in crate::language) fn arity(&self) -> RangeInclusive<usize> {
        let listed = self.usage.split(',').count();
        let least = listed - self.usage.matches(['?', '…']).count();
        least..=if self.usage.contains('…') { usize::MAX } else { listed }
    }

    pub(in crate::language) fn is_draw(&self) -> bool {
        matches!(self.body, Body::Draw(_) | Body::Choose | Body::Deal | Body::Problem)
    }
}
