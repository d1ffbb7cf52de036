use std::collections::{HashMap, HashSet};

use super::*;
use crate::problem::{Draw, Tuning};

type Values = Vec<Matrix>;

fn key(symmetry: Symmetry, distinct: Distinct, given: &[Matrix]) -> Vec<i64> {
    form(symmetry, distinct, &given.iter().map(Cow::Borrowed).collect::<Vec<_>>())
}

fn unimodular_2x2(most: i64) -> Vec<Values> {
    let side = 2 * most + 1;
    let entries = |code: i64| [0, 1, 2, 3].map(|k| code / side.pow(k) % side - most);
    let unimodular =
        (0..side.pow(4)).map(entries).filter(|[a, b, c, d]| (a * d - b * c).abs() == 1);
    unimodular
        .map(|entries| vec![Matrix { rows: 2, columns: 2, entries: entries.map(Q::from).into() }])
        .collect()
}

#[test]
fn the_known_counts_of_2x2_matrices() {
    for (most, counts) in [(9, [1_768, 443, 39]), (5, [616, 155, 16])] {
        let classes = |level| {
            unimodular_2x2(most)
                .iter()
                .map(|given| key(Symmetry::Matrix, level, given))
                .collect::<HashSet<_>>()
                .len()
        };
        assert_eq!([Distinct::Exact, Distinct::Reorder, Distinct::Strict].map(classes), counts);
    }
}

/// The rows (`true`) or columns of given values that move together.
type Axis = &'static [(usize, bool)];

/// Every problem one change away: the generators of a symmetry, written from its description.
fn neighbours(symmetry: Symmetry, strict: bool, given: &Values) -> Vec<Values> {
    const ROWS: Axis = &[(0, true)];
    const COLUMNS: Axis = &[(0, false)];
    const BOTH: Axis = &[(0, true), (0, false)];
    const ALL_ROWS: Axis = &[(0, true), (1, true)];
    let (ordered, signed): (&[Axis], &[Axis]) = match symmetry {
        Symmetry::Matrix => (&[ROWS, COLUMNS], &[ROWS, COLUMNS]),
        Symmetry::Equations => (&[ALL_ROWS, COLUMNS], &[ALL_ROWS, COLUMNS]),
        Symmetry::Span => (&[&[(0, false), (1, true)], ROWS], &[&[(0, false), (1, true)], ROWS]),
        Symmetry::Columns => (&[ALL_ROWS], &[ALL_ROWS, COLUMNS]),
        Symmetry::Signs => (&[], &[ROWS, COLUMNS]),
        Symmetry::Congruence => (&[], &[BOTH]),
        Symmetry::Similarity | Symmetry::Power => (&[BOTH], &[BOTH]),
        Symmetry::Product => (
            &[ROWS, &[(0, false), (1, true)], &[(1, false)]],
            &[ROWS, &[(0, false), (1, true)], &[(1, false)]],
        ),
        Symmetry::Pairs => {
            (&[ALL_ROWS, COLUMNS, &[(1, false)]], &[ALL_ROWS, COLUMNS, &[(1, false)]])
        }
        Symmetry::Pair => (&[ALL_ROWS], &[ALL_ROWS]),
        Symmetry::Rows => (&[ALL_ROWS], &[]),
        Symmetry::Rigid | Symmetry::Of(..) => (&[], &[]),
    };
    let length =
        |axis: Axis| if axis[0].1 { given[axis[0].0].rows } else { given[axis[0].0].columns };
    let change = |axis: Axis, to_rows: &dyn Fn(&mut Matrix)| {
        let mut changed = given.clone();
        for &(index, rows) in axis {
            let mut value = if rows { changed[index].clone() } else { changed[index].transpose() };
            to_rows(&mut value);
            changed[index] = if rows { value } else { value.transpose() };
        }
        changed
    };
    let mut found = Vec::new();
    for &axis in ordered {
        found.extend((1..length(axis)).map(|i| change(axis, &|value| value.swap_rows(0, i))));
    }
    for &axis in signed.iter().filter(|_| strict) {
        found.extend((0..length(axis)).map(|i| {
            change(axis, &|value| (0..value.columns).for_each(|j| value[(i, j)] = -value[(i, j)]))
        }));
    }
    match symmetry {
        Symmetry::Pair => found.push(vec![given[1].clone(), given[0].clone()]),
        Symmetry::Matrix if strict => found.push(vec![given[0].transpose()]),
        Symmetry::Similarity if strict => {
            found.push(given.iter().map(|value| value.scaled(-Q::ONE)).collect())
        }
        Symmetry::Power if strict => found.push(vec![given[0].scaled(-Q::ONE), given[1].clone()]),
        _ => {}
    }
    found
}

