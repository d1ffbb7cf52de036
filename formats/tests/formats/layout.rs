//! How questions are spread over files, and what a box gives away.

use nicebank_formats::*;
use regex::Regex;

use crate::readers::{Seen, read, unzip};
use crate::support::*;

#[test]
fn moodle_files_stay_small_and_each_names_its_category() {
    let wide: Vec<_> = (0..400)
        .map(|i| question(&format!("w_{i}"), vec![Part::Grid(grid("A", 6, &["-1/2"; 36]))]))
        .collect();
    let files = write(
        "moodle",
        bank(vec![pool("Small", "exact"), pool("Wide", "exact")]),
        &[questions("s", 700), wide],
    )
    .unwrap();
    let mut total = 0;
    for (path, bytes) in &files {
        let seen = read("moodle", &[(path.clone(), bytes.clone())].into());
        let fields: usize = seen.iter().map(|question| question.stem.matches("{1:").count()).sum();
        assert!(bytes.len() <= 1_500_000 && seen.len() <= 500 && fields <= 4_500, "{path}");
        for question in &seen {
            assert_eq!(
                question.group,
                format!(
                    "top/Linear Algebra/spring/{}",
                    if question.id.starts_with('s') { "Small" } else { "Wide" }
                )
            );
        }
        total += seen.len();
    }
    assert_eq!(total, 1_100);
}

#[test]
fn no_moodle_answer_is_wider_than_the_padding() {
    let keys = ["0", "3", "-100", "-13/7", "1/64", "-1/3000", "29999/10000"];
    let field = Regex::new(r"\{1:..:([^}]*)\}").unwrap();
    for rule in ["exact", "0dp", "3dp", "3sf", "0.001", "1%"] {
        let mut pool = pool("P", rule);
        pool.box_width = keys.iter().map(|key| pool.tolerance.width(number(key))).max().unwrap();
        let stem = read(
            "moodle",
            &write_one("moodle", pool.clone(), vec![Part::Grid(grid("x", 1, &keys))]),
        )
        .remove(0)
        .stem;
        let width = |alternative: &str| {
            alternative
                .trim_start_matches(['='])
                .trim_start_matches("%0%")
                .split(':')
                .next()
                .unwrap()
                .chars()
                .count()
        };
        let widest = |field: regex::Captures<'_>| field[1].split('~').map(width).max().unwrap();
        let widths: Vec<usize> = field.captures_iter(&stem).map(widest).collect();
        assert_eq!(widths, [pool.box_width.max(6); 7], "{rule}");
    }
}

#[test]
fn new_quizzes_get_at_most_200_items_a_file_and_no_table() {
    let pools = ["A", "B", "C"].map(|name| pool(name, "exact")).into();
    let files = write(
        "canvas-new",
        bank(pools),
        &[questions("a", 401), questions("b", 60), questions("c", 150)],
    )
    .unwrap();
    let sizes: Vec<usize> = files
        .iter()
        .map(|(path, bytes)| read("canvas-new", &[(path.clone(), bytes.clone())].into()).len())
        .collect();
    assert_eq!(sizes, [133, 134, 194, 150]);
    assert!(read("canvas-new", &files).iter().all(|question| !question.stem.contains("<table")
        && question.id.starts_with(&question.group.to_lowercase())));
}

