//! The kinds on subspace tests, linear maps and concepts.

use std::collections::BTreeSet;

use regex::Regex;
use serde_json::Value;

use super::standard::{Excuse, hold};
use crate::oracle::course::formula::{holds, value};
use crate::oracle::course::{elements, map_verdict, set_verdict};
use crate::oracle::is_right_in_edition_3;
use crate::readers::{Seen, read};
use crate::support::*;

pub const KINDS: &[&str] = &[
    "transformation",
    "subspace",
    "linearity",
    "one-to-one-onto",
    "polynomial-map",
    "which-statements",
];

const EXCUSES: &[Excuse] = &[];

#[test]
fn a_teacher_could_set_them() {
    hold(KINDS, EXCUSES);
}

const SPACES: [&str; 3] = ["vectors", "polynomials", "matrices"];

fn rule(problem: &Value) -> &str {
    problem["given"]["rule"][0].as_str().unwrap()
}

fn spec(edition: u8, pool: &str) -> String {
    format!("edition = {edition}\nformats = ['moodle']\npool = [{{ {pool} }}]")
}

fn seen(pool: &str) -> Vec<Seen> {
    let scratch = Scratch::new();
    scratch.build(&spec(3, pool), "out", &[]);
    read("moodle", &scratch.files("out"))
}

#[test]
fn the_examples_of_books_are_drawn_and_every_rule_is_right() {
    let sets = "symmetric singular trace-zero degree-two union first-quadrant absolute";
    let maps = "translation absolute product derivative determinant transpose commutator";
    for (kind, wanted, count) in [("subspace", sets, 55), ("linearity", maps, 36)] {
        let mut rules = BTreeSet::new();
        for task in SPACES {
            for problem in draw_in(3, &format!("kind = '{kind}', task = '{task}', count = 300")) {
                if rules.insert(rule(&problem).to_owned()) {
                    assert!(is_right_in_edition_3(&problem, ""), "{problem}");
                }
            }
        }
        assert!(wanted.split(' ').all(|name| rules.contains(name)), "{rules:?}");
        assert!(!rules.iter().any(|name| name.starts_with("root-")));
        assert_eq!(rules.len(), count, "{rules:?}");
    }
}

/// A problem of each rule on vectors, with the formulas in one paragraph of its question.
fn printed(kind: &str, paragraph: usize) -> Vec<(Value, String, Vec<String>)> {
    let (scratch, mut rules) = (Scratch::new(), BTreeSet::new());
    let problems = scratch.build(&spec(3, &format!("kind = '{kind}', count = 200")), "out", &[]);
    let formula = Regex::new(r"\\\((.*?)\\\)").unwrap();
    let pairs = problems.into_iter().zip(read("moodle", &scratch.files("out")));
    let firsts = pairs.filter(|(problem, _)| rules.insert(rule(problem).to_owned()));
    let shown = |(problem, seen): (Value, Seen)| {
        let text = seen.stem.split("</p>").nth(paragraph).unwrap().replace("&gt;", ">");
        let formulas = formula.captures_iter(&text).map(|found| found[1].to_owned()).collect();
        (problem, text, formulas)
    };
    firsts.map(shown).collect()
}

#[test]
fn what_is_printed_has_the_properties_of_its_key() {
    let letter = |e: &[f64], name: &str| e["xyz".find(name).unwrap()];
    let menu = ["subspace", "no-zero", "fails-scaling", "fails-addition", "fails-both"];
    let found = ["subspace", "no-zero", "only-sums", "only-multiples", "not-closed"];
    for (problem, text, formulas) in printed("subspace", 0) {
        if text.contains("such that") {
            let condition = formulas[2..].join(if text.contains("or both") { " or " } else { "," });
            let contains = |e: &[f64]| holds(&condition, &|name, _| letter(e, name));
            let verdict = set_verdict(&elements(&problem), &contains);
            let place = found.iter().position(|&own| own == verdict).unwrap();
            assert_eq!(problem["answer"]["set"], menu[place], "{text}");
        }
    }
    for (problem, text, formulas) in printed("linearity", 1) {
        let image = formulas[0].split_once("=(").unwrap().1.strip_suffix(')').unwrap();
        let verdict = |entry: &str| {
            map_verdict(&elements(&problem), &|e| value(entry, &|name, _| letter(e, name)))
        };
        let verdicts: Vec<&str> = image.split(r",\,").map(verdict).collect();
        let map = &problem["answer"]["map"];
        assert_eq!(verdicts.contains(&"moves-zero"), map == "zero-moved", "{text}");
        assert_eq!(verdicts.iter().all(|&own| own == "linear"), map == "linear", "{text}");
    }
}

