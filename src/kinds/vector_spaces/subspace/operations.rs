//! Which axioms of a vector space fail for pairs of numbers with unusual operations.

use std::ops::{Add, Mul};

use crate::exact::Polynomial;
use crate::kinds::prelude::*;

/// The name of each axiom, its TeX, and the letters in it.
const AXIOMS: [(&str, &str, &str); STATEMENTS] = [
    ("commutative", r"U\oplus V=V\oplus U", "uv"),
    ("associative", r"(U\oplus V)\oplus W=U\oplus (V\oplus W)", "uvw"),
    ("unit", r"1\odot U=U", "u"),
    ("scalars-multiply", r"a\odot (b\odot U)=(ab)\odot U", "abu"),
    ("vectors-distribute", r"a\odot (U\oplus V)=(a\odot U)\oplus (a\odot V)", "auv"),
    ("scalars-distribute", r"(a+b)\odot U=(a\odot U)\oplus (b\odot U)", "abu"),
];
const LETTERS: [char; 5] = ['a', 'b', 'u', 'v', 'w'];

/// A row `p q r` for each coordinate, whose sum is `pu + qv + r`.
const SUM: Slot = Slot::matrix("sum").sides(Side::Exactly(2), Side::Exactly(3)).sparse();
/// A row `e p q r` for each coordinate, whose multiple by `a` is `p aᵉ u + qa + r`.
const MULTIPLE: Slot = Slot::matrix("multiple").sides(Side::Exactly(2), Side::Exactly(4)).sparse();
const PROPERTIES: Slot =
    Slot::words("properties", |place| AXIOMS.get(place).map(|axiom| axiom.0)).of_length(STATEMENTS);
const FAILING: Slot = Slot::ticks("axioms", |place| ["fails", "holds"].get(place).copied());

pub(super) static TASK: Kind = Kind {
    name: "subspace",
    task: "operations",
    title: "Vector space axioms",
    summary: "Tick the axioms of a vector space that fail under unusual operations",
    sizes: Sizes::Fixed,
    given: &[SUM, MULTIPLE, PROPERTIES],
    answer: &[FAILING],
    bounds: |_| Bounds::new(9, 9, 99),
    construct,
    solve,
    check,
    setting: Some(setting),
    statements: |given, work| {
        for axiom in given.places(PROPERTIES) {
            let bold = |tex: String, letter: char| {
                tex.replace(letter.to_ascii_uppercase(), &format!(r"\mathbf{{{letter}}}"))
            };
            work.say_with("subspace.property", || {
                [("identity", "uvw".chars().fold(AXIOMS[axiom].1.into(), bold))]
            });
        }
    },
    prompt: |_| "prompt-operations",
    symmetry: Symmetry::Of(&Symmetry::Rows, |given| {
        vec![given[SUM].clone(), given[MULTIPLE].clone()]
    }),
    mistakes: &[mistake("property", FAILING, Slip::SwapRows)],
    ..Kind::USUAL
};

/// The operations on one coordinate.
#[derive(Clone, Copy)]
struct Operations<'a> {
    sum: &'a [Q],
    multiple: &'a [Q],
}

impl<'a> Operations<'a> {
    fn of(given: &'a Values) -> [Self; 2] {
        [0, 1].map(|i| Operations { sum: given[SUM].row(i), multiple: given[MULTIPLE].row(i) })
    }

    fn plus<T: From<Q> + Add<Output = T> + Mul<Output = T>>(self, u: T, v: T) -> T {
        T::from(self.sum[0]) * u + T::from(self.sum[1]) * v + self.sum[2].into()
    }

    fn times<T: Clone + From<Q> + Add<Output = T> + Mul<Output = T>>(self, a: T, u: T) -> T {
        let scaled = (0..self.multiple[0].numerator())
            .fold(T::from(self.multiple[1]) * u, |term, _| term * a.clone());
        scaled + T::from(self.multiple[2]) * a + self.multiple[3].into()
    }

    /// Both sides of an axiom, for numbers or for variables.
    fn sides<T: Clone + From<Q> + Add<Output = T> + Mul<Output = T>>(
        self,
        axiom: usize,
        values: &[T; 5],
    ) -> [T; 2] {
        let [a, b, u, v, w] = [0, 1, 2, 3, 4].map(|k| move || values[k].clone());
        let (plus, times) = (|u, v| self.plus(u, v), |a, u| self.times(a, u));
        match axiom {
            0 => [plus(u(), v()), plus(v(), u())],
            1 => [plus(plus(u(), v()), w()), plus(u(), plus(v(), w()))],
            2 => [times(Q::ONE.into(), u()), u()],
            3 => [times(a(), times(b(), u())), times(a() * b(), u())],
            4 => [times(a(), plus(u(), v())), plus(times(a(), u()), times(a(), v()))],
            _ => [times(a() + b(), u()), plus(times(a(), u()), times(b(), u()))],
        }
    }
}

