//! The printed steps of worked solutions, replayed.

use num_rational::BigRational;
use regex::Regex;

use crate::oracle::Rows;
use crate::readers::read;
use crate::support::*;

fn number(tex: &str) -> BigRational {
    let text =
        tex.trim_start_matches('+').replace(r"\frac{", "").replace("}{", "/").replace('}', "");
    if text.is_empty() || text == "-" { text + "1" } else { text }.parse().unwrap()
}

/// None for a cell that is no entry of a reduction. A parameter counts as 0.
fn entry(cell: &str) -> Option<BigRational> {
    let rest = cell.strip_prefix(['h', 'k']).map(|rest| if rest.is_empty() { "0" } else { rest });
    let cell = rest.unwrap_or(cell);
    let plain = cell.replace(r"\frac", "");
    (!cell.is_empty() && !plain.contains(|c: char| c.is_alphabetic() || "=.(".contains(c)))
        .then(|| number(cell))
}

/// Applies each arrow's operations to the matrix before it. Gives how many there were.
fn replay(feedback: &str, patterns: &[Regex; 3]) -> usize {
    let [formulas, matrices, operations] = patterns;
    let (mut current, mut count): (Rows, _) = (Vec::new(), 0);
    for formula in formulas.captures_iter(&feedback.replace("&amp;", "&")) {
        let Some(found) = matrices.captures(&formula[1]) else { continue };
        let printed: Rows =
            found[1].split(r"\\").map(|row| row.split('&').filter_map(entry).collect()).collect();
        if let Some((arrow, _)) = formula[1]
            .strip_prefix(r"\xrightarrow{\substack{")
            .and_then(|rest| rest.split_once(r"\begin"))
        {
            for operation in arrow.split(r"\\") {
                let parts = operations.captures(operation).unwrap_or_else(|| panic!("{operation}"));
                let [target, source] =
                    ["target", "source"].map(|name| parts[name].parse::<usize>().unwrap() - 1);
                let scaled: Vec<BigRational> =
                    current[source].iter().map(|x| x * number(&parts["factor"])).collect();
                match (&parts["arrow"], source == target) {
                    ("leftrightarrow", _) => current.swap(target, source),
                    (_, true) => current[target] = scaled,
                    (_, false) => {
                        let own = number(&parts["own"]);
                        current[target]
                            .iter_mut()
                            .zip(scaled)
                            .for_each(|(x, y)| *x = &*x * &own + y)
                    }
                }
                count += 1;
            }
            assert_eq!(current, printed, "{}", &formula[1]);
        }
        current = printed;
    }
    count
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn every_printed_row_operation_gives_the_printed_matrix() {
    ["1", "2", "3"].into_iter().for_each(replay_every_kind);
}

fn replay_every_kind(edition: &str) {
    let patterns = [
        r"\\\((.*?)\\\)",
        r"\\begin\{(?:bmatrix|array\}\{[c|]+)\}(.*?)\\end",
        r"^R_(?<target>\d)\\(?<arrow>to|leftrightarrow) (?:(?<own>\d*)R_\d)??(?<factor>[-+]?(?:\d+|\\frac\{\d+\}\{\d+\})?)R_(?<source>\d)(?:\}|$)",
    ];
    let patterns = patterns.map(|pattern| Regex::new(pattern).unwrap());
    let scratch = Scratch::new();
    let mut pools: Vec<String> = first_kinds()
        .iter()
        .flat_map(|kind| [3, 5].map(|size| format!("{{ kind = '{kind}', size = {size} }}")))
        .collect();
    pools.push("{ kind = 'inverse', swaps = 'required', det = 4 }".into());
    pools.extend(later_pools().iter().map(|pool| format!("{{ {pool} }}")));
    scratch.build(
        &format!("count = 4\nformats = ['moodle', 'canvas']\npool = [{}]", pools.join(",")),
        "out",
        &["--edition", edition],
    );
    for format in ["moodle", "canvas"] {
        let seen = read(format, &scratch.files("out"));
        assert!(
            seen.iter().map(|question| replay(&question.feedback, &patterns)).sum::<usize>()
                > 1_500
        );
        for question in seen {
            assert!(
                question.feedback.split("Answer:").nth(1).is_some_and(|end| end.contains("Check")),
                "{}",
                question.id
            );
        }
    }
}

#[test]
fn a_derived_matrix_meets_fractions_only_in_its_last_stage() {
    let scratch = Scratch::new();
    let pools =
        ["eigenvector", "markov", "least-squares"].map(|kind| format!("{{ kind = '{kind}' }}"));
    let spec = format!("count = 40\nformats = ['moodle']\npool = [{}]", pools.join(","));
    scratch.build(&spec, "out", &[]);
    let stage = Regex::new(r"\\xrightarrow.*?\\begin(.*?)\\end").unwrap();
    for question in read("moodle", &scratch.files("out")) {
        let stages: Vec<_> = stage.captures_iter(&question.feedback).collect();
        let (_, earlier) = stages.split_last().unwrap();
        assert!(earlier.iter().all(|stage| !stage[1].contains("frac")), "{}", question.feedback);
    }
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn every_solution_fits_canvas_at_size_6() {
    ["1", "2", "3"].into_iter().for_each(fit_canvas);
}

fn fit_canvas(edition: &str) {
    let scratch = Scratch::new();
    let pools: Vec<String> =
        first_kinds().iter().map(|kind| format!("{{ kind = '{kind}', size = 6 }}")).collect();
    scratch.build(
        &format!("count = 3\nformats = ['canvas']\npool = [{}]", pools.join(",")),
        "out",
        &["--edition", edition],
    );
    for question in read("canvas", &scratch.files("out")) {
        assert!(
            question.feedback.chars().count() <= 5_120
                && question.feedback.contains("Check")
                && question.stem.chars().count() <= 16_384
        );
    }
}

#[test]
fn feedback_can_be_the_answer_alone_or_nothing() {
    let feedback = |level| {
        let scratch = Scratch::new();
        scratch.ok(&["generate", "inverse", "--count", "1", "--feedback", level, "-f", "moodle"]);
        read("moodle", &scratch.files("out")).remove(0).feedback
    };
    assert!(
        feedback("answer").contains("A^{-1}=")
            && !feedback("answer").contains("R_2")
            && !feedback("answer").contains("Check")
    );
    assert_eq!(feedback("none"), "");
}

#[test]
fn the_answer_is_stated_in_the_form_that_was_asked() {
    let scratch = Scratch::new();
    let pool = "kind = 'inverse', fractions = 'common-denominator', matrices = ['4 1; 2 2']";
    scratch.build(&format!("formats = ['moodle']\npool = [{{ {pool} }}]"), "out", &[]);
    let feedback = read("moodle", &scratch.files("out")).remove(0).feedback.replace("&amp;", "&");
    let stated = r"A^{-1}=\dfrac{1}{6}\begin{bmatrix}2&-1\\-2&4\end{bmatrix}";
    assert!(feedback.contains(stated), "{feedback}");
}
