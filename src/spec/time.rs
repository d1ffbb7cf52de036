//! Roughly how long a student needs for a question, working by hand.
//!
//! The figures are a model's estimates, and were not timed with students.

use super::Pool;

/// The minutes for a problem of the default size. A task follows its kind after a `/`, if it differs.
const MINUTES: &str = "system 6, rref 6, general-solution 7, parameter 6, word-problem 8,
    word-problem/to-matrix 2, word-problem/to-vectors 2, word-problem/from-vectors 2,
    product 5, matrix-expression 4, inverse 8, elementary-matrix 5, lu 6, plu 7, lu-solve 5,
    determinant 3, determinant-rules 3, span 4, independence 4, span-condition 6, basis-of-span 8,
    subspace 3, rank 6, rank-nullity 2, null-space 6, subspaces 8, subspaces/all 15, cr 7,
    coordinates 5, change-of-basis 6, transformation 9, linearity 3, one-to-one-onto 4,
    polynomial-map 6, eigenvalues 7, eigenvector 4, eigenspace 8, diagonalize 15, power 18,
    eigen-rules 3, markov 7, dynamical-system 8, distance 2, angle 3, dot-cross 4, orthogonal-set 5,
    orthogonal-complement 6, projection 7, orthogonal-decomposition 8, least-squares 7, curve-fit 9,
    gram-schmidt 8, orthonormal-basis 6, qr 8, spectral 16, quadratic-form 9, cholesky 6,
    singular-values 7, svd 16, which-statements 4";
/// For each part of a question file that does not say.
const PER_PART: u32 = 3;

fn usual(name: &str) -> Option<u32> {
    let entry =
        MINUTES.split(',').find_map(|entry| entry.trim().strip_prefix(name)?.strip_prefix(' '));
    entry?.parse().ok()
}

impl Pool {
    pub(crate) fn minutes(&self) -> u32 {
        if let Some(own) = &self.question {
            return own.file.minutes.unwrap_or(PER_PART * own.file.parts.len() as u32);
        }
        let (kind, recipe) = (self.kind, &self.recipe);
        let minutes = usual(&format!("{}/{}", kind.name, kind.task)).or_else(|| usual(kind.name));
        // An older edition may have another default size.
        let (rows, columns) = crate::kinds::named(kind.name)
            .filter(|_| kind.task.is_empty())
            .unwrap_or(kind)
            .default_size;
        let work = |rows: usize, columns: usize| (rows * columns * (2 + rows.min(columns))) as u32;
        (minutes.unwrap_or(0) * work(recipe.rows, recipe.columns)).div_ceil(work(rows, columns))
    }
}

#[cfg(test)]
mod tests {
    use crate::Spec;

    #[test]
    fn every_kind_has_a_time_which_grows_with_its_size() {
        assert!(crate::kinds::ALL.iter().all(|kind| super::usual(kind.name).is_some()));
        let spec = Spec::parse(
            "pool = [{ kind = 'lu', size = 2 }, { kind = 'lu' }, { kind = 'lu', size = 4 }]",
        );
        assert_eq!(
            spec.unwrap().pools.iter().map(|pool| pool.minutes()).collect::<Vec<_>>(),
            [3, 6, 13]
        );
    }
}
