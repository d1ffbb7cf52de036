//! A pool of a question file does all that the pool of a kind does.

use std::collections::HashSet;

use serde_json::{Value, json};

use super::{build, file};
use crate::support::*;

/// It has 30 problems.
fn small(words: &str) -> String {
    let lines = "a = integer(1:5)\nb = integer(1:6)\nhidden = integer(1:99)";
    file(
        lines,
        &format!("text = '{words} {{{{ a }}}} and {{{{ b }}}}.'"),
        "answer = 'a + b'\nwrong = ['a - b']",
    )
}

fn givens(problems: &[Value]) -> HashSet<String> {
    problems.iter().map(|problem| problem["given"].to_string()).collect()
}

#[test]
fn problems_that_look_the_same_are_duplicates() {
    let scratch = Scratch::new();
    let problems = build(&scratch, &small("Add"), "count = 30\nformats = []", "out", &[]);
    assert_eq!(givens(&problems).len(), 30);
    assert_eq!(problems[0]["given"].as_object().unwrap().keys().collect::<Vec<_>>(), ["a", "b"]);
    let capacity: Value = serde_json::from_str(&scratch.ok(&["capacity", "--json"])).unwrap();
    assert_eq!(capacity[0]["capacity"], 30);
    scratch.write("copy.toml", small("Add").replace("Mine", "Yours"));
    scratch.write(
        "bank.toml",
        "count = 16\npool = [{ question = 'questions/q.toml' }, { question = 'copy.toml' }]",
    );
    scratch.fails(&["build", "--out", "both"], 1, "only 14 different ones");
}

#[test]
fn a_later_term_avoids_an_earlier_one_even_after_a_sentence_is_mended() {
    let scratch = Scratch::new();
    let first = build(&scratch, &small("Ad"), "count = 15\nformats = []", "first", &[]);
    let keys = "count = 15\nformats = []\nseed = 2";
    let second = build(&scratch, &small("Add"), keys, "second", &["--avoid", "first"]);
    assert!(givens(&first).is_disjoint(&givens(&second)));

    let more = build(
        &scratch,
        &small("Add"),
        "count = 18\nformats = ['key']",
        "more",
        &["--only-new", "first"],
    );
    assert_eq!(ids(&more)[..15], ids(&first));
    assert_eq!(scratch.read("more/key.csv").matches("mine_").count(), 3);
    assert!(scratch.read("more/changes.txt").contains("marks by the old answers"));
}

#[test]
fn a_stored_bank_opens_without_its_file_and_threads_change_nothing() {
    let (scratch, example) =
        (Scratch::new(), std::fs::read_to_string(project("samples/questions/solve.toml")).unwrap());
    let keys = "count = 40\nformats = ['moodle', 'stack', 'qti21']";
    let problems = build(&scratch, &example, keys, "one", &["--jobs", "1"]);
    build(
        &scratch,
        &format!("\u{feff}{}", example.replace('\n', "\r\n")),
        keys,
        "three",
        &["--jobs", "3"],
    );
    assert!(scratch.files("one") == scratch.files("three"));

    std::fs::remove_file(scratch.path("questions/q.toml")).unwrap();
    scratch.ok(&["export", "one", "--out", "again"]);
    assert!(scratch.files("one") == scratch.files("again"));
    assert!(
        scratch.ok(&["show", ids(&problems)[7], "--out", "one"]).contains("(b) Is det A positive?")
    );

    let lines = scratch.read("one/bank.jsonl");
    for (from, to, why) in [
        (" 3x2:", " 3x2:1", "was edited"),
        ("\"fields\":[\"", "\"fields\":[\"1", "`fields` is wrong"),
        ("\"B\":[[\"", "\"B\":[[\"1", "`given` is wrong"),
    ] {
        scratch.write("one/bank.jsonl", lines.replacen(from, to, 1));
        scratch.fails(&["export", "one", "--out", "edited"], 1, why);
    }
}

#[test]
fn each_case_of_deal_comes_equally_often_whatever_is_rejected() {
    let keys = "require = ['k == 1 || n > 900']\ntext = '{{ k }} {{ n }}'";
    let text = file("k = deal(3)\nn = integer(1:999)", keys, "answer = 'k'");
    let problems = build(&Scratch::new(), &text, "count = 30\nformats = []", "out", &[]);
    for round in problems.chunks(3) {
        assert_eq!(round.iter().flat_map(fields).collect::<HashSet<_>>(), ["1", "2", "3"].into());
    }
}

#[test]
fn try_gives_the_figures_and_warns_of_what_hardly_varies() {
    let scratch = Scratch::new();
    let parts = "answer = 'n > 0'\n[[part]]\nanswer = 'n'\naccept = 'max(answer, 0) == n'\nrule = 'So.'\n\
        [[part]]\nticks = [{ text = 'odd', when = 'mod(n, 2) == 1' }, { text = 'small', when = 'n < 999' }]";
    scratch.write(
        "q.toml",
        file("n = integer(1:400)", "require = ['n > 10', 'n <= 90']\ntext = '{{ n }}'", parts),
    );
    let review: Value = serde_json::from_str(&scratch.ok(&["try", "q.toml", "--json"])).unwrap();
    assert_eq!(review["capacity"], 80);
    assert!(review["facts"]["Rejected"].as_str().unwrap().contains("`n <= 90` on line 5"));
    assert_eq!(review["facts"]["Largest numbers"], "90 given, 90 in an answer");
    let unevaluated = "STACK, the preview and second marking cannot evaluate `max` of the answer, in `accept` on line 12 of q.toml, so they take only the key there; write the test another way";
    let blind = format!(
        "a blind guess earns {}%; give more `weight` to the parts that take work",
        review["blind_percent"]
    );
    assert_eq!(
        review["warnings"],
        json!([
            "the answer to part (a) hardly varies: it is yes in 100% of the problems",
            "in part (c), the tick on line 15 is always true",
            blind,
            unevaluated
        ])
    );
    assert!(scratch.ok(&["generate", "q.toml", "--format", "stack"]).contains(unevaluated));
}

#[test]
fn the_manual_has_the_functions_and_the_schema_and_its_example_works() {
    let scratch = Scratch::new();
    let doc = |name: &str| std::fs::read_to_string(project(&format!("docs/{name}"))).unwrap();
    assert!(doc("functions.md").ends_with(&scratch.ok(&["functions"])));
    assert_eq!(doc("question.schema.json"), scratch.ok(&["schema", "--question"]));
    let manual = doc("questions.md");
    let example = manual.split("```toml\n").nth(1).unwrap().split("```").next().unwrap();
    assert_eq!(fields(&build(&scratch, example, "count = 1", "out", &[])[0]).len(), 4);
}

#[test]
fn try_warns_of_a_test_that_zeros_pass_and_of_a_value_that_is_never_shown() {
    let scratch = Scratch::new();
    let part = "answer = '[1; n]'\naccept = 'answer(2) == n * answer(1)'";
    scratch.write("q.toml", file("n = integer(1:9)", "text = '{n}'", part));
    let said = scratch.ok(&["try", "q.toml"]);
    assert!(said.contains("zeros passes `accept`") && said.contains("no text shows a value"));
}

#[test]
fn more_threads_than_chunks_draw_the_same() {
    let (scratch, keys) = (Scratch::new(), "count = 5\nformats = []");
    let one = build(&scratch, &small("Add"), keys, "one", &["--jobs", "1"]);
    assert_eq!(build(&scratch, &small("Add"), keys, "many", &["--jobs", "130"]), one);
}
