//! The maps that are tested. Their formulas have a constant `c` above 1.

use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::spaces::Space;
use crate::kinds::vector_spaces::two_forms::{At, Uses};

/// The image of an element. It has none where that would be irrational.
type Function = fn(At<'_>) -> Option<Matrix>;

pub(crate) struct Rule {
    pub(crate) name: &'static str,
    /// What is proved of it: 0 if it is linear, 1 if it moves zero, 2 if only sums fail, and else 3.
    pub(crate) class: usize,
    pub(super) uses: Uses,
    /// A template, which with forms has the entries of a vector.
    pub(crate) formula: &'static str,
    /// The same multiplied out, if that changes its look.
    pub(super) plainly: &'static str,
    /// Whether it is too contrived to draw.
    pub(super) is_retired: bool,
    pub(super) value: Function,
}

const fn rule(name: &'static str, class: usize, formula: &'static str, value: Function) -> Rule {
    Rule { name, class, uses: Uses::Forms, formula, plainly: "", is_retired: false, value }
}

impl Rule {
    const fn hiding(self, plainly: &'static str) -> Rule {
        Rule { plainly, ..self }
    }

    const fn retired(self) -> Rule {
        Rule { is_retired: true, ..self }
    }

    const fn on(self, uses: Uses) -> Rule {
        Rule { uses, ..self }
    }
}

const O: Q = Q::ZERO;
const ONE: Q = Q::ONE;
const POLYNOMIAL: Uses = Uses::Nothing(Space::Polynomials);
const MATRIX: Uses = Uses::Nothing(Space::Matrices);

/// Ids depend on their places, so a new one goes at the end.
#[rustfmt::skip]
pub(crate) static RULES: [Rule; 46] = [
    rule("combination", 0, "#s;#t+#c[s]", |x| list([x.s, x.t + x.c * x.s])).retired(),
    rule("squares-cancel", 0, "#s;(#t+#c)^2-[t]^2-#c^2", |x| list([x.s, (x.t + x.c).pow(2) - x.t * x.t - x.c * x.c])).hiding(r"#s;2\cdot #c[t]").retired(),
    rule("constants-cancel", 0, "#s;(#s+#c)-(#t+#c)", |x| list([x.s, (x.s + x.c) - (x.t + x.c)])).hiding("#s;#s-[t]").retired(),
    rule("root-of-cube", 0, "#s;#c([t]^3)^{1/3}", |x| list([x.s, x.c * cube_root(x.t.pow(3))?])).hiding("#s;#c[t]").retired(),
    rule("offset", 1, "#s;#t+#c", |x| list([x.s, x.t + x.c])),
    rule("squares-leave-constant", 1, "#s;(#t+#c)^2-[t]^2", |x| list([x.s, (x.t + x.c).pow(2) - x.t * x.t])).retired(),
    rule("products-leave-constant", 1, "#s;(#s+#c)(#t+1)-[s][t]", |x| list([x.s, (x.s + x.c) * (x.t + ONE) - x.s * x.t])).retired(),
    rule("root-of-product", 2, "#s;#c([s]^2[t])^{1/3}", |x| list([x.s, x.c * cube_root(x.s * x.s * x.t)?])).retired(),
    rule("root-added", 2, "#s;#c[t]+([s][t]^2)^{1/3}", |x| list([x.s, x.c * x.t + cube_root(x.s * x.t * x.t)?])).retired(),
    rule("product", 3, "#s;#c[s][t]", |x| list([x.s, x.c * x.s * x.t])),
    rule("square", 3, "#s;#t+#c[s]^2", |x| list([x.s, x.t + x.c * x.s * x.s])).retired(),
    rule("absolute", 3, "#s;#c|#t|", |x| list([x.s, x.c * x.t.abs()])),
    rule("square-less-constant", 3, "#s;(#t+#c)^2-#c^2", |x| list([x.s, (x.t + x.c).pow(2) - x.c * x.c])).retired(),
    rule("pair", 0, "#s;#t", |x| list([x.s, x.t])),
    rule("stretch", 0, "#c[s];#t", |x| list([x.c * x.s, x.t])),
    rule("zero-entry", 0, "#s;0;#t", |x| list([x.s, O, x.t])),
    rule("translation", 1, "#s+#c;#t-1", |x| list([x.s + x.c, x.t - ONE])),
    rule("constant-entry", 1, "#s;#c;#t", |x| list([x.s, x.c, x.t])),
    rule("absolute-offset", 1, "|#s-#c|;#t", |x| list([(x.s - x.c).abs(), x.t])),
    rule("square-offset", 1, "[s]^2;#t-#c", |x| list([x.s * x.s, x.t - x.c])),
    rule("absolute-first", 3, "|#s|;#t", |x| list([x.s.abs(), x.t])),
    rule("square-first", 3, "#c[s]^2;#t", |x| list([x.c * x.s * x.s, x.t])),
    rule("product-first", 3, "[s][t];0;#t", |x| list([x.s * x.t, O, x.t])),
    // Polynomials.
    rule("derivative", 0, "[e]'(x)+#c[e](x)", |x| add(product(&slope(x), &[ONE]), product(&x.e, &[x.c]))).on(POLYNOMIAL),
    rule("times-polynomial", 0, "(x^2+#c)[e](x)", |x| Some(product(&x.e, &[x.c, O, ONE]))).on(POLYNOMIAL),
    rule("shift", 0, "[e](x+#c)", |x| Some(product(&shifted(x), &[ONE]))).on(POLYNOMIAL),
    rule("derivative-and-value", 0, "x[e]'(x)+[e](#c)", |x| add(product(&slope(x), &[O, ONE]), product(&shifted(x)[..1], &[ONE]))).on(POLYNOMIAL),
    rule("plus-polynomial", 1, "[e](x)+#cx^2", |x| add(product(&x.e, &[ONE]), product(&[O, O, x.c], &[ONE]))).on(POLYNOMIAL),
    rule("derivative-offset", 1, "[e]'(x)+#c", |x| add(product(&slope(x), &[ONE]), product(&[x.c], &[ONE]))).on(POLYNOMIAL),
    rule("times-x-offset", 1, "x[e](x)+#c", |x| add(product(&x.e, &[O, ONE]), product(&[x.c], &[ONE]))).on(POLYNOMIAL),
    rule("polynomial-squared", 3, "[e](x)^2", |x| Some(product(&x.e, &x.e))).on(POLYNOMIAL),
    rule("times-derivative", 3, "[e](x)[e]'(x)", |x| Some(product(&x.e, &slope(x)))).on(POLYNOMIAL),
    rule("times-value", 3, "[e](#c)[e](x)", |x| Some(product(&x.e, &shifted(x)[..1]))).on(POLYNOMIAL),
    // Matrices.
    rule("transpose", 0, "[e]+#c[e]^T", |x| add(x.a(), x.a().transpose().scaled(x.c))).on(MATRIX),
    rule("trace", 0, r"\operatorname{tr}[e]", |x| list([x.a().trace()])).on(MATRIX),
    rule("times-matrix", 0, "M[e]", |x| Some(x.m * &x.a())).on(Uses::Matrix),
    rule("commutator", 0, "[e]M-M[e]", |x| add(&x.a() * x.m, (x.m * &x.a()).scaled(-ONE))).on(Uses::Matrix),
    rule("congruence", 0, "M^T[e]M", |x| Some(&(&x.m.transpose() * &x.a()) * x.m)).on(Uses::Matrix),
    rule("plus-matrix", 1, "[e]+M", |x| Some(&x.a() + x.m)).on(Uses::Matrix),
    rule("transpose-offset", 1, "[e]^T+#cI", |x| Some(x.a().transpose().shifted(-x.c))).on(MATRIX),
    rule("determinant-offset", 1, r"\det([e]+#cI)", |x| list([proof::determinant(&x.a().shifted(-x.c))])).on(MATRIX),
    rule("determinant", 3, r"\det [e]", |x| list([proof::determinant(&x.a())])).on(MATRIX),
    rule("matrix-squared", 3, "[e]^2", |x| Some(&x.a() * &x.a())).on(MATRIX),
    rule("gram", 3, "[e]^T[e]", |x| Some(&x.a().transpose() * &x.a())).on(MATRIX),
    rule("sandwich", 3, "[e]M[e]", |x| Some(&(&x.a() * x.m) * &x.a())).on(Uses::Matrix),
    rule("sandwich-offset", 1, "[e]M[e]-I", |x| Some((&(&x.a() * x.m) * &x.a()).shifted(ONE))).on(Uses::Matrix),
];

fn list<const N: usize>(entries: [Q; N]) -> Option<Matrix> {
    Some(Matrix::vector(entries))
}

fn add(a: Matrix, b: Matrix) -> Option<Matrix> {
    Some(&a + &b)
}

/// The product of two polynomials, up to its term in x⁴.
fn product(p: &[Q], q: &[Q]) -> Matrix {
    let term = |k: usize, i: usize| Some(*p.get(i)? * *q.get(k - i)?);
    Matrix::vector((0..5).map(|k| (0..=k).filter_map(|i| term(k, i)).sum()))
}

fn slope(x: At<'_>) -> [Q; 2] {
    [x.e[1], x.e[2] * 2.into()]
}

/// `p(x + c)`, whose constant term is `p(c)`.
fn shifted(x: At<'_>) -> [Q; 3] {
    [x.e[0] + x.c * (x.e[1] + x.c * x.e[2]), x.e[1] + x.c * x.e[2] * 2.into(), x.e[2]]
}

fn cube_root(cube: Q) -> Option<Q> {
    let nearest = |whole: i64| (whole as f64).cbrt().round() as i64;
    let root = Q::new(nearest(cube.numerator()), nearest(cube.denominator()));
    (root.pow(3) == cube).then_some(root)
}
