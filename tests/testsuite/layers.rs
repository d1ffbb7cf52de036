//! The source depends one way, and its core leaves the outside world to the front ends.

use std::fs;
use std::path::{Path, PathBuf};

use regex::Regex;

use crate::support::project;

/// From the bottom up, as in `docs/architecture.md`.
const LAYERS: [&str; 17] = [
    "error",
    "progress",
    "exact",
    "problem",
    "solve",
    "construct",
    "kinds",
    "editions",
    "wording",
    "spec",
    "bank",
    "repair",
    "phrase",
    "output",
    "web",
    "files",
    "cli",
];
const FRONT_ENDS: [&str; 2] = ["files", "cli"];

fn height(module: &str) -> usize {
    // The crate's root exports these.
    let module = match module {
        "Error" => "error",
        "Spec" => "spec",
        "Bank" => "bank",
        "Problem" => "output",
        other => other,
    };
    let found = LAYERS.iter().position(|layer| *layer == module);
    found.unwrap_or_else(|| panic!("`{module}` has no place among the layers"))
}

/// The Rust files under `folder`, by their paths in it, without their comments.
fn sources(folder: &str) -> Vec<(PathBuf, String)> {
    let root = PathBuf::from(project(folder));
    let (mut open, mut files) = (vec![root.clone()], Vec::new());
    while let Some(path) = open.pop() {
        if path.is_dir() {
            open.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|ending| ending == "rs") {
            let text = fs::read_to_string(&path).unwrap();
            let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
            let name = path.strip_prefix(&root).unwrap().into();
            files.push((name, code.collect::<Vec<_>>().join("\n")));
        }
    }
    files
}

/// The layer of a file of `src`. The roots of the library and the binary have none.
fn layer_of(path: &Path) -> Option<&str> {
    let first = path.iter().next()?.to_str()?.trim_end_matches(".rs");
    (!["lib", "main"].contains(&first)).then_some(first)
}

/// The layers above its own that a file names, through `crate` or by climbing with `super`.
fn upward_uses(path: &Path, code: &str) -> Vec<String> {
    let Some(own) = layer_of(path) else { return Vec::new() };
    let depth = path.iter().count() - usize::from(path.ends_with("mod.rs"));
    let outside_tests = code.split("mod tests {").next().unwrap();
    let code = code.replacen(
        outside_tests,
        &outside_tests.replace(&"super::".repeat(depth), "crate::"),
        1,
    );
    let from_root = Regex::new(r"\bcrate::(?:(\w+)|\{([^;]*)\};)").unwrap();
    let nested = Regex::new(r"::(\w+::)*(\{[^}]*\}|\w+|\*)").unwrap();
    let mut used = Vec::new();
    for found in from_root.captures_iter(&code) {
        let names = nested.replace_all(found.get(1).or(found.get(2)).unwrap().as_str(), "");
        used.extend(names.split(',').map(|name| name.trim().to_owned()));
    }
    used.retain(|name| !name.is_empty() && height(name) > height(own));
    used
}

#[test]
fn every_use_points_down() {
    let files = sources("src");
    assert!(LAYERS.iter().all(|layer| files.iter().any(|(path, _)| layer_of(path) == Some(layer))));
    for (path, code) in &files {
        assert_eq!(upward_uses(path, code), [""; 0], "{} uses a layer above it", path.display());
    }
}

#[test]
fn a_use_that_points_up_is_found_however_it_is_written() {
    let found = |code| upward_uses(Path::new("solve/eigen.rs"), code);
    assert_eq!(found("use crate::phrase::tex;"), ["phrase"]);
    assert_eq!(found("use crate::{Error, exact::{Matrix, Q}, Spec};"), ["Spec"]);
    assert_eq!(found("let kind = super::super::kinds::named(name);"), ["kinds"]);
    assert_eq!(found("use super::proof; use crate::exact::Q;"), [""; 0]);
}

#[test]
fn the_core_touches_no_file_terminal_signal_or_clock() {
    let outside = Regex::new(
        r"\b(fs|env|process|net|ctrlc|indicatif|clap)::|std::(fs|env|net|path|time)\b|\b(Instant|SystemTime|IsTerminal|stdin|stdout|stderr)\b|\be?print(ln)?!",
    )
    .unwrap();
    let in_core = |path: &Path| layer_of(path).is_some_and(|layer| !FRONT_ENDS.contains(&layer));
    let (core, front): (Vec<_>, Vec<_>) =
        sources("src").into_iter().partition(|(path, _)| in_core(path));
    assert!(front.iter().any(|(_, code)| outside.is_match(code)));
    for (path, code) in core.into_iter().chain(sources("formats/src")) {
        assert_eq!(outside.find(&code).map(|found| found.as_str()), None, "{}", path.display());
    }
}
