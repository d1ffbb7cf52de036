//! The built-in questions keep drawing what they drew.

use std::collections::BTreeSet;
use std::fs;

use sha2::{Digest, Sha256};

use crate::support::*;

fn names() -> BTreeSet<String> {
    let folders = fs::read_dir(project("src/library")).unwrap().map(|entry| entry.unwrap().path());
    let files =
        folders.filter(|path| path.is_dir()).flat_map(|folder| fs::read_dir(folder).unwrap());
    files.map(|file| file.unwrap().path().file_stem().unwrap().to_str().unwrap().into()).collect()
}

/// Building each also tests its assertions, on 300 problems.
#[test]
fn every_question_builds_as_multiple_choice_too_and_draws_what_it_drew() {
    let pools: String =
        names().iter().map(|name| format!("[[pool]]\nquestion = '{name}'\n")).collect();
    let spec = format!("count = 3\nformats = ['moodle', 'stack', 'canvas-csv', 'qti21']\n{pools}");
    let scratch = Scratch::new();
    let problems = scratch.build(&spec, "out", &[]);
    let line = |(name, own): (String, &[serde_json::Value])| {
        let kept: String = own
            .iter()
            .map(|line| format!("{}{}{}", line["id"], line["given"], line["fields"]))
            .collect();
        let digest: String =
            Sha256::digest(kept)[..6].iter().map(|byte| format!("{byte:02x}")).collect();
        format!("{name} {digest}\n")
    };
    insta::assert_snapshot!(
        names().into_iter().zip(problems.chunks(3)).map(line).collect::<String>()
    );
    assert!(names().is_disjoint(&kinds().into_iter().collect()));
}
