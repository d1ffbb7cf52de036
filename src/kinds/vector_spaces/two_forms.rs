//! Conditions and formulas that are made of two independent linear forms, `s` and `t`.
//!
//! Together the forms reach every pair of numbers. So whatever holds of sums and multiples of pairs
//! holds in the space, and a counterexample among pairs lifts to one there.

use super::spaces::Space;
use crate::kinds::prelude::*;

/// A row for each form: its coefficients, or for polynomials which derivative it takes and where.
pub(crate) const FORMS: Slot = Slot::matrix("forms").sides(Side::Exactly(2), Side::Free).sparse();
pub(crate) const CONSTANT: Slot = Slot::number("c").structural();

/// The values of `s` and `t`.
pub(crate) type Pair = [Q; 2];

/// What it costs to go through the properties, beyond evaluating the forms.
const DECIDING: u32 = 4;

pub(crate) struct Forms<'a> {
    space: Space,
    held: &'a Matrix,
    /// What they do to the coordinates.
    matrix: Matrix,
    pub(crate) constant: Q,
}

/// Two forms that reach every pair of integers, so that counterexamples are whole.
pub(crate) fn draw_forms(space: Space, most: i64, draw: &mut Draw) -> Result<Matrix, Reject> {
    let held = match space {
        Space::Polynomials => {
            Matrix::from_fn(2, 2, |_, j| draw.within(&if j == 0 { 0..=1 } else { -most..=most }))
        }
        _ => {
            let order = draw.order(if space == Space::Vectors { 3 } else { 4 });
            let (mut held, terms) = (Matrix::zeros(2, order.len()), [2, 1 + draw.pick(2)]);
            for (i, skipped) in [0, order.len() - terms[1]].into_iter().enumerate() {
                let mut columns = order[skipped..][..terms[i]].to_vec();
                columns.sort();
                for (k, j) in columns.into_iter().enumerate() {
                    held[(i, j)] = if k == 0 { draw.within(&(1..=3)) } else { draw.nonzero(most) };
                }
            }
            held
        }
    };
    let whole = functionals(space, &held)
        .is_ok_and(|matrix| plainest_minor(&matrix).is_some_and(|(minor, _)| minor.is_unit()));
    require(whole, Reject::Degenerate).map(|()| held)
}

/// The constant for a template, which is 2 where the template has none.
pub(crate) fn draw_constant(template: &str, draw: &mut Draw) -> Q {
    if template.contains("#c") { draw.within(&(2..=6)) } else { 2.into() }
}

fn functionals(space: Space, held: &Matrix) -> Result<Matrix, Reject> {
    if space != Space::Polynomials {
        space.fits(held.columns)?;
        return require(
            held.columns <= 4,
            Reject::Unsuitable("a form has at most four coefficients"),
        )
        .map(|()| held.clone());
    }
    let is_plain = held.columns == 2
        && held.column(0).entries.iter().all(|order| [Q::ZERO, Q::ONE].contains(order));
    require(
        is_plain,
        Reject::Unsuitable("a form is 0 for p or 1 for its derivative, and then a point"),
    )?;
    Ok(Matrix::from_fn(2, 3, |i, j| match held[(i, 0)] {
        Q::ZERO => held[(i, 1)].pow(j),
        _ => held[(i, 1)].pow(j.saturating_sub(1)) * (j as i64).into(),
    }))
}

/// The least 2x2 minor that is not zero, and its columns.
fn plainest_minor(matrix: &Matrix) -> Option<(Q, [usize; 2])> {
    let columns = (0..matrix.columns).flat_map(|j| (0..j).map(move |i| [i, j]));
    let minors = columns
        .map(|[i, j]| (matrix[(0, i)] * matrix[(1, j)] - matrix[(0, j)] * matrix[(1, i)], [i, j]));
    minors.filter(|(minor, _)| !minor.is_zero()).min_by_key(|(minor, _)| minor.abs())
}

impl<'a> Forms<'a> {
    pub(crate) fn read(space: Space, given: &'a Values) -> Result<Self, Reject> {
        let (held, constant) = (&given[FORMS], given.number(CONSTANT));
        whole_in(constant, 2..=9, "c is a whole number from 2 to 9")?;
        let matrix = functionals(space, held)?;
        plainest_minor(&matrix).ok_or(Reject::Unsuitable("the forms are not independent"))?;
        Ok(Forms { space, held, matrix, constant })
    }

    /// Counts the effort of a problem, which is the same whatever its verdict.
    pub(crate) fn measure(&self, work: &mut Work) {
        work.effort += DECIDING;
        (0..2).for_each(|i| _ = work.dot(self.matrix.row(i), &[2, 3, 2, 3].map(Q::from)));
    }

