//! Every key is right, in any shape and with each option.

use super::*;
use crate::oracle;

#[test]
fn any_shape_is_right() {
    let any = [
        "product",
        "system",
        "rref",
        "general-solution",
        "rank",
        "plu",
        "null-space",
        "subspaces",
        "cr",
        "transformation",
        "span",
        "independence",
        "gram-schmidt",
        "svd",
    ];
    let tall = ["coordinates", "projection", "least-squares", "qr"];
    let shapes = any.iter().flat_map(|kind| ["2x3", "3x2", "3x5", "4x3"].map(|size| (kind, size)));
    for (kind, size) in
        shapes.chain(tall.iter().flat_map(|kind| ["3x2", "5x3"].map(|size| (kind, size))))
    {
        right(&format!("kind = '{kind}', size = '{size}', count = 4"));
    }
    for (size, width) in [("3x4", 1), ("1x3", 1), ("3x1", 2), ("2x3", 4)] {
        for problem in
            right(&format!("kind = 'product', size = '{size}', b-columns = {width}, count = 4"))
        {
            assert_eq!(rows(&problem["answer"]["product"])[0].len(), width);
        }
    }
}

#[test]
fn the_oracle_notices_a_changed_answer() {
    for kind in first_kinds() {
        for mut problem in draw_in(2, &format!("kind = '{kind}', count = 2")) {
            let mut entry = problem["answer"]
                .as_object_mut()
                .unwrap()
                .values_mut()
                .rfind(|value| value.as_array().is_none_or(|list| !list.is_empty()))
                .unwrap();
            while entry.is_array() {
                entry = &mut entry[0];
            }
            *entry = "77".into();
            assert!(!is_right_in_edition_2(&problem, ""), "{problem}");
        }
    }
}

fn has_repeats(values: &Value) -> bool {
    let values = values.as_array().unwrap();
    let diagonal: Vec<&Value> =
        values.iter().enumerate().map(|(i, row)| row.get(i).unwrap_or(row)).collect();
    diagonal.windows(2).any(|pair| pair[0] == pair[1])
}

#[test]
fn an_allowed_feature_comes_half_the_time_and_a_required_one_always() {
    type Has = fn(&Value) -> bool;
    let has_root: Has = |answer| answer.to_string().contains("sqrt");
    let features: [(&str, &str, Has); 8] = [
        ("inverse", "singular", |answer| answer["invertible"] == "no"),
        ("eigenvalues", "repeated", |answer| has_repeats(&answer["eigenvalues"])),
        ("eigenvalues", "complex", |answer| answer["eigenvalues"].to_string().contains('i')),
        ("eigenvalues", "roots", has_root),
        ("diagonalize", "repeated", |answer| has_repeats(&answer["D"])),
        ("diagonalize", "defective", |answer| answer["diagonalizable"] == "no"),
        ("spectral", "repeated", |answer| has_repeats(&answer["D"])),
        ("eigenvector", "repeated", |answer| answer["vector"].is_null()),
    ];
    for (kind, key, has) in features {
        for size in 2..=4 {
            if size == 2 && key == "repeated" && kind != "eigenvalues" {
                continue;
            }
            let found = |presence: &str| {
                let pool =
                    format!("kind = '{kind}', size = {size}, {key} = '{presence}', count = 8");
                share(&right(&pool), |problem| has(&problem["answer"]))
            };
            // Half the double eigenvalues that `eigenvector` requires have just one vector.
            let always = if kind == "eigenvector" { 0.5 } else { 1.0 };
            assert_eq!(
                ["never", "allowed", "required"].map(found),
                [0.0, 0.5, always],
                "{kind} {key} {size}"
            );
        }
    }
}

#[test]
fn roots_can_be_required_or_ruled_out() {
    for kind in ["qr", "spectral", "svd", "cholesky"] {
        for size in [2, 3] {
            let found = |presence: &str| {
                let pool =
                    format!("kind = '{kind}', size = {size}, roots = '{presence}', count = 10");
                share(&right(&pool), |problem| problem["answer"].to_string().contains("sqrt"))
            };
            assert_eq!(["never", "required"].map(found), [0.0, 1.0], "{kind}");
        }
    }
}

#[test]
fn the_other_options_do_what_they_say() {
    for kind in ["eigenvalues", "diagonalize", "spectral"] {
        right(&format!("kind = '{kind}', order = 'descending', count = 10"));
    }
    right(
        "kind = 'eigenvalues', order = 'descending', complex = 'allowed', roots = 'allowed', count = 12",
    );
    for (kind, size, rank) in
        [("svd", "3", 2), ("svd", "2x3", 1), ("svd", "4x3", 2), ("gram-schmidt", "4", 3)]
    {
        let problems =
            right(&format!("kind = '{kind}', size = '{size}', rank = {rank}, count = 6"));
        assert!(problems.iter().all(|problem| oracle::rank(&a(problem)) == rank));
    }
    for presence in ["allowed", "required"] {
        right(&format!("kind = 'power', repeated = '{presence}', count = 10"));
        right(&format!("kind = 'system', swaps = '{presence}', solutions = 'mixed', count = 12"));
    }
    assert!(
        right("kind = 'power', power = 10, count = 10").iter().all(|p| p["given"]["k"] == "10")
    );
    for pool in [
        "kind = 'qr', pin = { v = '1 2 3', U = '1 2 3; 0 4 5; 0 0 6' }",
        "kind = 'spectral', pin = { eigenvalues = '1 3 *' }, count = 5",
        "kind = 'spectral', pin = { v = '1 1 1' }, count = 5",
        "kind = 'diagonalize', pin = { eigenvalues = '2 2 -1' }, count = 5",
        "kind = 'diagonalize', pin = { P = '1 1; 1 2' }, count = 5",
        "kind = 'inverse', pin = { L = '1 0 0; 2 1 0; * * 1' }, count = 5",
        "kind = 'eigenvalues', zeros = 0, count = 5",
    ] {
        right(pool);
    }
}

#[test]
fn history_counts_across_editions() {
    let scratch = Scratch::new();
    let own = "pool = [{ kind = 'inverse', matrices = ['2 1; 5 3'] }]";
    scratch.build(own, "first", &[]);
    scratch.write("bank.toml", own.replace("2 1; 5 3", "5 3; 2 1"));
    assert!(
        scratch
            .ok(&["build", "--edition", "2", "--avoid", "first"])
            .contains("an earlier term had too")
    );
    scratch.ok(&["generate", "product", "--edition", "2", "--b-columns", "1", "--out", "second"]);
    scratch.ok(&["generate", "product", "--avoid", "second"]);
}

#[test]
fn edition_1_points_to_the_newest() {
    let scratch = Scratch::new();
    let mentions = |flags: &[&str]| {
        scratch.ok(&[&["generate", "lu"], flags].concat()).matches("edition = 3").count()
    };
    assert_eq!(
        [mentions(&[]), mentions(&["--edition", "1"]), mentions(&["--edition", "2"])],
        [1, 0, 0]
    );
    scratch.fails(&["generate", "inverse", "--method", "adjugate"], 2, "it does in edition 3");
    scratch.fails(&["generate", "qr", "--matrices", "2 1; 1 2"], 2, "it can in edition 3");
    scratch.fails(&["generate", "lu", "--edition", "4"], 2, "from 1 to 3");
}
