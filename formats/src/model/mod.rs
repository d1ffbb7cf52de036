//! The neutral description of a bank that every writer translates.

mod bank;
mod question;
mod text;

pub use bank::{Bank, Instructions, Pool, Style, Words};
pub use question::{Cell, Choice, Choices, Grid, Menu, Part, Question};
pub use text::{Block, Reduction, Span, Stage, Tex, Text};
