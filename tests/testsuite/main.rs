//! The real binary, run in scratch folders.

mod additions;
mod choices;
mod commands;
mod course;
mod edition_2;
mod encodings;
mod errors;
mod fairness;
mod folder;
mod golden;
mod history;
mod kinds;
mod layers;
mod library;
mod lms;
mod marks;
mod mistakes;
mod notes;
mod oracle;
mod pins;
mod property;
mod push;
mod quizzes;
#[path = "../../formats/tests/formats/readers/mod.rs"]
mod readers;
mod round_trip;
mod secret;
mod seeds;
mod sentences;
mod solutions;
mod stability;
mod support;
mod terms;
mod typing;
mod weeks;
mod wording;
