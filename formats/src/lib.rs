//! The question model of nicebank, and one writer per output format.
//!
//! A [`Bank`] describes the pools. Each [`Question`] is first turned into an [`Item`] by the
//! [`Encoder`] of its pool, which can run on any thread. The format's [`Writer`] then
//! takes the items in order and streams them into the files of a [`Destination`].
//!
//! This crate knows no linear algebra. It is a part of the `nicebank` crate, which pins its exact
//! version and is the interface to program against.

mod error;
mod format;
mod grading;
mod model;
mod shared;
mod writers;

pub use error::Error;
pub use format::{Destination, Encoder, Format, Item, Output, Reads, Report, Writer};
pub use grading::{Number, Tolerance};
pub use model::{
    Addition, Bank, Block, Cell, Choice, Choices, Entry, FAIR_GUESS, Field, Grid, Group, Input,
    Instructions, Mark, Menu, Mixed, Moment, Numbers, OpenForm, OpenPart, OpenProblem, Operation,
    Paper, Part, Picture, Pool, Purpose, Question, Quiz, Reduction, Reveal, Span, Spot, Stage,
    Style, Table, Term, Test, Tex, Text, Tick, Ticks, Unweighted, Whole, Words,
};
pub use shared::code::{code_in, question_code};
pub use shared::excerpt::{blocks_as_html, text_as_html};
pub use shared::mathml::check_formula;
pub use shared::names::slug;
pub use writers::{MATH_FONT, MoodleBox, moodle_tick_share, preview_question};
