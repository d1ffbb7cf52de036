//! The canonical form: the least member of a problem's orbit under the changes that do not make
//! it another problem.

use std::borrow::Cow;

use xxhash_rust::xxh3::xxh3_128;

use crate::exact::{Matrix, Q};
use crate::problem::{Distinct, Symmetry, Values};

/// A 128-bit hash of the canonical form. Two problems of one kind share it if they are duplicates.
pub(crate) fn key(symmetry: Symmetry, distinct: Distinct, given: &Values) -> u128 {
    let form = match symmetry {
        Symmetry::Of(&inner, matrices) if distinct != Distinct::Exact => {
            form(inner, distinct, &matrices(given).into_iter().map(Cow::Owned).collect::<Vec<_>>())
        }
        _ => form(symmetry, distinct, &given.grids().collect::<Vec<_>>()),
    };
    let mut bytes = Vec::with_capacity(8 * form.len());
    form.iter().for_each(|number| bytes.extend(number.to_le_bytes()));
    xxh3_128(&bytes)
}

fn form(symmetry: Symmetry, distinct: Distinct, given: &[Cow<'_, Matrix>]) -> Vec<i64> {
    let strict = distinct == Distinct::Strict;
    let (a, rest) = (&*given[0], &given[1..]);
    let (m, n) = (a.rows, a.columns);
    let beside_rest = |left: Matrix| rest.iter().fold(left, |left, right| left.beside(right));
    let signs = |columns: usize| strict.then_some(columns);
    match if distinct == Distinct::Exact { Symmetry::Rigid } else { symmetry } {
        Symmetry::Rigid | Symmetry::Of(..) => {
            given.iter().flat_map(|a| header_and_entries(a)).collect()
        }
        Symmetry::Rows => least_grid(&beside_rest(a.clone()), &[m], &[], None),
        Symmetry::Matrix => {
            let least = |a: &Matrix| least_grid(a, &[a.rows], &[a.columns], signs(a.columns));
            if strict { least(a).min(least(&a.transpose())) } else { least(a) }
        }
        Symmetry::Equations | Symmetry::Span => {
            let a = if matches!(symmetry, Symmetry::Span) { a.transpose() } else { a.clone() };
            let (m, n) = (a.rows, a.columns);
            let mut grid = beside_rest(a);
            if strict {
                grid = primitive_columns(&grid.transpose()).transpose();
            }
            least_grid(&grid, &[m], &[n], signs(n))
        }
        Symmetry::Columns => {
            let a = if strict { primitive_columns(a) } else { a.clone() };
            least_grid(&beside_rest(a), &[m], &[], signs(n))
        }
        Symmetry::Signs => least_grid(a, &[], &[], signs(n)),
        Symmetry::Product => {
            let width = rest[0].columns;
            let mut form = least_grid(
                &a.transpose().beside(&rest[0]).transpose(),
                &[m, width],
                &[n],
                signs(n),
            );
            form.extend((width != m).then_some(width as i64));
            form
        }
        Symmetry::Pairs => least_grid(
            &beside_rest(a.clone()),
            &[m],
            &[n, rest[0].columns],
            signs(n + rest[0].columns),
        ),
        Symmetry::Pair => least_grid(&beside_rest(a.clone()), &[m], &[2], signs(0)),
        Symmetry::Congruence => least_conjugate(a, false, strict),
        Symmetry::Similarity => {
            let with_scalar = |sign: Q| {
                let mut form = least_conjugate(&a.scaled(sign), true, strict);
                // An eigenvalue follows the sign of its matrix.
                form.extend(
                    rest.iter()
                        .flat_map(|value| header_and_entries(&value.map(|entry| entry * sign))),
                );
                form
            };
            if strict { with_scalar(Q::ONE).min(with_scalar(-Q::ONE)) } else { with_scalar(Q::ONE) }
        }
        Symmetry::Power => {
            [form(Symmetry::Similarity, distinct, &given[..1]), header_and_entries(&rest[0])]
                .concat()
        }
    }
}

fn primitive_columns(a: &Matrix) -> Matrix {
    Matrix::from_columns(&(0..a.columns).map(|j| a.column(j).primitive()).collect::<Vec<_>>())
}

/// The size of a matrix and its common denominator, then its entries over that denominator.
fn header_and_entries(a: &Matrix) -> Vec<i64> {
    let scale =
        if a.is_integer() { Q::ONE } else { Q::common_denominator(a.entries.iter().copied()) };
    let mut form = Vec::with_capacity(HEADER + a.entries.len());
    form.extend([a.rows as i64, a.columns as i64, scale.numerator()]);
    form.extend(a.entries.iter().map(|&entry| (entry * scale).numerator()));
    form
}

const HEADER: usize = 3;
const WIDEST: usize = 12;

/// One way to reach the least rows found so far.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Arrangement {
    used_rows: u16,
    /// The original column at each place, and its sign, which is 0 while it is still open.
    columns: [(u8, i8); WIDEST],
}

