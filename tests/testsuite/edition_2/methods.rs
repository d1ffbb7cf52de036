//! Solutions follow the routes that are taught.

use num_traits::Signed;
use regex::Regex;

use super::*;
use crate::oracle;

#[test]
fn the_solution_and_the_effort_follow_the_method() {
    let routes: [(&str, &[(&str, &str)]); 5] = [
        (
            "determinant",
            &[("cofactors", "Expand by cofactors"), ("elimination", "Eliminate below")],
        ),
        ("inverse", &[("gauss-jordan", "Reduce"), ("adjugate", "of cofactors")]),
        (
            "system",
            &[
                ("gauss-jordan", "Reduce"),
                ("back-substitution", "last equation up"),
                ("cramer", "Cramer"),
            ],
        ),
        ("plu", &[("zero-pivot", "Eliminate below"), ("partial-pivoting", "Eliminate below")]),
        ("eigenvalues", &[("factor", "just one entry"), ("expand", "try the divisors")]),
    ];
    for (kind, methods) in routes {
        let mut efforts = Vec::new();
        let own = match kind {
            "system" => "{ A = '1 2 -1; 2 5 -1; -1 -4 0', b = '-3 -4 2' }",
            "eigenvalues" => "'2 2 4; 2 -1 2; 4 2 2'",
            _ => "'0 3 1; 1 2 4; 3 2 1'",
        };
        for (method, sign) in methods {
            let pool = format!("kind = '{kind}', method = '{method}'");
            assert!(
                posed(&format!("{pool}, count = 10"))
                    .1
                    .iter()
                    .all(|seen| seen.feedback.contains(sign)),
                "{pool}"
            );
            [2, 4, 5]
                .iter()
                .for_each(|size| _ = right(&format!("{pool}, size = {size}, count = 3")));
            efforts.push(right(&format!("{pool}, matrices = [{own}]"))[0]["effort"].as_u64());
        }
        assert!(efforts.windows(2).all(|pair| pair[0] != pair[1]), "{kind}: {efforts:?}");
    }
    let scratch = Scratch::new();
    let fails = |flags: &str, why| {
        scratch.fails(
            &format!("generate --edition 2 {flags}").split(' ').collect::<Vec<_>>(),
            2,
            why,
        )
    };
    fails("inverse --method cramer", "use one of: gauss-jordan, adjugate");
    fails("system --method cramer --solutions mixed", "just one solution");
}

#[test]
fn small_cases_use_their_formulas() {
    for (pool, sign) in [
        ("kind = 'determinant', size = 2", "ad-bc"),
        ("kind = 'inverse', size = 2", "swap its diagonal"),
        ("kind = 'projection', size = '3x1'", "quotient of dot products"),
        ("kind = 'least-squares'", "swap its diagonal"),
    ] {
        for seen in posed(&format!("{pool}, count = 10")).1 {
            assert!(
                seen.feedback.contains(sign) && !seen.feedback.contains("xrightarrow"),
                "{pool}"
            );
        }
    }
}

#[test]
fn a_linear_factor_comes_out_of_the_expanded_determinant() {
    for kind in ["eigenvalues", "diagonalize", "power", "spectral", "svd"] {
        for seen in posed(&format!("kind = '{kind}', count = 30")).1 {
            let shown = [r"-\lambda I)=\begin{vmatrix}", "just one entry", "Factor the quadratic"];
            assert!(shown.iter().all(|sign| seen.feedback.contains(sign)), "{}", seen.feedback);
            assert!(!seen.feedback.contains("try the divisors"));
        }
    }
}

#[test]
fn an_svd_shows_the_vectors_whose_lengths_it_states() {
    let (_, seen) = posed("kind = 'svd', matrices = ['2 1; 1 2']");
    let image = r"\begin{bmatrix}3\\3\end{bmatrix}=3\begin{bmatrix}1\\1\end{bmatrix}";
    assert!(seen[0].feedback.contains(image), "{}", seen[0].feedback);
}

#[test]
fn row_operations_are_elementary_whole_and_about_as_many() {
    let arrow = Regex::new(r"\\substack\{(.*?)\}\}(\\(?:left|begin).*?)\\end").unwrap();
    let elementary = Regex::new(
        r"^R_\d\\(leftrightarrow R_\d|to ([-\d]|\\frac\{\d+\}\{\d+\})*R_\d|to R_\d[-+]\d*R_\d)$",
    )
    .unwrap();
    let pools = kinds().into_iter().map(|kind| format!("kind = '{kind}'"));
    for pool in pools
        .chain(["kind = 'system', solutions = 'mixed'".into(), "kind = 'inverse', size = 4".into()])
    {
        let count = |seen: &Seen| {
            let stages = arrow.captures_iter(&seen.feedback).map(|stage| {
                assert!(
                    stage[1].split(r"\\").all(|operation| elementary.is_match(operation)),
                    "{}",
                    &stage[1]
                );
                assert!(
                    !stage[2].contains("frac") || pool.contains("power"),
                    "{pool}: {}",
                    &stage[2]
                );
                stage[1].split(r"\\").count()
            });
            stages.sum::<usize>()
        };
        let counts: Vec<usize> =
            posed(&format!("{pool}, count = 30")).1.iter().map(count).collect();
        assert!(
            2 * counts.iter().max().unwrap() <= 3 * counts.iter().min().unwrap(),
            "{pool}: {counts:?}"
        );
    }
}

#[test]
fn without_swaps_problems_reduce_from_the_top_down_among_whole_numbers() {
    for kind in ["inverse", "system", "rref", "null-space", "rank"] {
        let (problems, seen) = posed(&format!("kind = '{kind}', swaps = 'never', count = 30"));
        assert!(seen.iter().all(|seen| !seen.feedback.contains("leftrightarrow")));
        for problem in problems {
            let start = match kind {
                "inverse" => oracle::beside(&a(&problem), &oracle::identity(3)),
                "system" => oracle::beside(&a(&problem), &rows(&problem["given"]["b"])),
                _ => a(&problem),
            };
            assert!(oracle::eliminate(&start).2.concat().concat().iter().all(|x| x.is_integer()));
        }
    }
}

#[test]
fn partial_pivoting_keeps_every_multiplier_below_one() {
    for problem in right("kind = 'plu', method = 'partial-pivoting', count = 30") {
        let lower = rows(&problem["answer"]["L"]);
        assert!((1..3).all(|i| lower[i][..i].iter().all(|x| x.abs() < lower[i][i])), "{problem}");
    }
}

#[test]
fn effort_follows_how_hard_the_roots_are_to_find() {
    let effort = |matrix: &str| {
        let pool = format!("kind = 'eigenvalues', method = 'expand', matrices = ['{matrix}']");
        right(&pool)[0]["effort"].as_u64().unwrap()
    };
    // The roots are 0, 1, 3 and -6, -5, -4.
    assert!(2 * effort("1 -1 0; -1 2 -1; 0 -1 1") < effort("-5 1 0; 2 -5 -1; 0 1 -5"));
}
