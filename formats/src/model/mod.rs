//! The neutral description of a bank that every writer translates.

mod addition;
mod bank;
mod field;
mod open;
mod operation;
mod parts;
mod picture;
mod question;
mod quiz;
mod text;
mod ticks;

pub use addition::Addition;
pub use bank::{Bank, FAIR_GUESS, Instructions, Mixed, Paper, Pool, Style, Unweighted, Words};
pub use field::{Field, Whole};
pub use open::{Entry, Input, Numbers, OpenForm, OpenPart, OpenProblem, Table, Term, Test};
pub use operation::Operation;
pub use picture::{Mark, Picture, Spot};
pub use question::{Cell, Choice, Choices, Grid, Menu, Part, Question};
pub(crate) use quiz::first_few;
pub use quiz::{Group, Moment, Purpose, Quiz, Reveal};
pub use text::{Block, Reduction, Span, Stage, Tex, Text};
pub use ticks::{Tick, Ticks};
