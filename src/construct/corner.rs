//! A 3x3 matrix with a given characteristic polynomial and a zero in its top right corner.

use crate::exact::{Matrix, Q};
use crate::problem::Draw;

/// One with the polynomial of `block`, which is zero outside its first 2x2 corner and its diagonal.
/// The first two rows are chosen. The last follows, and has to be whole and at most `most` in size.
pub(super) fn with_corner_zero(block: &Matrix, most: i64, draw: &mut Draw) -> Option<Matrix> {
    let (pair_sum, third) = (block[(0, 0)] + block[(1, 1)], block[(2, 2)]);
    let pair_product = block[(0, 0)] * block[(1, 1)] - block[(0, 1)] * block[(1, 0)];
    let (a, d) = (block[(0, 0)] + draw.nonzero(4), block[(1, 1)] + draw.nonzero(4));
    let (b, c, e) = (draw.nonzero(3), draw.nonzero(6), draw.nonzero(3));
    // The trace fixes h, the sum of the principal 2x2 minors g, and the determinant f.
    let h = pair_sum + third - a - d;
    let g = (a * d - b * c + (a + d) * h - pair_product - pair_sum * third) / e;
    let f = (pair_product * third - a * (d * h - e * g) + b * c * h) / (b * e);
    let rows = [[a, b, Q::ZERO], [c, d, e], [f, g, h]];
    let fits = rows.iter().flatten().all(|entry| entry.is_integer() && entry.height() <= most);
    // Otherwise h would stand alone in its row.
    (fits && !(f.is_zero() && g.is_zero())).then(|| Matrix::from_fn(3, 3, |i, j| rows[i][j]))
}
