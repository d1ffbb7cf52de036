//! The source depends one way, and its core leaves the outside world to the front ends.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use regex::Regex;

use crate::support::project;

/// From the bottom up, as in `docs/architecture.md`.
const LAYERS: &[&str] = &[
    "error",
    "progress",
    "exact",
    "problem",
    "solve",
    "construct",
    "kinds",
    "editions",
    "wording",
    "language",
    "authored",
    "library",
    "spec",
    "search",
    "bank",
    "repair",
    "phrase",
    "output",
    "results",
    "web",
    "files",
    "cli",
];
const FRONT_ENDS: [&str; 2] = ["files", "cli"];
/// The folders whose files may use each other in a cycle. Their subfolders may not.
const ENTWINED: [&str; 6] =
    ["src/bank", "src/construct", "src/problem", "src/spec", "formats/src", "formats/src/grading"];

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

/// A module's path from the root of its crate, such as `["files", "keep"]`.
type Module = Vec<String>;

fn module_of(path: &Path) -> Module {
    let path = path.with_extension("");
    let parts = path.iter().map(|part| part.to_string_lossy().into_owned());
    parts.filter(|part| !["mod", "lib"].contains(&&**part)).collect()
}

/// Each path that starts with a match of `start`, with the braces of a `use` multiplied out.
fn paths(code: &str, start: &Regex) -> Vec<Module> {
    let mut found = Vec::new();
    for first in start.captures_iter(code) {
        let rest = &code[first.get(1).unwrap().start()..];
        let (mut open, mut path) = (Vec::new(), String::new());
        for c in rest.chars() {
            match c {
                '{' if path.ends_with("::") => open.push(path.clone()),
                _ if c.is_alphanumeric() || "_:".contains(c) => path.push(c),
                _ if c.is_whitespace() && !open.is_empty() && path.ends_with("::") => {}
                _ => {
                    let parts = path.split("::").filter(|part| !["", "self"].contains(part));
                    found.push(parts.map(Into::into).collect());
                    open.truncate(open.len().saturating_sub(usize::from(c == '}')));
                    let Some(prefix) = open.last() else { break };
                    path.clone_from(prefix);
                }
            }
        }
    }
    found
}

/// The files of `folder` that are on a cycle of uses. A subfolder counts as one file, and a name that
/// `mod.rs` passes on counts for the file that defines it.
fn tangled(files: &[(PathBuf, String)], folder: &[String]) -> Vec<String> {
    let [outward, passed_on] =
        [r"(?:^|[^\w:])(super|crate)::", r"\buse (\w+)::"].map(|own| Regex::new(own).unwrap());
    let root = files.iter().find(|(path, _)| module_of(path) == folder);
    let homes = root.map(|(_, code)| paths(code, &passed_on)).unwrap_or_default();
    let home = |name: &String| {
        let path = homes.iter().find(|path| path.len() > 1 && path.last() == Some(name));
        path.map_or(name, |path| &path[0]).clone()
    };
    let mut uses: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for (file, code) in files {
        let module = module_of(file);
        let Some([own, ..]) = module.strip_prefix(folder) else { continue };
        for path in paths(code.split("mod tests {").next().unwrap(), &outward) {
            let steps = path.iter().take_while(|part| *part == "super").count();
            let base = if steps == 0 { &[] } else { &module[..module.len().saturating_sub(steps)] };
            let whole = [base, &path[steps.max(1)..]].concat();
            let used = whole.strip_prefix(folder).and_then(<[String]>::first).map(home);
            uses.entry(own.clone()).or_default().extend(used.filter(|used| used != own));
        }
    }
    let comes_back = |start: &&String| {
        let (mut open, mut seen) = (vec![*start], BTreeSet::new());
        while let Some(file) = open.pop() {
            open.extend(uses.get(file).into_iter().flatten().filter(|used| seen.insert(*used)));
        }
        seen.contains(start)
    };
    uses.keys().filter(comes_back).cloned().collect()
}

#[test]
fn the_files_of_a_folder_use_each_other_one_way() {
    let mut found = Vec::new();
    for root in ["src", "formats/src"] {
        let files = sources(root);
        let folders: BTreeSet<&Path> = files.iter().filter_map(|(path, _)| path.parent()).collect();
        for folder in folders {
            let cycle = tangled(&files, &module_of(folder));
            let name = Path::new(root).join(folder);
            if !cycle.is_empty() && !ENTWINED.iter().any(|own| name == Path::new(own)) {
                found.push(format!("{}: {cycle:?}", name.display()));
            }
        }
    }
    assert!(found.is_empty(), "these use each other in a cycle: {found:#?}");
}

#[test]
fn a_cycle_is_found_however_it_is_written() {
    let found = |back: &str| {
        let files = [
            ("f/mod.rs", "pub(crate) use a::{Other, Thing};"),
            ("f/a.rs", "use super::b::next;"),
            ("f/b/deep.rs", "fn next() { super::super::c::last() }"),
            ("f/c.rs", back),
            ("f/d.rs", "use super::{a, c};"),
        ];
        tangled(&files.map(|(path, code)| (path.into(), code.into())), &["f".into()])
    };
    for back in [
        "use super::a;",
        "use super::{\n e::{self, x},\n Thing,\n};",
        "use crate::{Error, f::a::x};",
    ] {
        assert_eq!(found(back), ["a", "b", "c"], "{back}");
    }
    assert_eq!(found("use crate::g::a; mod tests { use super::a; }"), [""; 0]);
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
