//! A grid of boxes as an XHTML table between square brackets.

use std::fmt::Write;

use super::markup::Markup;
use crate::{Cell, Grid, Number};

/// The opening tag of the table, and the attributes of its cells.
pub(crate) struct Look {
    pub(crate) table: &'static str,
    pub(crate) label: &'static str,
    pub(crate) left: &'static str,
    pub(crate) right: &'static str,
    /// A cell with the bar of an augmented matrix on its left.
    pub(crate) barred: &'static str,
}

/// For an LMS that takes no style sheet. Brackets are borders of cells that span all rows, which
/// is the one way that survives Moodle's `forceclean`.
pub(crate) const INLINE: Look = Look {
    table: r#"<table role="presentation" style="border-collapse:separate;border-spacing:3px;text-align:center;width:auto">"#,
    label: r#" style="white-space:nowrap""#,
    left: r#" style="border:2px solid;border-right:0;padding:0 3px""#,
    right: r#" style="border:2px solid;border-left:0;padding:0 3px""#,
    barred: r#" style="border-left:1px solid;padding-left:4px""#,
};

/// For a page that includes [`STYLE_SHEET`].
pub(crate) const CLASSES: Look = Look {
    table: r#"<table class="grid">"#,
    label: r#" class="label""#,
    left: r#" class="left""#,
    right: r#" class="right""#,
    barred: r#" class="barred""#,
};

pub(crate) const STYLE_SHEET: &str = include_str!("form.css");

/// Appends `grid`. `field` appends the box for a row, a column and a key.
pub(crate) fn push_table(
    out: &mut String,
    markup: &impl Markup,
    look: &Look,
    grid: &Grid,
    mut field: impl FnMut(&mut String, usize, usize, Number),
) {
    let height = grid.rows().len();
    let tall_cell = |out: &mut String, attributes: &str| {
        out.extend(["<td rowspan=\"", itoa::Buffer::new().format(height), "\"", attributes, ">"]);
    };
    let bracket = |out: &mut String, attributes: &str| {
        if !grid.is_single() {
            tall_cell(out, attributes);
            out.push_str("</td>");
        }
    };
    out.extend([look.table, "<tbody>"]);
    for (row, cells) in grid.rows().enumerate() {
        out.push_str("<tr>");
        if row == 0 {
            tall_cell(out, look.label);
            markup.label(out, &grid.label.0);
            out.push_str("</td>");
            bracket(out, look.left);
        }
        for (column, cell) in cells.iter().enumerate() {
            let barred = grid.augmented && column + 1 == grid.columns;
            out.extend(["<td", if barred { look.barred } else { "" }, ">"]);
            match *cell {
                Cell::Asked(key) => field(out, row, column, key),
                Cell::Printed(value) => {
                    let _ = write!(out, "{value}");
                }
            }
            out.push_str("</td>");
        }
        if row == 0 {
            bracket(out, look.right);
        }
        out.push_str("</tr>");
    }
    out.push_str("</tbody></table>");
}

/// Appends the name of a box in plain text, for a screen reader or an answer key.
pub(crate) fn push_box_name(
    out: &mut String,
    (row_word, column_word): (&str, &str),
    grid: &Grid,
    (row, column): (usize, usize),
) {
    out.push_str(&grid.name);
    if !grid.is_single() {
        out.extend([", ", row_word, " ", itoa::Buffer::new().format(row + 1)]);
    }
    if grid.columns > 1 {
        out.extend([", ", column_word, " ", itoa::Buffer::new().format(column + 1)]);
    }
}

/// The name of a box, in the bank's language.
pub(crate) fn box_name(words: &crate::Words, grid: &Grid, place: (usize, usize)) -> String {
    let mut name = String::new();
    push_box_name(&mut name, (&words.row, &words.column), grid, place);
    name
}
