//! `nicebank push`, against a stand-in.

mod stand_in;

use crate::support::*;
use stand_in::{Canvas, TOKEN, Trouble};

const CREATE: &str = "POST /api";

fn built() -> Scratch {
    let scratch = Scratch::new();
    scratch.ok(&["generate", "rank", "--count", "2", "--format", "canvas"]);
    scratch
}

/// The status, and all that is said. The token is in none of it, and in no file.
fn push_with(scratch: &Scratch, url: &str, token: &str, flags: &[&str]) -> (i32, String) {
    let mut command =
        scratch.command(&[&["push", "--canvas", url, "--course", "12"], flags].concat());
    let output = command.env("CANVAS_TOKEN", token).output().unwrap();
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
