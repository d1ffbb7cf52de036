use super::*;

/// The least-squares weights, and what they leave of `b`.
fn best_fit(a: &Rows, b: &Rows) -> (Rows, Rows) {
    let x = particular(&mul(&t(a), a), &mul(&t(a), b)).unwrap();
    let rest = minus(b, &mul(a, &x));
    (x, rest)
}

fn squared_length(v: &Rows) -> R {
    dot(&v.concat(), &v.concat())
}
