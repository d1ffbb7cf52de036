//! A correct student is never marked wrong, nor a wrong one right.

use nicebank_formats::*;

use crate::readers::read;
use crate::support::*;

const TYPED: [&str; 5] = ["moodle", "canvas", "canvas-new", "qti21", "qti30"];
/// The formats that grade every box by a band.
const BANDED: [&str; 3] = ["moodle", "qti21", "qti30"];

/// Grades the first of two boxes, so that Canvas has to use blanks.
#[track_caller]
fn check(formats: &[&str], pool: &Pool, key: &str, right: &[&str], wrong: &[&str]) {
    for format in formats {
        let seen = read(
            format,
            &write_one(format, pool.clone(), vec![Part::Grid(grid("x", 1, &[key, "5"]))]),
        );
        for (typed, expected) in
            right.iter().map(|typed| (typed, 1.0)).chain(wrong.iter().map(|typed| (typed, 0.5)))
        {
            assert_eq!(
                (seen[0].grade)(&[typed, "5"]),
                expected,
                "{format}, {}, key {key}, typed {typed:?}",
                pool.tolerance
            );
        }
    }
}

#[test]
fn exact_boxes_take_the_usual_spellings_and_nothing_else() {
    let exact = pool("Exact", "exact");
    check(
        &TYPED,
        &exact,
        "3",
        &["3", "+3", "3.", "3.0", "3.00", "3.000"],
        &["3/7", "3+1", "-3", "3.01", "3,0", ""],
    );
    check(&TYPED, &exact, "0", &["0", "0.0", "-0", "+0", "−0"], &["", "1", "-", "."]);
    check(
        &TYPED,
        &exact,
        "-12",
        &["-12", "−12", "-12.0", "−12.0", "–12", "-12.00", "- 12"],
        &["12", "-1"],
    );
    check(
        &TYPED,
        &exact,
        "-3/7",
        &["-3/7", "−3/7", "-3 / 7", "-3/ 7", "–3/7", "-3 /7", "3/-7", "- 3/7"],
        &["-3", "3/7", "-31/17", "-3/-7", "-0.4286"],
    );
    check(
        &TYPED,
        &exact,
        "-1/8",
        &["-1/8", "-0.125", "-.125", "−0.125", "-0.1250"],
        &["-0.12", "-0,125"],
    );
    check(&TYPED[1..], &exact, "-1/2", &["−0.50", "–1 /2"], &["+0.50"]);
    check(&TYPED, &exact, "-1/2", &["-0.50", "-0.500", "1/-2"], &["0.50", "-0.51", "-0.05"]);
    check(
        &TYPED,
        &Pool { decimal_comma: true, ..exact },
        "5/2",
        &["2,5", "2,50", "+2.5", "2.5", "5/2"],
        &["2", "25"],
    );
}

#[test]
fn decimal_places() {
    let rule = pool("Places", "3dp");
    check(&TYPED, &rule, "1/3", &["0.333", ".333", "0.3333"], &["0.334", "0.332", "0.33", ""]);
    check(&TYPED, &rule, "-2/3", &["-0.667", "-0.66667"], &["-0.666", "0.667"]);
    check(&TYPED, &rule, "1/16", &["0.062", "0.063", "0.0625"], &["0.061", "0.064"]);
    check(&TYPED, &rule, "3", &["3", "3.0", "3.000"], &["3/7", "3.001", "2.999", "3.0001e1"]);
    check(&TYPED, &rule, "0", &["0", "0.000"], &["0.001", "-0.001", "1/2"]);
    check(&TYPED, &rule, "29999/10000", &["3", "3.000", "2.9999"], &["2.999", "3/7"]);
    // Just past halfway, the nearer neighbour alone is right.
    check(&TYPED, &rule, "333500001/1000000000", &["0.334"], &["0.333"]);
    check(&["moodle", "canvas"], &rule, "-2/3", &["−0.667", "–.667", "-0.6670"], &["+0.667"]);
    check(&BANDED, &rule, "-3", &["-3.0005", "-2.9995", "-3.00012345"], &["-3.00051", "-2.99949"]);
    let comma = Pool { decimal_comma: true, ..rule };
    check(&TYPED, &comma, "1/3", &["0,333", "0.333", "0.33333333", "0,33333333"], &["0,334"]);
    check(&["moodle"], &comma, "1/3", &["0.33329", "0,33329"], &["0,3339"]);
}

