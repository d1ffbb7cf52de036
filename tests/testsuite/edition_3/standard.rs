//! What every kind and task meets at its defaults: a small form, plain roots, and no pattern to learn.

use std::collections::{BTreeMap, BTreeSet};

use regex::Regex;
use serde_json::Value;

use crate::oracle::is_right_in_edition_3;
use crate::readers::read;
use crate::support::*;

const COUNT: usize = 200;

/// A kind or `kind/task`, the start of a fault that its method makes unavoidable, and why.
pub type Excuse = (&'static str, &'static str, &'static str);

fn commonest<'a>(values: impl Iterator<Item = &'a str>) -> (&'a str, usize) {
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    values.for_each(|value| *counts.entry(value).or_default() += 1);
    counts.into_iter().max_by_key(|&(_, count)| count).unwrap_or_default()
}

fn is_number(field: &str) -> bool {
    !field.contains(char::is_alphabetic)
}

fn patterns(problems: &[Value], faults: &mut Vec<String>) {
    let forms: Vec<Vec<&str>> = problems.iter().map(fields).collect();
    let longest = forms.iter().map(Vec::len).max().unwrap();
    let boxes = |form: &Vec<&str>| form.iter().filter(|field| is_number(field)).count();
    if forms.iter().any(|form| boxes(form) > 16) {
        faults.push("more than 16 boxes".into());
    }
    if forms.iter().flatten().any(|field| is_number(field) && field.contains(',')) {
        faults.push("a list in one box".into());
    }
    // Ticks are held to their own rule, by which at most half are true.
    let is_ticked = |answer: &Value| answer.get("truth").or(answer.get("axioms")).is_some();
    for index in (0..longest).filter(|_| !is_ticked(&problems[0]["answer"])) {
        let own = forms.iter().filter_map(|form| form.get(index).copied());
        let (value, count) = commonest(own.filter(|field| is_number(field)));
        if 2 * count > problems.len() {
            faults.push(format!("field {} is {value} in {count}", index + 1));
        }
    }
}

/// The rows and columns of each given value.
fn shape(problem: &Value) -> String {
    let length = |value: &Value| value.as_array().map_or(0, Vec::len);
    let given = problem["given"].as_object().unwrap().values();
    given.map(|value| format!("{}x{} ", length(value), length(&value[0]))).collect()
}

fn giveaways(problems: &[Value], stems: &[&str], faults: &mut Vec<String>) {
    let verdicts: Vec<&str> = problems.iter().map(|problem| fields(problem)[0]).collect();
    if verdicts.iter().any(|verdict| is_number(verdict)) {
        return;
    }
    let symbol = Regex::new(r"\\[a-zA-Z]+|\^\{?\w|\||[a-zA-Z]{3,}").unwrap();
    let mut seen: BTreeMap<String, Vec<&str>> = BTreeMap::new();
    for ((problem, stem), verdict) in problems.iter().zip(stems).zip(&verdicts) {
        let symbols = symbol.find_iter(stem).map(|found| format!("symbol {}", found.as_str()));
        let marks: BTreeSet<_> = symbols.chain([format!("shape {}", shape(problem))]).collect();
        marks.into_iter().for_each(|mark| seen.entry(mark).or_default().push(verdict));
    }
    for (mark, verdicts) in seen.iter().filter(|(_, verdicts)| verdicts.len() >= COUNT / 10) {
        let (verdict, count) = commonest(verdicts.iter().copied());
        if 10 * count > 9 * verdicts.len() {
            faults.push(format!("{mark} gives \"{verdict}\" in {count} of {}", verdicts.len()));
        }
    }
}

fn faults(pool: &str) -> Vec<String> {
    let (scratch, mut faults) = (Scratch::new(), Vec::new());
    let spec = format!("edition = 3\nformats = ['moodle']\npool = [{{ {pool}, count = 500 }}]");
    scratch.write("bank.toml", spec);
    let summary: Value =
        serde_json::from_str(&scratch.ok(&["build", "--json", "--allow-short"])).unwrap();
    let (problems, seen) = (scratch.problems("out"), read("moodle", &scratch.files("out")));
    if problems.len() < 500 {
        faults.push(format!("only {} problems", problems.len()));
    }
    let count = COUNT.min(problems.len());
    let (problems, seen) = (&problems[..count], &seen[..count]);
    if let Some(wrong) = problems[..30].iter().find(|problem| !is_right_in_edition_3(problem, "")) {
        faults.push(format!("wrong: {wrong}"));
    }
    patterns(problems, &mut faults);
    giveaways(problems, &seen.iter().map(|seen| &*seen.stem).collect::<Vec<_>>(), &mut faults);
    let root = Regex::new(r"\\sqrt\{(\d+)\}").unwrap();
    let is_square = |found: regex::Captures<'_>| {
        let number: u64 = found[1].parse().unwrap();
        number.isqrt().pow(2) == number
    };
    // A solution may say that the root of 9 is 3.
    let worked_out = Regex::new(r"\\sqrt\{\d+\}(=|\\approx)").unwrap();
    let mut texts = seen.iter().flat_map(|seen| [&seen.stem, &seen.feedback]);
    if texts.any(|text| root.captures_iter(&worked_out.replace_all(text, "")).any(is_square)) {
        faults.push("the root of a square".into());
    }
    let is_lone_verdict = matches!(fields(&problems[0])[..], [field] if !is_number(field));
    let blind = summary["pools"][0]["blind_percent"].as_u64().unwrap();
    if blind > 25 && !is_lone_verdict {
        faults.push(format!("blind {blind}%"));
    }
    faults
}

/// `GOLDEN=qr,svd` holds only those kinds.
#[track_caller]
pub fn hold(kinds: &[&str], excuses: &[Excuse]) {
    let only = std::env::var("GOLDEN").ok();
    let is_chosen = |kind| only.as_ref().is_none_or(|own| own.split(',').any(|own| own == kind));
    let mut found = Vec::new();
    for &kind in kinds.iter().filter(|&&kind| is_chosen(kind)) {
        for (task, pool) in tasks_of(kind) {
            let name = if task.is_empty() { kind.into() } else { format!("{kind}/{task}") };
            let is_excused = |fault: &String| {
                let applies = |&(own, start, _): &Excuse| {
                    (own == name || own == kind) && fault.starts_with(start)
                };
                excuses.iter().any(applies)
            };
            let own = faults(&pool).into_iter().filter(|fault| !is_excused(fault));
            found.extend(own.map(|fault| format!("{name}: {fault}")));
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}
