//! Statements to tick: each wrong tick takes back a right one.

use nicebank_formats::*;

use crate::readers::{read, unzip};
use crate::support::*;

/// Six statements, of which those with these numbers are right.
fn ticks(right: &[usize]) -> Vec<Part> {
    let tick = |number: usize| Tick {
        text: format!("({number}) {AWKWARD}").as_str().into(),
        right: right.contains(&number),
    };
    vec![Part::Ticks(Ticks { name: "truth".into(), options: (1..=6).map(tick).collect() })]
}

fn response(ticked: &[usize]) -> Vec<&'static str> {
    (1..=6).map(|number| if ticked.contains(&number) { "1" } else { "0" }).collect()
}

#[test]
fn ticking_all_or_none_earns_nothing_and_a_wrong_tick_cancels_a_right_one() {
    for format in ["moodle", "canvas", "canvas-new", "qti21", "qti30"] {
        let seen = |right| read(format, &write_one(format, pool("Ticks", "exact"), ticks(right)));
        let (two, three) = (seen(&[2, 5]).remove(0), seen(&[1, 2, 6]).remove(0));
        for (question, typed, expected) in [
            (&two, &[2, 5][..], 1.0),
            (&two, &[5][..], 0.5),
            (&two, &[2, 3, 5][..], 0.5),
            (&two, &[1, 2][..], 0.0),
            (&two, &[1, 3][..], 0.0),
            (&two, &[][..], 0.0),
            (&two, &[1, 2, 3, 4, 5, 6][..], 0.0),
            (&three, &[1, 2, 6][..], 1.0),
            (&three, &[1, 2, 3][..], 1.0 / 3.0),
            (&three, &[1, 2, 3, 4, 5, 6][..], 0.0),
        ] {
            let earned = (question.grade)(&response(typed));
            // Moodle has 40%, 30% and 30% for thirds.
            let slack = if format == "moodle" && expected == 1.0 / 3.0 { 0.04 } else { 1e-9 };
            assert!((earned - expected).abs() < slack, "{format}, {typed:?}: {earned}");
        }
    }
}

#[test]
fn the_other_formats_show_every_statement_or_state_the_key() {
    let text = |format: &str| {
        let files = write_one(format, pool("Ticks", "exact"), ticks(&[2, 5]));
        let text = |bytes: &Vec<u8>| match format {
            "moodle-backup" => unzip(bytes).into_values().collect(),
            _ => String::from_utf8(bytes.clone()).unwrap(),
        };
        files.values().map(text).collect::<String>()
    };
    for format in ["moodle-backup", "canvas-csv", "respondus", "html", "latex"] {
        let text = text(format);
        assert!((1..=6).all(|number| text.contains(&format!("({number}) ="))), "{format}");
    }
    assert_eq!(text("moodle-backup").matches("<fraction>-0.5</fraction>").count(), 4);
    assert!(text("key").contains("2, 5"));
}

#[test]
fn all_or_nothing_is_refused_where_ticks_earn_part_marks() {
    let whole = || Pool { all_or_nothing: true, ..pool("Ticks", "exact") };
    for format in ["moodle", "moodle-backup", "canvas"] {
        assert!(
            write(format, bank(vec![whole()]), &[vec![question("q_1", ticks(&[2, 5]))]]).is_err()
        );
    }
    let seen = read("qti21", &write_one("qti21", whole(), ticks(&[2, 5]))).remove(0);
    assert_eq!([&[2, 5][..], &[2]].map(|ticked| (seen.grade)(&response(ticked))), [1.0, 0.0]);
}

#[test]
fn a_long_menu_that_stands_alone_is_picked_in_canvas_and_not_typed() {
    let files = write_one("canvas", pool("Menu", "exact"), vec![Part::Menu(menu())]);
    let seen = read("canvas", &files).remove(0);
    assert!(!seen.stem.contains("Type one of"));
    assert_eq!([(seen.grade)(&["infinitely many"]), (seen.grade)(&["none"])], [1.0, 0.0]);
}
