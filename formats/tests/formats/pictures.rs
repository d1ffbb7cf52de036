//! Pictures: how each format holds them, and what the drawing shows.

use std::collections::BTreeMap;

use nicebank_formats::*;
use regex::Regex;

use crate::readers::{read, unzip};
use crate::support::*;

fn spot(x: i64, y: i64) -> Spot {
    [x.into(), y.into()]
}

fn point(x: i64, y: i64, label: &str) -> Mark {
    Mark::Point { at: spot(x, y), label: label.into() }
}

fn pictured(axes: bool, marks: Vec<Mark>) -> Question {
    let mut question = question("q_1", vec![Part::Grid(grid("x", 1, &["3", "4"]))]);
    let alternative = format!("Two points. [x_r1c1] {AWKWARD}");
    question.prompt.push(Block::Picture(Picture { axes, marks, alternative }));
    question.open.as_mut().unwrap().prompt = question.prompt.clone();
    question
}

fn files(format: &str, question: Question) -> crate::readers::Files {
    write(format, bank(vec![pool("P", "exact")]), &[vec![question]]).unwrap()
}

fn package(format: &str, question: Question) -> BTreeMap<String, String> {
    unzip(files(format, question).values().next().unwrap())
}

fn svg(axes: bool, marks: Vec<Mark>) -> String {
    let mut package = package("qti21", pictured(axes, marks)).into_iter();
    package.find(|(path, _)| path.ends_with(".svg")).unwrap().1
}

/// The text and the place of each element with this name.
fn placed(svg: &str, name: &str, [x, y]: [&str; 2]) -> Vec<(String, [f64; 2])> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let own = |node: roxmltree::Node<'_, '_>| {
        let place = [x, y].map(|name| node.attribute(name).unwrap().parse().unwrap());
        (node.text().unwrap_or_default().into(), place)
    };
    document.descendants().filter(|node| node.has_tag_name(name)).map(own).collect()
}

#[test]
fn every_format_has_the_picture_or_its_text_and_still_grades() {
    let own = || pictured(true, vec![point(1, 2, AWKWARD), point(3, -1, "Q")]);
    let image = Regex::new(r#"src="(?:%24IMS-CC-FILEBASE%24/)?([^"]+)" alt="Two points"#).unwrap();
    for (format, folder) in
        [("qti21", "items/"), ("qti30", "items/"), ("canvas", ""), ("canvas-new", "")]
    {
        let package = package(format, own());
        let all: String = package.values().map(String::as_str).collect();
        let path = format!("{folder}{}", &image.captures(&all).expect(format)[1]);
        assert!(package["imsmanifest.xml"].contains(&path), "{format}");
        assert!(
            placed(&package[&path], "text", ["x", "y"]).iter().any(|(text, _)| text == AWKWARD)
        );
    }
    for format in ["moodle", "canvas", "canvas-new", "qti21", "qti30"] {
        assert_eq!((read(format, &files(format, own()))[0].grade)(&["3", "4"]), 1.0, "{format}");
    }
    let address = Regex::new(r#"src="data:image/svg\+xml,[\w%.,=-]+" alt="Two points"#).unwrap();
    for format in ["moodle", "stack"] {
        let xml = String::from_utf8(files(format, own()).into_values().next().unwrap()).unwrap();
        assert!(address.is_match(&xml), "{format}");
    }
    assert!(address.is_match(&package("moodle-backup", own())["questions.xml"]));
    for format in ["canvas-csv", "respondus"] {
        let stem = read(format, &files(format, own())).remove(0).stem;
        assert!(stem.contains("<p>Two points.") && !stem.contains("<img"), "{format}");
    }
}

#[test]
fn a_point_stands_where_the_numbers_of_the_axes_say() {
    let svg = svg(true, vec![point(3, -2, ""), point(-1, 4, "")]);
    let (numbers, dots) = (placed(&svg, "text", ["x", "y"]), placed(&svg, "circle", ["cx", "cy"]));
    for ((_, [x, y]), [across, up]) in dots.iter().zip([["3", "−2"], ["−1", "4"]]) {
        assert!(numbers.iter().any(|(text, at)| text == across && at[0] == *x), "{svg}");
        assert!(numbers.iter().any(|(text, at)| text == up && (at[1] - y).abs() < 5.0), "{svg}");
    }
}

#[test]
fn the_labels_of_marks_in_one_place_keep_apart() {
    let arrow = |label: &str| Mark::Arrow { from: spot(0, 0), to: spot(2, 1), label: label.into() };
    let marks = vec![point(2, 1, "A"), point(2, 1, "B"), arrow("C"), arrow("D"), point(0, 0, "E")];
    let mut labels = placed(&svg(true, marks), "text", ["x", "y"]);
    labels.retain(|(text, _)| text.starts_with(char::is_alphabetic));
    assert_eq!(labels.len(), 5);
    for (i, (_, one)) in labels.iter().enumerate() {
        let is_apart = |other: &[f64; 2]| (0..2).any(|k| (one[k] - other[k]).abs() > 11.0);
        assert!(labels[..i].iter().all(|(_, other)| is_apart(other)), "{labels:?}");
    }
}

#[test]
fn any_marks_give_a_small_finite_drawing() {
    let (far, label) = (1_000_000_000, String::new);
    let tiny = [Number::new(1, far), Number::new(3, far)];
    for marks in [
        Vec::new(),
        vec![point(0, 0, "")],
        vec![point(far, -far, "P"), point(-far, 1, "Q")],
        vec![point(far, far, ""), point(far + 1, far, "")],
        vec![Mark::Arrow { from: spot(0, 0), to: tiny, label: label() }],
        vec![Mark::Line { through: [spot(1, 1); 2], label: "l".into() }],
        vec![Mark::Line { through: [spot(0, 5), spot(0, 6)], label: "l".into() }],
        vec![Mark::Polygon { corners: Vec::new(), label: "S".into(), dashed: true }],
        vec![
            Mark::Node { at: spot(1, 1), label: label() },
            Mark::Arrow { from: spot(1, 1), to: spot(1, 1), label: "loop".into() },
        ],
    ] {
        for axes in [true, false] {
            let svg = svg(axes, marks.clone());
            let (_, size) = &placed(&svg, "svg", ["width", "height"])[0];
            assert!(size.iter().all(|side| (1.0..420.0).contains(side)), "{marks:?}: {size:?}");
            assert!(svg.len() < 5_000 && !svg.contains("NaN") && !svg.contains("inf"), "{svg}");
        }
    }
}
