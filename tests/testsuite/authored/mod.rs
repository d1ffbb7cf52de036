//! Question files among everything else: mistakes in them, limits, stored banks and the library.

mod banks;
mod errors;
mod library;
mod parts;

use serde_json::Value;

use crate::support::Scratch;

/// A file with these lines of `let`, other keys, and one part.
fn file(lines: &str, keys: &str, part: &str) -> String {
    format!("title = 'Mine'\nlet = '''\n{lines}\n'''\n{keys}\n\n[[part]]\n{part}\n")
}

/// Builds `text` as the one pool of a spec that has `keys` at its top.
#[track_caller]
fn build(scratch: &Scratch, text: &str, keys: &str, out: &str, flags: &[&str]) -> Vec<Value> {
    scratch.write("questions/q.toml", text);
    scratch.build(&format!("{keys}\n[[pool]]\nquestion = 'questions/q.toml'"), out, flags)
}
