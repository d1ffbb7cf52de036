//! `secret` and `id`: what a draw depends on, and what it does not.

use std::collections::BTreeSet;

use crate::readers::unzip;
use crate::support::*;

const SPEC: &str = "edition = 2\ntitle = 'Algbra'\nformats = []\ncount = 6
pool = [{ name = 'Invers', kind = 'inverse' }]\nquiz = [{ name = 'Tset', purpose = 'exam' }]";
const WARNING: &str = "has no secret";

#[test]
fn a_secret_changes_every_problem_and_the_environment_overrides_it() {
    let drawn = |line: &str, environment: &str| {
        let scratch = Scratch::new();
        scratch.write("bank.toml", format!("{line}\n{SPEC}"));
        let run = scratch.command(&["build"]).env("NICEBANK_SECRET", environment).output().unwrap();
        let ids: BTreeSet<String> =
            ids(&scratch.problems("out")).into_iter().map(Into::into).collect();
        (ids, String::from_utf8(run.stdout).unwrap().contains(WARNING))
    };
    let (open, one, other) = (drawn("", ""), drawn("secret = 'one'", ""), drawn("", "other"));
    assert_eq!([open.1, one.1, other.1], [true, false, false]);
    assert!(open.0.is_disjoint(&one.0) && one.0.is_disjoint(&other.0));
    assert_eq!(drawn("secret = ''", " "), open);
    assert_eq!(drawn("secret = 'other'", "one\n"), one);
}

#[test]
fn nothing_written_has_the_secret_and_a_stored_bank_needs_none() {
    let scratch = Scratch::new();
    scratch.write("bank.toml", format!("secret = 'xyzzy'\n{SPEC}"));
    assert!(!scratch.ok(&["build", "--format", EVERY_FORMAT]).contains("xyzzy"));
    for (path, bytes) in scratch.files("out") {
        let text: String = match bytes.starts_with(b"PK") {
            true => unzip(&bytes).into_values().collect(),
            false => String::from_utf8(bytes).unwrap(),
        };
        assert!(!text.contains("xyzzy"), "{path}");
    }
    assert!(!scratch.ok(&["export", "out", "--out", "copy"]).contains(WARNING));
    assert!(scratch.files("copy") == scratch.files("out"));
    assert!(scratch.ok(&["show", "Invers 0002"]).contains(ids(&scratch.problems("out"))[1]));
    scratch.write("bank.toml", SPEC);
    assert!(scratch.ok(&["build"]).contains("because the secret"));
}

#[test]
fn each_init_has_its_own_secret() {
    let secret = || {
        let scratch = Scratch::new();
        scratch.ok(&["init"]);
        let spec = scratch.read("bank.toml");
        spec.split_once("\nsecret = \"").unwrap().1.split('"').next().unwrap().to_owned()
    };
    let (one, other) = (secret(), secret());
    assert!(one.len() == 32 && one != other, "{one} {other}");
}

#[test]
fn a_rename_with_an_id_changes_no_problem() {
    let scratch = Scratch::new();
    let before = scratch.build(SPEC, "terms/1", &[]);
    assert!(!scratch.read("terms/1/manifest.json").contains("\"id\""));
    let renamed = SPEC
        .replace("'Algbra'", "'Algebra'\nid = 'Algbra'")
        .replace("'Invers'", "'Inverse', id = 'Invers'")
        .replace("'Tset'", "'Test', id = 'Tset'");
    assert_eq!(ids(&scratch.build(&renamed, "out", &["--avoid", "terms"])), ids(&before));
    scratch.ok(&["export", "out", "--out", "copy"]);
    assert!(scratch.files("copy") == scratch.files("out"));
    for (last, added, message) in [
        ("'inverse' }", "{ name = 'invers', kind = 'lu' }", "give the newer pool another id"),
        ("'exam' }", "{ name = 'Tset' }", "give the newer quiz another id"),
    ] {
        scratch.write("bank.toml", renamed.replace(last, &format!("{last}, {added}")));
        scratch.fails(&["build"], 2, message);
    }
}