    fn letters(&self) -> &'static [&'static str] {
        let all: &[&str] = if self.space == Space::Matrices {
            &["a", "b", "c", "d"]
        } else {
            &["x", "y", "z", "w"]
        };
        &all[..self.matrix.columns]
    }

    /// Any element of the space, in those letters.
    pub(crate) fn general(&self) -> String {
        match self.space {
            Space::Vectors => format!("({})", self.letters().join(",")),
            Space::Polynomials => "p".into(),
            Space::Matrices => r"\begin{bmatrix}a&b\\c&d\end{bmatrix}".into(),
        }
    }

    pub(crate) fn written(&self) -> [String; 2] {
        [0, 1].map(|i| match self.space {
            Space::Polynomials => {
                let prime = if self.held[(i, 0)].is_zero() { "" } else { "'" };
                format!("p{prime}({})", tex::number(self.held[(i, 1)]))
            }
            _ => tex::linear(self.held.row(i), self.letters().iter().copied()),
        })
    }

    /// A template with `forms` in it: `#s` is one as a term, `[s]` as a factor, and `#c` the constant.
    pub(crate) fn fill<S: AsRef<str>>(&self, template: &str, forms: &[S; 2]) -> String {
        let filled = template.replace("#c", &self.constant.to_string());
        [("#s", "[s]"), ("#t", "[t]")].into_iter().zip(forms).fold(
            filled,
            |filled, ((term, factor), form)| {
                filled.replace(term, form.as_ref()).replace(factor, &tex::factor(form.as_ref()))
            },
        )
    }

    /// Says what `s` and `t` stand for, with `template` in terms of them.
    pub(crate) fn introduce(&self, key: &'static str, template: &str, work: &mut Work) {
        work.say_with(key, || {
            let [s, t] = self.written();
            [
                ("s", format!("s={s}")),
                ("t", format!("t={t}")),
                ("rule", self.fill(template, &["s", "t"])),
            ]
        });
    }

    /// A few pairs, the plainest first. They hold a counterexample wherever a rule has one.
    pub(crate) fn probes(&self) -> Vec<Pair> {
        let values = [Q::ZERO, Q::ONE, -Q::ONE, 2.into(), self.constant];
        let mut pairs: Vec<Pair> = values.iter().flat_map(|&t| values.map(|s| [s, t])).collect();
        pairs.sort_by_key(|[s, t]| s.height() + t.height());
        pairs
    }

    /// An element at which the forms have these values.
    fn lift(&self, [s, t]: Pair) -> Matrix {
        let mut element = Matrix::zeros(self.matrix.columns, 1);
        if let Some((minor, [i, j])) = plainest_minor(&self.matrix) {
            element.entries[i] = (s * self.matrix[(1, j)] - t * self.matrix[(0, j)]) / minor;
            element.entries[j] = (t * self.matrix[(0, i)] - s * self.matrix[(1, i)]) / minor;
        }
        element
    }

    /// `name=` that element.
    pub(crate) fn lifted(&self, name: &str, pair: Pair) -> String {
        format!("{name}={}", self.space.element(&self.lift(pair).entries))
    }

    /// Evaluates the forms at the elements that a solution names, and compares with their pairs.
    pub(crate) fn check_lifts(&self, found: &Counterexamples, work: &mut Work) -> bool {
        let values = |pair: Pair| (&self.matrix * &self.lift(pair)).entries;
        let mut named = sum_of(found.example);
        if named.is_empty() {
            named =
                [vec![(r"\mathbf{0}".into(), [Q::ZERO; 2])], found.of_sum(), found.of_multiple()]
                    .concat();
            work.say("check.forms");
        } else {
            work.say("check.example");
            work.show(|| named.iter().map(|(name, pair)| self.lifted(name, *pair)));
            work.say("check.values");
        }
        work.show(|| {
            named
                .iter()
                .map(|(name, pair)| format!(r"{name}\mapsto {}", tex::tuple(&values(*pair))))
        });
        named.iter().all(|&(_, pair)| values(pair) == pair)
    }
}

/// Where a property fails.
pub(crate) struct Counterexamples {
    pub(crate) sum: Option<[Pair; 2]>,
    pub(crate) multiple: Option<(Q, Pair)>,
    /// Two elements to try, if neither does.
    example: Option<[Pair; 2]>,
}

/// Two elements and their sum, with their names.
fn sum_of(terms: Option<[Pair; 2]>) -> Vec<(String, Pair)> {
    let names = [r"\mathbf{u}", r"\mathbf{v}", r"\mathbf{u}+\mathbf{v}"].map(String::from);
    names.into_iter().zip(terms.into_iter().flat_map(|[u, v]| [u, v, plus(u, v)])).collect()
}

pub(crate) fn plus(u: Pair, v: Pair) -> Pair {
    [u[0] + v[0], u[1] + v[1]]
}

impl Counterexamples {
    /// The first among `probes` for which `breaks_sum` and `breaks_multiple` hold.
    pub(crate) fn among(
        probes: &[Pair],
        breaks_sum: impl Fn(Pair, Pair) -> bool,
        breaks_multiple: impl Fn(Q, Pair) -> bool,
    ) -> Self {
        let mut sums = (0..probes.len()).flat_map(|j| (0..=j).map(move |i| [probes[i], probes[j]]));
        let mut multiples = probes.iter().flat_map(|&pair| [-Q::ONE, 2.into()].map(|k| (k, pair)));
        let sum = sums.find(|&[u, v]| breaks_sum(u, v));
        let multiple = multiples.find(|&(k, pair)| breaks_multiple(k, pair));
        let example = probes.last_chunk().copied().filter(|_| sum.is_none() && multiple.is_none());
        Counterexamples { sum, multiple, example }
    }

    pub(crate) fn of_sum(&self) -> Vec<(String, Pair)> {
        sum_of(self.sum)
    }

    pub(crate) fn of_multiple(&self) -> Vec<(String, Pair)> {
        let named = |(k, pair): (Q, Pair)| {
            [Q::ONE, k]
                .map(|k| (tex::sum([(k, r"\mathbf{w}".into())]), pair.map(|value| k * value)))
        };
        self.multiple.into_iter().flat_map(named).collect()
    }
}

/// What a relabelling keeps of the forms: coordinates may change places, and so may the forms if
/// their rule is symmetric.
pub(crate) fn unlabelled(space: Space, held: &Matrix, is_symmetric: bool) -> Matrix {
    let arranged = |order: [usize; 2]| {
        let mut columns: Vec<Vec<Q>> =
            held.pick_rows(&order).column_vectors().map(|column| column.entries).collect();
        if space != Space::Polynomials {
            columns.sort();
        }
        columns.concat()
    };
    Matrix::vector(arranged([0, 1]).min(arranged(if is_symmetric { [1, 0] } else { [0, 1] })))
}
