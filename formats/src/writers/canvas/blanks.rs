//! A question of several blanks, each compared with a list of spellings.
//!
//! Blanks all weigh the same. Where that would pay a guess, one blank takes a whole row or vector.

use super::elements::Body;
use super::page::{LONGEST_TEXT, Page};
use super::responses::{self, Blank};
use super::typed;
use crate::grading::{lists, spellings};
use crate::shared::form::{self, box_name};
use crate::shared::typeset::{LEFT_TO_RIGHT, Typeset};
use crate::shared::xml::Xml;
use crate::{Bank, Cell, FAIR_GUESS, Field, Grid, Menu, Number, Part, Pool, Question, Text, Ticks};

/// How a grid of blanks is laid out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Layout {
    Table,
    /// A labelled line per row. New Quizzes cuts the text at each blank, which may break a table.
    Lines,
}

/// Whether a blank of this pool takes a whole row or vector.
pub(crate) fn joins(pool: &Pool) -> bool {
    pool.unweighted.is_some_and(|blind| blind.by_box > FAIR_GUESS && blind.by_line < blind.by_box)
}

/// What a blind guess earns in Canvas, in percent.
pub(super) fn blind(pool: &Pool) -> Option<u32> {
    pool.unweighted.map(|blind| if joins(pool) { blind.by_line } else { blind.by_box })
}

pub(super) fn body(bank: &Bank, pool: &Pool, question: &Question, layout: Layout) -> Body {
    let form = |names| Form { bank, pool, layout, names, blanks: Vec::new() };
    let named = body_of(form(true), question);
    // The largest forms fit only without the names of their blanks.
    if named.text.len() > LONGEST_TEXT { body_of(form(false), question) } else { named }
}

fn body_of(mut form: Form<'_>, question: &Question) -> Body {
    let Form { bank, pool, .. } = form;
    let is_joined = |grid: &Grid| joins(pool) && grid.line_length().is_some();
    let has_list = question.has_list()
        || question.form.iter().any(|part| matches!(part, Part::Grid(grid) if is_joined(grid)));
    let has_only_menus =
        question.has_parts() && question.fields().all(|field| matches!(field, Field::Menu(_)));
    let mut counts = Vec::new();
    let text = Xml::render(|html| {
        let instructions = &pool.instructions;
        let list = if has_list { &instructions.list } else { &Text::default() };
        let shown = [&instructions.fixed_scale, &instructions.unweighted_entry, list];
        Page.stem(html, bank, question, &shown);
        for part in &question.form {
            let before = form.blanks.len();
            match part {
                Part::Text(blocks) => Page.part_text(html, bank, blocks),
                Part::Menu(menu) if has_only_menus => form.drop_down(html, menu),
                Part::Menu(menu) => form.menu(html, menu, question.has_parts()),
                Part::Ticks(ticks) => form.ticks(html, ticks),
                Part::Grid(grid) if is_joined(grid) => form.by_line(html, grid),
                Part::Grid(grid) => form.by_box(html, grid),
            }
            counts.push(form.blanks.len() - before);
        }
    });
    let kind = match has_only_menus {
        true => "multiple_dropdowns_question",
        false => "fill_in_multiple_blanks_question",
    };
    let note = (question.has_parts() && !keeps_weights(question, &counts)).then_some("Canvas gives every blank the same mark, so in {} a part counts by its number of blanks and not by its weight");
    Body { kind, text, note, ..responses::of(&form.blanks) }
}

/// Whether the pieces of the form, with so many blanks each, share the mark as their weights do.
fn keeps_weights(question: &Question, counts: &[usize]) -> bool {
    let (total, blanks) = (question.field_weights().sum::<u32>(), counts.iter().sum::<usize>());
    let mut weights = question.field_weights();
    question.form.iter().zip(counts).all(|(part, &count)| {
        let own: u32 = weights.by_ref().take(part.fields().count()).sum();
        u64::from(own) * blanks as u64 == u64::from(total) * count as u64
    })
}

/// Writes the parts of a form in order, and gathers their blanks.
struct Form<'a> {
    bank: &'a Bank,
    pool: &'a Pool,
    layout: Layout,
    /// Whether a name for screen readers stands before each blank.
    names: bool,
    blanks: Vec<Blank>,
}

