//! A question of several blanks, each compared with a list of spellings.

use super::elements::{FIRST_LABEL, PLAIN, is_label, response_label};
use super::item::Body;
use super::page::Page;
use crate::grading::decimal::trimmed;
use crate::grading::{Wide, spellings};
use crate::shared::form;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::{Bank, Cell, Grid, Menu, Number, Part, Pool, Question};

/// How a grid of blanks is laid out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Layout {
    Table,
    /// A labelled line per row. New Quizzes cuts the text at each blank, which may break a table.
    Lines,
}

pub(super) fn body(bank: &Bank, pool: &Pool, question: &Question, layout: Layout) -> Body {
    let mut blanks = Blanks {
        body: Body { kind: "fill_in_multiple_blanks_question", ..Body::default() },
        share: trimmed(Wide::new(100, question.field_count().max(1) as i128), 2),
        next_label: FIRST_LABEL,
    };
    let text = Xml::render(|html| {
        let instructions = &pool.instructions;
        Page.stem(html, question, &[&instructions.fixed_scale, &instructions.rounded_entry]);
        for part in &question.form {
            match part {
                Part::Menu(menu) => blanks.menu(html, bank, menu),
                Part::Grid(grid) => blanks.grid(html, bank, pool, grid, layout),
            }
        }
    });
    Body { text, ..blanks.body }
}

/// Gathers the responses and their conditions while the text is written.
struct Blanks {
    body: Body,
    /// The percentage that each blank is worth.
    share: String,
    next_label: usize,
}

impl Blanks {
    fn blank(&mut self, html: &mut Xml, name: &str, accepted: &[String]) {
        html.text(&format!("[{name}]"));
        let (response, first) = (format!("response_{name}"), self.next_label);
        self.next_label += accepted.len();
        self.body.responses.element("response_lid", &[("ident", &response)], |xml| {
            // New Quizzes raises an error without the material that repeats the name.
            xml.group("material", |xml| xml.leaf("mattext", &[], name));
            xml.group("render_choice", |xml| {
                for (label, spelling) in (first..).zip(accepted) {
                    response_label(xml, label, PLAIN, spelling);
                }
            });
        });
        self.body.responses.newline();
        self.body.conditions.group("respcondition", |xml| {
            xml.group("conditionvar", |xml| is_label(xml, &response, first));
            xml.leaf("setvar", &[("varname", "SCORE"), ("action", "Add")], &self.share);
        });
    }

    /// One question cannot mix drop-downs with blanks, so the word is typed.
    fn menu(&mut self, html: &mut Xml, bank: &Bank, menu: &Menu) {
        html.group("p", |html| {
            Page.text(html, &menu.label);
            html.text(" ");
            self.blank(html, &menu.name, &typed_options(menu));
            Page.words(html, &format!(" ({} {})", bank.words.type_one_of, menu.options.join(", ")));
        });
    }

    fn grid(&mut self, html: &mut Xml, bank: &Bank, pool: &Pool, grid: &Grid, layout: Layout) {
        let field = |html: &mut Xml, row: usize, column: usize, key: Number| {
            let name = format!("{}_r{}c{}", grid.name, row + 1, column + 1);
            self.blank(html, &name, &spellings::rounded(key, pool.tolerance, pool.decimal_comma));
        };
        match layout {
            Layout::Table => form::table(html, &Page, &form::INLINE, grid, field),
            Layout::Lines => lines(html, bank, grid, field),
        }
    }
}

/// The right word, and the same without its accents unless another option then looks alike.
fn typed_options(menu: &Menu) -> Vec<String> {
    let bare = |word: &str| deunicode::deunicode(word).to_lowercase();
    let word = &menu.options[menu.correct];
    let alike = menu.options.iter().filter(|option| bare(option) == bare(word)).count();
    let extra = (!word.is_ascii() && alike == 1 && !bare(word).is_empty()).then(|| bare(word));
    std::iter::once(word.clone()).chain(extra).collect()
}

fn lines(
    html: &mut Xml,
    bank: &Bank,
    grid: &Grid,
    mut field: impl FnMut(&mut Xml, usize, usize, Number),
) {
    let label = |html: &mut Xml| Page.math(html, &grid.label.0);
    if !grid.is_single() {
        html.group("p", label);
    }
    for (row, cells) in grid.rows().enumerate() {
        html.group("p", |html| {
            if grid.is_single() {
                label(html);
            } else {
                Page.words(html, &format!("{} {}:", bank.words.row, row + 1));
            }
            for (column, cell) in cells.iter().enumerate() {
                html.text(match column {
                    _ if grid.augmented && column + 1 == grid.columns => " | ",
                    0 => " ",
                    _ => " , ",
                });
                match *cell {
                    Cell::Asked(key) => field(html, row, column, key),
                    Cell::Printed(value) => html.text(&value.to_string()),
                }
            }
        });
    }
}
