//! The commands that write no bank, and the first run of a new user.

use serde_json::{Value, json};

use crate::oracle;
use crate::support::*;

#[test]
fn init_then_build_says_what_to_import() {
    let scratch = Scratch::new();
    scratch.ok(&["init"]);
    let built = scratch.command(&["build"]).env("NICEBANK_SECRET", "fixed").output().unwrap();
    let said = String::from_utf8(built.stdout).unwrap().replace('\\', "/");
    // These notes depend on the day of the run.
    let lines =
        said.split_inclusive('\n').filter(|line| !line.contains("change starts and breaks"));
    insta::assert_snapshot!(lines.collect::<String>());
    scratch.fails(&["init"], 1, "already exists");
}

#[test]
fn the_manifest_hashes_every_file() {
    use sha2::Digest;
    let scratch = Scratch::new();
    let summary: Value =
        serde_json::from_str(&scratch.ok(&["generate", "lu", "--json", "--format", EVERY_FORMAT]))
            .unwrap();
    let mut files = scratch.files("out");
    assert_eq!(
        (summary["count"].as_u64(), summary["files"].as_array().unwrap().len()),
        (Some(50), files.len())
    );
    let manifest: Value = serde_json::from_slice(&files.remove("manifest.json").unwrap()).unwrap();
    for (name, bytes) in files {
        let hex: String =
            sha2::Sha256::digest(&bytes).iter().map(|byte| format!("{byte:02x}")).collect();
        assert_eq!(manifest["files"][&name], json!({ "bytes": bytes.len(), "sha256": hex }));
    }
}

#[test]
fn kinds_shows_an_example_of_each_without_raw_tex() {
    let scratch = Scratch::new();
    assert_eq!(scratch.ok(&["kinds"]).matches("\n  example  ").count(), kinds().len());
    for kind in kinds() {
        let page = scratch.ok(&["kinds", &kind]);
        assert!(page.contains("Check") && !page.contains(['\\', '{', '&']), "{page}");
    }
}

#[test]
fn kinds_lists_by_chapter_and_searches_by_a_word() {
    let scratch = Scratch::new();
    let found = scratch.ok(&["kinds", "Eigenvec"]);
    assert!(
        found.starts_with("Eigenvalues\n=====") && found.contains("\neigenvector: "),
        "{found}"
    );
    assert!(!found.contains("\ninverse: "));
    let found = scratch.ok(&["kinds", "--search", "span"]);
    assert!(found.contains("\nspan: ") && !found.contains("Check"), "{found}");
    scratch.fails(&["kinds", "invrese"], 2, "did you mean `inverse`?");
    scratch.fails(&["kinds", "--search", "zebra"], 2, "no kind is about");
}

#[test]
fn kinds_are_found_by_method_option_task_and_textbook_name() {
    let scratch = Scratch::new();
    for (wanted, kind, other) in [
        ("cramer", "system", "determinant"),
        ("Cramer's rule", "system", "inverse"),
        ("partial pivoting", "plu", "lu"),
        ("complex", "eigenvalues", "rank"),
        ("parabola", "curve-fit", "rank"),
        ("kernel", "null-space", "inverse"),
        ("nullspace", "null-space", "inverse"),
        ("Gram–Schmidt", "qr", "svd"),
        ("diagonalisation", "diagonalize", "rank"),
        ("Markov chains", "markov", "rank"),
        ("LU", "lu", "eigenvalues"),
    ] {
        let found = scratch.ok(&["kinds", "--search", wanted]);
        let has = |name: &str| found.contains(&format!("\n{name}: "));
        assert!(has(kind) && !has(other), "{wanted}: {found}");
    }
}

