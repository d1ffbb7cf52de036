//! From a problem to the question that a student reads.

mod distractors;
mod form;
mod instructions;
mod mistakes;
mod question;
mod template;
pub(crate) mod tex;
mod wording;

pub(crate) use form::{as_typed, box_width, plain_values};
pub(crate) use instructions::{describe_bank, describe_pool};
pub(crate) use mistakes::{Entries, Mistake, Slip, mistake};
pub(crate) use question::{Needs, Posed, pose, problem_id};
pub(crate) use wording::{ENGLISH, Phrases, Wording};
