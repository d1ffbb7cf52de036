//! `A = PBP⁻¹` with an integer `P` of determinant 1, so that `A` is an integer matrix.

use super::corner::with_corner_zero;
use crate::exact::{Matrix, Q, Surd};
use crate::problem::{Draw, Pin, Presence, Recipe, Reject, Work, require};

/// What a matrix's eigenvalues are like.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Case {
    Distinct,
    /// One is double, with two independent eigenvectors.
    Repeated,
    /// One is double, with only one.
    Defective,
    /// Two are `a ± bi`.
    Complex,
    /// Two are `a ± √n`.
    Irrational,
}

impl Case {
    pub(crate) const ALL: [Case; 5] =
        [Case::Distinct, Case::Repeated, Case::Defective, Case::Complex, Case::Irrational];

    /// The classes of a pool whose options ask for these cases: those that are required, or else
    /// distinct eigenvalues and those that are allowed.
    pub(crate) fn dealt(options: &[(Option<Presence>, Case)]) -> Vec<usize> {
        let with = |wanted| {
            options
                .iter()
                .filter(move |(set, _)| *set == Some(wanted))
                .map(|&(_, case)| case as usize)
        };
        let required: Vec<usize> = with(Presence::Required).collect();
        if required.is_empty() {
            [Case::Distinct as usize].into_iter().chain(with(Presence::Allowed)).collect()
        } else {
            required
        }
    }
}

/// What kind of matrix to build.
pub(crate) struct Similar {
    pub(crate) case: Case,
    /// How large its eigenvalues are, unless the pool has a range.
    pub(crate) reach: i64,
    /// Whether all its eigenvalues but two stand alone in a row or a column, one after the other.
    /// Otherwise none does.
    pub(crate) peelable: bool,
}

impl Similar {
    /// The usual size of eigenvalues. A larger matrix multiplies more of them together.
    pub(crate) fn usual_reach(recipe: &Recipe) -> i64 {
        [9, 6, 5, 4, 4][recipe.rows - 2]
    }

    /// The matrix and its eigenvalues, ascending.
    pub(crate) fn build(
        &self,
        recipe: &Recipe,
        draw: &mut Draw,
    ) -> Result<(Matrix, Vec<Surd>), Reject> {
        let n = recipe.rows;
        let double = matches!(self.case, Case::Repeated | Case::Defective);
        let repeated = if double { Presence::Required } else { Presence::Never };
        let diagonal =
            eigenvalues(recipe, repeated, draw, |draw| eigenvalue(recipe, self.reach, draw))?;
        let different = (0..n).filter(|&k| !diagonal[..k].contains(&diagonal[k])).count();
        require(different + 1 >= n || recipe.pins.any(), Reject::Degenerate)?;
        let core = draw.pick(n - 1);
        let (block, mut values) = self.block_form(&diagonal, core, draw)?;
        let pins = recipe.pins.get("eigenvalues");
        require(
            (0..n).all(|k| values[k] == diagonal[k].into() || pins.at(k, 0) == Pin::Free),
            Reject::Unsuitable("the pinned eigenvalues leave no room for an irrational pair"),
        )?;
        values.sort();
        if recipe.pins.get("P").is_set() {
            return Ok((conjugate_by_pinned(&block, recipe, draw)?.0, values));
        }
        let mut a = block;
        let mut p = Matrix::identity(n);
        let shears = if self.peelable { block_triangular_shears(n, core) } else { dense_shears(n) };
        shears.into_iter().for_each(|place| shear(&mut a, &mut p, place, recipe, draw));
        let takes_work = if self.peelable {
            !a[(core, core + 1)].is_zero() && !a[(core + 1, core)].is_zero()
        } else {
            !has_lone_diagonal_entry(&a)
        };
        require(takes_work || !recipe.filtered || recipe.zeros.is_some(), Reject::Degenerate)?;
        let order = draw.order(n);
        Ok((a.pick_rows(&order).pick_columns(&order), values))
    }

