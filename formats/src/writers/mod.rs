//! One module per format, and the list of them.

mod blackboard;
mod brightspace;
pub(crate) mod canvas;
mod canvas_csv;
mod html;
mod key;
mod latex;
mod moodle;
mod print;
mod qti;
mod respondus;
mod stack;

pub use html::{MATH_FONT, preview_question};
pub use moodle::marking::{MoodleBox, moodle_tick_share};

use crate::Format;

pub(crate) static ALL: &[&Format] = &[
    &moodle::FORMAT,
    &moodle::backup::FORMAT,
    &stack::FORMAT,
    &canvas::CLASSIC,
    &canvas::NEW,
    &brightspace::FORMAT,
    &blackboard::FORMAT,
    &canvas_csv::FORMAT,
    &respondus::FORMAT,
    &qti::V21,
    &qti::V30,
    &key::FORMAT,
    &html::FORMAT,
    &print::FORMAT,
    &latex::FORMAT,
];