#[test]
fn keys_agree_with_orbits_found_by_brute_force() {
    let cases: [(Symmetry, &[(usize, usize)]); 12] = [
        (Symmetry::Matrix, &[(3, 3)]),
        (Symmetry::Equations, &[(3, 2), (3, 1)]),
        (Symmetry::Span, &[(2, 3), (3, 1)]),
        (Symmetry::Columns, &[(3, 2), (3, 1)]),
        (Symmetry::Signs, &[(2, 4)]),
        (Symmetry::Congruence, &[(3, 3)]),
        (Symmetry::Similarity, &[(3, 3), (1, 1)]),
        (Symmetry::Power, &[(2, 2), (1, 1)]),
        (Symmetry::Product, &[(2, 2), (2, 2)]),
        (Symmetry::Pairs, &[(2, 2), (2, 2)]),
        (Symmetry::Pair, &[(4, 1), (4, 1)]),
        (Symmetry::Rows, &[(3, 2), (3, 1)]),
    ];
    let mut draw = Draw::random([7; 32], 0, Tuning::PLAIN);
    for ((symmetry, sizes), level) in
        cases.into_iter().flat_map(|case| [(case, Distinct::Reorder), (case, Distinct::Strict)])
    {
        // Entries of -1, 0 and 1 make the most ties.
        let (mut visited, mut orbits) = (HashSet::new(), HashMap::new());
        for _ in 0..150 {
            let start: Values = sizes
                .iter()
                .map(|&(m, n)| Matrix::from_fn(m, n, |_, _| draw.within(&(-1..=1))))
                .collect();
            if !visited.insert(start.clone()) {
                continue;
            }
            let expected = key(symmetry, level, &start);
            assert_eq!(
                orbits.insert(expected.clone(), start.clone()),
                None,
                "{symmetry:?} {level:?} joins two orbits"
            );
            let mut open = vec![start];
            while let Some(member) = open.pop() {
                assert_eq!(
                    key(symmetry, level, &member),
                    expected,
                    "{symmetry:?} {level:?} splits an orbit at {member:?}"
                );
                open.extend(
                    neighbours(symmetry, level == Distinct::Strict, &member)
                        .into_iter()
                        .filter(|next| visited.insert(next.clone())),
                );
            }
        }
    }
}

#[test]
fn a_long_walk_keeps_the_key_of_a_6x6_matrix() {
    let mut draw = Draw::random([9; 32], 0, Tuning::PLAIN);
    for symmetry in [Symmetry::Matrix, Symmetry::Similarity] {
        for range in [1..=1, 0..=1, -1..=1, -9..=9] {
            let start = vec![Matrix::from_fn(6, 6, |_, _| draw.within(&range))];
            let end = (0..60).fold(start.clone(), |member, _| {
                draw.choose(&neighbours(symmetry, true, &member)).unwrap()
            });
            assert_eq!(
                key(symmetry, Distinct::Strict, &start),
                key(symmetry, Distinct::Strict, &end)
            );
        }
    }
}

#[test]
fn only_strict_scales_equations_and_columns() {
    let matrix =
        |entries: [i64; 4]| Matrix { rows: 2, columns: 2, entries: entries.map(Q::from).into() };
    let side = |entries: [i64; 2]| Matrix::vector(entries.map(Q::from));
    let plain = [matrix([1, 2, 3, 4]), side([5, 6])];
    for (symmetry, scaled) in [
        (Symmetry::Equations, [matrix([3, 6, 3, 4]), side([15, 6])]),
        (Symmetry::Columns, [matrix([2, 1, 6, 2]), side([5, 6])]),
    ] {
        assert_eq!(
            key(symmetry, Distinct::Strict, &plain),
            key(symmetry, Distinct::Strict, &scaled)
        );
        assert_ne!(
            key(symmetry, Distinct::Reorder, &plain),
            key(symmetry, Distinct::Reorder, &scaled)
        );
    }
}