    /// A 3x3 one with a zero off the diagonal to shorten an expansion by cofactors, if some tries
    /// find one. A double eigenvalue gets none: beside two eigenvectors it would stand alone in its
    /// line, and so a zero would show that there is only one.
    pub(crate) fn build_with_zero(
        &self,
        recipe: &Recipe,
        draw: &mut Draw,
    ) -> Result<(Matrix, Vec<Surd>), Reject> {
        if matches!(self.case, Case::Repeated | Case::Defective) {
            let (a, values) = self.build(recipe, draw)?;
            return require(!has_zero_off_diagonal(&a), Reject::Degenerate).map(|()| (a, values));
        }
        let free = |draw: &mut Draw| eigenvalue(recipe, self.reach, draw);
        let diagonal = eigenvalues(recipe, Presence::Never, draw, free)?;
        let (block, mut values) = self.block_form(&diagonal, 0, draw)?;
        values.sort();
        // Among such small numbers, most diagonals would hold an eigenvalue by chance.
        let may_show = draw.pick(3) == 0;
        let attempt = |draw: &mut Draw| {
            let a = with_corner_zero(&block, recipe.bounds.entry, draw)?;
            let shows = |k: usize| values.contains(&a[(k, k)].into());
            (may_show || !(0..3).any(shows)).then_some(a)
        };
        // About one try in thirty succeeds.
        let Some(a) = draw.until(|draw| draw.until(|draw| draw.until(attempt))) else {
            return self.build(recipe, draw);
        };
        let (order, a) = (draw.order(3), if draw.pick(2) == 0 { a.transpose() } else { a });
        Ok((a.pick_rows(&order).pick_columns(&order), values))
    }

    /// The simplest matrix of the case. An irrational pair takes rows `core` and `core + 1`.
    fn block_form(
        &self,
        diagonal: &[Q],
        core: usize,
        draw: &mut Draw,
    ) -> Result<(Matrix, Vec<Surd>), Reject> {
        let mut block = Matrix::diagonal(diagonal);
        let mut values: Vec<Surd> = diagonal.iter().map(|&value| value.into()).collect();
        let corners = match self.case {
            Case::Distinct | Case::Repeated => None,
            Case::Defective => {
                let equal = block.places().find(|&(i, j)| i < j && diagonal[i] == diagonal[j]);
                block[equal.ok_or(Reject::Option("repeated"))?] = draw.sign();
                None
            }
            Case::Complex => Some(draw.nonzero(4)).map(|b| (-b, b)),
            Case::Irrational => draw.choose(&[2, 3, 5, 6, 7, 8]).map(|n| (n.into(), Q::ONE)),
        };
        if let Some((above, below)) = corners {
            let (centre, gap) = (diagonal[core], Surd::sqrt(above * below));
            (block[(core, core + 1)], block[(core + 1, core)]) = (above, below);
            block[(core + 1, core + 1)] = centre;
            (values[core], values[core + 1]) = (Surd::from(centre) - gap, Surd::from(centre) + gap);
        }
        Ok((block, values))
    }
}

/// An eigenvalue from the pool's range. By default it is not 0, which takes no work to find.
pub(super) fn eigenvalue(recipe: &Recipe, reach: i64, draw: &mut Draw) -> Q {
    let range = recipe.eigenvalues(reach);
    if recipe.eigenvalue_range.is_some() { draw.within(&range) } else { draw.nonzero(*range.end()) }
}

