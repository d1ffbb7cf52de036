//! A question of several blanks, each compared with a list of spellings.
//!
//! Blanks all weigh the same. So where [`Question::blanks`] joins fields, the form names their
//! numbers, and one blank below it takes them all.

use super::elements::{Body, FIRST_LABEL, PLAIN, is_label, response_label};
use super::page::Page;
use crate::grading::decimal::trimmed;
use crate::grading::{Wide, lists, spellings};
use crate::shared::form::{self, box_name};
use crate::shared::typeset::{LEFT_TO_RIGHT, Typeset};
use crate::shared::xml::Xml;
use crate::{Bank, Cell, Field, Grid, Menu, Part, Pool, Question, Text};

/// How a grid of blanks is laid out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Layout {
    Table,
    /// A labelled line per row. New Quizzes cuts the text at each blank, which may break a table.
    Lines,
}

pub(super) fn body(bank: &Bank, pool: &Pool, question: &Question, layout: Layout) -> Body {
    let fields: Vec<Field<'_>> = question.fields().collect();
    let lengths =
        if question.blanks.is_empty() { &vec![1; fields.len()] } else { &question.blanks };
    let mut rest = &fields[..];
    let runs: Vec<&[Field<'_>]> =
        lengths.iter().filter_map(|&length| rest.split_off(..length)).collect();
    let joined: Vec<bool> = lengths.iter().flat_map(|&length| vec![length > 1; length]).collect();
    let mut form = Form { bank, joined: joined.into_iter(), named: 0 };
    let text = Xml::render(|html| {
        let instructions = &pool.instructions;
        let has_list = runs.len() < fields.len() || question.has_list();
        let list = if has_list { &instructions.list } else { &Text::default() };
        Page.stem(
            html,
            bank,
            question,
            &[&instructions.fixed_scale, &instructions.rounded_entry, list],
        );
        for part in &question.form {
            match part {
                Part::Menu(menu) => form.menu(html, menu),
                // They make a question of another type.
                Part::Ticks(_) => {}
                Part::Grid(grid) => form.grid(html, grid, layout),
            }
        }
        let mut first = 1;
        for run in runs.iter().filter(|run| run.len() > 1) {
            let count = run.iter().map(|field| field.keys().len()).sum();
            html.element("p", &[LEFT_TO_RIGHT], |html| {
                Page.math(html, &(names(first, count) + "="));
                html.text(&format!(" [{}]", run[0].id()));
            });
            first += count;
        }
    });
    Body { kind: "fill_in_multiple_blanks_question", text, ..responses(pool, &runs) }
}

/// What each blank accepts. A blank is named after its first field.
fn responses(pool: &Pool, runs: &[&[Field<'_>]]) -> Body {
    let (mut body, mut first) = (Body::default(), FIRST_LABEL);
    let share = trimmed(Wide::new(100, runs.len().max(1) as i128), 2);
    for run in runs {
        let accepted = match run {
            [Field::Menu(menu)] => typed_options(menu),
            [Field::Number { key, .. }] => {
                spellings::rounded(*key, pool.tolerance, pool.decimal_comma)
            }
            _ => lists::also_mixed(&lists::readings(run), pool.decimal_comma),
        };
        let name = run[0].id();
        let response = format!("response_{name}");
        body.responses.element("response_lid", &[("ident", &response)], |xml| {
            // New Quizzes raises an error without the material that repeats the name.
            xml.group("material", |xml| xml.leaf("mattext", &[], &name));
            xml.group("render_choice", |xml| {
                for (label, spelling) in (first..).zip(&accepted) {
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

/// The names of `count` numbers, such as `z_{4},z_{5}`.
fn names(first: usize, count: usize) -> String {
    let name = |i: usize| format!("z_{{{}}}", first + i);
    match count {
        5.. => format!(r"{},{},\dots,{}", name(0), name(1), name(count - 1)),
        _ => (0..count).map(name).collect::<Vec<_>>().join(","),
    }
}

/// Writes the parts of a form in order.
struct Form<'a> {
    bank: &'a Bank,
    /// For each field still to come, whether it shares its blank.
    joined: std::vec::IntoIter<bool>,
    /// How many numbers have been named.
    named: usize,
}

impl Form<'_> {
    /// One question cannot mix drop-downs with blanks, so the word is typed.
    fn menu(&mut self, html: &mut Xml, menu: &Menu) {
        self.joined.next();
        html.element("p", &self.bank.prose(), |html| {
            Page.text(html, &menu.label);
            html.text(&format!(" [{}]", menu.name));
            Page.words(
                html,
                &format!(" ({} {})", self.bank.words.type_one_of, menu.options.join(", ")),
            );
        });
    }

    fn field(&mut self, html: &mut Xml, field: Field<'_>) {
        if self.joined.next() == Some(true) {
            let count = field.keys().len();
            Page.math(html, &names(self.named + 1, count));
            return self.named += count;
        }
        // Canvas labels every blank "read surrounding text", and drops a label of ours.
        html.element("span", &[("class", "screenreader-only")], |html| {
            Page.words(html, &box_name(&self.bank.words, field));
        });
        html.text(&format!("[{}]", field.id()));
    }

    fn grid(&mut self, html: &mut Xml, grid: &Grid, layout: Layout) {
        let bank = self.bank;
        let field = |html: &mut Xml, field: Field<'_>| self.field(html, field);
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

fn lines(html: &mut Xml, bank: &Bank, grid: &Grid, mut field: impl FnMut(&mut Xml, Field<'_>)) {
    let label = |html: &mut Xml| Page.math(html, &grid.label.0);
    if let Some(whole) = grid.as_one_field() {
        return html.element("p", &[LEFT_TO_RIGHT], |html| {
            label(html);
            html.text(" ");
            field(html, whole);
        });
    }
    html.element("p", &[LEFT_TO_RIGHT], label);
    for (row, cells) in grid.rows().enumerate() {
        html.element("p", &[LEFT_TO_RIGHT], |html| {
            // Isolated, a word of a right-to-left script cannot turn the line around.
            html.element("span", &bank.prose(), |html| {
                Page.words(html, &format!("{} {}:", bank.words.row, row + 1));
            });
            for (column, cell) in cells.iter().enumerate() {
                html.text(match column {
                    _ if grid.augmented && column + 1 == grid.columns => " | ",
                    0 => " ",
                    _ => " , ",
                });
                match *cell {
                    Cell::Asked(key) => field(html, Field::Number { grid, row, column, key }),
                    Cell::Printed(value) => html.text(&value.to_string()),
                }
            }
        });
    }
}
