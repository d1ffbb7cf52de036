//! The conditions of `subspace` and the formulas of `linearity`, written out and evaluated.
//!
//! Most are made of two independent linear forms, `s` and `t`. Together these reach every pair of
//! numbers, so whatever holds of sums and multiples of pairs holds in the space. The others are
//! about a polynomial or a matrix as a whole.

use super::spaces::Space;
use crate::kinds::prelude::*;

/// A row for each form: its coefficients, or for polynomials which derivative it takes and where.
/// A rule without forms keeps its matrix or vector here.
pub(crate) const FORMS: Slot = Slot::matrix("forms").sides(Side::Exactly(2), Side::Free).sparse();
pub(crate) const CONSTANT: Slot = Slot::number("c").structural();

/// Standard coordinates, with zeros beyond the dimension.
pub(crate) type Element = [Q; 4];

/// What a rule reads in [`FORMS`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Uses {
    Forms,
    /// The matrix `M`, in a rule about matrices.
    Matrix,
    /// The vector `w`, in a rule about matrices.
    Vector,
    Nothing(Space),
}

impl Uses {
    pub(crate) fn suits(self, space: Space) -> bool {
        match self {
            Uses::Forms => true,
            Uses::Matrix | Uses::Vector => space == Space::Matrices,
            Uses::Nothing(own) => space == own,
        }
    }
}

/// Which element of a proof a formula is about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Any,
    First,
    Second,
    Sum,
    Multiple,
}

pub(crate) struct Forms<'a> {
    pub(crate) space: Space,
    pub(crate) uses: Uses,
    held: &'a Matrix,
    /// What they do to the coordinates. It is zero if the rule has no forms.
    pub(crate) matrix: Matrix,
    pub(crate) constant: Q,
}

/// What a rule sees of one element.
#[derive(Clone, Copy)]
pub(crate) struct At<'a> {
    pub(crate) e: Element,
    pub(crate) s: Q,
    pub(crate) t: Q,
    pub(crate) c: Q,
    /// `M` or `w`.
    pub(crate) m: &'a Matrix,
}

impl At<'_> {
    /// The element as a matrix.
    pub(crate) fn a(&self) -> Matrix {
        Matrix { rows: 2, columns: 2, entries: self.e.into() }
    }
}

