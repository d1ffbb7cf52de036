//! Brightspace and Blackboard, which are written after their exports.

use nicebank_formats::*;

use crate::readers::{Seen, read, unzip};
use crate::support::*;

fn boxes(keys: &[&str]) -> Vec<Part> {
    vec![Part::Grid(grid("x", 1, keys))]
}

fn ticks() -> Part {
    let tick = |number| Tick {
        text: format!("({number}) {AWKWARD}").as_str().into(),
        right: number % 2 == 0,
    };
    Part::Ticks(Ticks { name: "truth".into(), options: (1..=5).map(tick).collect() })
}

fn seen(format: &str, pool: Pool, form: Vec<Part>) -> Seen {
    read(format, &write_one(format, pool, form)).remove(0)
}

fn moment(local: &str, utc: &str) -> Option<Moment> {
    Some(Moment { unix: 0, local: local.into(), utc: utc.into() })
}

/// An exam east of Greenwich that takes two questions from the second of two pools.
fn exam() -> (Bank, [Vec<Question>; 2]) {
    let mut bank = bank(vec![pool("First", "exact"), pool(AWKWARD, "exact")]);
    bank.quizzes[0] = Quiz {
        name: Some("Midterm".into()),
        purpose: Purpose::Exam,
        groups: vec![Group { pool: 1, draw: 2, points: number("5/2") }],
        opens: moment("2027-02-01 08:00", "2027-01-31T23:00:00Z"),
        closes: moment("2027-02-08 06:30", "2027-02-07T21:30:00Z"),
        minutes: Some(45),
        attempts: Some(3),
        reveal: Reveal::AfterClose,
        ..bank.quizzes[0].clone()
    };
    (bank, [questions("a", 2), questions("b", 3)])
}

#[test]
fn brightspace_marks_each_blank_by_its_spellings() {
    let form = [vec![Part::Menu(menu())], boxes(&["3", "-1/2", "0"])].concat();
    let question = seen("brightspace", pool("P", "exact"), form);
    for (typed, mark) in [
        (["Infinitely many", "3.0", "−1/2", "0"], 1.0),
        (["infinitely many", "13", "-0.5", "-0"], 0.75),
        (["none", "3", "1/2", ""], 0.25),
    ] {
        assert_eq!((question.grade)(&typed), mark, "{typed:?}");
    }
    assert!(question.stem.contains("x, row 2:</div>____") && question.feedback.contains("<mtable"));
    let rounded = seen("brightspace", pool("P", "0.01"), boxes(&["1/3"]));
    assert_eq!(["0.33", "0.333", "0.34"].map(|typed| (rounded.grade)(&[typed])), [1.0, 1.0, 0.0]);
}

#[test]
fn brightspace_joins_a_row_where_single_blanks_would_pay_a_guess() {
    let paying =
        Pool { unweighted: Some(Unweighted { by_box: 60, by_line: 5 }), ..pool("P", "exact") };
    let question = seen(
        "brightspace",
        paying,
        vec![Part::Grid(grid("R", 3, &["1", "0", "3", "0", "1", "-2"]))],
    );
    assert_eq!(question.keys, ["1, 0, 3", "0, 1, -2"]);
}

#[test]
fn brightspace_keeps_the_parts_of_a_question_in_order() {
    let text = |words: &str| Part::Text(vec![Block::Paragraph(words.into())]);
    let form = [vec![text("First.")], boxes(&["3"]), vec![text("Second."), ticks()]].concat();
    let question = seen("brightspace", pool("P", "exact"), form);
    assert!(
        ["First.", "____", "Second.", "(5)"]
            .map(|own| question.stem.find(own).unwrap())
            .is_sorted()
    );
    assert_eq!(["2, 4", "4 2", "2"].map(|typed| (question.grade)(&["3", typed])), [1.0, 1.0, 0.5]);
}

