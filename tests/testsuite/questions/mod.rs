//! The question files of `tests/questions`, which show what the language can reach.

mod draws;
mod instances;

use std::fs;

use nicebank::{Bank, Spec};
use serde_json::Value;

use crate::support::project;

/// The name and the text of each, in order.
fn files() -> Vec<(String, String)> {
    let paths = fs::read_dir(project("tests/questions")).unwrap().map(|own| own.unwrap().path());
    let read = |path: std::path::PathBuf| {
        (path.file_stem().unwrap().to_string_lossy().into(), fs::read_to_string(path).unwrap())
    };
    let mut files: Vec<(String, String)> = paths.map(read).collect();
    files.sort();
    files
}

/// A pool of a question file, for some formats.
fn bank(name: &str, file: &str, count: usize, formats: &[&str]) -> Bank {
    let text = Value::from(file);
    let pool = format!("name = '{name}'\ncount = {count}\nquestion-text = {text}");
    let spec = format!("seed = 'golden'\nformats = {formats:?}\n[[pool]]\n{pool}");
    Spec::parse(&spec).and_then(Bank::draw).unwrap_or_else(|error| panic!("{name}: {error}"))
}

/// Its lines of `bank.jsonl`.
fn lines(bank: &Bank) -> Vec<Value> {
    bank.problems().map(|own| serde_json::from_str(own.unwrap().json()).unwrap()).collect()
}
