//! Which kinds have a picture, and where.

use crate::readers::read;
use crate::support::*;

/// How many pictures a question of this pool has, and how many its solution has.
fn pictures(edition: u8, pool: &str) -> [usize; 2] {
    let scratch = Scratch::new();
    let spec =
        format!("edition = {edition}\nformats = ['moodle']\ncount = 1\npool = [{{ {pool} }}]");
    scratch.build(&spec, "out", &[]);
    let seen = read("moodle", &scratch.files("out")).remove(0);
    [seen.stem, seen.feedback].map(|html| html.matches("<img ").count())
}

#[test]
fn edition_3_draws_what_lies_in_the_plane() {
    for (pool, expected) in [
        ("kind = 'word-problem', task = 'network'", [1, 0]),
        ("kind = 'curve-fit', task = 'parabola'", [0, 1]),
        ("kind = 'transformation', size = 2", [0, 1]),
        ("kind = 'projection', size = '2x1'", [0, 1]),
        ("kind = 'projection', size = '3x1'", [0, 0]),
        ("kind = 'curve-fit', feedback = 'none'", [0, 0]),
    ] {
        assert_eq!(pictures(3, pool), expected, "{pool}");
    }
    assert_eq!(pictures(2, "kind = 'word-problem', task = 'network'"), [0, 0]);
}