#[test]
fn significant_figures() {
    let rule = pool("Figures", "3sf");
    check(&TYPED, &rule, "1/70", &["0.0143"], &["0.014", "0.0142"]);
    check(&TYPED, &rule, "-1235", &["-1230", "-1240", "-1235"], &["-1220", "-1250"]);
    check(&TYPED, &rule, "1", &["1", "1.00"], &["0.999", "1.01", "1/2"]);
    check(&TYPED, &rule, "9996/10000", &["1.00", "1"], &["0.999"]);
    check(&TYPED, &rule, "0", &["0", "0.0", "0.00"], &["0.001"]);
}

#[test]
fn margins_include_their_bounds() {
    check(&BANDED, &pool("Absolute", "0.001"), "1/2", &["0.499", "0.501"], &["0.4989", "0.5011"]);
    check(&BANDED, &pool("Absolute", "0.001"), "0", &["-0.001", "0.001"], &["0.0011"]);
    check(
        &BANDED,
        &pool("Absolute", "1.5"),
        "1",
        &["-0.5", "0", "2.25", "2.5"],
        &["-0.51", "2.51", "1/9"],
    );
    check(
        &BANDED,
        &pool("Relative", "1%"),
        "-200",
        &["-198", "-202", "-199.37"],
        &["-197.99", "-202.01", "200"],
    );
    check(&BANDED, &pool("Relative", "1%"), "0", &["0", "0.0000"], &["0.0001"]);
}

#[test]
fn canvas_asks_for_a_rounding_where_it_has_no_band_and_says_so() {
    for (rule, right, wrong) in [("0.01", "0.33", "0.35"), ("1%", "0.333", "0.34")] {
        check(&["canvas", "canvas-new"], &pool("P", rule), "1/3", &[right], &[wrong]);
        let files =
            write_one("canvas", pool("P", rule), vec![Part::Grid(grid("x", 1, &["1/3", "1"]))]);
        assert!(read("canvas", &files)[0].stem.contains("Rounding instruction."));
        assert_eq!(Format::named("canvas").unwrap().notes(&bank(vec![pool("P", rule)])).len(), 1);
    }
}

#[test]
fn a_lone_canvas_box_survives_rounding_to_four_decimals() {
    for (rule, right, wrong) in
        [("0.01", "0.324", "0.323"), ("3dp", "0.333333", "0.334"), ("5dp", "0.33333", "0.33334")]
    {
        let seen = read(
            "canvas",
            &write_one("canvas", pool("P", rule), vec![Part::Grid(grid("x", 1, &["1/3"]))]),
        );
        assert_eq!([right, wrong].map(|typed| (seen[0].grade)(&[typed])), [1.0, 0.0], "{rule}");
    }
}

#[test]
fn qti_takes_any_non_zero_multiple_of_an_eigenvector() {
    for format in ["qti21", "qti30"] {
        let form = vec![Part::Grid(Grid { scalable: true, ..grid("x", 1, &["0", "2", "-3"]) })];
        let grade = &read(format, &write_one(format, pool("P", "exact"), form))[0].grade;
        for right in [
            ["0", "2", "-3"],
            ["0", "-5", "7.5"],
            ["0", "0.0002", "-0.0003"],
            ["0", "0.5547", "-0.83205"],
        ] {
            assert_eq!(grade(&right), 1.0, "{right:?}");
        }
        for wrong in [
            ["0", "0", "0"],
            ["", "2", "-3"],
            ["1", "2", "-3"],
            ["0", "2", "-3.01"],
            ["0.0001", "0.0001", "0"],
        ] {
            assert_eq!(grade(&wrong), 0.0, "{wrong:?}");
        }
    }
}

#[test]
fn a_list_takes_each_style_and_the_other_right_answers() {
    for format in TYPED {
        let list = Grid { whole: Some(Whole::AnyOrder), ..grid("x", 1, &["-1/2", "0", "3"]) };
        let grade =
            &read(format, &write_one(format, pool("P", "exact"), vec![Part::Grid(list)]))[0].grade;
        for right in [
            "-1/2, 0, 3",
            "3,0,-1/2",
            "0 -1/2 3",
            "0, −1/2, 3",
            "-0.50, 0.00, 3.00",
            "-1/2, 0, +3",
            "0,-0.5 3",
            "(3 -1/2, 0)",
            "[-1/2, 0, 3]",
            "-1/2 , 0 , 3",
            "3; 0; -1/2",
        ] {
            assert_eq!(grade(&[right]), 1.0, "{format}: {right}");
        }
        for wrong in ["1/2, 0, -3", "-1/2, 3", "-1/2, 0, 3, 3", "-1/203"] {
            assert_eq!(grade(&[wrong]), 0.0, "{format}: {wrong}");
        }
    }
}

