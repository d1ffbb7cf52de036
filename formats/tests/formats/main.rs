//! Each format is written, read back by code that shares nothing with its writer, and graded.

mod grading;
mod layout;
mod limits;
mod paper;
mod parts;
mod pictures;
mod readers;
mod support;
mod systems;
mod text;
mod ticks;
