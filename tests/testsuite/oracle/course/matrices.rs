use super::*;

/// `a` after the given row operations.
fn operated(p: Problem<'_>, mut a: Rows) -> Rows {
    for (name, details) in p.words("operations").into_iter().zip(p.given("details")) {
        let (row, other) = (index(&details[0]) - 1, || index(&details[1]) - 1);
        match name {
            "swap" => a.swap(row, other()),
            "scale" => a[row] = a[row].iter().map(|x| x * &details[2]).collect(),
            _ => {
                a[row] = a[row].iter().zip(&a[other()]).map(|(x, y)| x + y * &details[2]).collect()
            }
        }
    }
    a
}
