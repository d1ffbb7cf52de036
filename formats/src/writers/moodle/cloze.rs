//! The text of a cloze question: the task, and a form with its fields.

use std::sync::LazyLock;

use super::field;
use super::page::{Page, unfiltered};
use crate::shared::form::{self, box_name};
use crate::shared::typeset::Typeset;
use crate::shared::xml::{Frame, Xml};
use crate::{Bank, Error, Grid, Part, Pool, Question};

/// Being positioned, it also clips the hidden labels of a grid that scrolls.
static SCROLLING: LazyLock<Frame> = LazyLock::new(|| {
    let class = "table-responsive d-inline-block w-auto mw-100 position-relative align-middle mb-2";
    Frame::element("div", &[("class", class)])
});

/// The label around a box in a grid of one, two, or more columns. Narrowed boxes let three
/// columns fit a phone.
static LABELS: LazyLock<[Frame; 3]> = LazyLock::new(|| {
    let narrowed =
        |style| Frame::element("label", &[("class", "d-inline-block m-0"), ("style", style)]);
    [
        Frame::element("label", &[("class", "m-0")]),
        narrowed("max-width:28vw"),
        narrowed("max-width:18vw"),
    ]
});

/// Text for screen readers alone.
static HIDDEN: LazyLock<Frame> =
    LazyLock::new(|| Frame::element("span", &[("class", "accesshide")]));

/// The HTML of `question`.
pub(super) fn text(bank: &Bank, pool: &Pool, question: &Question) -> Result<String, Error> {
    let mut html = Xml::default();
    Page.stem(&mut html, question, &[&pool.instructions.fixed_scale, pool.entry_instruction()]);
    for part in &question.form {
        match part {
            Part::Menu(menu) => html.group("p", |html| {
                unfiltered(html, |html| Page.text(html, &menu.label));
                html.text(" ");
                field::menu(html, menu);
            }),
            Part::Grid(grid) => {
                html.framed(&SCROLLING, |html| boxes(html, bank, pool, grid))?;
                html.text(" ");
            }
        }
    }
    Ok(html.into_string())
}

fn boxes(html: &mut Xml, bank: &Bank, pool: &Pool, grid: &Grid) -> Result<(), Error> {
    let label = &LABELS[grid.columns.min(LABELS.len()) - 1];
    let mut outcome = Ok(());
    form::table(html, &Page, &form::INLINE, grid, |html, row, column, key| {
        html.framed(label, |html| {
            let name = box_name(&bank.words, grid, (row, column));
            html.framed(&HIDDEN, |html| Page.words(html, &name));
            if outcome.is_ok() {
                outcome = field::number(pool, key).map(|source| html.text(&source));
            }
        });
    });
    outcome
}
