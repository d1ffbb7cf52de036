//! Questions of several parts, which mix boxes, menus and ticks.

use nicebank_formats::*;

use crate::readers::{read, unzip};
use crate::support::*;

/// Words that would make a field, an input or a script in one format or another.
const HOSTILE: &str = r"{1:SA:=x} {#1} [[[input:ans1]] {@1+1@} [p1_r1c1] </script> ~ # \} \( &lt;";

fn text(words: &str) -> Part {
    let formula = r"\lbrace{1:SA:=x}[[[input:ans1]]{@x@}[p1_r1c1]<\substack{a\\}~";
    let spans = [Span::Words(words), Span::Words(HOSTILE), Span::Math(formula)];
    Part::Text(vec![Block::Paragraph(Text::from_iter(spans))])
}

fn ticks(name: &str, right: &[u8]) -> Part {
    let tick = |(number, right): (usize, &u8)| {
        let words = format!("({number}) {HOSTILE}");
        let spans = [Span::Words(&words), Span::Math(r"\frac{1}{2}~\substack{a\\}")];
        Tick { text: Text::from_iter(spans), right: *right == 1 }
    };
    Part::Ticks(Ticks { name: name.into(), options: (1..).zip(right).map(tick).collect() })
}

fn picked(name: &str, options: &[&str]) -> Part {
    let options = options.iter().map(|&option| option.into()).collect();
    Part::Menu(Menu { name: name.into(), label: Text::default(), options, correct: 1 })
}

/// A vector worth 2, a menu worth 2, and ticks worth 6 of which three in four are right.
fn mixed() -> (Pool, Question) {
    let form = vec![
        text("(a) "),
        Part::Grid(Grid { label: Tex::default(), ..grid("p1", 1, &["1/2", "-3"]) }),
        text("(b) "),
        picked("p2", &["no", HOSTILE]),
        text("(c) "),
        ticks("p3", &[1, 0, 1, 1]),
    ];
    let texts = form.iter().filter_map(|part| match part {
        Part::Text(blocks) => Some(blocks.clone()),
        _ => None,
    });
    let column = |entries: &[&str]| entries.iter().map(|&entry| vec![entry.into()]).collect();
    let problem = OpenProblem {
        known: vec![
            (Term::Key("p1"), column(&["1/2", "-3"])),
            (Term::Key("p2"), column(&["2"])),
            (Term::Key("p3"), column(&["1", "0", "1", "1"])),
            (Term::Known(0), column(&["6", "1"])),
            (Term::Known(1), column(&["0"])),
        ],
        texts: texts.collect(),
        labels: vec![HOSTILE.into(), Text::default(), Text::default()],
        options: vec![Vec::new(), vec!["no".into(), HOSTILE.into()], Vec::new()],
        ..OpenProblem::default()
    };
    let input = |name, entry| Input { name, label: Text::default(), entry };
    let keyed = |name| vec![Test::Equal(Term::Typed(name), Term::Key(name))];
    let plain = pool("Mixed", "exact");
    let open = OpenForm {
        inputs: vec![
            input("p1", Entry::Grid),
            input("p2", Entry::Menu(Vec::new())),
            input("p3", Entry::Ticks(4)),
        ],
        tests: Vec::new(),
        parts: vec![
            OpenPart { input: 0, tests: vec![Test::Holds(Term::Worked(1))], weight: 2 },
            OpenPart { input: 1, tests: keyed("p2"), weight: 2 },
            OpenPart { input: 2, tests: keyed("p3"), weight: 6 },
        ],
        working: vec![
            (Operation::Dot, vec![Term::Typed("p1"), Term::Known(0)]),
            (Operation::Equal, vec![Term::Worked(0), Term::Known(1)]),
        ],
        ..plain.open.clone().unwrap()
    };
    (
        Pool { mixed: Mixed { menus: true, ticks: true }, open: Some(open), ..plain },
        Question { weights: vec![1, 1, 2, 6], open: Some(problem), ..question("q_1", form) },
    )
}

fn written(format: &str, (pool, question): (Pool, Question)) -> crate::readers::Files {
    write(format, bank(vec![pool]), &[vec![question]]).unwrap()
}

fn whole_text(format: &str, own: (Pool, Question)) -> String {
    let text = |bytes: Vec<u8>| match bytes.starts_with(b"PK") {
        true => unzip(&bytes).into_values().collect(),
        false => String::from_utf8(bytes).unwrap(),
    };
    written(format, own).into_values().map(text).collect()
}

#[test]
fn each_part_earns_its_weight_and_ticking_all_earns_nothing() {
    for format in ["moodle", "qti21", "qti30"] {
        let seen = read(format, &written(format, mixed())).remove(0);
        for (typed, expected) in [
            (["0.5", "-3", HOSTILE, "1, 0, 1, 1"], 1.0),
            (["1/2", "3", "no", "0, 0, 0, 0"], 0.1),
            (["", "", HOSTILE, "1, 1, 1, 1"], 0.2),
            (["1/2", "-3", "no", "0, 1, 0, 0"], 0.2),
            (["", "", "no", "1, 0, 1, 0"], 0.4),
        ] {
            let earned = (seen.grade)(&typed);
            // Moodle has 40%, 30% and 30% for thirds.
            let slack = if format == "moodle" && expected == 0.4 { 0.021 } else { 1e-9 };
            assert!((earned - expected).abs() < slack, "{format}, {typed:?}: {earned}");
        }
    }
}

#[test]
fn all_or_nothing_gives_nothing_for_some_of_the_ticks() {
    let (pool, question) = mixed();
    let own = (Pool { all_or_nothing: true, ..pool }, Question { weights: Vec::new(), ..question });
    let seen = read("qti21", &written("qti21", own.clone())).remove(0);
    let earned = |ticks| (seen.grade)(&["1/2", "-3", HOSTILE, ticks]);
    assert_eq!([earned("1, 0, 1, 1"), earned("1, 0, 1, 0")], [1.0, 0.0]);
    assert_eq!(whole_text("stack", own).matches("<prt>").count(), 1);
}

