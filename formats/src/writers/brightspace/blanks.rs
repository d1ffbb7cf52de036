//! A form as blanks, each after a text that says what it is for.
//!
//! The text is cut at every blank, so no table can hold them. They all weigh the same, as in Canvas,
//! and where that would pay a guess, one blank takes a whole row or vector.

use itertools::Itertools;

use crate::grading::{lists, spellings};
use crate::shared::bare::Bare;
use crate::shared::filled;
use crate::shared::form::box_name;
use crate::shared::typeset::{LEFT_TO_RIGHT, Typeset};
use crate::shared::xml::Xml;
use crate::writers::canvas::{joins, typed};
use crate::{Bank, Field, Grid, Menu, Number, Part, Pool, Question, Text, Ticks, Whole};

const WORDS_WIDTH: usize = 20;

pub(super) struct Blank {
    /// The HTML since the blank before.
    pub(super) lead: String,
    /// In characters.
    pub(super) width: usize,
    /// The model answer first.
    pub(super) accepted: Vec<String>,
}

pub(super) fn of(bank: &Bank, pool: &Pool, question: &Question) -> Vec<Blank> {
    let line_length = |grid: &Grid| grid.line_length().filter(|_| joins(pool));
    let is_joined = |part: &Part| matches!(part, Part::Grid(grid) if line_length(grid).is_some());
    let has_list = question.has_list() || question.form.iter().any(is_joined);
    let mut form = Form { bank, pool, lead: Xml::default(), blanks: Vec::new() };
    let instructions = &pool.instructions;
    let list = if has_list { &instructions.list } else { &Text::default() };
    let shown = [&instructions.fixed_scale, &instructions.unweighted_entry, list];
    Bare.stem(&mut form.lead, bank, question, &shown);
    for part in &question.form {
        match part {
            Part::Text(blocks) => Bare.part_text(&mut form.lead, bank, blocks),
            Part::Menu(menu) => form.menu(menu, question.has_parts()),
            Part::Ticks(ticks) => form.ticks(ticks),
            Part::Grid(grid) => match line_length(grid) {
                Some(length) => form.by_line(grid, length),
                None => form.by_box(part, grid),
            },
        }
    }
    form.blanks
}

struct Form<'a> {
    bank: &'a Bank,
    pool: &'a Pool,
    lead: Xml,
    blanks: Vec<Blank>,
}

impl Form<'_> {
    fn blank(&mut self, width: usize, accepted: Vec<String>) {
        let lead = std::mem::take(&mut self.lead).into_string();
        self.blanks.push(Blank { lead, width, accepted });
    }

    fn formula(&mut self, tex: &str) {
        if !tex.is_empty() {
            self.lead.element("div", &[LEFT_TO_RIGHT], |html| Bare.math(html, tex));
        }
    }

    fn caption(&mut self, name: &str) {
        let name = name.trim_start_matches(", ");
        self.lead.leaf("div", &self.bank.prose(), &format!("{name}:"));
    }

    /// No type of question has both menus and blanks, so the word is typed.
    fn menu(&mut self, menu: &Menu, may_letter: bool) {
        let (listed, accepted) = typed::menu(menu, may_letter);
        let options = format!(" ({} {listed})", self.bank.words.type_one_of);
        self.lead.element("div", &self.bank.prose(), |html| {
            Bare.text(html, &menu.label);
            html.text(&options);
        });
        self.blank(WORDS_WIDTH, accepted);
    }

    /// Nor has any both ticks and blanks, so the numbers of the statements are typed.
    fn ticks(&mut self, ticks: &Ticks) {
        let texts = ticks.options.iter().map(|tick| &tick.text);
        Bare.prose(&mut self.lead, self.bank, |html| {
            texts
                .chain([&self.pool.instructions.numbered])
                .for_each(|text| Bare.paragraph(html, text));
        });
        self.blank(WORDS_WIDTH, lists::ticked(ticks));
    }

    fn list(&mut self, keys: &[Number], whole: Option<Whole>) {
        let mut accepted = lists::also_mixed(keys, whole, self.pool.decimal_comma);
        // The prompt may say to type 0 in a box that is not needed.
        accepted.extend(keys.iter().all(|key| *key.numer() == 0).then(|| "0".into()));
        self.blank(WORDS_WIDTH, accepted);
    }

    fn outline(&mut self, grid: &Grid) {
        self.formula(&filled::formula(grid, |_| r"\square ".into()));
    }

    fn by_box(&mut self, part: &Part, grid: &Grid) {
        let is_one = grid.as_one_field().is_some();
        if is_one {
            self.formula(&grid.label.0)
        } else {
            self.outline(grid)
        }
        for field in part.fields() {
            if !is_one {
                self.caption(&box_name(&self.bank.words, field));
            }
            let Field::Number { key, .. } = field else {
                return self.list(&field.keys(), field.whole());
            };
            let accepted = spellings::rounded(key, self.pool.tolerance, self.pool.decimal_comma);
            self.blank(self.pool.box_width, accepted);
        }
    }

    fn by_line(&mut self, grid: &Grid, length: usize) {
        self.outline(grid);
        let keys = grid.asked().map(|(_, _, key)| key).collect_vec();
        for (row, line) in (1..).zip(keys.chunks(length)) {
            match grid.columns {
                1 => self.caption(&grid.symbol),
                _ => self.caption(&format!("{}, {} {row}", grid.symbol, self.bank.words.row)),
            }
            self.list(line, None);
        }
    }
}