/// The least matrix, row by row, when rows and columns move within leading groups of the given
/// lengths. With `signs`, every row and that many leading columns may also be negated.
///
/// Rows are placed one at a time. Columns that agree in all placed rows may still move among
/// themselves, so the next row is sorted within those cells, and only arrangements that tie for
/// the least row go on. Most matrices keep one or two, where brute force at 6x6 has two billion.
fn least_grid(
    a: &Matrix,
    row_groups: &[usize],
    column_groups: &[usize],
    signs: Option<usize>,
) -> Vec<i64> {
    let mut form = header_and_entries(a);
    let (entries, n) = (form[HEADER..].to_vec(), a.columns);
    // A place's cell is named by where it starts.
    let group = |groups: &[usize], index: usize| {
        let mut start = 0;
        for length in groups {
            if index < start + length {
                return start..start + length;
            }
            start += length;
        }
        index..index + 1
    };
    let mut cells: [usize; WIDEST] = std::array::from_fn(|j| group(column_groups, j).start);
    let columns = std::array::from_fn(|j| (j as u8, i8::from(j >= signs.unwrap_or(0))));
    let (mut ties, mut next) = (vec![Arrangement { used_rows: 0, columns }], Vec::new());
    for place in 0..a.rows {
        let least = &mut form[HEADER + place * n..][..n];
        least.fill(i64::MAX);
        for tie in ties.drain(..) {
            for row in group(row_groups, place).filter(|row| tie.used_rows >> row & 1 == 0) {
                for &row_sign in if signs.is_some() { &[1, -1][..] } else { &[1] } {
                    let mut image = [(0, 0, 0, 0); WIDEST];
                    for (j, &(column, sign)) in tie.columns[..n].iter().enumerate() {
                        let entry = row_sign * entries[row * n + usize::from(column)];
                        let sign = if sign == 0 { -entry.signum() as i8 } else { sign };
                        image[j] = (cells[j], entry * i64::from(sign), column, sign);
                    }
                    image[..n].sort_unstable();
                    let values = image[..n].iter().map(|entry| entry.1);
                    let order = values.clone().cmp(least.iter().copied());
                    if order.is_lt() {
                        least.iter_mut().zip(values).for_each(|(least, value)| *least = value);
                        next.clear();
                    }
                    if order.is_le() {
                        let columns = image.map(|(_, _, column, sign)| (column, sign));
                        next.push(Arrangement { used_rows: tie.used_rows | 1 << row, columns });
                    }
                }
            }
        }
        next.sort_unstable();
        next.dedup();
        std::mem::swap(&mut ties, &mut next);
        let before = cells;
        for j in 1..n {
            cells[j] = if before[j] == before[j - 1] && least[j] == least[j - 1] {
                cells[j - 1]
            } else {
                j
            };
        }
    }
    form
}

/// The least `SAS⁻¹` for permutations or signs `S`, comparing diagonals first.
fn least_conjugate(a: &Matrix, reorder: bool, signs: bool) -> Vec<i64> {
    let (form, n) = (header_and_entries(a), a.rows);
    let entry = |i: usize, j: usize| form[HEADER + i * n + j];
    let mut orders: Vec<Vec<usize>> = vec![if reorder { Vec::new() } else { (0..n).collect() }];
    // Only the orders that sort the diagonal can be least.
    while orders[0].len() < n {
        let extend = |order: &Vec<usize>| {
            let open = || (0..n).filter(|i| !order.contains(i));
            let least = open().map(|i| entry(i, i)).min();
            open()
                .filter(|&i| Some(entry(i, i)) == least)
                .map(|i| [&order[..], &[i]].concat())
                .collect::<Vec<_>>()
        };
        orders = orders.iter().flat_map(extend).collect();
    }
    let conjugate = |order: &Vec<usize>| {
        // Each index starts alone. The first entry that links two sets is made negative by
        // flipping one of them, which changes no earlier entry.
        let (mut set, mut sign): ([usize; WIDEST], _) = (std::array::from_fn(|i| i), [1; WIDEST]);
        let mut image = form[..HEADER].to_vec();
        for (i, j) in a.places() {
            let value = entry(order[i], order[j]);
            if signs && value != 0 && set[i] != set[j] {
                let (joined, flip) = (set[j], -(value * sign[i] * sign[j]).signum());
                for k in 0..n {
                    if set[k] == joined {
                        (set[k], sign[k]) = (set[i], sign[k] * flip);
                    }
                }
            }
            image.push(value * sign[i] * sign[j]);
        }
        image
    };
    orders.iter().map(conjugate).min().unwrap_or_default()
}

#[cfg(test)]
mod tests;
