//! A grid as one formula.

use itertools::Itertools;

use crate::{Cell, Grid, Number, Tex, Tolerance, Whole};

/// `grid` after its label, with what `asked` gives in place of each box.
pub(crate) fn formula(grid: &Grid, asked: impl Fn(Number) -> String) -> String {
    let cell = |row: usize, column: usize| {
        let [before, after] = grid.around(row, column).map(Option::unwrap_or_default);
        let value = match grid.cells[row * grid.columns + column] {
            Cell::Asked(key) => asked(key),
            Cell::Printed(value) => value.to_string(),
        };
        [before, &value, after].concat()
    };
    let row = |row| (0..grid.columns).map(|column| cell(row, column)).join("&");
    let (label, mut rows) = (&grid.label.0, (0..grid.rows().len()).map(row));
    if grid.whole == Some(Whole::AnyOrder) || grid.is_single() {
        return format!("{label} {}", rows.join(r",\ "));
    }
    let columns = "c".repeat(grid.columns - 1) + if grid.augmented { "|c" } else { "c" };
    format!(r"{label}\left[\begin{{array}}{{{columns}}}{}\end{{array}}\right]", rows.join(r"\\"))
}

/// A key as the pool's tolerance has it written.
pub(crate) fn key(tolerance: Tolerance, key: Number) -> String {
    if tolerance != Tolerance::Exact || key.is_integer() {
        return tolerance.model_answer(key);
    }
    let sign = if *key.numer() < 0 { "-" } else { "" };
    format!(r"{sign}\frac{{{}}}{{{}}}", key.numer().abs(), key.denom())
}

impl Grid {
    /// Itself with a square for each box, for a place that takes no answers.
    pub fn blank(&self) -> Tex {
        let tex = formula(self, |_| "☐".into());
        Tex(tex.replace(r"\left[", r"\left\lbrack").replace(r"\right]", r"\right\rbrack"))
    }
}
