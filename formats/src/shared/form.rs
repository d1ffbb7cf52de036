//! A grid of boxes as an XHTML table between square brackets.

use super::typeset::{LEFT_TO_RIGHT, Typeset};
use super::xml::{Attributes, Xml};
use crate::{Cell, Field, Grid, Whole, Words};

type Attribute = (&'static str, &'static str);

/// The attributes of the table and of its cells.
pub(crate) struct Look {
    table: Attributes<'static>,
    label: Attribute,
    left: Attribute,
    right: Attribute,
    /// A cell with the bar of an augmented matrix on its left.
    barred: Attribute,
}

/// For an LMS that takes no style sheet. Brackets are borders of cells that span all rows, which
/// is the one way that survives Moodle's `forceclean`.
pub(crate) const INLINE: Look = Look {
    table: &[
        ("role", "presentation"),
        LEFT_TO_RIGHT,
        // Moodle 5 would draw a border round every cell.
        ("class", "table-reboot"),
        ("style", "border-collapse:separate;border-spacing:3px;text-align:center;width:auto"),
    ],
    label: ("style", "white-space:nowrap"),
    left: ("style", "border:2px solid;border-right:0;padding:0 3px"),
    right: ("style", "border:2px solid;border-left:0;padding:0 3px"),
    barred: ("style", "border-left:1px solid;padding-left:4px"),
};

/// For a page that includes [`STYLE_SHEET`].
pub(crate) const CLASSES: Look = Look {
    table: &[("class", "grid")],
    label: ("class", "label"),
    left: ("class", "left"),
    right: ("class", "right"),
    barred: ("class", "barred"),
};

pub(crate) const STYLE_SHEET: &str = include_str!("form.css");

/// Writes `grid`. `field` writes each box.
pub(crate) fn table(
    html: &mut Xml,
    page: &impl Typeset,
    look: &Look,
    grid: &Grid,
    mut field: impl FnMut(&mut Xml, Field<'_>),
) {
    if let Some(whole) = grid.as_one_field() {
        let is_vector = grid.whole == Some(Whole::EitherSign);
        return line(html, look, |html| {
            html.element("td", &[look.label], |html| page.label(html, &grid.label.0));
            html.element("td", &[look.label], |html| {
                html.text(if is_vector { "( " } else { "" });
                field(html, whole);
                html.text(if is_vector { " )" } else { "" });
            });
        });
    }
    let height = grid.rows().len().to_string();
    let all_rows = ("rowspan", height.as_str());
    let bracket = |html: &mut Xml, side: Attribute| {
        if !grid.is_single() {
            html.leaf("td", &[all_rows, side], "");
        }
    };
    let mut table_row = |html: &mut Xml, row: usize, cells: &[Cell]| {
        if row == 0 {
            html.element("td", &[all_rows, look.label], |html| page.label(html, &grid.label.0));
            bracket(html, look.left);
        }
        for (column, cell) in cells.iter().enumerate() {
            let barred = grid.augmented && column + 1 == grid.columns;
            html.element("td", barred.then_some(look.barred).as_slice(), |html| match *cell {
                Cell::Asked(key) => field(html, Field::Number { grid, row, column, key }),
                Cell::Printed(value) => html.text(&value.to_string()),
            });
        }
        if row == 0 {
            bracket(html, look.right);
        }
    };
    html.element("table", look.table, |html| {
        html.group("tbody", |html| {
            for (row, cells) in grid.rows().enumerate() {
                html.group("tr", |html| table_row(html, row, cells));
            }
        });
    });
}

fn line(html: &mut Xml, look: &Look, cells: impl FnOnce(&mut Xml)) {
    html.element("table", look.table, |html| html.group("tbody", |html| html.group("tr", cells)));
}

/// The name of a box in the bank's language, for a screen reader or an answer key.
pub(crate) fn box_name(words: &Words, field: Field<'_>) -> String {
    let Field::Number { grid, row, column, .. } = field else { return field.id() };
    let mut name = String::with_capacity(32);
    name.push_str(&grid.name);
    if !grid.is_single() {
        name.extend([", ", &words.row, " ", itoa::Buffer::new().format(row + 1)]);
    }
    if grid.columns > 1 {
        name.extend([", ", &words.column, " ", itoa::Buffer::new().format(column + 1)]);
    }
    name
}
