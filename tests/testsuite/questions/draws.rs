//! What a question file draws is a promise. No line of the snapshot may change.

use std::fmt::Write;
use std::fs;

use serde_json::Value;
use sha2::{Digest, Sha256};

use super::{bank, files, lines};
use crate::support::{Scratch, project};

/// The sizes and forms of draws that no other file here has.
const OTHER_DRAWS: &str = r#"
title = "Other draws"
let = '''
Q = [orthogonal(2)(:); orthogonal(4)(:)]
U = [unimodular(3)(:); unimodular(4)(:); unimodular(6)(:)]
A = with_rank(5, 6, 3)
v = [residual(A); shuffle([1; 2; 3; 4]); nonzero([0 1/2 7]); deal(2); deal(3)]
'''
text = "{{ Q }} {{ U }} {{ v }}"
[[part]]
show = 3
ticks = [
  { text = "a", when = "true" }, { text = "b", when = "false" }, { text = "c", when = "false" },
  { text = "d", when = "true" }, { text = "e", when = "false" }, { text = "f", when = "false" },
]
"#;

fn pinned() -> Vec<(String, String)> {
    let sample = fs::read_to_string(project("samples/questions/solve.toml")).unwrap();
    [files(), vec![("solve".into(), sample), ("other".into(), OTHER_DRAWS.into())]].concat()
}

/// Of all that the wording has no part in.
fn digest(problems: &[Value]) -> String {
    let mut hash = Sha256::new();
    for problem in problems {
        let grids = problem["draws"].as_str().unwrap().split(' ').filter(|own| own.contains(':'));
        let [id, given, answer] = ["id", "given", "answer"].map(|key| &problem[key]);
        hash.update(format!("{id} {given} {answer} {}\n", String::from_iter(grids)));
    }
    hash.finalize()[..6].iter().map(|byte| format!("{byte:02x}")).collect()
}

#[test]
fn each_file_builds_and_draws_what_it_always_has() {
    let mut table = String::new();
    for (name, text) in pinned() {
        let bank = bank(&name, &text, 6, &["moodle", "stack", "canvas", "qti21", "html", "latex"]);
        let written = bank.write_to_memory().unwrap_or_else(|error| panic!("{name}: {error}"));
        let preview = String::from_utf8_lossy(&written["preview.html"]);
        assert_eq!(preview.contains("<svg"), text.contains("picture("), "{name}");
        writeln!(table, "{name}: {}", digest(&lines(&bank))).unwrap();
    }
    insta::assert_snapshot!("draws", table);
}

#[test]
fn every_function_that_draws_is_pinned() {
    let (manual, files) = (Scratch::new().ok(&["functions"]), pinned());
    let draws = manual.split("## ").find(|section| section.starts_with("Draws")).unwrap();
    let names: Vec<&str> =
        draws.lines().filter_map(|line| line.strip_prefix("- `")?.split('(').next()).collect();
    assert!(names.contains(&"integer"));
    for name in names {
        let call = regex::Regex::new(&format!(r"\b{name}\(")).unwrap();
        assert!(files.iter().any(|(_, text)| call.is_match(text)), "no file calls {name}");
    }
}
