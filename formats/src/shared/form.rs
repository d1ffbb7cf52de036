//! A grid of boxes as an XHTML table between square brackets.

use std::sync::{LazyLock, OnceLock};

use super::typeset::{LEFT_TO_RIGHT, Typeset};
use super::xml::{Attributes, Frame, Xml};
use crate::{Cell, Field, Grid, Whole, Words};

type Attribute = (&'static str, &'static str);

/// The attributes of the table and of its cells.
pub(crate) struct Look {
    /// The table and its body.
    table: LazyLock<Frame>,
    label: Attribute,
    left: Attribute,
    right: Attribute,
    /// A cell with the bar of an augmented matrix on its left.
    barred: Attribute,
    /// What is printed after a box. It keeps its distance from the next column.
    trailing: Attribute,
    /// The cells of the label and of both brackets, by the number of rows that they span.
    tall: [OnceLock<[Frame; 3]>; 7],
}

/// For an LMS that takes no style sheet. Brackets are borders of cells that span all rows, which
/// is the one way that survives Moodle's `forceclean`.
pub(crate) static INLINE: Look = Look {
    table: LazyLock::new(|| {
        body(&[
            ("role", "presentation"),
            LEFT_TO_RIGHT,
            // Moodle 5 would draw a border round every cell.
            ("class", "table-reboot"),
            ("style", "border-collapse:separate;border-spacing:3px;text-align:center;width:auto"),
        ])
    }),
    label: ("style", "white-space:nowrap"),
    left: ("style", "border:2px solid;border-right:0;padding:0 3px"),
    right: ("style", "border:2px solid;border-left:0;padding:0 3px"),
    barred: ("style", "border-left:1px solid;padding-left:4px"),
    trailing: ("style", "padding-right:.7em"),
    tall: [const { OnceLock::new() }; 7],
};

/// For a page that includes [`STYLE_SHEET`].
pub(crate) static CLASSES: Look = Look {
    table: LazyLock::new(|| body(&[("class", "grid")])),
    label: ("class", "label"),
    left: ("class", "left"),
    right: ("class", "right"),
    barred: ("class", "barred"),
    trailing: ("class", "trailing"),
    tall: [const { OnceLock::new() }; 7],
};

pub(crate) const STYLE_SHEET: &str = include_str!("form.css");

fn body(table: Attributes<'_>) -> Frame {
    Frame::around(|html| html.element("table", table, |html| html.group("tbody", Xml::gap)))
}

static ROW: LazyLock<Frame> = LazyLock::new(|| Frame::element("tr", &[]));
static CELL: LazyLock<Frame> = LazyLock::new(|| Frame::element("td", &[]));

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
    let height = grid.rows().len();
    let spanning = || {
        let cell = |own| Frame::element("td", &[("rowspan", &height.to_string()), own]);
        [look.label, look.left, look.right].map(cell)
    };
    let [label, left, right] = match look.tall.get(height) {
        Some(cells) => cells.get_or_init(spanning),
        None => &spanning(),
    };
    let bracket = |html: &mut Xml, side: &Frame| {
        if !grid.is_single() {
            html.framed(side, |_| ());
        }
    };
    // Each side of a column has cells of its own, so that the boxes stay in line.
    let margin = |html: &mut Xml, row: usize, column: usize, side: usize| {
        if !grid.beside.is_empty() && (0..height).any(|i| grid.around(i, column)[side].is_some()) {
            match grid.around(row, column)[side] {
                Some(tex) if side == 1 => {
                    html.element("td", &[look.trailing], |html| page.label(html, tex))
                }
                Some(tex) => html.framed(&CELL, |html| page.label(html, tex)),
                None => html.framed(&CELL, |_| ()),
            }
        }
    };
    let mut table_row = |html: &mut Xml, row: usize, cells: &[Cell]| {
        if row == 0 {
            html.framed(label, |html| page.label(html, &grid.label.0));
            bracket(html, left);
        }
        for (column, cell) in cells.iter().enumerate() {
            let content = |html: &mut Xml| match *cell {
                Cell::Asked(key) => field(html, Field::Number { grid, row, column, key }),
                Cell::Printed(value) => page.alone_words(html, &value.to_string()),
            };
            margin(html, row, column, 0);
            if grid.augmented && column + 1 == grid.columns {
                html.element("td", &[look.barred], content);
            } else {
                html.framed(&CELL, content);
            }
            margin(html, row, column, 1);
        }
        if row == 0 {
            bracket(html, right);
        }
    };
    html.framed(&look.table, |html| {
        for (row, cells) in grid.rows().enumerate() {
            html.framed(&ROW, |html| table_row(html, row, cells));
        }
    });
}

fn line(html: &mut Xml, look: &Look, cells: impl FnOnce(&mut Xml)) {
    html.framed(&look.table, |html| html.framed(&ROW, cells));
}

/// The name of a box in the bank's language, for a screen reader.
pub(crate) fn box_name(words: &Words, field: Field<'_>) -> String {
    match field {
        Field::Number { grid, row, column, .. } => {
            cell_name(words, &grid.symbol, grid, (row, column))
        }
        Field::List(grid, _) => grid.symbol.clone(),
        Field::Menu(_) | Field::Ticks(_) => String::new(),
    }
}

/// `whole`, which names `grid`, and then the place in it.
pub(crate) fn cell_name(
    words: &Words,
    whole: &str,
    grid: &Grid,
    (row, column): (usize, usize),
) -> String {
    let mut name = String::with_capacity(32);
    name.push_str(whole);
    if !grid.is_single() {
        name.extend([", ", &words.row, " ", itoa::Buffer::new().format(row + 1)]);
    }
    if grid.columns > 1 {
        name.extend([", ", &words.column, " ", itoa::Buffer::new().format(column + 1)]);
    }
    if whole.is_empty() { name.trim_start_matches(", ").into() } else { name }
}