impl Form<'_> {
    fn blank(&mut self, html: &mut Xml, name: String, accepted: Vec<String>) {
        html.text(&["[", &name, "]"].concat());
        self.blanks.push(Blank { name, labels: accepted, right: 0 });
    }

    /// Canvas labels every blank "read surrounding text", and drops a label of ours.
    fn unseen(&self, html: &mut Xml, name: &str) {
        if self.names {
            html.element("span", &[("class", "screenreader-only")], |html| Page.words(html, name));
        }
    }

    fn drop_down(&mut self, html: &mut Xml, menu: &Menu) {
        html.element("p", &self.bank.prose(), |html| {
            Page.text(html, &menu.label);
            html.text(&[" [", &menu.name, "]"].concat());
        });
        let (name, labels) = (menu.name.clone(), menu.options.clone());
        self.blanks.push(Blank { name, labels, right: menu.correct });
    }

    /// One question cannot mix drop-downs with blanks, so the word is typed.
    fn menu(&mut self, html: &mut Xml, menu: &Menu, may_letter: bool) {
        let (bank, (shown, accepted)) = (self.bank, typed::menu(menu, may_letter));
        html.element("p", &bank.prose(), |html| {
            Page.text(html, &menu.label);
            html.text(" ");
            self.blank(html, menu.name.clone(), accepted);
            Page.words(html, &format!(" ({} {shown})", bank.words.type_one_of));
        });
    }

    /// Nor can it have ticks. A blank for each statement would pay a guess, so one takes them all.
    fn ticks(&mut self, html: &mut Xml, ticks: &Ticks) {
        Page.prose(html, self.bank, |html| {
            ticks.options.iter().for_each(|tick| Page.paragraph(html, &tick.text));
            html.group("p", |html| {
                Page.text(html, &self.pool.instructions.numbered);
                html.text(" ");
                self.blank(html, ticks.name.clone(), lists::ticked(ticks));
            });
        });
    }

    /// The blank of a list of numbers. It is named after the first.
    fn list(&mut self, html: &mut Xml, first: Field<'_>, keys: &[Number]) {
        let mut accepted = lists::also_mixed(keys, first.whole(), self.pool.decimal_comma);
        // The prompt may say to type 0 in a box that is not needed.
        accepted.extend(keys.iter().all(|key| *key.numer() == 0).then(|| "0".into()));
        self.blank(html, first.id(), accepted);
    }

    fn field(&mut self, html: &mut Xml, field: Field<'_>) {
        self.unseen(html, &box_name(&self.bank.words, field));
        let Field::Number { key, .. } = field else { return self.list(html, field, &field.keys()) };
        let accepted = spellings::rounded(key, self.pool.tolerance, self.pool.decimal_comma);
        self.blank(html, field.id(), accepted);
    }

    /// A blank for each field.
    fn by_box(&mut self, html: &mut Xml, grid: &Grid) {
        let (bank, layout) = (self.bank, self.layout);
        let mut field = |html: &mut Xml, field: Field<'_>| self.field(html, field);
        if layout == Layout::Table {
            return form::table(html, &Page, &form::INLINE, grid, field);
        }
        if let Some(only) = grid.as_one_field() {
            return labelled(html, grid, |html| field(html, only));
        }
        rows(html, bank, grid, |html, row| {
            for (column, cell) in
                grid.cells[row * grid.columns..][..grid.columns].iter().enumerate()
            {
                html.text(match column {
                    0 => "",
                    _ if grid.augmented && column + 1 == grid.columns => " | ",
                    _ => " , ",
                });
                let [before, after] = grid.around(row, column);
                before.into_iter().for_each(|tex| Page.math(html, tex));
                match *cell {
                    Cell::Asked(key) => field(html, Field::Number { grid, row, column, key }),
                    Cell::Printed(value) => html.text(&value.to_string()),
                }
                after.into_iter().for_each(|tex| Page.math(html, tex));
            }
        });
    }

    /// A blank for a whole vector, or for each row of a matrix.
    fn by_line(&mut self, html: &mut Xml, grid: &Grid) {
        let keys: Vec<Number> = grid.asked().map(|(_, _, key)| key).collect();
        let (bank, length) = (self.bank, grid.line_length().unwrap_or(1));
        let mut line = |html: &mut Xml, row: usize| {
            let keys = &keys[row * length..][..length];
            self.unseen(html, &grid.symbol);
            html.text("( ");
            self.list(html, Field::Number { grid, row, column: 0, key: keys[0] }, keys);
            html.text(" )");
        };
        match grid.columns {
            1 => labelled(html, grid, |html| line(html, 0)),
            _ => rows(html, bank, grid, line),
        }
    }
}

/// The label of `grid`, with `content` on the same line.
fn labelled(html: &mut Xml, grid: &Grid, content: impl FnOnce(&mut Xml)) {
    html.element("p", &[LEFT_TO_RIGHT], |html| {
        Page.math(html, &grid.label.0);
        html.text(" ");
        content(html);
    });
}

/// The label of `grid`, and then a numbered line for each row.
fn rows(html: &mut Xml, bank: &Bank, grid: &Grid, mut content: impl FnMut(&mut Xml, usize)) {
    if !grid.label.0.is_empty() {
        labelled(html, grid, |_| ());
    }
    for row in 0..grid.rows().len() {
        html.element("p", &[LEFT_TO_RIGHT], |html| {
            // Isolated, a word of a right-to-left script cannot turn the line around.
            html.element("span", &bank.prose(), |html| {
                Page.words(html, &format!("{} {}:", bank.words.row, row + 1));
            });
            html.text(" ");
            content(html, row);
        });
    }
}
