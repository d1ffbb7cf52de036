//! `nicebank push`, against a stand-in.

mod proxy;
mod stand_in;

use std::process::Command;

use crate::support::*;
use stand_in::{Canvas, Import, TOKEN, Trouble, USER};

const CREATE: &str = "POST /api";

fn built() -> Scratch {
    let scratch = Scratch::new();
    scratch.ok(&["generate", "rank", "--count", "2", "--format", "canvas"]);
    scratch
}

/// Builds a quiz with this time limit.
fn build(scratch: &Scratch, title: &str, minutes: u32) {
    let spec = format!(
        "title = '{title}'\nformats = ['canvas']\npool = [{{ kind = 'rank', count = 2 }}]
        quiz = [{{ name = 'Quiz', minutes = {minutes} }}]"
    );
    scratch.build(&spec, "out", &[]);
}

/// A push that knows nothing of this computer's proxies.
fn command(scratch: &Scratch, url: &str, course: &str, token: &str) -> Command {
    let mut command = scratch.command(&["push", "--canvas", url, "--course", course]);
    command.env("CANVAS_TOKEN", token);
    for name in ["https_proxy", "all_proxy", "no_proxy"] {
        command.env_remove(name).env_remove(name.to_uppercase());
    }
    command
}

/// The status, and all that is said. The token is in none of it, and in no file.
fn push_with(scratch: &Scratch, url: &str, token: &str, flags: &[&str]) -> (i32, String) {
    let output = command(scratch, url, "12", token).args(flags).output().unwrap();
    let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    let stored: String =
        scratch.files("out").values().map(|bytes| String::from_utf8_lossy(bytes)).collect();
    assert!(!said.contains("secret") && !stored.contains("secret"), "{said}");
    (output.status.code().unwrap(), said)
}

#[track_caller]
fn push(scratch: &Scratch, canvas: &Canvas, flags: &[&str], status: i32, message: &str) {
    let (own, said) = push_with(scratch, &canvas.url, TOKEN, flags);
    assert!(own == status && said.contains(message), "{own}: {said}");
}

#[test]
fn a_zip_is_pushed_and_its_record_sits_beside_it() {
    let (scratch, canvas) = (built(), Canvas::start(Trouble::None));
    scratch.write_zip("term.zip", &scratch.files("out"));
    push(&scratch, &canvas, &["term.zip"], 0, "running, 40%");
    assert!(canvas.requests("POST /files")[0].body.contains("imsmanifest.xml"));
    assert!(scratch.read(".term.zip.nicebank-pushed.json").contains("courses/12"));
    push(&scratch, &canvas, &["term.zip"], 0, "already imported");
}

#[test]
fn a_package_is_imported_once_and_the_token_stays_with_canvas() {
    let (scratch, canvas) = (built(), Canvas::start(Trouble::None));
    push(&scratch, &canvas, &["--dry-run"], 0, "would be uploaded");
    assert!(canvas.requests("").is_empty());
    push(&scratch, &canvas, &[], 0, "running, 40%");
    assert!(canvas.requests("").iter().all(|request| request.token.is_some() != request.at_store));
    let upload = canvas.requests("POST /files").remove(0).body;
    assert!(
        upload.find("k/1").unwrap() < upload.find("name=\"file\"").unwrap()
            && upload.contains("imsmanifest.xml")
    );
    assert!(!canvas.requests(CREATE)[0].body.contains("false"));
    push(&scratch, &canvas, &[], 0, "already imported");
    // A fresh build, as in CI, has no record of its own.
    push(&built(), &canvas, &["--json"], 0, "already imported");
    assert_eq!(canvas.requests(CREATE).len(), 1);
    push(&scratch, &canvas, &["--again"], 0, "todo: Check the dates");
    assert_eq!(canvas.requests(CREATE).len(), 2);
}

#[test]
fn throttling_is_waited_out_and_every_loss_exits_with_1() {
    let scratch = built();
    for (trouble, status, message) in [
        (Trouble::Throttled, 0, "imported"),
        (Trouble::OverQuota, 1, "exceeds quota"),
        (Trouble::Fails, 1, "failed"),
        (Trouble::LosesQuestions, 1, "warning: A question was dropped"),
    ] {
        push(&scratch, &Canvas::start(trouble), &[], status, message);
    }
    push(&scratch, &Canvas::start(Trouble::NeverEnds), &["--timeout", "1"], 1, "error: ");
}

#[test]
fn a_broken_upload_is_taken_up_in_the_same_import() {
    let (scratch, canvas) = (built(), Canvas::start(Trouble::UploadFailsOnce));
    push(&scratch, &canvas, &[], 1, "answered 502");
    push(&scratch, &canvas, &[], 0, "imported");
    assert_eq!([CREATE, "PUT"].map(|start| canvas.requests(start).len()), [1, 1]);
}