#[test]
fn points_draw_and_penalty_reach_the_formats_that_have_them() {
    let set = Pool { points: number("5/2"), draw: 3, penalty: number("1/4"), ..pool("P", "exact") };
    let written = |format: &str| {
        let bytes = write(format, bank(vec![set.clone()]), &[questions("q", 4)])
            .unwrap()
            .into_values()
            .next()
            .unwrap();
        if bytes.starts_with(b"PK") {
            unzip(&bytes).into_values().collect()
        } else {
            String::from_utf8(bytes).unwrap()
        }
    };
    for expected in ["<selection_number>3<", "<points_per_item>2.5<", "<points_possible>7.5<"] {
        assert!(
            written("canvas").contains(expected) && written("canvas-new").contains(expected),
            "{expected}"
        );
    }
    assert!(written("qti21").contains(r#"<selection select="3">"#));
    assert!(
        written("moodle").contains("<penalty>0.25</penalty>")
            && written("moodle").contains("A hint.")
    );
    assert!(written("canvas-csv").starts_with("MC,,2.5,"));
}

#[test]
fn paper_versions_share_no_problem() {
    let paper = |versions| Bank {
        versions: Some(versions),
        ..bank(vec![Pool { draw: 2, ..pool("P", "exact") }])
    };
    let files = write("latex", paper(2), &[questions("q", 5)]).unwrap();
    let ids = |path: &str| {
        Regex::new(r"q\\_(\d)")
            .unwrap()
            .captures_iter(std::str::from_utf8(&files[path]).unwrap())
            .map(|id| id[1].to_owned())
            .collect::<String>()
    };
    assert_eq!(
        ["latex/key-01.tex", "latex/key-02.tex", "latex/solutions-02.tex", "latex/exam-01.tex"]
            .map(ids),
        ["01", "23", "23", ""]
    );
    assert!(
        write("latex", paper(3), &[questions("q", 5)])
            .unwrap_err()
            .to_string()
            .contains("need 6 problems")
    );
}

#[test]
fn what_is_printed_beside_a_box_stands_on_its_side() {
    let mut rooted = grid("A", 2, &["1", "2"]);
    let tex = |tex: &str| Some(nicebank_formats::Tex(tex.into()));
    rooted.beside = vec![[None, tex(r"/\sqrt{6}")], [tex(r"\surd"), None]];
    for format in ["moodle", "canvas", "canvas-new"] {
        let files = write_one(format, pool("P", "exact"), vec![Part::Grid(rooted.clone())]);
        let stem = read(format, &files).remove(0).stem;
        let places = ["column 1", "sqrt{6}", "surd", "column 2"].map(|own| stem.find(own).unwrap());
        assert!(places.is_sorted(), "{format}: {stem}");
    }
}

#[test]
fn prose_follows_the_language_and_mathematics_runs_left_to_right() {
    for (language, direction) in
        [("ar-EG", "rtl"), ("en", "ltr"), ("ku-Arab", "rtl"), ("ks-Deva", "ltr")]
    {
        let bank = Bank { language: language.into(), ..bank(vec![pool("P", "exact")]) };
        let form = vec![Part::Grid(grid("A", 2, &["1", "2", "3", "4"]))];
        for format in ["moodle", "canvas", "canvas-new"] {
            let files = write(format, bank.clone(), &[vec![question("q", form.clone())]]).unwrap();
            let Seen { stem, feedback, .. } = read(format, &files).remove(0);
            let html = format!("<body>{stem}{feedback}</body>");
            let page = roxmltree::Document::parse(&html).unwrap();
            let direction_of = |text: &str| {
                let node = page
                    .descendants()
                    .find(|node| node.is_text() && node.text().unwrap().contains(text));
                node.unwrap().ancestors().find_map(|node| node.attribute("dir"))
            };
            assert_eq!(["Find", "Eliminate"].map(direction_of), [Some(direction); 2], "{format}");
            assert_eq!(
                ["A, row 2, column 1", "bmatrix", "xrightarrow"].map(direction_of),
                [Some("ltr"); 3],
                "{format}"
            );
        }
        assert_eq!(
            Format::named("latex").unwrap().notes(&bank).len(),
            usize::from(direction == "rtl")
        );
    }
}

#[test]
fn a_qti_test_shows_its_feedback() {
    for (format, switch) in
        [("qti21", r#"showFeedback="true""#), ("qti30", r#"show-feedback="true""#)]
    {
        let files = write_one(format, pool("P", "exact"), vec![Part::Menu(menu())]);
        assert!(unzip(files.values().next().unwrap())["test.xml"].contains(switch));
    }
}

#[test]
fn a_moodle_box_is_padded_only_where_no_spelling_is_as_wide() {
    let form = vec![Part::Grid(grid("x", 1, &["3", "-3"]))];
    let stem = read("moodle", &write_one("moodle", pool("P", "exact"), form)).remove(0).stem;
    let field = Regex::new(r"\{1:SA:[^}]*\}").unwrap();
    let padded = field.find_iter(&stem).map(|found| found.as_str().ends_with("~******}"));
    assert_eq!(Vec::from_iter(padded), [true, false]);
}
