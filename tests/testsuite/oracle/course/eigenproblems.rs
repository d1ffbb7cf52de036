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
