use regex::Regex;

use super::*;

pub fn read(xml: &str) -> Vec<Seen> {
    let document = roxmltree::Document::parse(xml).unwrap();
    let syntax = Regex::new(r"\{(\d+):(SA|MC|MR):([^}]*)\}").unwrap();
    let (mut group, mut seen) = (String::new(), Vec::new());
    for question in all(document.root(), "question") {
        if question.attribute("type") == Some("category") {
            group = text(question);
            continue;
        }
        let (mut stem, mut answers) = (text_of(question, "questiontext"), all(question, "answer"));
        let (keys, shares, grade) = match answers
            .iter()
            .position(|answer| answer.attribute("fraction") == Some("100"))
        {
            _ if text_of(question, "single") == "false" => {
                stem.extend(answers.iter().map(|answer| text(*answer)));
                let percent =
                    |answer: Node<'_, '_>| answer.attribute("fraction").unwrap().parse::<f64>();
                by_ticks(answers.drain(..).map(|answer| percent(answer).unwrap() / 100.0).collect())
            }
            Some(right) => by_index(right),
            None => by_field(
                syntax
                    .captures_iter(&stem)
                    .map(|found| field(found[1].parse().unwrap(), found[2].into(), found[3].into()))
                    .collect(),
            ),
        };
        let options = answers.iter().map(|answer| text_of(*answer, "text")).collect();
        let (id, feedback) = (text_of(question, "idnumber"), text_of(question, "generalfeedback"));
        seen.push(Seen { id, group: group.clone(), stem, feedback, options, keys, shares, grade });
    }
    seen
}

/// The first alternative that matches decides.
fn field(weight: f64, kind: String, alternatives: String) -> Field {
    if kind == "MR" {
        let share = |text: &str| {
            text.split('%').nth(1).map_or(1.0, |own| own.parse::<f64>().unwrap() / 100.0)
        };
        let (keys, _, grade) = by_ticks(alternatives.split('~').map(share).collect());
        let earns = Box::new(move |made: &str| grade(&made.split(", ").collect::<Vec<_>>()));
        return Field { key: keys.join(", "), weight, earns };
    }
    let key = alternatives.split('~').find_map(|text| text.strip_prefix('=')).unwrap();
    let key = if kind == "MC" { decoded(key) } else { key.into() };
    let accepts = Box::new(move |typed: &str| {
        let matches = |alternative: &&str| {
            let pattern = alternative.trim_start_matches('=').trim_start_matches("%0%");
            match &*kind {
                "SA" => fits(pattern, typed),
                _ => decoded(pattern) == typed,
            }
        };
        !typed.is_empty()
            && alternatives.split('~').find(matches).is_some_and(|found| found.starts_with('='))
    });
    Field::new(key, weight, accepts)
}

/// What an option shows. Moodle decodes it and drops some backslashes, and then it is HTML.
fn decoded(source: &str) -> String {
    let once =
        |html: &str| text(roxmltree::Document::parse(&format!("<p>{html}</p>")).unwrap().root());
    once(&once(source).replace(r"\}", "}").replace(r"\#", "#")).replace('\u{2060}', "")
}

fn fits(pattern: &str, typed: &str) -> bool {
    match pattern.split_once('*') {
        None => pattern == typed,
        Some((start, rest)) => typed.strip_prefix(start).is_some_and(|tail| {
            (0..=tail.len()).filter_map(|at| tail.get(at..)).any(|end| fits(rest, end))
        }),
    }
}
