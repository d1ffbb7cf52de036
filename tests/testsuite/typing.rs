//! Specs as people type them, and advice that works.

use crate::support::*;

#[test]
fn a_number_with_a_separator_is_read_rightly_or_named() {
    let scratch = Scratch::new();
    for count in ["1.000", "1,000", "'1,000'", "1.000.000"] {
        scratch.write("bank.toml", format!("[[pool]]\nkind = 'inverse'\ncount = {count}\n"));
        assert!(scratch.fails(&["build"], 2, "thousand").contains("bank.toml:3:"), "{count}");
    }
    assert_eq!(draw("kind = 'inverse', count = 2.0, tolerance = 0, points = '2,5'").len(), 2);
    let third = draw("kind = 'inverse', matrices = ['3 0; 0 1'], tolerance = '0,01'");
    assert_eq!(fields(&third[0])[0], "0.33");
}

#[test]
fn size_and_bounds_stand_at_the_top() {
    let pools = "pool = [{ kind = 'lu' }, { kind = 'lu', size = 3, name = 'Own size' }, { kind = 'rank', matrices = ['9 1 1; 1 1 1'] }]";
    let problems =
        Scratch::new().build(&format!("size = 2\nmax-entry = 4\ncount = 1\n{pools}"), "out", &[]);
    assert_eq!(
        problems
            .iter()
            .map(|problem| problem["given"]["A"][0].as_array().unwrap().len())
            .collect::<Vec<_>>(),
        [2, 3, 3]
    );
    assert!(
        problems[..2]
            .iter()
            .all(|problem| !problem["given"].to_string().contains(['5', '6', '7', '8', '9']))
    );
}

#[test]
fn a_pasted_matrix_works_in_a_flag_and_in_repair() {
    let scratch = Scratch::new();
    for matrix in [
        "[[2, 1], [5, 3]]",
        "[2 1; 5 3]",
        "{{2, 1}, {5, 3}}",
        "A = np.array([[2.0e+00, 1], [5, 3]])",
    ] {
        scratch.ok(&["generate", "inverse", "--matrices", matrix, "-f", "jsonl"]);
        assert_eq!(fields(&scratch.problems("out")[0]), ["3", "-1", "-5", "2"], "{matrix}");
        assert!(scratch.ok(&["repair", "inverse", "--matrix", matrix]).contains("nice already"));
    }
    scratch.fails(&["repair", "inverse", "--matrix", "inv(A)"], 2, "np.array([[1, 2], [3, 4]])");
}

#[test]
fn the_advice_for_a_short_pool_fills_it() {
    let setting = regex::Regex::new(r#"([a-z-]+) = "?([^" ,]+)"#).unwrap();
    for (kind, flags) in [
        (
            "inverse",
            &[
                "--size=2",
                "--count=60",
                "--distinct-answers=true",
                "--max-answer=1000000",
                "--max-entry=3",
            ][..],
        ),
        ("inverse", &["--size=2", "--count=60", "--max-entry=2"]),
    ] {
        let scratch = Scratch::new();
        let said = scratch.fails(
            &[&["generate", kind, "-f", "jsonl"], flags].concat(),
            1,
            "which fills it",
        );
        let advice = said.split("help: ").nth(1).unwrap();
        let changed: Vec<String> = setting
            .captures_iter(advice)
            .map(|found| format!("--{}={}", &found[1], &found[2]))
            .collect();
        let kept = flags.iter().copied().filter(|flag| {
            !changed.iter().any(|new| new.split('=').next() == flag.split('=').next())
        });
        scratch.ok(&["generate", kind, "-f", "jsonl"]
            .into_iter()
            .chain(kept)
            .chain(changed.iter().map(String::as_str))
            .collect::<Vec<_>>());
    }
}

#[test]
fn default_bounds_follow_the_options() {
    for edition in [1, 2] {
        assert!(
            draw_in(edition, "kind = 'power', power = 10")
                .iter()
                .all(|problem| problem["given"]["k"] == "10")
        );
    }
}
