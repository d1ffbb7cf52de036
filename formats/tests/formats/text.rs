//! Users' text stays text.

use nicebank_formats::*;

use crate::readers::{Files, read, unzip};
use crate::support::*;

fn awkward(format: &str) -> Files {
    let option = "a~b}#c=\\";
    let mut question = question(
        "q_1",
        vec![
            Part::Menu(Menu { options: vec!["x".into(), option.into()], ..menu() }),
            Part::Grid(grid("x", 1, &["1/2"])),
        ],
    );
    question.prompt.push(Block::Paragraph(Text::from_iter([
        Span::Words(AWKWARD),
        Span::Words(" [x_r1c1] "),
        Span::Math("a<b{1:SA:=x}[x_r1c1]"),
    ])));
    let bank = Bank {
        title: format!("../{AWKWARD}"),
        seed: "/..\\".into(),
        ..bank(vec![pool(AWKWARD, "exact")])
    };
    write(format, bank, &[vec![question]]).unwrap()
}

#[test]
fn names_arrive_whole_and_words_make_no_field() {
    for format in ["moodle", "canvas", "canvas-new", "qti21", "qti30"] {
        let seen = read(format, &awkward(format)).remove(0);
        let stored = if format == "moodle" {
            AWKWARD.replace('<', "&lt;").replace('/', "//")
        } else {
            AWKWARD.into()
        };
        assert!(seen.group.contains(&stored), "{format}: {}", seen.group);
        assert_eq!((seen.grade)(&["a~b}#c=\\", "1/2"]), 1.0, "{format}");
        assert!(format.starts_with("qti") || !seen.stem.contains("<b>"), "{format}");
    }
    assert_eq!(read("respondus", &awkward("respondus"))[0].group, format!("inverse: {AWKWARD}"));
    assert!(read("canvas-csv", &awkward("canvas-csv"))[0].stem.contains("&#193;lgebra"));
}

#[test]
fn tags_and_field_names_stay_text() {
    let name = "a<b&c";
    for format in ["moodle", "canvas", "canvas-new", "qti21", "qti30"] {
        let pool = Pool { tags: vec![name.into()], ..pool("P", "exact") };
        let named = Grid { name: name.into(), symbol: name.into(), ..grid("x", 1, &["3"]) };
        let files = write_one(format, pool, vec![Part::Grid(named)]);
        let bytes = files.into_values().next().unwrap();
        let documents = match format {
            "moodle" => vec![String::from_utf8(bytes).unwrap()],
            _ => unzip(&bytes).into_values().filter(|text| text.starts_with("<?xml")).collect(),
        };
        let has_name = |xml: &&String| {
            roxmltree::Document::parse(xml).unwrap().descendants().any(|node| {
                node.text().or(node.attribute("label")).is_some_and(|text| text.starts_with(name))
            })
        };
        assert_eq!(documents.iter().filter(has_name).count(), 1, "{format}");
    }
}

#[test]
fn the_label_of_a_box_stays_text() {
    for format in ["moodle", "canvas", "canvas-new"] {
        let form = vec![Part::Grid(Grid { symbol: "a<b&c".into(), ..grid("x", 1, &["3"]) })];
        let stem = read(format, &write_one(format, pool("P", "exact"), form)).remove(0).stem;
        assert!(stem.contains(">a&lt;b&amp;c<"), "{format}: {stem}");
    }
}

#[test]
fn moodle_gets_no_space_between_two_entities() {
    let files = write_one("moodle", pool("A & > \"B\" 'C'", "exact"), vec![Part::Menu(menu())]);
    let xml = String::from_utf8(files.into_values().next().unwrap()).unwrap();
    let outside_cdata = regex::Regex::new(r"(?s)<!\[CDATA\[.*?]]>").unwrap().replace_all(&xml, "");
    assert!(xml.contains("A & > \"B\" 'C'") && !outside_cdata.contains('&'), "{xml}");
}

#[test]
fn file_names_are_plain_and_stay_in_their_folder() {
    let plain = regex::Regex::new(r"^([a-z0-9-]+/[a-z0-9]+-)?[a-z0-9-]+\.[a-z]+$").unwrap();
    for format in Format::all() {
        for path in awkward(format.name()).keys() {
            assert!(plain.is_match(path) && format.writes(path), "{path}");
        }
    }
}

#[test]
fn a_spreadsheet_finds_no_date_or_formula_in_the_key() {
    let key = String::from_utf8(awkward("key").remove("key.csv").unwrap()).unwrap();
    let rows: Vec<_> = csv::Reader::from_reader(key.strip_prefix('\u{feff}').unwrap().as_bytes())
        .into_records()
        .map(Result::unwrap)
        .collect();
    assert_eq!(
        rows[1].iter().take(7).collect::<Vec<_>>(),
        ["q_1", &format!("'{AWKWARD}"), "x", "'1/2", "1", "2", "exact"]
    );
    let dated = write_one("key", pool("March 3", "2dp"), vec![Part::Grid(grid("x", 1, &["-3"]))])
        .remove("key.csv")
        .unwrap();
    assert!(
        dated.ends_with(b"q_1,'March 3,x,-3,-3,1,2dp,-3.005,-2.995\r\n")
            && dated.starts_with(b"id,")
    );
}

#[test]
fn pages_and_papers_escape_names() {
    let page = String::from_utf8(awkward("html").remove("preview.html").unwrap()).unwrap();
    assert!(!page.contains("<b>") && page.contains("&lt;b&gt;"));
    let paper = String::from_utf8(awkward("latex").remove("latex/exam-01.tex").unwrap()).unwrap();
    assert!(
        paper.contains(r"\& <b> \{1:SA:=x\} \#1 \textasciitilde{} a/b \textbackslash{} ]]> 5\% \_")
    );
    assert!(paper.contains(r"\DeclareUnicodeCharacter{7DDA}"));
}

#[test]
fn a_formula_that_would_break_a_format_is_named() {
    assert_eq!(check_formula(r"a<b \text{ and } 5\%".replace('<', r"\lt ").as_str()), Ok(()));
    assert_eq!(check_formula("a<b"), Ok(()));
    assert_eq!(check_formula(r"\big(a~b\big)"), Ok(()));
    for bad in [r"\input{x}", r"\def\a{\a}\a", "{", r"\text{<b>}", "5%", &"{".repeat(999)] {
        assert!(check_formula(bad).is_err(), "{bad}");
    }
}
