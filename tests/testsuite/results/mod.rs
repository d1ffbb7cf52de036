//! Second marking. The fixture is what Moodle 5.0 exported after scripted students sat a quiz.

mod made;
mod reading;

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::support::{Scratch, project};

type Rows = Vec<Vec<String>>;

fn fixture(name: &str) -> String {
    project(&format!("tests/fixtures/results/{name}"))
}

fn rows(text: &str) -> Rows {
    let text = text.trim_start_matches('\u{feff}');
    let reader = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
    reader.into_records().map(|row| row.unwrap().iter().map(Into::into).collect()).collect()
}

fn as_csv(rows: &Rows, separator: u8) -> Vec<u8> {
    let mut writer =
        csv::WriterBuilder::new().delimiter(separator).flexible(true).from_writer(Vec::new());
    rows.iter().for_each(|row| writer.write_record(row).unwrap());
    writer.into_inner().unwrap()
}

fn real_export() -> Rows {
    rows(&std::fs::read_to_string(fixture("responses.csv")).unwrap())
}

struct Marked {
    scratch: Scratch,
    summary: Value,
    answers: Vec<BTreeMap<String, String>>,
}

impl Marked {
    #[track_caller]
    fn new(scratch: Scratch, export: &str, bank: &str, flags: &[&str]) -> Marked {
        let printed = scratch.ok(&[
            &["results", export, "--bank", bank, "--out", "r", "--json"],
            flags,
        ]
        .concat());
        let lines = rows(&scratch.read("r/answers.csv"));
        let named = |row: &Vec<String>| lines[0].iter().cloned().zip(row.iter().cloned()).collect();
        let answers = lines[1..].iter().map(named).collect();
        Marked { summary: serde_json::from_str(&printed).unwrap(), answers, scratch }
    }

    /// An export of the fixture's quiz.
    #[track_caller]
    fn of(export: &[u8], flags: &[&str]) -> Marked {
        let scratch = Scratch::new();
        scratch.write("export", export);
        Marked::new(scratch, "export", &fixture(""), flags)
    }

    /// The verdict, both marks and the slip of each answer in a row.
    fn row(&self, row: usize) -> Vec<String> {
        let own = self.answers.iter().filter(|answer| answer["row"] == row.to_string());
        own.map(|answer| {
            ["verdict", "lms_mark", "mark", "slip"].map(|key| &*answer[key]).join(" ").trim().into()
        })
        .collect()
    }

    fn grades(&self) -> Vec<String> {
        self.scratch.read("r/grades.csv").lines().map(Into::into).collect()
    }
}

/// What Moodle's gradebook had after it imported them.
const GRADES: [&str; 3] =
    ["Email address,Grade", "student2@example.com,10", "student6@example.com,7.92"];

#[test]
fn right_answers_get_their_marks_back_and_wrong_ones_their_slips() {
    let marked = Marked::new(Scratch::new(), &fixture("responses.csv"), &fixture(""), &[]);
    // The first marks are those that Moodle recorded.
    assert_eq!(
        marked.row(2),
        ["equal 0.75 1", "valid 0 1", "valid 0.12 2", "right 1 1", "right 1 1"]
    );
    assert_eq!(
        marked.row(3),
        [
            "wrong 0.5 0.5 transposed",
            "wrong 0 0 zero",
            "wrong 0.7 0.7 dependent",
            "wrong 0 0 all-ticked",
            "wrong 0 0 determinant-sign"
        ]
    );
    assert_eq!(marked.row(4)[0], "arguable 0.75 0.75");
    assert_eq!(marked.row(7), [""; 0], "it is not finished");
    assert_eq!(marked.row(8)[0], "unread", "a box holds `7; part 2: 8`");
    assert_eq!(marked.summary["differing_rows"], json!([]));
    // Student 04 gains in an attempt that is still not the best.
    assert_eq!(marked.grades(), GRADES);

    let [report, class] =
        ["report", "class"].map(|name| marked.scratch.read(&format!("r/{name}.html")));
    assert!(report.contains("Student 02") && report.contains("After the quiz has closed"));
    assert!(class.contains("no basis") && class.contains("too small to tell"));
    assert!(!class.contains("Student 0") && !class.contains("example.com"));
}

#[test]
fn the_teacher_chooses_what_counts_and_states_the_points() {
    let flags = ["--refuse-valid", "--accept-arguable", "--points", "2,2,4,2,2"];
    let marked = Marked::of(&as_csv(&real_export(), b','), &flags);
    assert_eq!(marked.row(2)[..3], ["equal 1.5 2", "valid 0 0", "valid 0.24 0.24"]);
    assert_eq!(marked.row(4)[0], "arguable 1.5 2");
    assert_eq!(marked.grades()[1..], ["student2@example.com,5.2", "student3@example.com,4.4"]);
    let arguments = ["results", "export", "--bank", &fixture(""), "--points", "1,2"];
    marked.scratch.fails(&arguments, 2, "the quiz has 5 questions, but there are points for 2");
}

#[test]
fn a_total_that_differs_is_left_to_the_teacher_and_what_was_typed_stays_text() {
    let mut export = real_export();
    export[2][7] = "6.00".into();
    export[8][9] = "=HYPERLINK(\"x\");=1 <script>alert(1)</script>".into();
    export[8][1] = "@<img src=x>".into();
    let marked = Marked::of(&as_csv(&export, b','), &[]);
    assert_eq!(marked.summary["differing_rows"], json!([2]));
    assert_eq!(marked.grades(), [GRADES[0], GRADES[2]]);
    let report = marked.scratch.read("r/report.html");
    assert!(report.contains("&lt;script&gt;") && report.contains("To change by hand"));
    assert!(!report.contains("<script") && !report.contains("<img"));
    for name in ["answers", "by-hand"] {
        let cells = rows(&marked.scratch.read(&format!("r/{name}.csv"))).concat();
        assert!(cells.iter().any(|cell| cell.starts_with("'=HYPERLINK")));
        assert!(
            cells
                .iter()
                .flat_map(|cell| cell.split(';'))
                .all(|own| !own.starts_with(['=', '+', '-', '@']))
        );
    }
}

#[test]
fn show_finds_a_problem_by_the_code_in_its_question() {
    let question = &real_export()[1][8];
    let code = &question[question.find('#').unwrap()..][..9];
    for wanted in [code, &code[1..]] {
        let shown = Scratch::new().ok(&["show", wanted, "--bank", &fixture("")]);
        assert!(shown.starts_with(&format!("inverse_{}", &code[1..])), "{shown}");
    }
}
