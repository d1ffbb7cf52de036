//! Gram-Schmidt, unit vectors and least squares.

use super::particular_solution;
use crate::exact::{Matrix, Q};
use crate::problem::{Work, tex};

/// How [`Work::gram_schmidt`] goes about it.
#[derive(Clone, Copy)]
pub(crate) struct Manner {
    /// What the vectors that it starts from are called, and the number of the first, from 0.
    pub(crate) names: (char, usize),
    /// Whether each new vector is scaled to integers without a common factor.
    pub(crate) rescale: bool,
}

/// A division and its result, or just the result if nothing cancels.
fn quotient(top: Q, bottom: Q) -> String {
    let value = top / bottom;
    if Q::from(value.denominator()) == bottom {
        return tex::number(value);
    }
    tex::is(&format!(r"\frac{{{}}}{{{}}}", tex::number(top), tex::number(bottom)), value)
}

impl Work {
    /// The non-zero orthogonal vectors `W` that Gram-Schmidt makes of the columns of `a`, and the
    /// `T` with `a = WT`.
    pub(crate) fn gram_schmidt(&mut self, a: &Matrix, manner: Manner) -> (Vec<Matrix>, Matrix) {
        let (letter, first) = manner.names;
        let new = |i: usize| tex::bold('w', first + i);
        let (mut basis, mut squares): (Vec<Matrix>, Vec<Q>) = (Vec::new(), Vec::new());
        let mut t = Matrix::zeros(a.columns, a.columns);
        for (j, column) in a.column_vectors().enumerate() {
            let (old, k) = (|| tex::bold(letter, first + j), basis.len());
            let mut rest = column.clone();
            for (i, w) in basis.iter().enumerate() {
                let product = self.dot(&w.entries, &column.entries);
                let product = self.signed(product);
                t[(i, j)] = self.div(product, squares[i]);
                rest = self.less_vector(&rest, t[(i, j)], w);
            }
            if k > 0 {
                self.show(|| {
                    let weight = |i: usize| {
                        let (w, a) = (new(i), old());
                        let value = quotient(t[(i, j)] * squares[i], squares[i]);
                        format!(r"\frac{{{w}\cdot{a}}}{{{w}\cdot{w}}}={value}")
                    };
                    (0..k).map(weight).collect::<Vec<_>>()
                });
            }
            let scale =
                if manner.rescale { Q::content(rest.entries.iter().copied()) } else { Q::ONE };
            let w = rest.map(|entry| self.div(entry, scale));
            let difference = || {
                let earlier = (0..k).map(|i| (-t[(i, j)], new(i)));
                tex::equals(&tex::sum([(Q::ONE, old())].into_iter().chain(earlier)), &rest)
            };
            if rest.is_zero() {
                self.show(|| [difference()]);
                self.say("step.skip-dependent");
                continue;
            }
            if scale == Q::ONE {
                self.show(|| [format!("{}={}", new(k), difference())]);
            } else {
                self.say_with("step.rescaled", || {
                    [("difference", difference()), ("vector", tex::equals(&new(k), &w))]
                });
            }
            if j + 1 < a.columns {
                squares.push(self.dot(&w.entries, &w.entries));
            }
            t[(k, j)] = scale;
            basis.push(w);
        }
        let t = t.corner(basis.len(), a.columns);
        (basis, t)
    }

    /// Independent vectors made orthogonal and primitive. They are called `letter`, from `first`.
    pub(crate) fn orthogonal_directions(
        &mut self,
        vectors: Vec<Matrix>,
        letter: char,
        first: usize,
    ) -> Vec<Matrix> {
        if vectors.len() < 2 {
            return vectors;
        }
        self.say("step.orthogonalise");
        let manner = Manner { names: (letter, first), rescale: true };
        self.gram_schmidt(&Matrix::from_columns(&vectors), manner)
            .0
            .iter()
            .map(Matrix::primitive)
            .collect()
    }

    /// Finds the length of each column. The answer then shows the unit vectors.
    pub(crate) fn measure_lengths(&mut self, directions: &Matrix) {
        let squares: Vec<Q> =
            directions.column_vectors().map(|w| self.dot(&w.entries, &w.entries)).collect();
        self.say_with("step.lengths", || {
            let lengths: Vec<String> = squares.iter().map(|&square| tex::root(square)).collect();
            [("lengths", lengths.join(","))]
        });
    }

    /// `AᵀA` and `Aᵀb`, written as the normal equations.
    pub(crate) fn normal_equations(&mut self, a: &Matrix, b: &Matrix) -> (Matrix, Matrix) {
        let transpose = a.transpose();
        let (gram, moments) = (self.product(&transpose, a), self.product(&transpose, b));
        self.say("step.normal-equations");
        self.show(|| [tex::equals("A^TA", &gram), tex::equals(r"A^T\mathbf{b}", &moments)]);
        (gram, moments)
    }

    /// The `x` that brings `Ax` closest to `b`, with any free variables 0.
    pub(crate) fn best_fit(&mut self, a: &Matrix, b: &Matrix) -> Matrix {
        let gram = &a.transpose() * a;
        let determinant = Work::default().determinant(&gram);
        if gram.is_upper() && !determinant.is_zero() {
            return self.weights_on_orthogonal(a, b);
        }
        let (gram, moments) = self.normal_equations(a, b);
        if let [p, q, r, s] = gram.entries[..]
            && !determinant.is_zero()
        {
            self.determinant(&gram);
            let adjugate = Matrix { entries: vec![s, -q, -r, p], ..gram };
            let scaled = self.product(&adjugate, &moments);
            self.say("step.inverse-formula");
            self.show(|| {
                let over = format!(r"=\frac{{1}}{{{}}}", tex::number(determinant));
                let [adjugate, moments, scaled] = [&adjugate, &moments, &scaled].map(tex::matrix);
                [format!(r"\hat{{\mathbf{{x}}}}{over}{adjugate}{moments}"), over + &scaled]
            });
            return scaled.map(|entry| self.div(entry, determinant));
        }
        let (reduced, pivots) = self.reduce_whole(gram.beside(&moments), a.columns, a.columns);
        particular_solution(&reduced, &pivots)
    }

    /// Each weight is a quotient of dot products, where the columns are orthogonal or just one.
    fn weights_on_orthogonal(&mut self, a: &Matrix, b: &Matrix) -> Matrix {
        self.say(if a.columns == 1 { "step.onto-line" } else { "step.onto-orthogonal" });
        let weight = |(j, column): (usize, Matrix)| {
            let [top, bottom] = [b, &column].map(|other| self.dot(&column.entries, &other.entries));
            let weight = self.div(top, bottom);
            self.show(|| {
                let (a, value) = (tex::bold('a', j), quotient(top, bottom));
                let products = format!(r"\frac{{{a}\cdot\mathbf{{b}}}}{{{a}\cdot{a}}}");
                [format!(r"\hat{{x}}_{}={products}={value}", j + 1)]
            });
            weight
        };
        Matrix::vector(a.column_vectors().enumerate().map(weight))
    }

    /// Checks that `b - projection` is orthogonal to the columns of `a`.
    pub(crate) fn check_residual(&mut self, a: &Matrix, b: &Matrix, projection: &Matrix) -> bool {
        let residual = b - projection;
        let products = &a.transpose() * &residual;
        self.say("check.residual");
        self.show(|| {
            [
                tex::equals(r"\mathbf{e}=\mathbf{b}-A\hat{\mathbf{x}}", &residual),
                tex::equals(r"A^T\mathbf{e}", &products),
            ]
        });
        products.is_zero()
    }
}
