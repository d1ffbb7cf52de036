//! From a problem to the question that a student reads.

mod authored;
mod blind;
mod conjugates;
mod describe;
mod distractors;
mod figure;
mod form;
mod instructions;
mod looks;
mod marks;
mod meant;
mod mistaken;
mod notation;
mod open;
mod paper;
pub(crate) mod plain;
mod prompt;
mod question;
mod radicals;
mod rooted;
mod steps;
mod verdicts;

pub(crate) use authored::{Review, marking as from_file, pose as pose_from_file, review};
pub(crate) use describe::{describe_bank, describe_pool};
pub(crate) use form::plain_values;
pub(crate) use marks::{FormerMarks, Marks};
pub(crate) use meant::meant;
pub(crate) use question::{Needs, Posed, pose, problem_id};
