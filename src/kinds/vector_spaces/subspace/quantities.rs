//! What one works out to see whether a polynomial or a matrix is in a set.

use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::two_forms::At;

/// A template for its name, and its value in TeX.
pub(super) type Quantity = (&'static str, fn(At<'_>) -> Option<String>);

pub(super) const DEGREE: Quantity = (r"\operatorname{deg}[e]", |x| {
    x.e.iter().rposition(|entry| !entry.is_zero()).map(|degree| degree.to_string())
});
pub(super) const MIRRORED: Quantity = ("[e](-x)", |x| Some(tex::in_x(&[x.e[0], -x.e[1], x.e[2]])));
pub(super) const INTEGRAL: Quantity = (r"\int_0^1 [e](x)\,dx", |x| Some(tex::number(integral(x))));
pub(super) const DISCRIMINANT: Quantity = (r"\operatorname{discriminant}[e]", |x| {
    (!x.e[2].is_zero()).then(|| tex::number(discriminant(x)))
});
pub(super) const TRANSPOSE: Quantity = ("[e]^T", |x| Some(tex::matrix(&x.a().transpose())));
pub(super) const TRACE: Quantity = (r"\operatorname{tr}[e]", |x| Some(tex::number(x.a().trace())));
pub(super) const DETERMINANT: Quantity = (r"\det [e]", |x| Some(tex::number(determinant(x))));
pub(super) const SQUARE: Quantity = ("[e]^2", |x| Some(tex::matrix(&(&x.a() * &x.a()))));
pub(super) const TIMES_M: Quantity = ("[e]M", |x| Some(tex::matrix(&(&x.a() * x.m))));
pub(super) const M_TIMES: Quantity = ("M[e]", |x| Some(tex::matrix(&(x.m * &x.a()))));
pub(super) const TIMES_W: Quantity = (r"[e]\mathbf{w}", TIMES_M.1);

pub(super) fn integral(x: At<'_>) -> Q {
    x.e[0] + x.e[1] / 2.into() + x.e[2] / 3.into()
}

pub(super) fn discriminant(x: At<'_>) -> Q {
    x.e[1] * x.e[1] - x.e[0] * x.e[2] * 4.into()
}

pub(super) fn determinant(x: At<'_>) -> Q {
    x.e[0] * x.e[3] - x.e[1] * x.e[2]
}
