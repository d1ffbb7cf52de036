//! Published problems that edition 1 refuses, with the answers that their books give.
//!
//! They are from Beezer's *A First Course in Linear Algebra*, Austin's *Understanding Linear
//! Algebra* and TU Delft's *Linear Algebra*, which scales one Gram-Schmidt vector by 3.

use super::*;
use crate::oracle::surds;

/// The keys of a pool, the name of a value in its answer, and that value, which may be absent.
const PROBLEMS: &[(&str, &str, &str)] = &[
    (
        "kind = 'coordinates', matrices = [{ B = '1 2;0 2;3 2', v = '0 -2 4' }]",
        "coordinates",
        "2;-1",
    ),
    ("kind = 'diagonalize', matrices = ['3 -4;2 -1']", "D", ""),
    (
        "kind = 'diagonalize', order = 'descending', matrices = ['1 2 2;2 1 2;2 2 1']",
        "D",
        "5 0 0;0 -1 0;0 0 -1",
    ),
    ("kind = 'diagonalize', matrices = ['5 1;-1 3']", "D", ""),
    (
        "kind = 'diagonalize', order = 'descending', matrices = ['18 -15 33 -15;-4 8 -6 6;-9 9 -16 9;5 -6 9 -4']",
        "D",
        "3 0 0 0;0 2 0 0;0 0 2 0;0 0 0 -1",
    ),
    (
        "kind = 'eigenvalues', order = 'descending', matrices = ['2 2;-1 4']",
        "eigenvalues",
        "3+i;3-i",
    ),
    (
        "kind = 'gram-schmidt', matrices = ['1 2 2 0;-1 -2 0 2;2 4 1 -3;3 6 2 -4']",
        "basis",
        "1 -1 2 3;4/3 2/3 -1/3 0",
    ),
    (
        "kind = 'independence', matrices = ['-2 -1 -1;1 0 -1;3 3 6;-5 -4 -6;4 4 7']",
        "independent",
        "no",
    ),
    ("kind = 'inverse', matrices = ['2 -1 1;1 2 1;3 1 2']", "inverse", ""),
    (
        "kind = 'inverse', matrices = ['1 -1 3 -2 1;-2 3 -5 3 -1;1 -1 4 -2 2;-1 4 -1 0 2;1 0 5 -2 4']",
        "inverse",
        "",
    ),
    (
        "kind = 'least-squares', matrices = [{ A = '1 1 0;1 1 0;1 0 1;1 0 1', b = '1 3 2 4' }]",
        "x",
        "3;-1;0",
    ),
    (
        "kind = 'plu', method = 'partial-pivoting', matrices = ['1 2 1;-2 -3 -2;3 7 4']",
        "U",
        "3 7 4;0 5/3 2/3;0 0 -1/5",
    ),
    ("kind = 'power', matrices = [{ A = '1 2;0 1', k = '4' }]", "power", "1 8;0 1"),
    ("kind = 'power', matrices = [{ A = '1 -1;0 1', k = '4' }]", "power", "1 -4;0 1"),
    (
        "kind = 'product', matrices = [{ A = '2 5;-1 3;2 -2', B = '1 5 -3 4;2 0 2 -3' }]",
        "product",
        "12 10 4 -7;5 -5 9 -13;-2 10 -10 14",
    ),
    (
        "kind = 'product', matrices = [{ A = '1 2 3 -2;0 1 -2 -1;1 1 3 1', B = '-7;3;1;1' }]",
        "product",
        "0;0;0",
    ),
    (
        "kind = 'qr', matrices = ['2 -1 2;-2 -3 0;2 1 -5']",
        "R",
        "2*sqrt(3) sqrt(3) -sqrt(3);0 2*sqrt(2) -sqrt(2);0 0 2*sqrt(6)",
    ),
    (
        "kind = 'qr', matrices = ['1 3 3;1 3 1;-1 -2 4;1 0 -4']",
        "R",
        "2 4 -2;0 sqrt(6) 2*sqrt(6);0 0 sqrt(14)",
    ),
    (
        "kind = 'span', matrices = [{ vectors = '3 2 3;1 0 3;1 1 0;2 1 3', b = '4 3 1' }]",
        "in_span",
        "no",
    ),
    (
        "kind = 'span', matrices = [{ vectors = '1 2 0 2;1 0 3 1;0 1 0 2;1 1 2 0', b = '2 1 2 1' }]",
        "weights",
        "3/2;1;-3/2;-1/2",
    ),
    (
        "kind = 'span', matrices = [{ vectors = '-1 2 1;3 1 2;1 5 4;-6 5 1', b = '2 1 3' }]",
        "in_span",
        "no",
    ),
    ("kind = 'spectral', order = 'descending', matrices = ['0 1;1 0']", "D", "1 0;0 -1"),
    (
        "kind = 'spectral', order = 'descending', matrices = ['2 5 -4;5 -7 5;-4 5 2']",
        "D",
        "6 0 0;0 3 0;0 0 -12",
    ),
    (
        "kind = 'spectral', order = 'descending', matrices = ['9 3 3 3;3 9 3 3;3 3 9 3;3 3 3 9']",
        "D",
        "18 0 0 0;0 6 0 0;0 0 6 0;0 0 0 6",
    ),
    ("kind = 'spectral', matrices = ['2 2 4;2 -1 2;4 2 2']", "D", "-2 0 0;0 -2 0;0 0 7"),
    (
        "kind = 'spectral', order = 'descending', matrices = ['1 2 2 0;2 -1 0 2;2 0 -1 -2;0 2 -2 1']",
        "D",
        "3 0 0 0;0 3 0 0;0 0 -3 0;0 0 0 -3",
    ),
    ("kind = 'svd', matrices = ['1 2 1;0 -1 2']", "S", "sqrt(6) 0 0;0 sqrt(5) 0"),
    ("kind = 'svd', matrices = ['2 3;0 2']", "S", "4 0;0 1"),
    ("kind = 'svd', matrices = ['2 1;1 2']", "S", "3 0;0 1"),
    ("kind = 'svd', matrices = ['5 -1;-3 2;-1 3']", "S", "sqrt(42) 0;0 sqrt(7);0 0"),
    ("kind = 'svd', matrices = ['5 2;0 6']", "S", "sqrt(45) 0;0 sqrt(20)"),
];

#[test]
fn each_is_accepted_with_the_published_answer() {
    for (pool, name, published) in PROBLEMS {
        let (second, third) = (posed(pool).0, draw_in(3, pool));
        for found in [&second[0]["answer"][name], &third[0]["answer"][name]] {
            match *published {
                "" => assert!(found.is_null(), "{pool}"),
                "yes" | "no" => assert_eq!(found, published, "{pool}"),
                _ => {
                    let row = |row: &str| row.split(' ').map(surds::parse).collect();
                    assert_eq!(
                        surds::read(found),
                        published.split(';').map(row).collect::<surds::Sums>(),
                        "{pool}"
                    );
                }
            }
        }
    }
}
