//! What each named mistake does to an answer, and which other answers are right.

mod answer;
mod methods;

use super::second::{dot, particular};
use super::surds::{Sum, Sums, lift, parse, transpose};
use super::*;

pub use answer::Answer;
use answer::rational;
pub use methods::replays;

fn negated(row: &[Sum]) -> Vec<Sum> {
    row.iter().map(|x| x.iter().map(|(&root, factor)| (root, -factor)).collect()).collect()
}

fn differing<T: PartialEq>(a: &[T], b: &[T]) -> Vec<usize> {
    (0..a.len()).filter(|&k| a[k] != b[k]).collect()
}

fn one_row_negated(a: &Sums, b: &Sums) -> bool {
    matches!(differing(a, b)[..], [i] if negated(&a[i]) == b[i])
}

fn two_rows_swapped(a: &Sums, b: &Sums) -> bool {
    matches!(differing(a, b)[..], [i, j] if a[i] == b[j] && a[j] == b[i])
}

/// The members of `a` that are left when each of `b` has cancelled one.
fn left_over<T: Clone + PartialEq>(a: &[T], b: &[T]) -> Vec<T> {
    let mut rest = a.to_vec();
    for x in b {
        rest.iter().position(|y| x == y).map(|at| rest.remove(at));
    }
    rest
}

fn total(numbers: &[Sum]) -> Sum {
    surds::dot(numbers, &vec![parse("1"); numbers.len()])
}

/// Whether the sentence `mistake.name` says truly how `to` comes from `from`.
pub fn leads(name: &str, problem: &Value, from: &Answer, to: &Answer) -> bool {
    let kind = problem["kind"].as_str().unwrap();
    let same_words = from.words == to.words;
    let changed: Vec<&str> = (from.parts.keys().map(String::as_str))
        .filter(|&part| from.parts.get(part) != to.parts.get(part))
        .collect();
    // The one value that changed, before and after.
    let none = Sums::new();
    let (part, a, b) = match changed[..] {
        [part] if same_words => (part, &from.parts[part], &to.parts[part]),
        _ => ("", &none, &none),
    };
    let (before, after) = (a.concat(), b.concat());
    let places = differing(&before, &after);
    let is_negated = !places.is_empty() && negated(&before) == after;
    let sign = match places[..] {
        [k] if negated(&before)[k] == after[k] => Some((k / a[0].len(), k % a[0].len())),
        _ => None,
    };
    match name {
        "arithmetic" => places.len() == 1,
        "sign" => sign.is_some(),
        "lower-sign" => part == "L" && sign.is_some_and(|(i, j)| i > j),
        // A special solution ends at its free variable, and its other entries were moved across.
        "special-sign" => {
            ["s", "y"].contains(&part)
                && sign.is_some_and(|(i, j)| a[i][j + 1..].iter().any(|x| !x.is_empty()))
        }
        "product-sign" => {
            sign.is_some() && (part == "dot" || (kind, part) == ("orthogonal-set", "c"))
        }
        "cofactor-sign" => sign.is_some() && part == "cross",
        "swap-sign" => {
            is_negated && part == "changed" && problem["given"].to_string().contains("swap")
        }
        "moved-sign" => is_negated && kind == "parameter",
        "determinant-sign" => {
            is_negated && ["inverse", "determinant", "multiple", "product"].contains(&part)
        }
        "power-sign" => is_negated && kind == "power",
        "cross-order" => is_negated && part == "cross",
        "rest-reversed" => is_negated && part == "z",
        "row-sign" => one_row_negated(a, b),
        "weight-sign" => one_row_negated(a, b) && part == "u",
        "column-sign" => !a.is_empty() && one_row_negated(&transpose(a), &transpose(b)),
        "unknowns-swapped" => two_rows_swapped(a, b) && places.len() == 2,
        "terms-mismatched" => two_rows_swapped(a, b) && part == "u",
        "columns-mismatched" => !a.is_empty() && two_rows_swapped(&transpose(a), &transpose(b)),
        "transposed" | "images-in-rows" => !a.is_empty() && transpose(a) == *b,
        "elementary-columns" => part == "E" && transpose(a) == *b,
        "cross-sign" => {
            part == "A"
                && transpose(b) == *b
                && matches!(places[..], [k, _] if negated(&before)[k] == after[k])
        }
        "unnormalised" => {
            let (u, v) = (t(&rational(a)), t(&rational(b)));
            matches!(differing(&u, &v)[..], [j] if rank(&vec![u[j].clone(), v[j].clone()]) == 1
                && dot(&u[j], &v[j]).is_positive()
                && !dot(&v[j], &v[j]).is_one())
        }
        "weight-shifted" => places.len() == 2 && total(&before) == total(&after),
        "factoring" => left_over(&before, &after).len() == 2 && total(&before) == total(&after),
        "roots-negated" if kind == "quadratic-form" => {
            let mirrored = from.words.replace("positive", "+").replace("negative", "positive");
            to.words == mirrored.replace('+', "negative")
                && to.parts["A"] == from.parts["A"]
                && [("minimum", "maximum"), ("maximum", "minimum")]
                    .iter()
                    .all(|&(one, other)| to.parts[one][0] == negated(&from.parts[other][0]))
        }
        "roots-negated" => part == "lambda" && left_over(&negated(&before), &after).is_empty(),
        "supplement" => part == "theta" && total(&[before, after].concat()) == parse("180"),
        "scalar-power" => {
            let c = &rows(&problem["given"]["c"])[0][0];
            part == "multiple"
                && [c.clone(), c.recip()].contains(&(&rational(b)[0][0] / &rational(a)[0][0]))
        }
        "rows-for-columns" => {
            let [nullity, left] = ["nullity", "left_nullity"].map(|part| from.rows(part));
            from != to && *to == from.with([("nullity", left), ("left_nullity", nullity)])
        }
        "wrong-column" => {
            let pivots = eliminate(&t(&rows(&problem["given"]["vectors"]))).1;
            let has_pivot = |k: &R| pivots.contains(&(k.to_usize().unwrap() - 1));
            part == "k" && rational(b).concat().iter().filter(|k| !has_pivot(k)).count() == 1
        }
        "reduced-columns" => {
            let (reduced, pivots, _) = eliminate(&rows(&problem["given"]["A"]));
            part == "c" && pivots.iter().map(|&j| t(&reduced).remove(j)).eq(rational(b))
        }
        "rank" => {
            same_words
                && to.rows("rank")[0][0]
                    != R::from_integer(rank(&rows(&problem["given"]["A"])).into())
        }
        "statement" | "property" => {
            let (old, new) = (from.ticks(), to.ticks());
            left_over(&old, &new).len() == 1 && left_over(&new, &old).len() == 1
        }
        "pivots" | "closure" | "multiplicities" | "definiteness" => {
            !same_words && changed.is_empty()
        }
        "verdict" => !same_words,
        // A pool whose systems all have one outcome does not ask for it.
        "last-row" if kind == "system" => {
            let pivots = |answer: &Answer| eliminate(&answer.rows("R")).1;
            pivots(from) != pivots(to) && (!same_words || from.words.is_empty())
        }
        "last-row" => !same_words && is_zero(&from.rows("r")) != is_zero(&to.rows("r")),
        // These are only ever a method with a wrong sign in it.
        "multiplier-sign" | "component-sign" => false,
        _ => panic!("nothing checks the mistake `{name}`"),
    }
}

