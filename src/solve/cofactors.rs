//! Determinants by cofactors, and the formulas that rest on them.

use crate::exact::{Matrix, Q};
use crate::problem::{Work, tex};

/// What it costs to give a cofactor its sign and its place.
const PLACING: u32 = 2;

/// A row or a column of a square matrix.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Line {
    Row(usize),
    Column(usize),
}

impl Line {
    pub(super) fn places(self, size: usize) -> impl Iterator<Item = (usize, usize)> {
        (0..size).map(move |k| match self {
            Line::Row(i) => (i, k),
            Line::Column(j) => (k, j),
        })
    }

    /// The first of the lines with the most zeros, rows before columns.
    pub(crate) fn sparsest(size: usize, is_zero: impl Fn((usize, usize)) -> bool) -> Line {
        let lines = (0..size).map(Line::Row).chain((0..size).map(Line::Column));
        let filled = |line: &Line| line.places(size).filter(|&place| !is_zero(place)).count();
        lines.min_by_key(filled).unwrap_or(Line::Row(0))
    }

    pub(crate) fn best_in(a: &Matrix) -> Line {
        Line::sparsest(a.rows, |place| a[place].is_zero())
    }
}

pub(super) fn checker_sign(i: usize, j: usize) -> Q {
    if (i + j).is_multiple_of(2) { Q::ONE } else { -Q::ONE }
}

fn members(set: u32) -> impl Iterator<Item = usize> {
    (0..u32::BITS - set.leading_zeros())
        .filter(move |bit| set >> bit & 1 == 1)
        .map(|bit| bit as usize)
}

/// One term of an expansion: an entry with its sign, and its minor.
struct Term {
    factor: Q,
    minor: Matrix,
    value: Q,
}

fn sum_of_values(terms: &[Term]) -> String {
    tex::sum(terms.iter().map(|term| (term.factor, format!("({})", tex::number(term.value)))))
}

impl Work {
    /// The determinant of the rows and columns in two bit sets, along the first of those rows.
    pub(crate) fn minor(&mut self, a: &Matrix, rows: u32, columns: u32) -> Q {
        let Some(row) = members(rows).next() else { return Q::ONE };
        members(columns).enumerate().fold(Q::ZERO, |sum, (k, column)| {
            let entry = a[(row, column)];
            if entry.is_zero() {
                return sum;
            }
            let rest = self.minor(a, rows ^ 1 << row, columns ^ 1 << column);
            self.less(sum, if k % 2 == 0 { -entry } else { entry }, rest)
        })
    }

    /// The determinant, with none of its working written.
    pub(crate) fn determinant(&mut self, a: &Matrix) -> Q {
        let all = (1 << a.rows) - 1;
        self.minor(a, all, all)
    }

    fn terms(&mut self, a: &Matrix, line: Line) -> (Vec<Term>, Q) {
        let (mut terms, mut sum) = (Vec::new(), Q::ZERO);
        for (i, j) in line.places(a.rows).filter(|&place| !a[place].is_zero()) {
            let (factor, minor) = (checker_sign(i, j) * a[(i, j)], a.without(i, j));
            let value = self.determinant(&minor);
            sum = self.less(sum, -factor, value);
            terms.push(Term { factor, minor, value });
        }
        (terms, sum)
    }

    /// The determinant, written on one line after `label`: as `ad - bc`, or from its minors' values.
    pub(crate) fn determinant_in_brief(
        &mut self,
        a: &Matrix,
        line: Line,
        label: impl FnOnce() -> String,
    ) -> Q {
        let (terms, value) = self.terms(a, line);
        self.show(|| {
            let working = match a.entries[..] {
                [p, q, r, s] => format!("{}-{}", tex::factors(&[p, s]), tex::factors(&[q, r])),
                _ => sum_of_values(&terms),
            };
            [label(), format!("={working}"), format!("={}", tex::number(value))]
        });
        value
    }

    pub(super) fn say_line(&mut self, line: Line, row_key: &'static str, column_key: &'static str) {
        let (key, index) = match line {
            Line::Row(i) => (row_key, i),
            Line::Column(j) => (column_key, j),
        };
        self.say_with(key, || [("line", tex::ordinals(&[index]))]);
    }

    /// The determinant of `A` along its sparsest line, with the minors written out.
    pub(crate) fn expand(&mut self, a: &Matrix) -> Q {
        let line = Line::best_in(a);
        self.say_line(line, "step.expand-row", "step.expand-column");
        let (terms, value) = self.terms(a, line);
        self.show(|| {
            let minors = terms.iter().map(|term| (term.factor, tex::determinant(&term.minor)));
            tex::long_sum(r"\det A=", minors)
        });
        if self.is_narrated() && a.rows > 2 {
            // Their arithmetic is measured already.
            let mut aside = Work::narrated(self.approach);
            for Term { minor, .. } in &terms {
                aside.determinant_in_brief(minor, Line::best_in(minor), || tex::determinant(minor));
            }
            self.steps.append(&mut aside.steps);
        }
        self.show(|| {
            [format!(r"\det A={}", sum_of_values(&terms)), format!("={}", tex::number(value))]
        });
        value
    }

    /// The inverse of the matrix called `name` as its adjugate over its determinant, if it has one.
    pub(crate) fn invert_by_adjugate(&mut self, a: &Matrix, name: &str) -> Option<Matrix> {
        let n = a.rows;
        let cofactors =
            Matrix::from_fn(n, n, |i, j| checker_sign(i, j) * self.determinant(&a.without(i, j)));
        self.effort += PLACING * cofactors.entries.len() as u32;
        let label = || format!(r"\det {name}");
        let determinant = if n == 2 {
            self.say("step.inverse-formula");
            self.determinant_in_brief(a, Line::Row(0), label)
        } else {
            let determinant = self.dot(a.row(0), cofactors.row(0));
            self.say("step.adjugate");
            self.show(|| {
                let along_first_row = tex::products(a.row(0), cofactors.row(0));
                [
                    tex::equals("C", &cofactors),
                    format!("{}={along_first_row}", label()),
                    format!("={}", tex::number(determinant)),
                ]
            });
            determinant
        };
        if determinant.is_zero() {
            return None;
        }
        let adjugate = cofactors.transpose();
        self.show(|| {
            [format!(
                r"{name}^{{-1}}=\frac{{1}}{{{}}}{}",
                tex::number(determinant),
                tex::matrix(&adjugate)
            )]
        });
        Some(adjugate.map(|entry| self.div(entry, determinant)))
    }

    /// The one solution of a square system by Cramer's rule, if it has just one.
    pub(crate) fn cramer(&mut self, a: &Matrix, b: &Matrix) -> Option<Matrix> {
        self.say("step.cramer");
        let mut determinant = |a: &Matrix, name: String| {
            let label = || format!(r"\det {name}={}", tex::determinant(a));
            self.determinant_in_brief(a, Line::best_in(a), label)
        };
        let below = Some(determinant(a, "A".into())).filter(|value| !value.is_zero())?;
        let with_b = |k| {
            Matrix::from_fn(a.rows, a.rows, |i, j| if j == k { b.entries[i] } else { a[(i, j)] })
        };
        let above: Vec<Q> =
            (0..a.rows).map(|k| determinant(&with_b(k), format!("A_{}", k + 1))).collect();
        self.show(|| {
            let quotient = |(k, &top)| {
                format!(r"x_{}=\frac{{{}}}{{{}}}", k + 1, tex::number(top), tex::number(below))
            };
            above.iter().enumerate().map(quotient)
        });
        Some(Matrix::vector(above.into_iter().map(|top| self.div(top, below))))
    }
}
