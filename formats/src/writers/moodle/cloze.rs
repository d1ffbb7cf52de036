//! The text of a cloze question: the task, and a form with its fields.

use super::field;
use super::page::{Page, unfiltered};
use crate::shared::form::{self, box_name};
use crate::shared::typeset::Typeset;
use crate::shared::xml::{Attributes, Xml, tag};
use crate::{Bank, Error, Grid, Part, Pool, Question};

/// Being positioned, it also clips the hidden labels of a grid that scrolls.
const SCROLLING: &str =
    "table-responsive d-inline-block w-auto mw-100 position-relative align-middle mb-2";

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
                html.element("div", &[("class", SCROLLING)], |html| boxes(html, bank, pool, grid))?;
                html.text(" ");
            }
        }
    }
    Ok(html.into_string())
}

fn boxes(html: &mut Xml, bank: &Bank, pool: &Pool, grid: &Grid) -> Result<(), Error> {
    // Narrowed boxes let three columns fit a phone.
    let width: Attributes<'_> = match grid.columns {
        1 => &[("class", "m-0")],
        2 => &[("class", "d-inline-block m-0"), ("style", "max-width:28vw")],
        _ => &[("class", "d-inline-block m-0"), ("style", "max-width:18vw")],
    };
    let (label, hidden) = (tag("label", width), tag("span", &[("class", "accesshide")]));
    let mut outcome = Ok(());
    form::table(html, &Page, &form::INLINE, grid, |html, row, column, key| {
        html.within(&label, |html| {
            let name = box_name(&bank.words, grid, (row, column));
            html.within(&hidden, |html| Page.words(html, &name));
            if outcome.is_ok() {
                outcome = field::number(pool, key).map(|source| html.text(&source));
            }
        });
    });
    outcome
}
