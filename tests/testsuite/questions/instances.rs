//! One problem of each file, whose answer was worked out apart from nicebank, with SymPy.
//!
//! In a file's `let`, the draws stand before the first empty line. Fixed values replace them here.

use serde_json::Value;

use super::{bank, files, lines};

/// In the order of the files: the fixed lines, what follows from them and is shown, and the answers.
#[rustfmt::skip]
const INSTANCES: [(&str, &[&str], &str); 24] = [
    ("L = [1 0 0; 2 1 0; -1 3 1]\nU = [2 1 -1; 0 -1 2; 0 0 3]\nx = [1; -2; 2]",
     &["A = [2 1 -1; 4 1 0; -2 -4 10]", "b = (-2, 2, 26)"],
     "[1 0 0; 2 1 0; -1 3 1] | [2 1 -1; 0 -1 2; 0 0 3] | (-2, 6, 6) | (1, -2, 2)"),
    ("A = [1 0; 1 1; 1 -1; 0 1]\nb = [0; 2; 4; -1]", &[], "(2, -1) | (-2, 1, 1, 0) | sqrt(6)"),
    ("t = [0; 1; 3; 4]\ny = [2; 1; 9; 8]\nnew = 6", &["P = [0 1 3 4; 2 1 9 8]"], "1 | 2 | 13 | (1, -2, 2, -1)"),
    ("G = [0 0; 1 0; 0 1; 1 1]\nz = [3; 2; -2; 1]", &[],
     "[1 0 0; 1 1 0; 1 0 1; 1 1 1] | [4 2 2; 2 2 1; 2 1 2] | (4, 3, -1) | (2, 1, -3) | no"),
    ("A = [1 2 -1; 2 4 1; 3 6 0]", &[], "(-2, 1, 0) | [1 -1; 2 1; 3 0] | (false, false)"),
    ("A = [6 2; 2 3]\nw = [1; -1]", &[], "5 | 7 | (2*sqrt(5)/5, sqrt(5)/5)"),
    ("A = [1 2 -1; 0 1 3; 0 0 1]\nk = 20", &[], "[1 40 1120; 0 1 60; 0 0 1]"),
    ("A = [-1 0 3; -4 3 4; 0 0 2]\nV = [1 0 1; 1 1 1; 0 -2 0; 2 1 1]'", &[], "(true, false, true, false) | 2"),
    ("A = [4 -2; 1 1]\nt = [1 3]", &[], "3 | (2, 1)"),
    ("U = [1 0; 2 1; 0 3]\nV = [1 2; 3 3; 3 -3]", &[], "they are equal | 2"),
    ("Q = [2/3 -2/3 1/3; 1/3 2/3 2/3; 2/3 1/3 -2/3]", &[], "yes | [2/3 1/3 2/3; -2/3 2/3 1/3; 1/3 2/3 -2/3]"),
    ("u = [1; 2; 0]\nv = [1; 1; 1]\nc = 1", &[], "(false, true, false, true, true)"),
    ("W = [1 0 1; 1 1 0; 0 -1 1]", &[], "no | 2"),
    ("A = [1 -3 0; 2 -6 1; 0 0 1; 1 -3 0]\np = [2; 0; 0]", &["b = (2, 4, 0, 2)", "s = (3, 1, 0)"],
     "2 | 2 | [1 -3 0; 0 0 1; 0 0 0; 0 0 0] | (1, 2, 0, 1) | (-3, -6, 0, -3)"),
    ("A = [19 -10; 30 -16]\nP = [2 1; 3 2]", &[], "(4, -1) | -4"),
    ("A = [1 5 2; 2 1 0; 0 3 1]\ni = 1\nj = 2", &[], "-2 | 13 | 13/2 | 2"),
    ("u = [2; -1; 3]\nc = -2", &["v = (-4, 2)"], "-6 | 10/3"),
    ("m = 5\nn = 8\nr = 4", &[], "4 | 6 | no"),
    ("A = [1 1 0; 0 1 -1; 1 2 -1; 2 0 2]\np = [2; -1; 3]", &["shown = [a+b b-c; a+2b-c 2a+2c]"],
     "[1 -4; -3 10] | 2 | (false, false)"),
    ("P = [1; -2; 3]\nn = [2; 1; -2]\nQ = [4; 1; 0]", &[], "-6 | 5"),
    ("A = [3 1; 1 -2]", &[], "[3 1; 1 -2] | 7 | no"),
    ("outer = [15 25; 20 30; 0 10; 35 45]", &[], "(20, 25, 15, 30)"),
    ("out = 0.3\nback = 0.2\nstart = [700; 300]", &[], "[7/10 1/5; 3/10 4/5] | (475, 525) | (400, 600) | 1/2"),
    ("A = [5/4 3/4; 3/4 5/4]\nstart = [5; -3]", &["X = [5 4 5 17/2; -3 0 3 15/2]"], "a saddle | (1, 1)"),
];

/// A matrix in square brackets, and a list in round ones.
fn written(value: &Value) -> String {
    let joined = |list: &[Value], gap| list.iter().map(written).collect::<Vec<_>>().join(gap);
    match value {
        Value::Array(rows) if rows[0].is_array() => {
            let rows = rows.iter().map(|row| joined(row.as_array().unwrap(), " "));
            format!("[{}]", rows.collect::<Vec<_>>().join("; "))
        }
        Value::Array(entries) => format!("({})", joined(entries, ", ")),
        one => one.as_str().unwrap().into(),
    }
}

#[test]
fn fixed_draws_give_the_known_answers() {
    let files = files();
    assert_eq!(files.len(), INSTANCES.len());
    for ((name, text), (fixed, shown, answers)) in files.iter().zip(INSTANCES) {
        let (head, rest) = text.split_once("let = '''\n").unwrap();
        let (_, derived) = rest.split_once("\n\n").unwrap();
        let file = format!("{head}let = '''\n{fixed}\n{derived}");
        let problem = &lines(&bank(name, &file, 1, &[]))[0];
        let found: Vec<String> =
            problem["answer"].as_object().unwrap().values().map(written).collect();
        assert_eq!(found.join(" | "), answers, "{name}");
        for (variable, value) in shown.iter().map(|own| own.split_once(" = ").unwrap()) {
            assert_eq!(written(&problem["given"][variable]), value, "{name}: {variable}");
        }
    }
}