pub(crate) fn functionals(space: Space, held: &Matrix) -> Result<Matrix, Reject> {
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
pub(crate) fn plainest_minor(matrix: &Matrix) -> Option<(Q, [usize; 2])> {
    let columns = (0..matrix.columns).flat_map(|j| (0..j).map(move |i| [i, j]));
    let minors = columns
        .map(|[i, j]| (matrix[(0, i)] * matrix[(1, j)] - matrix[(0, j)] * matrix[(1, i)], [i, j]));
    minors.filter(|(minor, _)| !minor.is_zero()).min_by_key(|(minor, _)| minor.abs())
}

impl<'a> Forms<'a> {
    pub(crate) fn read(space: Space, uses: Uses, given: &'a Values) -> Result<Self, Reject> {
        let (held, constant) = (&given[FORMS], given.number(CONSTANT));
        whole_in(constant, 2..=9, "c is a whole number from 2 to 9")?;
        require(uses.suits(space), Reject::Unsuitable("this rule belongs to another task"))?;
        let matrix = match uses {
            Uses::Forms => functionals(space, held)?,
            _ => Matrix::zeros(2, if space == Space::Matrices { 4 } else { 3 }),
        };
        let (fits, reason) = match uses {
            Uses::Forms => (plainest_minor(&matrix).is_some(), "the forms are not independent"),
            Uses::Matrix => (
                held.columns == 2 && plainest_minor(held).is_some(),
                "for this rule, forms is an invertible 2x2 matrix",
            ),
            Uses::Vector => (
                held.columns == 1 && !held.is_zero(),
                "for this rule, forms is a column of two numbers, not both zero",
            ),
            Uses::Nothing(_) => (true, ""),
        };
        require(fits, Reject::Unsuitable(reason))?;
        Ok(Forms { space, uses, held, matrix, constant })
    }

    pub(crate) fn at(&self, e: Element) -> At<'a> {
        let [s, t] = [0, 1].map(|i| self.matrix.row(i).iter().zip(e).map(|(&a, b)| a * b).sum());
        At { e, s, t, c: self.constant, m: self.held }
    }

    pub(crate) fn element(&self, e: Element) -> String {
        self.space.element(&e[..self.matrix.columns])
    }

    /// `M=…` or `w=…`, if the rule has one.
    pub(crate) fn fixed(&self) -> Option<String> {
        match self.uses {
            Uses::Matrix => Some(tex::equals("M", self.held)),
            Uses::Vector => Some(tex::equals(r"\mathbf{w}", self.held)),
            _ => None,
        }
    }

    pub(crate) fn name(&self, role: Role) -> String {
        let [u, v] = [[r"\mathbf{u}", r"\mathbf{v}"], ["p", "q"], ["A", "B"]][self.space as usize];
        match role {
            Role::Any | Role::First => u.into(),
            Role::Second => v.into(),
            Role::Sum => format!("{u}+{v}"),
            Role::Multiple => format!("k{u}"),
        }
    }

    fn letters(&self, role: Role) -> Vec<String> {
        let all = if self.space == Space::Matrices { "abcd" } else { "xyzw" };
        let letter = |x: char| match role {
            Role::Any => x.into(),
            Role::First => format!("{x}_1"),
            Role::Second => format!("{x}_2"),
            Role::Sum => format!("({x}_1+{x}_2)"),
            Role::Multiple => format!("(k{x}_1)"),
        };
        all.chars().take(self.matrix.columns).map(letter).collect()
    }

    /// An element in letters, where the rule speaks of its entries, and else its name.
    pub(crate) fn general(&self, role: Role) -> String {
        match (self.uses, self.space, &self.letters(role)[..]) {
            (Uses::Forms, Space::Vectors, letters) => format!("({})", letters.join(",")),
            (Uses::Forms, Space::Matrices, [a, b, c, d]) => {
                tex::column([format!("{a}&{b}"), format!("{c}&{d}")])
            }
            _ => self.name(role),
        }
    }

    /// The same after its name.
    pub(crate) fn introduced(&self, role: Role) -> String {
        let (name, general) = (self.name(role), self.general(role));
        if name == general { name } else { format!("{name}={general}") }
    }

    /// A template written out: `#s` is a form as a term, `[s]` the same as a factor, `[e]` the
    /// element, and `#c` the constant. Semicolons part its formulas.
    pub(crate) fn fill(&self, template: &str, role: Role) -> Vec<String> {
        let name = self.name(role);
        let name = if role == Role::Multiple { format!("({name})") } else { name };
        self.fill_as(template, role, &name)
    }

    /// The same for the element with this name.
    pub(crate) fn fill_as(&self, template: &str, role: Role, name: &str) -> Vec<String> {
        let name = tex::factor(name);
        let mut filled = template.replace("#c", &self.constant.to_string()).replace("[e]", &name);
        let places = [("#s", "[s]"), ("#t", "[t]")].into_iter().enumerate();
        for (i, (term, factor)) in places.filter(|_| self.uses == Uses::Forms) {
            let form = if self.space == Space::Polynomials {
                let prime = if self.held[(i, 0)].is_zero() { "" } else { "'" };
                format!("{name}{prime}({})", tex::number(self.held[(i, 1)]))
            } else {
                tex::linear(self.held.row(i), self.letters(role))
            };
            filled = filled.replace(term, &form).replace(factor, &tex::factor(&form));
        }
        filled.split(';').map(String::from).collect()
    }
}

pub(crate) fn has_second_form(template: &str) -> bool {
    template.contains("#t") || template.contains("[t]")
}

/// What a relabelling keeps of the forms: coordinates may change places, and so may the forms if
/// their rule is symmetric. What the template does not show does not count.
pub(crate) fn unlabelled(
    (space, uses): (Space, Uses),
    template: &str,
    held: &Matrix,
    is_symmetric: bool,
) -> Matrix {
    let arranged = |order: &[usize]| {
        let mut columns: Vec<Vec<Q>> =
            held.pick_rows(order).column_vectors().map(|column| column.entries).collect();
        if space != Space::Polynomials {
            columns.sort();
        }
        columns.concat()
    };
    Matrix::vector(match uses {
        Uses::Nothing(_) => vec![Q::ZERO],
        Uses::Matrix | Uses::Vector => held.entries.clone(),
        Uses::Forms if !has_second_form(template) => arranged(&[0]),
        Uses::Forms if is_symmetric => arranged(&[0, 1]).min(arranged(&[1, 0])),
        Uses::Forms => arranged(&[0, 1]),
    })
}