#[test]
fn a_solution_has_a_proof_or_a_counterexample_in_the_letters_of_its_question() {
    for (pool, given, says) in [
        ("'subspace'", "forms = '1 0; 0 1', rule = 'product-zero'", r"\mathbf{v}=(1,1)"),
        ("'subspace'", "forms = '1 0; 0 1', rule = 'first-quadrant'", r"-\mathbf{u}=(-1,0)"),
        ("'subspace'", "forms = '1 3 0; 0 0 1', rule = 'plane'", "(x_1+x_2)+3(y_1+y_2)=0"),
        ("'subspace', task = 'matrices'", "forms = '0; 0', rule = 'singular'", r"\det (A+B)=-1"),
        ("'subspace', task = 'matrices'", "forms = '0; 0', rule = 'symmetric'", "(kA)^T=(kA)"),
        ("'linearity'", "forms = '1 0; 0 1', rule = 'translation'", r"to \((2,-1)\)"),
        ("'linearity'", "forms = '1 0; 0 1', rule = 'absolute'", r"-T(\mathbf{u})=(0,-2)"),
        ("'linearity', task = 'matrices'", "forms = '1 2; 3 4', rule = 'times-matrix'", "=MA+MB"),
    ] {
        let solution =
            &seen(&format!("kind = {pool}, matrices = [{{ {given}, c = 2 }}]"))[0].feedback;
        assert!(solution.contains(says) && !solution.contains("(s,t)"), "{solution}");
    }
}

#[test]
fn a_rule_is_refused_where_it_makes_no_sense() {
    let scratch = Scratch::new();
    for (task, given, why) in [
        ("vectors", "forms = '0; 0', rule = 'symmetric'", "another task"),
        ("matrices", "forms = '1 2 3; 0 1 1', rule = 'commuting'", "invertible 2x2"),
        ("matrices", "forms = '0; 0', rule = 'null-vector'", "not both zero"),
    ] {
        let pool = format!("kind = 'subspace', task = '{task}', matrices = [{{ {given}, c = 2 }}]");
        scratch.write("bank.toml", spec(3, &pool));
        scratch.fails(&["build"], 2, why);
    }
}

#[test]
fn each_edition_avoids_the_sets_and_maps_of_the_other() {
    let scratch = Scratch::new();
    for kind in ["subspace", "linearity"] {
        let pool = format!("kind = '{kind}', task = 'polynomials', count = 60");
        for (earlier, later) in [(2, 3), (3, 2)] {
            let first = scratch.build(&spec(earlier, &pool), "first", &[]);
            let second = scratch.build(&spec(later, &pool), "second", &["--avoid", "first"]);
            assert!(ids(&second).iter().all(|id| !ids(&first).contains(id)));
        }
    }
}

#[test]
fn a_map_of_each_shape_has_full_rank_half_the_time() {
    let problems = draw_in(3, "kind = 'one-to-one-onto', count = 60");
    let length = |value: &Value| value.as_array().unwrap().len();
    for shape in [(3, 3), (4, 3), (3, 4)] {
        let has_shape =
            |own: &&Value| (length(&own["given"]["A"]), length(&own["given"]["A"][0])) == shape;
        let own = problems.iter().filter(has_shape);
        let (neither, others): (Vec<_>, Vec<_>) =
            own.partition(|own| own["answer"]["map_is"] == "neither");
        assert_eq!((neither.len(), others.len()), (10, 10));
    }
}

#[test]
fn the_last_row_of_a_map_on_polynomials_seldom_starts_with_zero() {
    let problems = draw_in(3, "kind = 'polynomial-map', count = 100");
    let zeros = problems.iter().filter(|own| own["answer"]["matrix"][2][0] == "0").count();
    assert!(zeros < 40, "{zeros}");
}

#[test]
fn a_transformation_shows_each_vector_with_its_image() {
    let own = "kind = 'transformation', matrices = [{ inputs = '1 1; 1 2', outputs = '3 0; 5 1' }]";
    let question = &seen(own)[0];
    let pair = r"T\begin{bmatrix}1\\2\end{bmatrix}=\begin{bmatrix}5\\1\end{bmatrix}";
    assert!(question.stem.contains(pair), "{}", question.stem);
    assert!(question.feedback.contains(r"T(\mathbf{e}_2)=\begin{bmatrix}2\\1\end{bmatrix}"));
}
