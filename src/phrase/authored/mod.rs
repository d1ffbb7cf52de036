//! From a problem of a question file to the question that a student reads.

mod choices;
mod describe;
mod form;
pub(crate) mod marking;
mod open;
mod question;
mod review;
mod texts;

pub(super) use describe::{describe, guesses};
pub(crate) use question::pose;
pub(crate) use review::{Review, review};
