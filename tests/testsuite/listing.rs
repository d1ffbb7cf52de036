//! Finding a question of the library, and copying it out.

use std::fs;

use crate::support::{Scratch, project};

const NAME: &str = "matrix-equation";

#[test]
fn the_library_is_listed_by_chapter_and_found_by_its_keywords() {
    let scratch = Scratch::new();
    let found = scratch.ok(&["kinds", "--search", "order of factors"]);
    let chapter = found.split_once("Matrices\n========\n").unwrap().1.split("\n==").next().unwrap();
    assert!(chapter.contains("\nmatrix-equation: Solve a matrix equation"), "{found}");
    assert!(chapter.contains("question = \"matrix-equation\""), "{found}");
    assert!(!scratch.ok(&["kinds", "--search", "cholesky"]).contains(NAME));

    let chapters = fs::read_dir(project("src/library")).unwrap();
    let files = chapters.flat_map(|chapter| fs::read_dir(chapter.unwrap().path())).flatten();
    let all = scratch.ok(&["kinds", "--search", "library"]);
    assert_eq!(all.matches("question = ").count(), files.count());
}

#[test]
fn a_question_of_the_library_is_shown_with_a_worked_example() {
    let scratch = Scratch::new();
    let page = scratch.ok(&["kinds", NAME]);
    for part in ["nicebank copy matrix-equation", "A correct student enters: ", "Solution\n"] {
        assert!(page.contains(part), "{page}");
    }
    scratch.fails(&["kinds", "matrix-equaton"], 2, "did you mean `matrix-equation`?");
    scratch.fails(&["kinds", NAME, "--task", "any"], 2, "has no tasks");
}

#[test]
fn a_copy_draws_the_same_problems_and_replaces_no_file() {
    let scratch = Scratch::new();
    let said = scratch.ok(&["copy", NAME, "questions/"]);
    assert!(said.contains("question = \"questions/matrix-equation.toml\""), "{said}");
    let build = |question: &str, out: &str| {
        let spec = format!("formats = []\npool = [{{ question = '{question}', count = 3 }}]");
        let problems = scratch.build(&spec, out, &[]);
        problems.iter().map(|problem| problem["given"].clone()).collect::<Vec<_>>()
    };
    assert_eq!(build("questions/matrix-equation.toml", "copied"), build(NAME, "built-in"));

    scratch.write("matrix-equation.toml", "mine");
    scratch.fails(&["copy", NAME], 1, "matrix-equation.toml already exists");
    assert_eq!(scratch.read("matrix-equation.toml"), "mine");
    scratch.fails(&["copy", NAME, "mine.txt"], 2, "ends in .toml");
    scratch.fails(&["copy", "inverse"], 2, "is a kind");
    scratch.fails(&["copy", "matrix-equaton"], 2, "did you mean `matrix-equation`?");
}

#[test]
fn a_pool_that_takes_a_question_for_a_kind_is_told_what_to_write() {
    let scratch = Scratch::new();
    scratch.write("bank.toml", "[[pool]]\nkind = 'matrix-equation'");
    scratch.fails(&["build"], 2, "write question = \"matrix-equation\"");
}
