//! What Moodle and Canvas make of a question: their filters, boxes, marks and settings.

use std::io::Read;

use regex::Regex;

use crate::readers::read;
use crate::support::*;

fn built(top: &str, pool: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.build(&format!("edition = 2\n{top}\npool = [{{ {pool} }}]"), "out", &[]);
    scratch
}

/// The files of the one archive in a folder whose names end so, one after the other.
fn unpacked(scratch: &Scratch, folder: &str, ending: &str) -> String {
    let bytes = scratch.files(&format!("out/{folder}")).into_values().next().unwrap();
    let (mut zip, mut text) =
        (zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap(), String::new());
    for index in 0..zip.len() {
        let mut file = zip.by_index(index).unwrap();
        if file.name_raw().ends_with(ending.as_bytes()) {
            file.read_to_string(&mut text).unwrap();
        }
    }
    text
}

#[test]
fn moodles_filters_find_no_word_to_link_and_no_brace_to_escape_from() {
    let prompt = r"Solve \(\left\{ Ax=b \right.\) and \(\{1:2\}\) by rank";
    let pools = [
        "kind = 'lu'".into(),
        "kind = 'system', solutions = 'mixed'".into(),
        format!("kind = 'inverse', wording = {{ prompt = '{prompt}' }}"),
    ];
    let [formula, kept, fields, tags, braces] = [
        r"\\\(.*?\\\)",
        r#"<span class="nolink".*?</span>"#,
        r"\{\d+:(SA|MC):[^}]*\}",
        "<[^>]*>|&#8195;",
        r"\{[^}]*\}",
    ]
    .map(|pattern| Regex::new(pattern).unwrap());
    for pool in pools {
        let scratch = built("formats = ['moodle']\ncount = 2", &pool);
        for question in read("moodle", &scratch.files("out")) {
            let html = fields.replace_all(&question.stem, "") + &*question.feedback;
            assert!(braces.find_iter(&html).all(|found| !found.as_str().contains('<')), "{html}");
            // The MathJax filter may have run before the one that links names, or not.
            for html in
                [formula.replace_all(&html, "<span class=\"nolink\">$0</span>"), html.clone()]
            {
                assert_eq!(tags.replace_all(&kept.replace_all(&html, ""), "").trim(), "", "{html}");
            }
        }
    }
}

#[test]
fn a_box_has_room_for_the_longest_key_of_its_pool() {
    let least = |matrix: &str| -> f64 {
        let scratch = built(
            "formats = ['moodle']",
            &format!("kind = 'inverse', matrices = ['2 1; 1 1', '{matrix}']"),
        );
        let stem = read("moodle", &scratch.files("out")).remove(0).stem;
        Regex::new(r"min-width:([\d.]+)em").unwrap().captures(&stem).unwrap()[1].parse().unwrap()
    };
    // The longest keys are -12 and -12/11.
    assert_eq!([least("1 12; 0 1"), least("1 12; 0 11")], [3.8, 5.6]);
}

#[test]
fn a_question_is_worth_its_points_in_a_backup_and_at_most_100_in_xml() {
    let weight = Regex::new(r"\{(\d+):(SA|MC):").unwrap();
    let mark = Regex::new(r"(?s)<parent>0</parent>.*?<defaultmark>([^<]*)").unwrap();
    for kind in ["determinant", "rref", "inverse", "subspaces"] {
        let scratch = built(
            "formats = ['moodle', 'moodle-backup']\ncount = 1\npoints = 2.5",
            &format!("kind = '{kind}'"),
        );
        let stem = read("moodle", &scratch.files("out")).remove(0).stem;
        assert!(
            weight.captures_iter(&stem).map(|found| found[1].parse::<u32>().unwrap()).sum::<u32>()
                <= 100
        );
        let backup = unpacked(&scratch, "moodle-backup", "questions.xml");
        assert_eq!(
            &mark.captures(&backup.replace("<parent>0</parent><sortorder", "")).unwrap()[1],
            "2.5"
        );
    }
}

#[test]
fn boxes_that_the_verdict_makes_idle_carry_no_marks() {
    for marking in ["weighted", "equal"] {
        let pool = format!(
            "kind = 'inverse', singular = 'allowed', marking = '{marking}', matrices = ['2 6; 1 3', '2 1; 7 4']"
        );
        let scratch = built("formats = ['moodle', 'qti21', 'canvas']", &pool);
        for format in ["moodle", "qti21"] {
            let questions = read(format, &scratch.files("out"));
            let no = |question: usize| (questions[question].grade)(&["no", "", "", "", ""]);
            assert_eq!([no(0), no(1)], [1.0, 0.0], "{format}");
        }
        let idle = &read("moodle", &scratch.files("out"))[0].stem;
        assert!(idle.matches("{0:SA:=0~=******}").count() == 4 && idle.contains("=<nolink>no<"));
        assert!(read("canvas", &scratch.files("out"))[0].stem.contains("type 0 in every box"));
    }
}

#[test]
fn a_screen_reader_hears_symbols_and_the_words_of_the_bank() {
    let top = "formats = ['moodle']\ncount = 1\nwording = { word.row = 'fila', word.column = 'columna', word.rank = 'rango', word.nullity = 'nulidad' }";
    let pools: Vec<String> = pools_by_edition()
        .into_iter()
        .filter(|(edition, _)| *edition == 2)
        .map(|(_, pool)| pool)
        .collect();
    let scratch = built(top, &pools.join(" }, { "));
    let (hidden, word) = (
        Regex::new(r#""accesshide"><[^>]*>([^<]*)"#).unwrap(),
        Regex::new("[a-z_\\\\]{3,}").unwrap(),
    );
    let mut words = std::collections::BTreeSet::new();
    for question in read("moodle", &scratch.files("out")) {
        for label in hidden.captures_iter(&question.stem) {
            words.extend(word.find_iter(&label[1]).map(|found| found.as_str().to_owned()));
        }
    }
    assert_eq!(Vec::from_iter(words), ["columna", "det", "fila", "max", "min", "nulidad", "rango"]);
}

#[test]
fn canvas_shows_the_solution_in_place_of_every_spelling_and_an_overwrite_shows_results_again() {
    let settings = |pool: &str| {
        unpacked(&built("formats = ['canvas']\ncount = 1", pool), "canvas", "assessment_meta.xml")
    };
    let typed = settings("kind = 'inverse'");
    assert!(
        typed.contains("<hide_results></hide_results>")
            && typed.contains("<show_correct_answers>false")
    );
    assert!(settings("kind = 'inverse', style = 'choice'").contains("<show_correct_answers>true"));
}

#[test]
fn a_stack_file_is_small_enough_to_import_in_half_a_minute() {
    let files = built("formats = ['stack']", "kind = 'null-space', count = 400").files("out/stack");
    assert!(files.len() > 1 && files.values().all(|bytes| bytes.len() <= 300_000));
}

#[test]
fn no_row_of_a_matrix_starts_a_formula() {
    let scratch = built("formats = ['moodle', 'stack']\ncount = 2", "kind = 'dot-cross'");
    for (path, bytes) in scratch.files("out").iter().filter(|(path, _)| path.ends_with(".xml")) {
        let xml = String::from_utf8_lossy(bytes);
        assert!(xml.contains(r"\\ (") && !xml.contains(r"\\("), "{path}");
    }
}
