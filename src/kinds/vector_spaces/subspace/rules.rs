//! Conditions on the values `s` and `t` of two linear forms, and a constant `c` above 1.

use crate::kinds::prelude::*;

pub(super) struct Rule {
    pub(super) name: &'static str,
    /// The place in the menu of the verdict that its proof gives.
    pub(super) class: usize,
    /// A template, in which a semicolon parts two conditions.
    pub(super) condition: &'static str,
    /// The same in linear terms, if it hides them.
    pub(super) plainly: &'static str,
    /// Whether `s` and `t` can change places.
    pub(super) is_symmetric: bool,
    pub(super) holds: fn(Q, Q, Q) -> bool,
}

const fn rule(
    name: &'static str,
    class: usize,
    condition: &'static str,
    holds: fn(Q, Q, Q) -> bool,
) -> Rule {
    Rule { name, class, condition, plainly: "", is_symmetric: false, holds }
}

impl Rule {
    const fn symmetric(self) -> Rule {
        Rule { is_symmetric: true, ..self }
    }

    const fn hiding(self, plainly: &'static str) -> Rule {
        Rule { plainly, ..self }
    }
}

const O: Q = Q::ZERO;

#[rustfmt::skip]
pub(super) static RULES: [Rule; 20] = [
    rule("both-zero", 0, "#s=0,;#t=0", |s, t, _| s == O && t == O).symmetric(),
    rule("proportional", 0, "#s=#c[t]", |s, t, c| s == c * t),
    rule("squares-vanish", 0, "[s]^2+#c[t]^2=0", |s, t, c| s * s + c * t * t == O).hiding("s=0,t=0"),
    rule("equal-cubes", 0, "[s]^3=[t]^3", |s, t, _| s.pow(3) == t.pow(3)).hiding("s=t").symmetric(),
    rule("offset", 1, "#s=#t+#c", |s, t, c| s == t + c),
    rule("fixed", 1, "#s=#c,;#t=0", |s, t, c| s == c && t == O),
    rule("greater", 1, "#s>#c[t]", |s, t, c| s > c * t),
    rule("hyperbola", 1, "[s][t]=#c", |s, t, c| s * t == c).symmetric(),
    rule("half-plane", 2, r"#s\ge #c[t]", |s, t, c| s >= c * t),
    rule("quadrant", 2, r"#s\ge 0,;#t\le 0", |s, t, _| s >= O && t <= O),
    rule("ray", 2, r"#s\ge 0,;#t=0", |s, t, _| s >= O && t == O),
    rule("wedge", 2, r"#s\ge #c|#t|", |s, t, c| s >= c * t.abs()).hiding(r"s-#ct\ge 0,s+#ct\ge 0"),
    rule("product-zero", 3, "[s][t]=0", |s, t, _| s * t == O).symmetric(),
    rule("equal-squares", 3, "[s]^2=[t]^2", |s, t, _| s * s == t * t).symmetric(),
    rule("same-sign", 3, r"[s][t]\ge 0", |s, t, _| s * t >= O).symmetric(),
    rule("larger-size", 3, r"|#s|\ge #c|#t|", |s, t, c| s.abs() >= c * t.abs()),
    rule("parabola", 4, "#s=#c[t]^2", |s, t, c| s == c * t * t),
    rule("disc", 4, r"[s]^2+[t]^2\le #c", |s, t, c| s * s + t * t <= c).symmetric(),
    rule("absolute", 4, "#s=#c|#t|", |s, t, c| s == c * t.abs()),
    rule("above-parabola", 4, r"#s\ge [t]^2", |s, t, _| s >= t * t),
];
