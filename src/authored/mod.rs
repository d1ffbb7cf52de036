//! A teacher's own question: what its file says, and each problem that follows from some draws.

mod boxes;
mod file;
mod instance;
mod record;

pub(crate) use boxes::{Boxes, boxes, is_under_root};
pub(crate) use file::{
    Ask, Asking, INPUTS, Outline, Part, QuestionFile, Reasoned, Survey, Tick, part_name,
};
pub(crate) use instance::{Asked, Instance};
pub(crate) use record::{KIND, Record, is_file};