/// Whether an option answers the question, if the conventions are left aside.
pub fn is_valid(problem: &Value, key: &Answer, option: &Answer) -> bool {
    let given = |name: &str| rows(&problem["given"][name]);
    let vectors = |answer: &Answer, part: &str| match answer.rows(part) {
        columns if part == "Q" || columns[0].len() == 1 => t(&columns),
        rows => rows,
    };
    let same_span = |part: &str| {
        let [u, v] = [key, option].map(|answer| vectors(answer, part));
        rank(&v) == u.len() && rank(&[u.clone(), v].concat()) == u.len()
    };
    let spans = |free: &[&str]| {
        key.parts.iter().all(|(part, value)| {
            option.parts[part] == *value || free.contains(&&**part) && same_span(part)
        })
    };
    let orthogonal = |part: &str| upper(&mul(&vectors(option, part), &t(&vectors(option, part))));
    let diagonalizes = |part: &str| {
        let p = option.rows(part);
        mul(&given("A"), &p) == mul(&p, &option.rows("D")) && rank(&p) == p.len()
    };
    if key.words != option.words {
        return false;
    }
    match problem["kind"].as_str().unwrap() {
        "eigenvector" | "eigenspace" | "singular-values" => spans(&["x"]),
        "null-space" | "orthogonal-complement" | "subspaces" => spans(&["c", "r", "s", "y"]),
        "dot-cross" => spans(&["plane"]),
        "gram-schmidt" => spans(&["w"]) && orthogonal("w"),
        "orthonormal-basis" => spans(&["Q"]) && orthogonal("Q"),
        "general-solution" => mul(&given("A"), &option.rows("p")) == given("b") && same_span("s"),
        "least-squares" => mul(&given("A"), &option.rows("x")) == mul(&given("A"), &key.rows("x")),
        "diagonalize" => key.parts.is_empty() || diagonalizes("P"),
        "spectral" => {
            let lengths =
                |answer: &Answer| diagonal(&mul(&t(&answer.rows("Q")), &answer.rows("Q")));
            diagonalizes("Q")
                && orthogonal("Q")
                && left_over(&lengths(key), &lengths(option)).is_empty()
        }
        "cr" => mul(&option.rows("C"), &option.rows("R")) == given("A"),
        _ => key == option,
    }
}
