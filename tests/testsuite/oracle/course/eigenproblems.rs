use super::*;

pub(super) fn eigenspace(p: Problem<'_>) -> bool {
    let (a, basis) = (p.given("A"), p.answer("basis"));
    let shifted = minus(&a, &scalar(a.len(), &p.list("eigenvalue")[0]));
    let power = a.iter().fold(identity(a.len()), |power, _| mul(&power, &shifted));
    along(&basis, &special(&shifted))
        && primitive(&t(&basis))
        && p.is("multiplicity", special(&power).len())
        && p.says("diagonalizable", if is_diagonalizable(&a) { "yes" } else { "no" })
}

pub(super) fn eigen_rules(p: Problem<'_>) -> bool {
    let (values, weights) = (p.list("eigenvalues"), p.list("coefficients"));
    let n = values.len();
    let vectors: Rows =
        (0..n).map(|i| (0..n).map(|j| int(1 + i.min(j) as i64)).collect()).collect();
    let stretched = |by: &[R]| {
        t(&t(&vectors).iter().zip(by).map(|(v, k)| v.iter().map(|x| x * k).collect()).collect())
    };
    let inverse = |a: &Rows| solve(a, &identity(n)).unwrap();
    let a = mul(&stretched(&values), &inverse(&vectors));
    let powers =
        [identity(n), if p.task() == "inverse" { inverse(&a) } else { a.clone() }, mul(&a, &a)];
    let b = weights
        .iter()
        .zip(&powers)
        .map(|(k, power)| times(k, power))
        .reduce(|x, y| plus(&x, &y))
        .unwrap();
    mul(&b, &vectors) == stretched(&p.answer("images").concat())
        && p.is("trace", diagonal(&b).iter().sum::<R>())
        && p.is("determinant", det(&b))
}

pub(super) fn dynamical_system(p: Problem<'_>) -> bool {
    let (a, values, terms) =
        (p.given("A"), p.answer("eigenvalues").concat(), t(&p.answer("terms")));
    // The k-th derivative at 0 of the continuous solution is this same sum.
    let mut state = p.given("start");
    let follows = |k: i32| {
        let next = mul(&a, &state);
        std::mem::replace(&mut state, next)
            == mul(&terms, &column(&Vec::from_iter(values.iter().map(|value| value.pow(k)))))
    };
    is_spectrum(&a, &values) && values.is_sorted() && (0..6).all(follows)
}

pub(super) fn quadratic_form(p: Problem<'_>) -> bool {
    let (a, coefficients, values) =
        (p.answer("A"), p.given("coefficients"), p.answer("eigenvalues").concat());
    let (least, greatest) = (values.iter().min().unwrap(), values.iter().max().unwrap());
    let verdict = match (least.signum().to_i8().unwrap(), greatest.signum().to_i8().unwrap()) {
        (1, _) => "positive-definite",
        (0, _) => "positive-semidefinite",
        (_, 1) => "indefinite",
        (_, 0) => "negative-semidefinite",
        _ => "negative-definite",
    };
    plus(&a, &a) == plus(&coefficients, &t(&coefficients))
        && is_spectrum(&a, &values)
        && p.says("form", verdict)
        && p.is("minimum", least)
        && p.is("maximum", greatest)
}

pub(super) fn singular_values(p: Problem<'_>) -> bool {
    let (a, mut squares, x) = (p.given("A"), p.answer("squares").concat(), p.answer("direction"));
    let (gram, count) = (mul(&t(&a), &a), squares.len());
    squares.resize(gram.len(), int(0));
    count == a.len().min(gram.len())
        && is_spectrum(&gram, &squares)
        && squares.is_sorted_by(|x, y| x >= y)
        && squares[0] > squares[1]
        && mul(&gram, &x) == times(&squares[0], &x)
        && primitive(&x)
}