#[test]
fn a_decimal_comma_only_adds_spellings_to_a_list() {
    for format in TYPED {
        let list = Grid { whole: Some(Whole::AnyOrder), ..grid("x", 1, &["1/2", "3"]) };
        let comma = Pool { decimal_comma: true, ..pool("P", "exact") };
        let grade = &read(format, &write_one(format, comma, vec![Part::Grid(list)]))[0].grade;
        for right in ["1/2, 3", "0.5, 3", "0,5; 3", "0,5 ; 3", "0,5, 3", "0,5 3", "3;1/2"] {
            assert_eq!(grade(&[right]), 1.0, "{format}: {right}");
        }
        assert_eq!(grade(&["0,5,3"]), 0.0, "{format}");
    }
}

#[test]
fn canvas_takes_a_row_in_one_blank_only_where_single_blanks_pay_a_guess() {
    let form = || vec![Part::Grid(grid("R", 4, &["1", "0", "0", "3", "0", "1", "-2", "5"]))];
    let paying = |by_box, by_line| Pool {
        unweighted: Some(Unweighted { by_box, by_line }),
        ..pool("P", "exact")
    };
    for format in ["canvas", "canvas-new"] {
        assert_eq!(read(format, &write_one(format, paying(25, 5), form()))[0].keys.len(), 8);
        let seen = read(format, &write_one(format, paying(60, 30), form())).remove(0);
        assert_eq!(seen.keys, ["1, 0, 0, 3", "0, 1, -2, 5"]);
        assert!(seen.stem.contains("row 2:"), "{}", seen.stem);
        for first in ["1,0, 0, 3", "1 0,0, 3", "(1,0 0, 3)", "1 0 0 3"] {
            assert_eq!((seen.grade)(&[first, "0, 1, 2, 5"]), 0.5, "{first}");
        }
        let notes = Format::named(format).unwrap().notes(&bank(vec![paying(60, 30)]));
        assert!(notes[0].contains("30% in \"P\""), "{notes:?}");
    }
}

#[test]
fn menus_and_printed_cells() {
    let mut lower = grid("L", 2, &["1", "0", "5/2", "1"]);
    lower.cells = vec![Cell::Printed(1), Cell::Printed(0), lower.cells[2], Cell::Printed(1)];
    for format in TYPED {
        let form = vec![Part::Menu(menu()), Part::Grid(lower.clone())];
        let grade = &read(format, &write_one(format, pool("P", "exact"), form))[0].grade;
        assert_eq!(
            [grade(&["infinitely many", "5/2"]), grade(&["none", "5/2"])],
            [1.0, 0.5],
            "{format}"
        );
    }
}

#[test]
fn weights_decide_the_shares_and_rounding_never_makes_full_marks() {
    let weighted = Question {
        weights: vec![1, 2_999],
        ..question("q", vec![Part::Grid(grid("x", 1, &["0", "7"]))])
    };
    let seen = |format| {
        read(
            format,
            &write(format, bank(vec![pool("P", "exact")]), &[vec![weighted.clone()]]).unwrap(),
        )
        .remove(0)
    };
    let moodle = seen("moodle");
    assert_eq!(
        (moodle.keys, moodle.shares),
        (vec!["0".into(), "7".into()], vec![1.0 / 3_000.0, 2_999.0 / 3_000.0])
    );
    assert_eq!([["1", "7"], ["0", "7"]].map(|typed| (seen("qti30").grade)(&typed)), [0.99, 1.0]);
}

#[test]
fn one_choice_is_right_in_every_format() {
    for format in TYPED.into_iter().chain(["canvas-csv", "respondus"]) {
        let choice = Pool { style: Style::Choice, ..pool("P", "exact") };
        let seen = read(format, &write(format, bank(vec![choice]), &[questions("q", 1)]).unwrap());
        assert_eq!(seen[0].options.len(), 4);
        assert_eq!(
            ["0", "1", "2", "3"].map(|index| (seen[0].grade)(&[index])),
            [0.0, 0.0, 1.0, 0.0],
            "{format}"
        );
    }
}

#[test]
fn rules_are_read_in_any_case_and_bad_ones_are_refused() {
    for (text, canonical) in [
        ("EXACT", "exact"),
        ("3 DP", "3dp"),
        (".5", "0.5"),
        ("0,01", "0.01"),
        ("0", "exact"),
        ("0.0010", "0.001"),
        ("2.50 %", "2.5%"),
    ] {
        assert_eq!(text.parse::<Tolerance>().unwrap().to_string(), canonical);
    }
    for bad in
        ["", ".", "0sf", "7dp", "-1", "1e-3", "51%", "0.0000001", "99999999999999999999", "٣dp"]
    {
        assert!(bad.parse::<Tolerance>().is_err(), "{bad}");
    }
}
