//! A mistake in a question file is shown where it stands, and a hostile file is refused.

use super::file;
use crate::support::*;

fn error(scratch: &Scratch, text: &str) -> String {
    scratch.write("q.toml", text);
    let run = scratch.run(&["generate", "q.toml", "--count", "2", "--format", "jsonl"]);
    assert!(matches!(run.status, Some(1 | 2)), "{text} gave {:?}: {}", run.status, run.stderr);
    run.stderr
}

#[test]
fn mistakes_as_teachers_read_them() {
    const A: &str = "A = integers(2, 2, -2:2)";
    let with = |line: &str| file(&format!("{A}\n{line}"), "", "answer = 'A'");
    let keyed = |keys: &str| file(A, keys, "answer = 'A'");
    let part = |keys: &str| file(A, "text = '{{ A }}'", keys);
    let files = [
        with("B = inverse(A)"),
        with("B = randi([-3 3], 2, 2)"),
        with("[V, D] = eig(A)"),
        keyed("text = 'What's A?'"),
        part("options = ['a line', 'a plane']\nanswer = 'a plane'"),
        with("B = A * [1 2 3]"),
        with("B = A + [1; 2]"),
        with("B = inv(A)"),
        with("B = A(3, 1)"),
        with("B = 2A"),
        with("B = det(A"),
        with("for k = 1:3"),
        with("B = integers(2, -4:4)"),
        with("B = sqrt(2) + sqrt(3)"),
        with("p = problem(\"invers\")"),
        with("p = problem(\"inverse\", sise = 3)"),
        with("p = problem(\"inverse\", rank = 2)"),
        with("p = problem(\"inverse\", size = 2).invers"),
        keyed("require = ['det(A) != 0', 'trace(A) > 4']"),
        keyed("require = ['det(A) = 0']"),
        keyed("assert = [\"A == A'\"]"),
        keyed("text = \"Let \\\\(A = {{ B }}\\\\).\""),
        keyed("text = \"A matrix that is 2 \\times 2\""),
        keyed(r"text = 'Let \(A = {{ A }}.'"),
        keyed(r"text = 'Let \(\foo = {{ A }}\).'"),
        keyed("text = '{{ integer(1:5) }}'"),
        keyed("answer = 'A'"),
        part("answer = 'A(:, pivots([A; 0 1]))'"),
        part("answer = 'A'\naccept = 'answer == 2 * A'"),
        part("options = ['yes', 'no']\nanswer = 'A(1, 1)'"),
        part("answer = 'A'\nsolution = 'So.'"),
        part("text = 'Find it.'"),
    ];
    let scratch = Scratch::new();
    insta::assert_snapshot!(files.map(|text| error(&scratch, &text)).join("\n"));
}

#[test]
fn a_file_beyond_a_limit_is_refused() {
    let with = |lines: &str| file(lines, "", "answer = '1'");
    let doubling = |start: &str, step: &str| with(&format!("{start}\n{}", step.repeat(60)));
    let scratch = Scratch::new();
    for (text, why) in [
        (with(&"# filling\n".repeat(7_000)), "64 KiB"),
        (with(&format!("x = {}1", "(".repeat(20_000))), "nested deeper"),
        (with(&format!("x = {}", "\"{{".repeat(10_000))), "nested deeper"),
        (with(&format!("x = 1{}", "+1".repeat(20_000))), "operations in a row"),
        (with(&format!("x = {}1", "-".repeat(20_000))), "operations in a row"),
        (with("x = zeros(200, 200)"), "at most 256 entries"),
        (with("x = (1:200)' * (1:200)"), "at most 256 entries"),
        (with("x = 1:10^12"), "a range lies between"),
        (with("x = 2^1000000"), "an exponent is"),
        (with("x = 99^64"), "cannot be worked out exactly"),
        (with("x = sqrt(10^17 + 3)"), "under a root"),
        (with("x = deal(8) + deal(8)"), "at most 60 combinations"),
        (doubling("x = 1", "x = [x x]\n"), "at most 256 entries"),
        (doubling("x = \"ha\"", "x = \"{{ x }}{{ x }}\"\n"), "at most 20000 characters"),
        (doubling("x = eye(16)", "x = inv(x) * inv(x)\n"), "more arithmetic"),
        (doubling("x = 1", "x = integers(9, 9, 1:9)\n"), "at most 1000 numbers"),
        (doubling("x = 1", "x = problem(\"rank\")\n"), "at most 8 times"),
        (with("p = problem(\"lu\", wording_file = \"bank.toml\")"), "has no key"),
        (with("p = problem(\"lu\", question = \"q.toml\")"), "has no key"),
        (file("", r"text = '\(\input{bank.toml}\)'", "answer = '1'"), "formula is wrong"),
        (file(r#"w = "\def""#, r"text = '\({{ w }}\x{\x}\)'", "answer = '1'"), "not allowed"),
    ] {
        let said = error(&scratch, &text);
        assert!(said.contains(why) && said.len() < 2_000, "{why}: {said}");
    }
}

#[test]
fn a_pool_says_what_does_not_go_with_a_question_file() {
    let scratch = Scratch::new();
    scratch.write("q.toml", file("n = integer(1:9)", "text = '{{ n }}'", "answer = 'n + 1'"));
    for (pool, status, why) in [
        ("question = 'q.toml', size = 3", 2, "`size` does not apply"),
        ("question = 'q.toml', kind = 'lu'", 2, "a kind or a question"),
        ("question = 'nowhere.toml'", 2, "there is no file nowhere.toml"),
        ("question = 'matrix-equaton'", 2, "did you mean `matrix-equation`"),
        ("question = 'inverse'", 2, "write kind = \"inverse\""),
        ("question = 'q.toml', count = 10", 1, "only 9 different ones"),
        (
            "question = 'q.toml', count = 2, style = 'choice'",
            1,
            "pool \"Mine\" has a part without wrong",
        ),
    ] {
        scratch.write("bank.toml", format!("pool = [{{ {pool} }}]"));
        scratch.fails(&["build"], status, why);
    }
    let csv = ["generate", "q.toml", "--count", "2", "--format", "canvas-csv"];
    scratch.fails(&csv, 1, "canvas-csv needs multiple choice, and pool \"Mine\"");
}
