//! The sets that are tested. Their conditions have a constant `c` above 1.

use super::quantities::*;
use crate::kinds::prelude::*;
use crate::kinds::vector_spaces::spaces::Space::{Matrices, Polynomials, Vectors};
use crate::kinds::vector_spaces::two_forms::{At, Uses};

pub(crate) struct Rule {
    pub(crate) name: &'static str,
    /// The place in the menu of the verdict that its proof gives.
    pub(crate) class: usize,
    pub(crate) uses: Uses,
    /// A template of one condition or two.
    pub(crate) condition: &'static str,
    /// Whether one of the two is enough.
    pub(super) is_union: bool,
    /// The key of a sentence that names the set, in place of its condition.
    pub(super) sentence: &'static str,
    /// The condition as a proof uses it, if the question hides that.
    pub(super) plainly: &'static str,
    /// What both sides of the condition are multiplied by when an element is multiplied by `k`.
    pub(super) factor: &'static str,
    /// The key of a proof of the closure that it has, where adding or multiplying sides gives none.
    pub(super) proof: &'static str,
    /// What shows whether an element is in the set, if it has no forms.
    pub(super) shows: &'static [Quantity],
    /// Whether `s` and `t` can change places.
    pub(super) is_symmetric: bool,
    pub(super) holds: fn(At<'_>) -> bool,
}

const fn rule(
    name: &'static str,
    class: usize,
    condition: &'static str,
    holds: fn(At<'_>) -> bool,
) -> Rule {
    Rule {
        name,
        class,
        uses: Uses::Forms,
        condition,
        is_union: false,
        sentence: "",
        plainly: "",
        factor: "k",
        proof: "",
        shows: &[],
        is_symmetric: false,
        holds,
    }
}

/// A set that has a name in words.
macro_rules! named {
    ($name:literal, $class:literal, $space:ident, $shows:expr, $holds:expr) => {
        Rule { sentence: concat!("subspace.set-", $name), ..rule($name, $class, "", $holds) }
            .whole(Uses::Nothing($space), $shows)
    };
}

impl Rule {
    const fn symmetric(self) -> Rule {
        Rule { is_symmetric: true, ..self }
    }

    const fn union(self) -> Rule {
        Rule { is_union: true, ..self }
    }

    const fn hiding(self, plainly: &'static str) -> Rule {
        Rule { plainly, ..self }
    }

    const fn scaling(self, factor: &'static str) -> Rule {
        Rule { factor, ..self }
    }

    const fn proved(self, proof: &'static str) -> Rule {
        Rule { proof, ..self }
    }

    const fn whole(self, uses: Uses, shows: &'static [Quantity]) -> Rule {
        Rule { uses, shows, ..self }
    }
}

const O: Q = Q::ZERO;

fn is_whole(x: At<'_>) -> bool {
    x.e.iter().all(|entry| entry.is_integer())
}

/// Ids depend on their places, so a new one goes at the end.
#[rustfmt::skip]
pub(crate) static RULES: [Rule; 56] = [
    rule("both-zero", 0, "#s=0;#t=0", |x| x.s == O && x.t == O).symmetric(),
    rule("proportional", 0, "#s=#c[t]", |x| x.s == x.c * x.t),
    rule("squares-vanish", 0, "[s]^2+#c[t]^2=0", |x| x.s * x.s + x.c * x.t * x.t == O).hiding("#s=0;#t=0"),
    rule("equal-cubes", 0, "[s]^3=[t]^3", |x| x.s.pow(3) == x.t.pow(3)).hiding("#s=#t").symmetric(),
    rule("offset", 1, "#s=#t+#c", |x| x.s == x.t + x.c),
    rule("fixed", 1, "#s=#c;#t=0", |x| x.s == x.c && x.t == O),
    rule("greater", 1, "#s>#c[t]", |x| x.s > x.c * x.t),
    rule("hyperbola", 1, "[s][t]=#c", |x| x.s * x.t == x.c).symmetric(),
    rule("half-plane", 2, r"#s\ge #c[t]", |x| x.s >= x.c * x.t),
    rule("quadrant", 2, r"#s\ge 0;#t\le 0", |x| x.s >= O && x.t <= O),
    rule("ray", 2, r"#s\ge 0;#t=0", |x| x.s >= O && x.t == O),
    rule("wedge", 2, r"#s\ge #c|#t|", |x| x.s >= x.c * x.t.abs()).hiding(r"#s\ge #c[t];#s\ge -#c[t]"),
    rule("product-zero", 3, "[s][t]=0", |x| x.s * x.t == O).scaling("k^2").symmetric(),
    rule("equal-squares", 3, "[s]^2=[t]^2", |x| x.s * x.s == x.t * x.t).scaling("k^2").symmetric(),
    rule("same-sign", 3, r"[s][t]\ge 0", |x| x.s * x.t >= O).scaling(r"k^2\ge 0").symmetric(),
    rule("larger-size", 3, r"|#s|\ge #c|#t|", |x| x.s.abs() >= x.c * x.t.abs()).scaling(r"|k|\ge 0"),
    rule("parabola", 4, "#s=#c[t]^2", |x| x.s == x.c * x.t * x.t),
    rule("disc", 4, r"[s]^2+[t]^2\le #c", |x| x.s * x.s + x.t * x.t <= x.c).symmetric(),
    rule("absolute", 4, "#s=#c|#t|", |x| x.s == x.c * x.t.abs()),
    rule("above-parabola", 4, r"#s\ge [t]^2", |x| x.s >= x.t * x.t),
    rule("plane", 0, "#s=0", |x| x.s == O),
    rule("equal", 0, "#s=#t", |x| x.s == x.t).symmetric(),
    rule("shifted-plane", 1, "#s=#c", |x| x.s == x.c),
    rule("shifted-half", 1, r"#s\ge #c", |x| x.s >= x.c),
    rule("shifted-union", 1, "#s=#c;#t=1", |x| x.s == x.c || x.t == Q::ONE).union(),
    rule("circle", 1, "[s]^2+[t]^2=#c", |x| x.s * x.s + x.t * x.t == x.c).symmetric(),
    rule("first-quadrant", 2, r"#s\ge 0;#t\ge 0", |x| x.s >= O && x.t >= O).symmetric(),
    rule("union", 3, "#s=0;#t=0", |x| x.s == O || x.t == O).union().symmetric().proved("subspace.why-union"),
    rule("equal-sizes", 3, "|#s|=|#t|", |x| x.s.abs() == x.t.abs()).scaling("|k|").symmetric(),
    rule("mixed-union", 4, "#s=0;#t=#c", |x| x.s == O || x.t == x.c).union(),
    rule("below", 4, r"#s\le #c", |x| x.s <= x.c),
    rule("strip", 4, r"|#s|\le #c", |x| x.s.abs() <= x.c),
    named!("integer-vectors", 2, Vectors, &[], is_whole).proved("subspace.why-integers"),
    // Polynomials.
    named!("degree-at-most-one", 0, Polynomials, &[DEGREE], |x| x.e[2] == O).proved("subspace.why-degree-at-most-one"),
    rule("even", 0, "[e](-x)=[e](x)", |x| x.e[1] == O).whole(Uses::Nothing(Polynomials), &[MIRRORED]),
    rule("integral-zero", 0, r"\int_0^1 [e](x)\,dx=0", |x| integral(x) == O).whole(Uses::Nothing(Polynomials), &[INTEGRAL]),
    named!("degree-two", 1, Polynomials, &[DEGREE], |x| x.e[2] != O),
    rule("integral-fixed", 1, r"\int_0^1 [e](x)\,dx=#c", |x| integral(x) == x.c).whole(Uses::Nothing(Polynomials), &[INTEGRAL]),
    named!("integer-coefficients", 2, Polynomials, &[], is_whole).proved("subspace.why-integers"),
    named!("never-negative", 2, Polynomials, &[], |x| x.e[0] >= O && x.e[2] >= O && discriminant(x) <= O).proved("subspace.why-never-negative"),
    named!("degree-two-or-zero", 3, Polynomials, &[DEGREE], |x| x.e[2] != O || x.e == [O; 4]).proved("subspace.why-degree-two-or-zero"),
    named!("real-root", 3, Polynomials, &[DISCRIMINANT], |x| discriminant(x) > O || discriminant(x) == O && (x.e[2] != O || x.e[0] == O)).proved("subspace.why-real-root"),
    // Matrices.
    named!("symmetric", 0, Matrices, &[TRANSPOSE], |x| x.e[1] == x.e[2]).hiding("[e]^T=[e]"),
    rule("skew-symmetric", 0, "[e]^T=-[e]", |x| (&x.a() + &x.a().transpose()).is_zero()).whole(Uses::Nothing(Matrices), &[TRANSPOSE]),
    named!("trace-zero", 0, Matrices, &[TRACE], |x| x.a().trace() == O).hiding(r"\operatorname{tr}[e]=0"),
    named!("upper-triangular", 0, Matrices, &[], |x| x.e[2] == O).proved("subspace.why-upper-triangular"),
    rule("commuting", 0, "[e]M=M[e]", |x| &x.a() * x.m == x.m * &x.a()).whole(Uses::Matrix, &[TIMES_M, M_TIMES]),
    rule("null-vector", 0, r"[e]\mathbf{w}=\mathbf{0}", |x| (&x.a() * x.m).is_zero()).whole(Uses::Vector, &[TIMES_W]),
    named!("invertible", 1, Matrices, &[DETERMINANT], |x| determinant(x) != O),
    rule("fixed-determinant", 1, r"\det [e]=#c", |x| determinant(x) == x.c).whole(Uses::Nothing(Matrices), &[DETERMINANT]),
    rule("fixed-vector", 1, r"[e]\mathbf{w}=\mathbf{w}", |x| &x.a() * x.m == *x.m).whole(Uses::Vector, &[TIMES_W]),
    named!("non-negative", 2, Matrices, &[], |x| x.e.iter().all(|&entry| entry >= O)).proved("subspace.why-non-negative"),
    named!("integer-entries", 2, Matrices, &[], is_whole).proved("subspace.why-integers"),
    named!("singular", 3, Matrices, &[DETERMINANT], |x| determinant(x) == O).proved("subspace.why-singular"),
    rule("square-zero", 3, "[e]^2=0", |x| (&x.a() * &x.a()).is_zero()).scaling("k^2").whole(Uses::Nothing(Matrices), &[SQUARE]),
    rule("idempotent", 4, "[e]^2=[e]", |x| &x.a() * &x.a() == x.a()).whole(Uses::Nothing(Matrices), &[SQUARE]),
];