#[test]
fn matrices_from_r_are_read() {
    let spec = "formats = []\n[[pool]]\nkind = 'inverse'\nmatrices = ['''
     [,1] [,2]
[1,]    3    2
[2,]    7    5
''', 'matrix(c(4, 1, 7, 2), nrow = 2, byrow = TRUE)']";
    let problems = Scratch::new().build(spec, "out", &[]);
    assert_eq!(problems[0]["given"]["A"], json!([["3", "2"], ["7", "5"]]));
    assert_eq!(problems[1]["given"]["A"], json!([["4", "1"], ["7", "2"]]));
}

#[test]
fn the_preview_brings_its_own_font_for_mathematics() {
    let scratch = Scratch::new();
    scratch.ok(&["generate", "inverse", "--count", "1", "--format", "html"]);
    let page = scratch.read("out/preview.html");
    // The data starts with the signature of WOFF2.
    assert!(page.contains(r#""Nicebank Math"; src: url(data:font/woff2;base64,d09GM"#));
    assert!(
        page.contains(r#"font-family: "Nicebank Math", "#) && page.contains("GUST Font License")
    );
}

#[test]
fn a_question_taller_than_the_sheet_goes_on_to_the_next() {
    let scratch = Scratch::new();
    let pool = "kind = 'subspaces', count = 1, working-space = 15";
    scratch.build(&format!("edition = 2\nformats = ['latex']\npool = [{{ {pool} }}]"), "out", &[]);
    assert!(scratch.read("out/latex/exam-01.tex").contains(r"\unvbox\question"));
    let mut latex = std::process::Command::new("pdflatex");
    latex.current_dir(scratch.path("out/latex")).args(["-interaction=nonstopmode", "exam-01"]);
    // Only a computer with LaTeX can check the pages themselves.
    if let Ok(output) = latex.output() {
        let log = String::from_utf8_lossy(&output.stdout);
        assert!(
            output.status.success() && !log.contains("Overfull") && log.contains("(2 pages"),
            "{log}"
        );
    }
}

fn repairs(kind: &str, flags: &[&str]) -> Vec<Value> {
    let mut found: Vec<Value> =
        serde_json::from_str(&Scratch::new().ok(&[&["repair", kind, "--json"], flags].concat()))
            .unwrap();
    for repair in &mut found {
        repair["kind"] = kind.into();
        assert!(
            oracle::is_right(repair) && !repair["answer"].to_string().contains('/'),
            "{repair}"
        );
    }
    found
}

#[test]
fn repair_lists_the_smallest_edits() {
    let system = repairs("system", &["--matrix", "2 5; -1 8", "--rhs", "16 11"]);
    for (b, x) in [(["20", "11"], ["5", "2"]), (["16", "13"], ["3", "2"])] {
        assert!(system.iter().any(|repair| repair["given"]["b"] == json!(b) && repair["answer"]["x"] == json!(x)));
    }
    let eigen = repairs("eigenvalues", &["--matrix", "[[1, 2], [3, 5]]"]);
    assert!(eigen.iter().any(|repair| repair["given"]["A"] == json!([["1", "-1"], ["3", "5"]])
        && repair["answer"]["eigenvalues"] == json!(["2", "4"])));
    assert_eq!(
        repairs("inverse", &["--matrix", "-2 5; 1 -4"])[0]["edits"],
        json!([{ "in": "A", "row": 1, "column": 1, "from": "-2", "to": "-1" }])
    );
    assert_eq!(
        repairs("inverse", &["--matrix", "[2 5 1; 4 4 9; 7 3 3]"])[0]["edits"]
            .as_array()
            .unwrap()
            .len(),
        2
    );
    assert_eq!(repairs("inverse", &["--matrix", "1 2; 3 7"])[0]["edits"], json!([]));
    Scratch::new().fails(
        &["repair", "system", "--matrix", "1 2; 3 4", "--rhs", "1 2 3"],
        2,
        "b is 3x1",
    );
}

#[test]
fn completions_and_the_manual_know_the_flags() {
    let scratch = Scratch::new();
    assert!(scratch.ok(&["completions", "bash"]).contains("--max-entry"));
    assert!(scratch.ok(&["man"]).contains(r"\-\-only\-new"));
}

#[test]
fn the_help_of_every_command_fits_a_terminal() {
    let scratch = Scratch::new();
    let overview = scratch.ok(&["--help"]);
    let listed = overview.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands: Vec<&str> = listed.map_while(|line| line.split_whitespace().next()).collect();
    assert!(commands.contains(&"generate"));
    for command in commands {
        for line in scratch.ok(&["help", command]).lines() {
            assert!(line.chars().count() <= 100, "{command}: {line}");
        }
    }
    assert!(scratch.ok(&["generate", "--help"]).contains("gauss-jordan"));
}

#[test]
fn the_docs_cover_every_key_and_kind() {
    let doc = |name: &str| std::fs::read_to_string(project(&format!("docs/{name}"))).unwrap();
    let printed = Scratch::new().ok(&["schema"]);
    assert!(printed == doc("spec.schema.json"), "run: cargo run -- schema > docs/spec.schema.json");
    let schema: Value = serde_json::from_str(&printed).unwrap();
    let tables = [&schema["properties"], &schema["properties"]["pool"]["items"]["properties"]];
    for key in tables
        .iter()
        .flat_map(|table| table.as_object().unwrap().keys())
        .filter(|key| *key != "pool")
    {
        assert!(doc("spec.md").contains(&format!("`{key}`")), "{key}");
    }
    assert!(kinds().iter().all(|kind| doc("kinds.md").contains(&format!("| `{kind}`"))));
}
