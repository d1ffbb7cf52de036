//! A question of several blanks, each compared with a list of spellings.
//!
//! Blanks all weigh the same. Where that would pay a guess, one blank takes a whole row or vector.

use super::elements::{Body, FIRST_LABEL, PLAIN, is_label, response_label};
use super::page::{LONGEST_TEXT, Page};
use crate::grading::decimal::trimmed;
use crate::grading::{Wide, lists, spellings};
use crate::shared::form::{self, box_name};
use crate::shared::reduction::Detail;
use crate::shared::typeset::{LEFT_TO_RIGHT, Typeset};
use crate::shared::xml::Xml;
use crate::{Bank, Cell, FAIR_GUESS, Field, Grid, Menu, Number, Part, Pool, Question, Text};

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
    let text = Xml::render(|html| {
        let instructions = &pool.instructions;
        let list = if has_list { &instructions.list } else { &Text::default() };
        let shown = [&instructions.fixed_scale, &instructions.unweighted_entry, list];
        Page.stem(html, bank, question, &shown);
        for part in &question.form {
            match part {
                Part::Text(blocks) => Page.write_solution(html, bank, blocks, Detail::FULL),
                Part::Menu(menu) => form.menu(html, menu),
                // They make a question of another type.
                Part::Ticks(_) => {}
                Part::Grid(grid) if is_joined(grid) => form.by_line(html, grid),
                Part::Grid(grid) => form.by_box(html, grid),
            }
        }
    });
    Body { kind: "fill_in_multiple_blanks_question", text, ..responses(&form.blanks) }
}

/// The name of a blank, and what it accepts.
type Blank = (String, Vec<String>);

fn responses(blanks: &[Blank]) -> Body {
    let (mut body, mut first) = (Body::default(), FIRST_LABEL);
    let share = trimmed(Wide::new(100, blanks.len().max(1) as i128), 2);
    for (name, accepted) in blanks {
        let response = format!("response_{name}");
        body.responses.element("response_lid", &[("ident", &response)], |xml| {
            // New Quizzes raises an error without the material that repeats the name.
            xml.group("material", |xml| xml.leaf("mattext", &[], name));
            xml.group("render_choice", |xml| {
                for (label, spelling) in (first..).zip(accepted) {
                    response_label(xml, label, &PLAIN, spelling);
                }
            });
        });
        body.responses.newline();
        body.conditions.group("respcondition", |xml| {
            xml.group("conditionvar", |xml| is_label(xml, &response, first));
            xml.leaf("setvar", &[("varname", "SCORE"), ("action", "Add")], &share);
        });
        first += accepted.len();
    }
    body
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
        self.blanks.push((name, accepted));
    }

    /// Canvas labels every blank "read surrounding text", and drops a label of ours.
    fn unseen(&self, html: &mut Xml, name: &str) {
        if self.names {
            html.element("span", &[("class", "screenreader-only")], |html| Page.words(html, name));
        }
    }

    /// One question cannot mix drop-downs with blanks, so the word is typed.
    fn menu(&mut self, html: &mut Xml, menu: &Menu) {
        let bank = self.bank;
        html.element("p", &bank.prose(), |html| {
            Page.text(html, &menu.label);
            html.text(" ");
            self.blank(html, menu.name.clone(), typed_options(menu));
            Page.words(html, &format!(" ({} {})", bank.words.type_one_of, menu.options.join(", ")));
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

/// The right word, and the same without its accents unless another option then looks alike.
pub(crate) fn typed_options(menu: &Menu) -> Vec<String> {
    let bare = |word: &str| deunicode::deunicode(word).to_lowercase();
    let word = &menu.options[menu.correct];
    let alike = menu.options.iter().filter(|option| bare(option) == bare(word)).count();
    let extra = (!word.is_ascii() && alike == 1 && !bare(word).is_empty()).then(|| bare(word));
    std::iter::once(word.clone()).chain(extra).collect()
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
    labelled(html, grid, |_| ());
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
