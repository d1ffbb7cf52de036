//! History survives: from term to term, through a rebuild, and past a hand's edit.

use std::collections::BTreeSet;

use crate::readers::read;
use crate::support::*;

const SPEC: &str = "pool = [{ name = 'Inverse', kind = 'inverse', size = 2, count = 40 }]";

fn all_different(terms: &[Vec<serde_json::Value>]) -> bool {
    terms.iter().flat_map(|term| ids(term)).collect::<BTreeSet<_>>().len() == 40 * terms.len()
}

#[test]
fn one_folder_remembers_every_term() {
    let scratch = Scratch::new();
    let terms = [
        &["--seed", "a"][..],
        &["--seed", "b", "--avoid", "out"],
        &["--seed", "c", "--avoid", "out"],
    ]
    .map(|flags| scratch.build(SPEC, "out", flags));
    assert!(all_different(&terms));
    assert!(scratch.ok(&["show", ids(&terms[0])[7]]).contains(ids(&terms[0])[7]));
    scratch.ok(&["build", "--seed", "c", "--avoid", "out", "--check"]);
}

#[test]
fn a_folder_of_terms_is_avoided_but_for_the_term_being_built() {
    let scratch = Scratch::new();
    scratch.write("terms/.gitkeep", "");
    let spec = format!("avoid = ['terms']\n{SPEC}");
    let terms = ["a", "b", "c"]
        .map(|seed| scratch.build(&spec, &format!("terms/{seed}"), &["--seed", seed]));
    assert!(all_different(&terms));
    for flags in [
        &["--avoid", "terms"][..],
        &["--avoid", "terms/a", "terms/b/bank.jsonl", "terms/c", "bank.toml"],
    ] {
        assert_eq!(scratch.build(SPEC, "again", &[&["--seed", "c"], flags].concat()), terms[2]);
    }
    scratch.write("bank.toml", format!("avoid = 'trems'\n{SPEC}"));
    scratch.fails(&["build"], 2, "bank.toml:1:");
}

#[test]
fn a_rebuild_that_changes_problems_says_how_many_and_why() {
    let scratch = Scratch::new();
    scratch.build(SPEC, "old", &["--seed", "a"]);
    let live = scratch.build(SPEC, "out", &["--avoid", "old"]);
    let said = scratch.ok(&["build"]);
    let rebuilt = scratch.problems("out");
    let lost = ids(&live).iter().filter(|id| !ids(&rebuilt).contains(id)).count();
    assert!(
        lost > 0 && said.contains(&format!("drops {lost} of the 40")) && said.contains("--avoid"),
        "{said}"
    );
    assert_eq!(scratch.problems("out/earlier/001-1"), live);
    scratch.write("bank.toml", SPEC.replace("40", "45"));
    assert!(!scratch.ok(&["build"]).contains("drops"));
    scratch.write("bank.toml", SPEC);
    assert!(scratch.ok(&["build"]).contains("had 45 problems and now has 40"));
}

#[test]
fn an_edited_file_is_kept() {
    let scratch = Scratch::new();
    scratch.build(SPEC, "out", &[]);
    for copy in ["001", "002"] {
        scratch.write("out/key.csv", copy);
        let path = std::path::Path::new("out").join("edited").join(copy).join("key.csv");
        assert!(scratch.ok(&["build"]).contains(path.to_str().unwrap()));
        assert_eq!(scratch.read(path.to_str().unwrap()), copy);
    }
    assert!(!scratch.ok(&["build"]).contains("edited"));
}

#[test]
fn own_matrices_come_again_with_a_note() {
    let (scratch, own) =
        (Scratch::new(), "count = 9\npool = [{ kind = 'inverse', matrices = ['2 1; 5 3'] }]");
    let first = scratch.build(own, "a", &[]);
    let said = scratch.ok(&["build", "--seed", "b", "--avoid", "a"]);
    assert!(
        said.contains("1 of its own")
            && said.contains("count = 9")
            && scratch.problems("out") == first,
        "{said}"
    );
    scratch.write("bank.toml", own.replace("']", "', '2 1; 5 3']"));
    scratch.fails(&["build", "--seed", "b", "--avoid", "a"], 1, "repeats an earlier problem");
}

#[test]
fn a_name_follows_the_place_in_the_bank_and_show_finds_it() {
    let scratch = Scratch::new();
    scratch.build(SPEC, "out", &[]);
    let more = scratch.build(&SPEC.replace("40", "42"), "out", &["--only-new", "out"]);
    let xml = scratch.read("out/moodle/linear-algebra-1-001.xml");
    assert!(
        xml.contains("Inverse 0041")
            && !xml.contains("Inverse 0001")
            && read("moodle", &scratch.files("out")).len() == 2
    );
    for name in [
        &["Inverse 0041"][..],
        &["inverse", "(practice)", "41"],
        &[&format!("{}_0a1b2c3d", ids(&more)[40])],
    ] {
        assert!(scratch.ok(&[&["show"], name].concat()).starts_with(ids(&more)[40]), "{name:?}");
    }
}