#[test]
fn a_bad_token_or_address_is_named() {
    let (scratch, canvas) = (built(), Canvas::start(Trouble::None));
    for (url, token, flags, status, message) in [
        (&*canvas.url, "wrong-secret", &[][..], 1, "answered 401"),
        (&canvas.url, "", &[], 2, "CANVAS_TOKEN"),
        ("http://canvas.invalid", TOKEN, &["--dry-run"], 2, "loopback only"),
    ] {
        let (own, said) = push_with(&scratch, url, token, flags);
        assert!(own == status && said.contains(message), "{own}: {said}");
    }
}

#[test]
fn a_revert_is_imported_again() {
    for (trouble, is_fresh) in
        [(Trouble::None, false), (Trouble::None, true), (Trouble::HidesList, false)]
    {
        let (kept, canvas) = (Scratch::new(), Canvas::start(trouble));
        for (minutes, message) in
            [(5, ": imported"), (50, ": imported"), (5, ": imported"), (5, "already imported")]
        {
            let scratch = if is_fresh { &Scratch::new() } else { &kept };
            build(scratch, "Algebra", minutes);
            push(scratch, &canvas, &[], 0, message);
        }
        assert_eq!(canvas.requests(CREATE).len(), 3);
    }
}

#[test]
fn another_bank_in_the_course_is_no_reason_to_import_again() {
    let (scratch, canvas) = (Scratch::new(), Canvas::start(Trouble::None));
    for (title, message) in [("One", ": imported"), ("Two", ": imported"), ("One", "already")] {
        build(&scratch, title, 5);
        push(&scratch, &canvas, &[], 0, message);
    }
}

#[test]
fn an_abandoned_upload_is_taken_up_by_another_build_and_from_another_folder() {
    for is_fresh in [false, true] {
        let (first, canvas) = (Scratch::new(), Canvas::start(Trouble::UploadFailsOnce));
        build(&first, "Algebra", 5);
        push(&first, &canvas, &[], 1, "answered 502");
        let second = if is_fresh { &Scratch::new() } else { &first };
        build(second, "Algebra", 50);
        push(second, &canvas, &["--timeout", "30"], 0, ": imported");
        assert_eq!([CREATE, "PUT"].map(|start| canvas.requests(start).len()), [1, 1]);
        // The first build never arrived, though its record names that import.
        build(&first, "Algebra", 5);
        push(&first, &canvas, &[], 0, ": imported");
    }
}

#[test]
fn a_build_that_waited_behind_an_abandoned_upload_does_not_come_last() {
    let (scratch, canvas) = (Scratch::new(), Canvas::start(Trouble::None));
    canvas.imports.lock().unwrap().push(Import { user: USER + 1, file: None, polls: 0 });
    build(&scratch, "Algebra", 5);
    // A colleague's upload is left alone.
    push(&scratch, &canvas, &["--timeout", "3"], 1, "queued");
    assert!(canvas.requests("PUT").is_empty());
    canvas.imports.lock().unwrap()[0].user = USER;
    build(&scratch, "Algebra", 50);
    push(&scratch, &canvas, &["--timeout", "30"], 0, ": imported");
    let imports = canvas.imports.lock().unwrap();
    assert!(imports[0].file == imports[2].file && imports[1].file != imports[2].file);
}

#[test]
fn the_record_keeps_its_layout() {
    let (scratch, canvas) = (built(), Canvas::start(Trouble::HidesList));
    let manifest: serde_json::Value =
        serde_json::from_str(&scratch.read("out/manifest.json")).unwrap();
    let mut files = manifest["files"].as_object().unwrap().iter();
    let (_, package) = files.find(|(name, _)| name.starts_with("canvas/")).unwrap();
    let digest = package["sha256"].as_str().unwrap();
    let record = format!(r#"{{ "{}/courses/12 {digest}": 1 }}"#, canvas.url);
    scratch.write("out/.nicebank-pushed.json", record);
    canvas.imports.lock().unwrap().push(Import {
        user: USER,
        file: Some("a.zip".into()),
        polls: 2,
    });
    push(&scratch, &canvas, &[], 0, "already imported");
}

#[test]
fn a_course_may_be_named_by_its_sis_id() {
    let (scratch, canvas) = (built(), Canvas::start(Trouble::None));
    let planned = |course| ["push", "--dry-run", "--canvas", &canvas.url, "--course", course];
    let said = scratch.ok(&planned("sis_course_id:MATH-221"));
    assert!(said.contains("/api/v1/courses/sis_course_id:MATH-221\n"), "{said}");
    for course in ["MATH-221", "sis_course_id:", "12/../13"] {
        scratch.fails(&planned(course), 2, "the number after /courses/");
    }
    let output =
        command(&scratch, &canvas.url, "sis_course_id:MATH/221.1", TOKEN).output().unwrap();
    assert!(output.status.success());
    push(&scratch, &canvas, &[], 0, "already imported");
}