/// One coordinate has the usual operations and the other a twist. Either may have its zero moved,
/// which looks unusual and breaks nothing.
fn construct(_: &Recipe, _: usize, draw: &mut Draw) -> Result<Built, Reject> {
    let [k, other] = [draw.sign() * draw.within(&(2..=4)), draw.nonzero(5)].map(Q::numerator);
    let twists = [
        [1, 1, other, 1, 1, 0, 0],
        [1, 1, 0, 2, 1, 0, 0],
        [1, 1, 0, 1, k, 0, 0],
        [1, k, 0, 1, 1, 0, 0],
        [k, 1, 0, 1, 1, 0, 0],
        [k, k, 0, 1, 1, 0, 0],
        [1, 1, 0, 0, 0, 0, 0],
        [1, 1, 0, 1, 1, other, 0],
        [1, 1, 0, 1, 1, 0, other],
    ];
    let twist = twists[draw.pick(twists.len())];
    let mut rows = [[1, 1, 0, 1, 1, 0, 0], twist].map(|[p, q, r, e, scale, linear, constant]| {
        let t = if e == 2 { 0 } else { draw.within(&(-5..=5)).numerator() };
        [p, q, r + (p + q - 1) * t, e, scale, linear + scale * t, constant - t]
    });
    rows.rotate_left(draw.pick(2));
    let both = Matrix::from_fn(2, 7, |i, j| Q::from(rows[i][j]));
    built(
        values![
            SUM = both.corner(2, 3),
            MULTIPLE = both.right_of(3),
            PROPERTIES = draw.order(STATEMENTS)
        ],
        values![],
    )
}

/// A pair of polynomials, each in the letters of its own coordinate.
fn pair_tex(pair: [Polynomial<5>; 2]) -> String {
    let coordinate = |i: usize| {
        let letter = |(letter, exponent): (char, usize)| match letter {
            'a' | 'b' => tex::power(&letter.to_string(), exponent),
            _ => tex::power(&format!("{letter}_{}", i + 1), exponent),
        };
        tex::sum(pair[i].terms().map(|(powers, weight)| {
            (weight, LETTERS.into_iter().zip(powers).map(letter).collect())
        }))
    };
    format!(r"({},\,{})", coordinate(0), coordinate(1))
}

fn setting(given: &Values, work: &mut Work) {
    let (both, [a, _, u, v, _]) = (Operations::of(given), Polynomial::variables());
    work.say("subspace.operations");
    work.show(|| {
        [
            r"(u_1,u_2)\oplus (v_1,v_2)".into(),
            format!("={}", pair_tex(both.map(|own| own.plus(u.clone(), v.clone())))),
        ]
    });
    work.show(|| {
        [
            r"a\odot (u_1,u_2)".into(),
            format!("={}", pair_tex(both.map(|own| own.times(a.clone(), u.clone())))),
        ]
    });
}

/// Three values of each scalar and two of each vector. The sides have at most degree two in a
/// scalar and one in a vector, so they are the same if they agree on all of these.
fn grid() -> impl Iterator<Item = [Q; 5]> {
    (0..72).map(|k: i64| {
        [2 + k % 3, 3 - k / 3 % 3, 1 + k / 9 % 2, 2 + k / 18 % 2, 3 + k / 36].map(Q::from)
    })
}

fn counterexample(both: [Operations<'_>; 2], axiom: usize) -> Option<[Q; 5]> {
    grid().find(|point| {
        both.iter().map(|own| own.sides(axiom, point)).any(|[left, right]| left != right)
    })
}

/// The values of these letters, with each vector the same in both coordinates.
fn point_tex(letters: &str, point: [Q; 5]) -> String {
    let named = |(letter, value): (char, Q)| match letter {
        'a' | 'b' => tex::is(&letter.to_string(), value),
        _ => format!(r"\mathbf{{{letter}}}={}", tex::tuple(&[value; 2])),
    };
    let used = LETTERS.into_iter().zip(point).filter(|(letter, _)| letters.contains(*letter));
    used.map(named).collect::<Vec<_>>().join(",")
}

fn solve(given: &Values, work: &mut Work) -> Result<Values, Reject> {
    let (both, variables) = (Operations::of(given), Polynomial::variables());
    for own in both {
        whole_in(own.multiple[0], 0..=2, "the power of the scalar is 0, 1 or 2")?;
        work.dot(&[own.sum, &own.multiple[1..]].concat(), &[Q::from(3); 6]);
    }
    let mut words = Vec::new();
    for (place, axiom) in given.places(PROPERTIES).into_iter().enumerate() {
        let (sides, number) =
            (both.map(|own| own.sides(axiom, &variables)), || ("number", tex::ordinals(&[place])));
        let holds = sides.iter().all(|[left, right]| left == right);
        words.push(usize::from(holds));
        if holds {
            work.say_with("subspace.holds", || {
                [number(), ("value", pair_tex(sides.map(|[left, _]| left)))]
            });
        } else {
            work.say_with("subspace.fails", || {
                let point = counterexample(both, axiom).unwrap_or([Q::ZERO; 5]);
                let [left, right] =
                    [0, 1].map(|side| tex::tuple(&both.map(|own| own.sides(axiom, &point)[side])));
                [
                    number(),
                    ("values", point_tex(AXIOMS[axiom].2, point)),
                    ("left", left),
                    ("right", right),
                ]
            });
        }
    }
    fair_ticks(&words)?;
    Ok(values![FAILING = words])
}

fn check(given: &Values, answer: &Values, work: &mut Work) -> bool {
    let (both, point) = (Operations::of(given), [2, 3, 1, 2, 3].map(Q::from));
    let judged = || given.places(PROPERTIES).into_iter().zip(answer.places(FAILING));
    work.say_with("subspace.check-operations", || [("values", point_tex("abuvw", point))]);
    work.show(|| {
        judged()
            .filter(|&(_, word)| word == 1)
            .map(|(axiom, _)| tex::tuple(&both.map(|own| own.sides(axiom, &point)[1])))
    });
    judged().all(|(axiom, word)| counterexample(both, axiom).is_some() == (word == 0))
}
