//! Pools are equally hard, and guessing does not pay.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::support::*;

fn efforts(problems: &[Value]) -> (u64, u64) {
    let efforts = || problems.iter().map(|problem| problem["effort"].as_u64().unwrap());
    (efforts().min().unwrap(), efforts().max().unwrap())
}

fn tally(pool: &str, name: &str) -> Vec<usize> {
    let mut counts = BTreeMap::new();
    draw(pool)
        .iter()
        .for_each(|problem| *counts.entry(problem["answer"][name].to_string()).or_default() += 1);
    counts.into_values().collect()
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn effort_varies_by_at_most_35_percent_and_rises_with_difficulty() {
    // The bands of edition 2 are pinned. Telling a subspace or a linear map takes no arithmetic.
    let is_measured = |(edition, pool): &(u8, String)| {
        *edition != 2
            && (pool.contains("operations")
                || !["'subspace'", "'linearity'"].iter().any(|kind| pool.contains(kind)))
    };
    let mut faults = Vec::new();
    for (edition, kind) in pools_by_edition().into_iter().filter(is_measured) {
        let [easy, medium, hard] =
            ["difficulty = 'easy',", "", "difficulty = 'hard',"].map(|level| {
                let spec = format!(
                    "edition = {edition}\nformats = []\npool = [{{ {kind}, {level} count = 30 }}]"
                );
                efforts(&Scratch::new().build(&spec, "out", &["--allow-short"]))
            });
        let is_even = [easy, medium, hard].iter().all(|(low, high)| 100 * high <= 135 * low);
        if !(is_even && easy.0 < medium.0 && medium.1 < hard.1) {
            faults.push(format!("edition {edition}, {kind}: {easy:?} {medium:?} {hard:?}"));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_band_depends_on_neither_seed_name_nor_count() {
    let scratch = Scratch::new();
    let band = |flags: &[&str]| {
        let summary: Value = serde_json::from_str(
            &scratch.ok(&[&["generate", "qr", "--json", "-f", "jsonl"], flags].concat()),
        )
        .unwrap();
        summary["pools"][0]["effort_band"].as_array().unwrap().clone()
    };
    assert_eq!(
        band(&["--count", "1"]),
        band(&["--count", "300", "--seed", "other", "--name", "Other"])
    );
}

#[test]
fn outcomes_ranks_and_verdicts_are_balanced() {
    assert_eq!(tally("kind = 'system', solutions = 'mixed', count = 90", "outcome"), [30; 3]);
    assert_eq!(
        tally("kind = 'system', size = '3x4', solutions = 'mixed', count = 40", "outcome"),
        [20; 2]
    );
    assert_eq!(tally("kind = 'rank', count = 90", "rank"), [30; 3]);
    assert_eq!(tally("kind = 'span', count = 40", "in_span"), [20; 2]);
    assert_eq!(tally("kind = 'independence', count = 40", "independent"), [20; 2]);
}

#[test]
fn no_one_answer_is_common() {
    assert!(tally("kind = 'qr', count = 300", "Q").iter().all(|&count| count <= 9));
    assert!(
        tally("kind = 'determinant', count = 300", "determinant").iter().all(|&count| count <= 24)
    );
}

#[test]
fn distinct_answers() {
    assert_eq!(
        tally("kind = 'determinant', distinct-answers = true, count = 40", "determinant"),
        [1; 40]
    );
    Scratch::new().fails(
        &["generate", "rank", "--distinct-answers", "--count", "4"],
        1,
        "only 3 different",
    );
}
