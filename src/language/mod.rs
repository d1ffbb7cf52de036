//! The expressions and texts of question files: Octave's notation in exact arithmetic.
//!
//! Source is parsed, its names are resolved in a [`Scope`], and a [`Run`] evaluates it. Nothing in
//! the language repeats or reaches outside, and each run has a fixed amount of fuel.

mod algebra;
mod chance;
mod condition;
mod evaluate;
mod fault;
mod fields;
mod functions;
mod grammar;
pub(crate) mod limits;
mod operators;
mod scope;
mod syntax;
mod typeset;
mod value;

pub(crate) use chance::Chance;
pub(crate) use condition::Translation;
pub(crate) use evaluate::Run;
pub(crate) use fault::{Span, Stop};
pub(crate) use functions::GROUPS;
pub(crate) use grammar::Code;
pub(crate) use scope::{Request, Scope, Statement};
pub(crate) use syntax::Expr;
pub(crate) use typeset::{as_formula, typeset};
pub(crate) use value::{Numbers, Site, Value, Working};
