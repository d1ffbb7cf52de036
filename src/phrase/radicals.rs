//! Answers with square roots: their boxes around printed radicals, and how they are stated.
//!
//! The matrices are laid out here only for edition 2, as loose boxes. See [`rooted`] for the rest.

use nicebank_formats::{Cell, Grid, Tex};

use super::{conjugates, rooted};
use crate::exact::{Matrix, Q};
use crate::problem::slot::Slot;
use crate::problem::{Presence, Radical, Recipe, Values, squared_lengths, tex};
use crate::spec::Pool;

fn boxes(name: String, label: String, entries: &[Q]) -> Grid {
    let cells = entries.iter().map(|&entry| Cell::Asked(entry.into())).collect();
    Grid {
        symbol: name.clone(),
        name,
        label: Tex(label),
        columns: 1,
        cells,
        beside: Vec::new(),
        augmented: false,
        scalable: false,
        whole: None,
    }
}

/// What the columns or the entries of a matrix are called: `q` for `Q`.
pub(super) fn letter(slot: &Slot) -> char {
    slot.name.chars().next().unwrap_or('x').to_ascii_lowercase()
}

/// The box for the number under a root, such as `n_2`.
fn radicand(letter: char, index: usize, value: Q) -> Grid {
    boxes(format!("{letter}{}", index + 1), format!("{letter}_{}=", index + 1), &[value])
}

fn root_of(letter: char, index: usize) -> String {
    format!(r"\sqrt{{{letter}_{}}}", index + 1)
}

/// The boxes of a slot. Every number of a pool has a radical, whether or not it needs one.
pub(super) fn form(pool: &Pool, slot: &Slot, radical: Radical, answer: &Values) -> Vec<Grid> {
    if let Some(grid) = rooted::form(slot, answer) {
        return vec![grid];
    }
    let (held, own, under) = (&answer[*slot], letter(slot), slot.loose_roots.unwrap_or('n'));
    let asked = held.places().filter(|&(i, j)| (slot.printed)(answer, i, j).is_none());
    let entry = |(i, j): (usize, usize), before: String| {
        let place = format!("{}{}", i + 1, j + 1);
        boxes(format!("{own}{place}"), format!("{own}_{{{place}}}={before}"), &[held[(i, j)]])
    };
    match radical {
        Radical::UnitColumns => {
            let column = |(j, w): (usize, Matrix)| {
                let label = format!(r"{}=\dfrac{{1}}{{{}}}", tex::bold(own, j), root_of(under, j));
                let direction = boxes(format!("{own}{}", j + 1), label, &w.entries);
                [
                    Grid { whole: pool.whole(slot, w.rows), ..direction },
                    radicand(under, j, w.dot(&w)),
                ]
            };
            held.column_vectors().enumerate().flat_map(column).collect()
        }
        Radical::RowsTimesLengths(_) => {
            asked.map(|(i, j)| entry((i, j), root_of(under, i) + r"\cdot")).collect()
        }
        Radical::DiagonalRoots => {
            let before = |i: usize, j: usize| {
                if i == j { r"\surd".into() } else { format!(r"{own}_{{{0}{0}}}\cdot", j + 1) }
            };
            asked.map(|(i, j)| entry((i, j), before(i, j))).collect()
        }
        Radical::Conjugates => conjugates::form(slot, answer),
        Radical::Quadratic => {
            (0..held.rows).flat_map(|k| quadratic(&pool.recipe, slot, k, held.row(k))).collect()
        }
    }
}

/// `a + bi`, or `a + b√n` in a pool with roots.
fn quadratic(recipe: &Recipe, slot: &Slot, index: usize, numbers: &[Q]) -> Vec<Grid> {
    let (number, roots) = (index + 1, Presence::may(recipe.roots));
    let unit = if roots { root_of('n', index) } else { "i".into() };
    let mut grids = vec![
        boxes(format!("a{number}"), format!("{}_{number}=", slot.label), &numbers[..1]),
        boxes(format!("b{number}"), format!(r"{{}}+{unit}\cdot"), &numbers[1..2]),
    ];
    grids.extend(roots.then(|| radicand('n', index, numbers[2])));
    grids
}

/// The value of a slot, each part in TeX and in plain text.
pub(super) fn statement(slot: &Slot, radical: Radical, answer: &Values) -> Vec<(Tex, String)> {
    if let Some(whole) = rooted::statement(slot, answer) {
        return vec![whole];
    }
    let (held, exact) = (&answer[*slot], slot.exact(answer));
    let line = |formula: String, plain: String| (Tex(formula), plain);
    match radical {
        Radical::UnitColumns => {
            let column = |(j, (w, square)): (usize, (Matrix, Q))| {
                let entries: Vec<String> = w.entries.iter().map(Q::to_string).collect();
                let (bold, root) = (tex::bold(letter(slot), j), format!(r"\sqrt{{{square}}}"));
                line(
                    format!(r"{bold}=\frac{{1}}{{{root}}}{}", tex::matrix(&w)),
                    format!("{}{} = [{}]/sqrt({square})", letter(slot), j + 1, entries.join("; ")),
                )
            };
            held.column_vectors().zip(squared_lengths(held)).enumerate().map(column).collect()
        }
        Radical::Conjugates => conjugates::statement(slot, answer),
        Radical::Quadratic => {
            let value = |(k, &value)| {
                line(
                    format!("{}_{}={}", slot.label, k + 1, tex::surd(value)),
                    format!("lambda{} = {value}", k + 1),
                )
            };
            exact.entries.iter().enumerate().map(value).collect()
        }
        Radical::RowsTimesLengths(_) | Radical::DiagonalRoots => {
            let row =
                |i| exact.row(i).iter().map(ToString::to_string).collect::<Vec<_>>().join(", ");
            let rows: Vec<String> = (0..exact.rows).map(row).collect();
            vec![line(
                format!("{}={}", slot.label, tex::surds(&exact)),
                format!("{} = [{}]", slot.name, rows.join("; ")),
            )]
        }
    }
}