#[test]
fn canvas_has_a_letter_and_numbers_typed_and_says_so() {
    for format in ["canvas", "canvas-new"] {
        let seen = read(format, &written(format, mixed())).remove(0);
        for (menu, ticks, expected) in [
            ("b", "1, 3, 4", 1.0),
            ("B", "4 3 1", 1.0),
            ("A", "1,3 4", 0.75),
            ("no", "1, 2, 3, 4", 0.5),
        ] {
            assert_eq!((seen.grade)(&["1/2", "-3", menu, ticks]), expected, "{menu}, {ticks}");
        }
        let (pool, question) = mixed();
        let said = notes(format, pool, &question).join("\n");
        for words in ["its option is typed", "typed in one blank", "not by its weight"] {
            assert!(said.contains(words), "{said}");
        }
    }
}

#[test]
fn canvas_keeps_drop_downs_where_all_fields_are_menus() {
    let form =
        vec![text("(a) "), picked("p1", &["x", "X"]), text("(b) "), picked("p2", &["1", "2"])];
    let seen = read("canvas", &write_one("canvas", pool("P", "exact"), form)).remove(0);
    assert!(!seen.stem.contains("Type one of"));
    assert_eq!([(seen.grade)(&["X", "2"]), (seen.grade)(&["x", "2"])], [1.0, 0.5]);
}

#[test]
fn one_list_of_ticks_is_the_question_type_that_the_target_has_for_it() {
    let own = question("q_1", vec![text("Which? "), ticks("p1", &[1, 1, 0, 1, 1, 0])]);
    for format in ["moodle", "canvas", "qti21", "qti30"] {
        let seen = read(format, &written(format, (pool("P", "exact"), own.clone()))).remove(0);
        assert_eq!(seen.stem.matches("Which? ").count(), 1, "{format}");
        let all = if format == "canvas" { 0.5 } else { 0.0 };
        let responses = [["1", "1", "0", "1", "1", "0"], ["1"; 6], ["1", "0", "0", "0", "0", "0"]];
        assert_eq!(responses.map(|made| (seen.grade)(&made)), [1.0, all, 0.25], "{format}");
    }
    assert!(notes("canvas", pool("P", "exact"), &own).concat().contains("ticking all earns"));
}

#[test]
fn moodle_gets_only_grades_that_it_allows_and_they_reach_full_marks() {
    const ALLOWED: [f64; 10] = [1.0, 0.5, 0.4, 0.3, 0.25, 0.2, 0.1666667, 0.125, 0.1, 0.05];
    let form = |right: usize| vec![ticks("p1", &[vec![1; right], vec![0]].concat())];
    for right in 1..=20 {
        let seen = read("moodle", &write_one("moodle", pool("P", "exact"), form(right))).remove(0);
        let is_allowed = |share: &f64| ALLOWED.iter().any(|grade| (grade - share).abs() < 1e-9);
        assert!(seen.shares[..right].iter().all(is_allowed), "{:?}", seen.shares);
        assert!((1.0..1.000001).contains(&(seen.grade)(&vec!["1"; right])), "{right}");
    }
    assert!(
        write("moodle", bank(vec![pool("P", "exact")]), &[vec![question("q", form(21))]]).is_err()
    );
}

#[test]
fn every_format_shows_the_parts_in_order_as_text() {
    for style in [Style::Typed, Style::Choice] {
        for format in Format::all().iter().map(|format| format.name()).filter(|name| *name != "key")
        {
            let (pool, question) = mixed();
            let text = whole_text(format, (Pool { style, ..pool }, question));
            let places = ["(a) ", "(b) ", "(c) "].map(|start| text.find(start));
            let is_paper = ["latex", "print"].contains(&format);
            assert!(is_paper || places[0].is_some() && places.is_sorted(), "{format}, {style:?}");
            assert!(!text.contains("</script> ~") || format == "latex", "{format}");
        }
    }
}

#[test]
fn stack_marks_each_part_by_a_tree_that_needs_only_its_input() {
    let xml = whole_text("stack", mixed());
    for (mark, count) in [("[[input:", 3), ("[[feedback:", 3), ("{@", 3), ("{#", 0)] {
        assert_eq!(xml.matches(mark).count(), count, "{mark}");
    }
    let document = roxmltree::Document::parse(&xml).unwrap();
    let trees = document.descendants().filter(|node| node.has_tag_name("prt")).map(|tree| {
        let value = tree.children().find(|node| node.has_tag_name("value")).unwrap().text();
        let source = &xml[tree.range()];
        (value.unwrap(), ["ans1", "ans2", "ans3"].map(|name| source.contains(name)))
    });
    let expected =
        [("2", [true, false, false]), ("2", [false, true, false]), ("6", [false, false, true])];
    assert_eq!(trees.collect::<Vec<_>>(), expected);
}

#[test]
fn a_formula_that_cannot_be_converted_is_shown_as_it_was_typed() {
    for tex in [
        r"\nothing{</p>}",
        r"\charé",
        r"\def\a{\a}\a",
        r"\operatorname{<b/>}",
        r"\operatorname{a&b}",
        "{",
    ] {
        let text = Part::Text(vec![Block::Formulas(vec![tex.into()])]);
        let form = vec![text, Part::Grid(grid("p1", 1, &["3"]))];
        let stem = read("qti21", &write_one("qti21", pool("P", "exact"), form)).remove(0).stem;
        assert!(stem.contains(tex), "{stem}");
    }
}