#[test]
fn both_have_choices_menus_and_ticks_that_earn_all_or_nothing() {
    for format in ["brightspace", "blackboard"] {
        let choice =
            seen(format, Pool { style: Style::Choice, ..pool("P", "exact") }, boxes(&["3"]));
        assert_eq!((choice.options.len(), &*choice.keys[0]), (4, "2"), "{format}");
        let picked = seen(format, pool("P", "exact"), vec![Part::Menu(menu())]);
        assert!(
            picked.options[picked.keys[0].parse::<usize>().unwrap()].contains("infinitely many")
        );
        let ticked = seen(format, pool("P", "exact"), vec![ticks()]);
        let marks = ["0 1 0 1 0", "0 1 0 0 0", "1 1 1 1 1"]
            .map(|made| (ticked.grade)(&Vec::from_iter(made.split(' '))));
        assert_eq!(marks, [1.0, 0.0, 0.0], "{format}");
    }
}

#[test]
fn a_brightspace_quiz_has_its_draws_dates_and_limits() {
    let (bank, questions) = exam();
    let files = write("brightspace", bank, &questions).unwrap();
    assert_eq!(read("brightspace", &files)[2].group, format!("{AWKWARD} (spring)"));
    let package = unzip(files.values().next().unwrap());
    let quiz = roxmltree::Document::parse(&package["quiz_d2l_1.xml"]).unwrap();
    let texts = |name: &str| {
        let own = quiz.descendants().filter(|node| node.tag_name().name() == name);
        let texts = own.flat_map(|node| node.descendants()).filter(|node| node.is_text());
        texts.filter_map(|node| node.text()).collect::<Vec<_>>().join(" ")
    };
    for (name, expected) in [
        ("date_start", "1 31 2027 23 0 0"),
        ("date_end", "2 7 2027 21 30 0"),
        ("release_date", "2 8 2027 6 30 0"),
        ("time_limit", "45"),
        ("enforce_time_limit", "yes"),
        ("attempts_allowed", "3"),
        ("is_active", "no"),
        ("show_correct_answers", "no yes"),
        ("fieldentry", "2 2.500000000"),
    ] {
        assert_eq!(texts(name), expected, "{name}");
    }
}

#[test]
fn blackboard_has_a_box_only_where_every_key_of_the_pool_can_be_typed() {
    let typed = |rule: &str, forms: &[&[&str]]| {
        let questions =
            forms.iter().enumerate().map(|(i, keys)| question(&format!("q_{i}"), boxes(keys)));
        let files =
            write("blackboard", bank(vec![pool("P", rule)]), &[questions.collect()]).unwrap();
        read("blackboard", &files)
    };
    let whole = typed("exact", &[&["-3"], &["7"]]);
    assert_eq!(
        ["-3", "-3.0", "3", "-3.001"].map(|own| (whole[0].grade)(&[own])),
        [1.0, 1.0, 0.0, 0.0]
    );
    let rounded = typed("2dp", &[&["1/3"]]);
    assert_eq!(["0.33", "0.3333", "0.34"].map(|own| (rounded[0].grade)(&[own])), [1.0, 1.0, 0.0]);
    assert_eq!((typed("3sf", &[&["1"]])[0].grade)(&["1.004"]), 1.0);
    for forms in [&[&["3"][..], &["1/3"]], &[&["3", "4"], &["5", "6"]]] {
        assert!(typed("exact", forms).iter().all(|question| question.options.len() == 4));
    }
}

#[test]
fn blackboard_refuses_by_name_a_pool_that_cannot_be_multiple_choice() {
    for keys in [&["3", "4"][..], &["1/3"]] {
        let own = Question { choices: None, ..question("q", boxes(keys)) };
        let refusal =
            write("blackboard", bank(vec![pool("Mine", "exact")]), &[vec![own]]).unwrap_err();
        assert!(refusal.to_string().contains("pool \"Mine\""), "{refusal}");
    }
}

#[test]
fn blackboard_gets_a_zip_for_each_pool_and_its_quizzes_in_words() {
    let (bank, mut questions) = exam();
    questions[0][1].form = boxes(&["1/3"]);
    let (files, report) = write_and_report("blackboard", bank, &questions).unwrap();
    assert_eq!((files.len(), read("blackboard", &files).len()), (2, 5));
    let [note] = &report.notes[..] else { panic!("{report:?}") };
    assert!(note.contains("multiple choice there in \"First\";"), "{note}");
    for setting in [
        "2 from",
        "2.5 points",
        "from 2027-02-01 08:00",
        "due 2027-02-08 06:30",
        "45 minutes",
        "3 attempts",
        "after the due date",
    ] {
        assert!(report.by_hand[0].contains(setting), "{setting}: {report:?}");
    }
}
