//! On paper a student writes freely, and the marker is told what else is right.

use nicebank_formats::*;

use crate::readers::Files;
use crate::support::*;

fn paragraph(words: &str) -> Vec<Block> {
    vec![Block::Paragraph(words.into())]
}

/// The exam, the key and the solutions, each with all its versions.
fn documents(files: &Files) -> [String; 3] {
    ["exam", "key", "solutions"].map(|stem| {
        let own = files.iter().filter(|(path, _)| path.contains(stem));
        own.map(|(_, bytes)| std::str::from_utf8(bytes).unwrap()).collect()
    })
}

fn written(format: &str, bank: Bank, question: Question) -> [String; 3] {
    documents(&write(format, bank, &[vec![question]]).unwrap())
}

fn with_convention() -> (Bank, Question) {
    let mut pool = pool("Telltale", "exact");
    pool.instructions.also_right = "Any multiple.".into();
    pool.instructions.fixed_scale = "Scale it.".into();
    let answer = Some(vec!["y=4321".into()]);
    let open =
        Some(OpenProblem { prompt: paragraph("Find any."), answer, ..OpenProblem::default() });
    let question =
        Question { open, ..question("q_1", vec![Part::Grid(grid("x", 1, &["8765", "0"]))]) };
    (bank(vec![pool]), question)
}

#[test]
fn an_exam_has_no_box_convention_or_key_and_the_key_says_what_else_is_right() {
    for format in ["print", "latex"] {
        let (bank, question) = with_convention();
        let [exam, key, solutions] = written(format, bank, question);
        assert!(exam.contains("Find any.") && exam.contains("5cm"), "{format}");
        for hidden in
            ["Scale it.", "Telltale", "4321", "8765", "Any multiple.", "Eliminate.", "\\blank\\"]
        {
            assert!(!exam.contains(hidden), "{format}: {hidden}");
        }
        assert!(
            ["4321", "Any multiple.", "Telltale"].iter().all(|own| key.contains(own)),
            "{format}"
        );
        assert!(!key.contains("Eliminate.") && solutions.contains("Eliminate."), "{format}");
    }
}

#[test]
fn latex_keeps_its_boxes_in_older_editions() {
    let (bank, question) = with_convention();
    let [exam, key, _] = written("latex", Bank { boxes_in_latex: true, ..bank }, question);
    assert!(exam.contains("Scale it.") && exam.contains(r"\blank\\\blank") && key.contains("8765"));
}

#[test]
fn each_part_has_its_open_text_and_then_its_own_room_or_key() {
    let tick = |words: &str, right| Tick { text: words.into(), right };
    let ticks = Ticks {
        name: "t".into(),
        options: vec![tick("(1) Wrong.", false), tick("(2) True.", true)],
    };
    let form = vec![
        Part::Text(paragraph("Scaled.")),
        Part::Grid(grid("x", 1, &["8765"])),
        Part::Text(paragraph("Second.")),
        Part::Ticks(ticks),
    ];
    let texts =
        vec![paragraph("First."), ["Second.", "(1) Wrong.", "(2) True."].map(paragraph).concat()];
    let question = Question {
        open: Some(OpenProblem { texts, ..OpenProblem::default() }),
        ..question("q", form)
    };
    for format in ["print", "latex"] {
        let [exam, key, _] = written(format, bank(vec![pool("P", "exact")]), question.clone());
        for (text, after) in [(&exam, "5cm"), (&key, "8765")] {
            let text = &text[text.find("First.").unwrap()..];
            assert!([after, "Second.", "(2) True."].map(|own| text.find(own).unwrap()).is_sorted());
            assert!(
                !text.contains("Scaled.") && text.matches("(1) Wrong.").count() == 1,
                "{format}"
            );
        }
    }
}

#[test]
fn a_printed_quiz_has_all_its_versions_in_one_file_that_fetches_nothing() {
    let bank = Bank {
        versions: Some(3),
        title: AWKWARD.into(),
        ..bank(vec![Pool { draw: 2, ..pool("P", "exact") }])
    };
    let files = write("print", bank, &[questions("q", 6)]).unwrap();
    let [exam, key, _] = documents(&files);
    assert_eq!((files.len(), exam.matches("<section class=\"version\"").count()), (3, 3));
    assert!((0..6).all(|i| key.matches(&format!("· q_{i}<")).count() == 1));
    assert!(!exam.contains("<b> {") && !exam.contains("src=") && !exam.contains("url(h"));
}

#[test]
fn latex_passes_on_only_commands_that_set_mathematics() {
    let outcome = |tex: &str| {
        let mut own = questions("q", 1);
        own[0].solution = vec![Block::Formulas(vec![tex.into()])];
        write("latex", bank(vec![pool("Mine", "exact")]), &[own]).map_err(|error| error.to_string())
    };
    for fine in [
        r"\left[\begin{array}{c|c}1&2\\3&\frac12\end{array}\right]",
        r"\text{5\% of }\lambda\,\{x\}",
    ] {
        assert!(outcome(fine).is_ok(), "{fine}");
    }
    for (bad, named) in [
        (r"\text{\input{notes}}", r"`\input`"),
        (r"\write1{x}", r"`\write`"),
        (r"\text{\csname input\endcsname}", r"`\csname`"),
        (r"\text{\begin{input}}", r"`\begin{input}`"),
        (r"\text{^^5cinput}", "`^^`"),
        (r"\let\alpha\beta", r"`\let`"),
        (r"\text{\)}", r"`\)`"),
        ("x}{", "`}`"),
    ] {
        let refusal = outcome(bad).unwrap_err();
        assert!(refusal.contains(named) && refusal.contains("pool \"Mine\""), "{refusal}");
    }
}