/// An eigenvalue for each row: pinned, or else from `free`.
pub(crate) fn eigenvalues(
    recipe: &Recipe,
    repeated: Presence,
    draw: &mut Draw,
    free: impl Fn(&mut Draw) -> Q,
) -> Result<Vec<Q>, Reject> {
    let (n, pins) = (recipe.rows, recipe.pins.get("eigenvalues"));
    let copy = (repeated == Presence::Required).then(|| 1 + draw.pick(n - 1));
    let mut values: Vec<Q> = Vec::with_capacity(n);
    for k in 0..n {
        let pin = pins.at(k, 0);
        let value = draw.until(|draw| {
            let value = pin
                .or(draw, |draw| if copy == Some(k) { values[draw.pick(k)] } else { free(draw) });
            let taken = values.contains(&value)
                || (k..n).any(|later| pins.at(later, 0).fixed() == Some(value));
            (repeated != Presence::Never || pin.fixed().is_some() || !taken).then_some(value)
        });
        values.push(
            value.ok_or(Reject::Unsuitable("eigenvalue-range has too few different values"))?,
        );
    }
    Ok(values)
}

/// `PBP⁻¹` and `P`, for the `P` that the pool pins.
pub(crate) fn conjugate_by_pinned(
    block: &Matrix,
    recipe: &Recipe,
    draw: &mut Draw,
) -> Result<(Matrix, Matrix), Reject> {
    let n = block.rows;
    let p = recipe.pins.get("P").fill(draw, (n, n), Draw::entry);
    let inverse = Work::default().left_divide(&p, &Matrix::identity(n));
    let a = &(&p * block) * &inverse.map_err(|_| Reject::Unsuitable("P is singular"))?;
    require(a.is_integer(), Reject::NOT_INTEGER)?;
    Ok((a, p))
}

fn below_diagonal(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(|i| (0..i).map(move |j| (i, j)))
}

/// The places of shears that fill a matrix.
pub(crate) fn dense_shears(n: usize) -> Vec<(usize, usize)> {
    let above = below_diagonal(n).map(|(i, j)| (j, i));
    below_diagonal(n).chain(above).chain((n == 2).then_some((1, 0))).collect()
}

/// The places of shears that leave it triangular, but for the 2x2 block at `core`.
fn block_triangular_shears(n: usize, core: usize) -> Vec<(usize, usize)> {
    let above = below_diagonal(n).map(|(i, j)| (j, i));
    [(core + 1, core)].into_iter().chain(above).chain([(core + 1, core)]).collect()
}

pub(crate) fn has_zero_off_diagonal(a: &Matrix) -> bool {
    a.places().any(|(i, j)| i != j && a[(i, j)].is_zero())
}

/// Such an entry is an eigenvalue that takes no work.
pub(crate) fn has_lone_diagonal_entry(a: &Matrix) -> bool {
    let others = |k: usize| (0..a.rows).filter(move |&other| other != k);
    let alone =
        |k: usize| others(k).all(|j| a[(k, j)].is_zero()) || others(k).all(|i| a[(i, k)].is_zero());
    (0..a.rows).any(alone)
}

/// Conjugates by the matrix that adds a multiple of row `j` to row `i`, if one keeps the bounds.
pub(crate) fn shear(
    a: &mut Matrix,
    p: &mut Matrix,
    (i, j): (usize, usize),
    recipe: &Recipe,
    draw: &mut Draw,
) {
    let n = a.rows;
    let add_row = |matrix: &mut Matrix, factor: Q| {
        (0..n).for_each(|k| matrix[(i, k)] = matrix[(i, k)] + factor * matrix[(j, k)])
    };
    let mut apply = |factor: Q| {
        add_row(a, factor);
        add_row(p, factor);
        (0..n).for_each(|k| a[(k, j)] = a[(k, j)] - factor * a[(k, i)]);
        let small = |k: usize| a[(i, k)].height().max(a[(k, j)].height()) <= recipe.bounds.entry;
        (0..n).all(|k| small(k) && p[(i, k)].height() <= recipe.bounds.answer)
    };
    draw.until(|draw| {
        let factor = draw.entry();
        let fits = apply(factor);
        if !fits {
            apply(-factor);
        }
        fits.then_some(())
    });
}
