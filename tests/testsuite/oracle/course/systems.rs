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
