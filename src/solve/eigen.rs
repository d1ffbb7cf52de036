//! Eigenvectors.

use crate::exact::{Matrix, Q};
use crate::problem::{Work, tex};

/// Where a vector of [`Work::eigenspace_basis`] has its free variable: at its last non-zero entry.
pub(crate) fn free_place(vector: &[Q]) -> usize {
    vector.iter().rposition(|entry| !entry.is_zero()).unwrap_or(0)
}

impl Work {
    /// `a - value * I`, announced as the matrix to reduce. `a` is called `name`.
    pub(crate) fn shift(&mut self, a: &Matrix, name: &str, value: Q) -> Matrix {
        let mut shifted = a.clone();
        (0..a.rows).for_each(|i| shifted[(i, i)] = self.add(a[(i, i)], -value));
        self.say_with("step.eigenspace", || {
            [
                ("eigenvalue", tex::number(value)),
                ("matrix", tex::sum([(Q::ONE, name.into()), (-value, "I".into())])),
            ]
        });
        shifted
    }

    /// The primitive special solutions of `a - value * I`. They are numbered from `first`.
    pub(crate) fn eigenspace(
        &mut self,
        a: &Matrix,
        name: &str,
        value: Q,
        first: usize,
    ) -> Vec<Matrix> {
        let shifted = self.shift(a, name, value);
        let basis = self.null_directions(&shifted);
        self.say_with("step.eigenvector", || {
            let named = |(i, vector)| tex::equals(&tex::bold('x', first + i), vector);
            [("vector", basis.iter().enumerate().map(named).collect::<Vec<_>>().join(","))]
        });
        basis
    }

    /// A vector for each free variable of `a - value * I`. That variable takes the least positive
    /// value that leaves no fraction, and any other is 0. They are numbered from `first`, and without
    /// that a single one is called x.
    pub(crate) fn eigenspace_basis(
        &mut self,
        a: &Matrix,
        value: Q,
        first: Option<usize>,
    ) -> Vec<Matrix> {
        let shifted = self.shift(a, "A", value);
        let mut basis = self.null_directions(&shifted);
        for vector in &mut basis {
            if vector.entries[free_place(&vector.entries)].is_negative() {
                *vector = vector.scaled(-Q::ONE);
            }
        }
        self.say(if basis.len() > 1 { "step.several-free" } else { "step.one-free" });
        for (k, vector) in basis.iter().enumerate() {
            self.go_on("step.free-choice", || {
                let free = basis.iter().map(|other| free_place(&other.entries));
                let choice: Vec<String> =
                    free.map(|i| tex::is(&format!("x_{}", i + 1), vector.entries[i])).collect();
                let name = match first {
                    None if basis.len() == 1 => r"\mathbf{x}".into(),
                    _ => tex::bold('v', first.unwrap_or(0) + k),
                };
                [("choice", choice.join(",")), ("vector", tex::equals(&name, vector))]
            });
        }
        basis
    }

    /// The eigenspaces of sorted `values`, in one list. It is short if the matrix is defective.
    pub(crate) fn eigenbasis(&mut self, a: &Matrix, values: &[Q]) -> Vec<Matrix> {
        let mut basis = Vec::new();
        for equal in values.chunk_by(|a, b| a == b) {
            basis.extend(self.eigenspace(a, "A", equal[0], basis.len()));
        }
        basis
    }

    /// The primitive directions of orthonormal eigenvectors of a symmetric matrix, as columns.
    pub(crate) fn orthogonal_eigenbasis(&mut self, a: &Matrix, name: &str, values: &[Q]) -> Matrix {
        let mut basis = Vec::new();
        for equal in values.chunk_by(|a, b| a == b) {
            let space = self.eigenspace(a, name, equal[0], basis.len());
            basis.extend(self.orthogonal_directions(space, 'x', basis.len()));
        }
        Matrix::from_columns(&basis)
    }
}
