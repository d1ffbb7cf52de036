//! The kinds on eigenvalues.

use super::super::second::is_diagonalizable;
use super::super::*;

/// For each free variable of `a - value * I`, the least whole solution that has it positive and any other 0.
fn eigenspace(a: &Rows, value: &R) -> Rows {
    let whole = |solution: &Vec<R>| {
        let times = |k: i32| solution.iter().map(|x| x * R::from_integer(k.into())).collect();
        (1..).map(times).find(|multiple: &Vec<R>| multiple.iter().all(R::is_integer)).unwrap()
    };
    special(&minus(a, &scalar(a.len(), value))).iter().map(whole).collect()
}

/// Nothing, if edition 2's definition holds.
pub fn is_right(problem: &Value) -> Option<bool> {
    let (given, answer) = (&problem["given"], &problem["answer"]);
    let x = |name: &str| rows(&answer[name]);
    let (a, value) = (|| rows(&given["A"]), || rows(&given["eigenvalue"]).remove(0).remove(0));
    let is_judged =
        || answer["diagonalizable"] == if is_diagonalizable(&a()) { "yes" } else { "no" };
    Some(match problem["kind"].as_str().unwrap() {
        "eigenvector" => {
            let basis = eigenspace(&a(), &value());
            let single = (!answer["vector"].is_null()).then(|| t(&x("vector")));
            x("basis") == basis && single == (basis.len() == 1).then_some(basis)
        }
        "eigenspace" => {
            let shifted = minus(&a(), &scalar(a().len(), &value()));
            let power =
                shifted.iter().fold(identity(shifted.len()), |power, _| mul(&power, &shifted));
            let multiplicity = special(&power).len().to_string();
            x("basis") == eigenspace(&a(), &value())
                && answer["multiplicity"] == multiplicity
                && is_judged()
        }
        "diagonalize" => {
            let mut spectrum = problem.clone();
            spectrum["kind"] = "eigenvalues".into();
            let is_factored = || {
                let mut values = diagonal(&x("D"));
                values.dedup();
                let columns: Rows =
                    values.iter().flat_map(|value| eigenspace(&a(), value)).collect();
                x("P") == t(&columns)
                    && mul(&a(), &x("P")) == mul(&x("P"), &x("D"))
                    && diagonal(&x("D")) == x("eigenvalues").concat()
            };
            is_right_in_edition_2(&spectrum, "")
                && is_judged()
                && if answer["diagonalizable"] == "yes" {
                    is_factored()
                } else {
                    answer["P"].is_null()
                }
        }
        _ => return None,
    })
}
