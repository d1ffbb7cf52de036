use super::*;

pub(super) fn parameter(p: Problem<'_>) -> bool {
    let filled = |name: &str, letter: &str| {
        let mut grid = p.given(name);
        *grid.last_mut().unwrap().last_mut().unwrap() += &p.answer(letter)[0][0];
        grid
    };
    let a = filled("A", "h");
    // With a cofactor that is not zero, no other h makes the determinant zero.
    let corner: Rows = a[..a.len() - 1].iter().map(|row| row[..a.len() - 1].to_vec()).collect();
    det(&a).is_zero()
        && !det(&corner).is_zero()
        && (p.task() != "infinite" || particular(&a, &filled("b", "k")).is_some())
}

pub(super) fn word_problem(p: Problem<'_>) -> bool {
    match p.task() {
        "network" => {
            let (x, mut net) = (p.answer("x").concat(), p.list("inflows"));
            for (street, direction) in p.list("directions").iter().enumerate() {
                net[street] -= direction * &x[street];
                net[(street + 1) % 4] += direction * &x[street];
            }
            let counted: Vec<usize> =
                p.list("counted").iter().map(|street| index(street) - 1).collect();
            // Traffic round the whole ring changes the count only if those streets run the same way.
            net.iter().all(Zero::is_zero)
                && &x[counted[0]] + &x[counted[1]] == p.list("total")[0]
                && p.list("directions")[counted[0]] == p.list("directions")[counted[1]]
        }
        "reaction" => {
            let (left, right, x) = (p.given("reactants"), p.given("products"), p.answer("x"));
            let (used, made) = x.split_at(left.len());
            mul(&t(&left), &used.to_vec()) == mul(&t(&right), &made.to_vec())
                && primitive(&x)
                && rank(&[left, right].concat()) + 1 == x.len()
        }
        "mixture" => solve(&p.given("A"), &p.given("b")) == Some(p.answer("x")),
        "economy" => {
            solve(&minus(&identity(3), &p.given("C")), &p.given("d")) == Some(p.answer("x"))
        }
        _ => {
            let mut columns = t(&minus(&p.given("left"), &p.given("right")));
            let b = times(&int(-1), &column(&columns.pop().unwrap()));
            p.answer("columns") == columns
                && p.answer("b") == b
                && p.answer("augmented") == beside(&t(&columns), &b)
        }
    }
}
