//! What students see of a question file.

use super::{build, file};
use crate::support::*;

/// The formulas of a problem without draws, from its paper version.
fn typeset(lines: &str, text: &str) -> String {
    let scratch = Scratch::new();
    let text = file(lines, &format!("text = '''{text}'''"), "answer = '1'");
    build(&scratch, &text, "count = 1\nversions = 1\nformats = ['latex']", "out", &[]);
    scratch.read("out/latex/exam-01.tex")
}

#[test]
fn values_are_set_as_a_person_would_write_them() {
    let cases = [
        ("x + {{ c }}", "x -3"),
        ("x - {{ c }}", "x -(-3)"),
        ("{{ c }}^2", "(-3)^2"),
        (r"2 \cdot {{ c }}", r"2 \cdot(-3)"),
        ("A^{{ k }}", "A^{12}"),
        ("A^{{{ k }}}", "A^{12}"),
        (r"\frac{{ c }}{{ k }}", r"\frac{-3}{12}"),
        (r"\{ {{ k }} \}", r"\{12 \}"),
        ("{{ combination([1 0 -1], \"u v w\") }}", "u-w"),
        ("{{ polynomial([2 -1 0 3]) }}", "2-x+3x^3"),
        ("{{ decimal(3/10) }}", "0.3"),
        ("{{ [1 \"h\"] }}", r"\begin{bmatrix}1&h\end{bmatrix}"),
        ("{{ if(c < 0, \"y_{{ k }}\", \"z\") }}", "y_{12}"),
    ];
    let paper =
        typeset("c = -3\nk = 12", &cases.map(|(source, _)| format!(r"\({source}\)")).join(", "));
    for (source, tex) in cases {
        assert!(
            paper.contains(&format!(r"\({tex}\)")) || paper.contains(&format!("${tex}$")),
            "{source}: {paper}"
        );
    }
}

#[test]
fn students_type_only_rational_numbers_around_printed_roots() {
    let answers = [
        "2 * sqrt(3)",
        "1 - sqrt(5) / 2",
        "[1; 1; 4] / sqrt(18)",
        "[1/sqrt(2) 1; -1/sqrt(2) 0]",
        "-sqrt(2) / 10",
    ];
    let text =
        file("", "", &answers.map(|answer| format!("answer = '{answer}'")).join("\n[[part]]\n"));
    let scratch = Scratch::new();
    let exact = build(&scratch, &text, "count = 1\nformats = ['moodle']", "out", &[]);
    assert_eq!(fields(&exact[0]), ["12", "1", "-1/2", "1", "1", "4", "1", "1", "-1", "0", "-1/10"]);
    assert_eq!(exact[0]["answer"]["b"], "1-sqrt(5)/2");
    let rounded = build(&scratch, &text, "count = 1\ntolerance = '2dp'", "rounded", &[]);
    assert_eq!(fields(&rounded[0])[..3], ["3.46", "-0.12", "0.24"]);
}

#[test]
fn a_wrong_answer_that_is_right_is_no_option() {
    let part = "answer = '[n; 1]'\naccept = 'answer(1) == n * answer(2) && answer != 0'\n\
        wrong = [{ answer = '[2*n; 2]', why = 'Doubled.' }, { answer = '[n; 0]', why = 'Halfway.' }]";
    let scratch = Scratch::new();
    build(
        &scratch,
        &file("n = integer(2:9)", "text = '{{ n }}'", part),
        "count = 3\nstyle = 'choice'\nformats = ['canvas-csv', 'html']",
        "out",
        &[],
    );
    let preview = scratch.read("out/preview.html");
    assert!(preview.contains("Halfway.") && !preview.contains("Doubled."));
}

#[test]
fn a_file_s_text_stays_text_in_every_format() {
    const HOSTILE: &str = "<img src=x> {1:SA:=x} [[input:p1]] {@2+2@} </script> ]]> &amp; 50% #1";
    let parts = format!(
        "text = '{HOSTILE}'\nanswer = 'n'\nwrong = [{{ answer = '-n', why = '{HOSTILE}' }}]\n\
        [[part]]\noptions = ['<b>~=#}}', '{{{{ w }}}}']\nanswer = '1'\n\
        [[part]]\nticks = [{{ text = '{HOSTILE}', when = 'true', why = '{HOSTILE}' }}, {{ text = 'no', when = 'false' }}]"
    );
    let text = file(
        "n = integer(1:9)\nw = \"<img src=x>\"",
        &format!("text = '{{{{ n }}}} {HOSTILE}'"),
        &parts,
    );
    let scratch = Scratch::new();
    build(&scratch, &text, "count = 2", "out", &["--format", EVERY_FORMAT]);
    let files = scratch.files("out");
    for (name, bytes) in
        files.iter().filter(|(name, _)| name.ends_with(".html") || name.ends_with(".xml"))
    {
        let markup = String::from_utf8_lossy(bytes);
        for raw in ["<img src=x>", "<b>~"] {
            assert!(!markup.contains(raw), "{name} has {raw}");
        }
        if name.ends_with(".xml") {
            let document = roxmltree::Document::parse(&markup).unwrap();
            let stems = document.descendants().filter(|node| node.has_tag_name("questiontext"));
            let html: String = stems
                .flat_map(|stem| stem.descendants())
                .filter(|node| node.is_text())
                .filter_map(|node| node.text())
                .collect();
            let is_stack = name.starts_with("stack");
            assert!(is_stack || !html.contains("{1:SA:=x}"), "{name}");
            assert!(
                !is_stack || !html.contains("{@2+2@}") && html.matches("[[input:p1]]").count() <= 1,
                "{name}"
            );
        }
    }
}

#[test]
fn paper_gives_each_part_its_share_and_tells_the_marker_where_other_answers_are_right() {
    let parts = "text = 'First.'\nanswer = '1 + sqrt(2)'\n[[part]]\ntext = 'Second.'\nanswer = '[1; 2]'\n\
        also = 'negative'\nweight = 2\n[[part]]\ntext = 'Third.'\nanswer = '3'";
    let scratch = Scratch::new();
    build(
        &scratch,
        &file("", "", parts),
        "edition = 3\ncount = 1\nversions = 1\nformats = ['latex']",
        "out",
        &[],
    );
    let key = scratch.read("out/latex/key-01.tex");
    let said = ["First. [25", "Second. [50", "Any answer that meets", "Third. [25"];
    assert!(said.map(|words| key.find(words).expect(words)).is_sorted(), "{key}");
    assert!(scratch.ok(&["try", "questions/q.toml"]).contains("+ √2·☐"));
}
