use regex::Regex;

use super::*;

pub fn read(xml: &str) -> Vec<Seen> {
    let document = roxmltree::Document::parse(xml).unwrap();
    let syntax = Regex::new(r"\{\d*:(SA|NM|MC):([^}]*)\}").unwrap();
    let (mut group, mut seen) = (String::new(), Vec::new());
    for question in all(document.root(), "question") {
        if question.attribute("type") == Some("category") {
            group = text(question);
            continue;
        }
        let (stem, answers) = (text_of(question, "questiontext"), all(question, "answer"));
        let grade =
            match answers.iter().position(|answer| answer.attribute("fraction") == Some("100")) {
                Some(right) => by_index(right),
                None => by_field(
                    syntax
                        .captures_iter(&stem)
                        .map(|found| field(found[1].into(), found[2].into()))
                        .collect(),
                ),
            };
        let options = answers.iter().map(|answer| text_of(*answer, "text")).collect();
        let (id, feedback) = (text_of(question, "idnumber"), text_of(question, "generalfeedback"));
        seen.push(Seen { id, group: group.clone(), stem, feedback, options, grade });
    }
    seen
}

/// The first alternative that matches decides.
fn field(kind: String, alternatives: String) -> Field {
    Box::new(move |typed| {
        let matches = |alternative: &&str| {
            let pattern = alternative.trim_start_matches('=').trim_start_matches("%0%");
            match &*kind {
                "NM" => is_near(pattern, typed),
                "SA" => fits(pattern, typed),
                _ => decoded(pattern) == typed,
            }
        };
        !typed.is_empty()
            && alternatives.split('~').find(matches).is_some_and(|found| found.starts_with('='))
    })
}

fn decoded(html: &str) -> String {
    text(roxmltree::Document::parse(&format!("<p>{html}</p>")).unwrap().root())
}

fn fits(pattern: &str, typed: &str) -> bool {
    match pattern.split_once('*') {
        None => pattern == typed,
        Some((start, rest)) => typed.strip_prefix(start).is_some_and(|tail| {
            (0..=tail.len()).filter_map(|at| tail.get(at..)).any(|end| fits(rest, end))
        }),
    }
}

/// Moodle keeps the number that a response starts with, and ignores the rest.
fn is_near(pattern: &str, typed: &str) -> bool {
    let (centre, margin) = pattern.split_once(':').unwrap_or((pattern, "0"));
    let (centre, margin): (f64, f64) = (centre.parse().unwrap(), margin.parse().unwrap());
    let leading = (1..=typed.len()).rev().find_map(|end| typed.get(..end)?.parse::<f64>().ok());
    leading.is_some_and(|value| (value - centre).abs() <= margin + 1e-14 * centre.abs().max(margin))
}
