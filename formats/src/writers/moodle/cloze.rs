//! The text of a cloze question: the task, and a form with its fields.

use std::sync::LazyLock;

use super::field::{self, Gap};
use super::page::Page;
use crate::shared::form::{self, box_name};
use crate::shared::typeset::{LEFT_TO_RIGHT, Typeset};
use crate::shared::xml::{Frame, Xml};
use crate::{Bank, Error, Field, Part, Pool, Question, Text};

/// Being positioned, it also clips the hidden labels of a grid that scrolls.
static SCROLLING: LazyLock<Frame> = LazyLock::new(|| {
    let class = "table-responsive d-inline-block w-auto mw-100 position-relative align-middle mb-2";
    Frame::element("div", &[("class", class)])
});

/// The label around a box, which narrows it on a phone to `share` percent of the screen, but
/// never below room for so many characters.
fn label(characters: usize, share: usize) -> Frame {
    // In tenths of an em: a digit in a wide font, and the box's padding and borders.
    let least = 6 * characters + 20;
    let style = format!("min-width:{}.{}em;max-width:{share}vw", least / 10, least % 10);
    Frame::element("label", &[("class", "d-inline-block m-0"), ("style", &style)])
}

/// Text for screen readers alone.
static HIDDEN: LazyLock<Frame> =
    LazyLock::new(|| Frame::element("span", &[("class", "accesshide")]));

/// Sets the questions of one pool.
pub(crate) struct Cloze<'a> {
    pub(crate) bank: &'a Bank,
    pub(crate) pool: &'a Pool,
    /// The labels of the boxes in a grid of one to five or more columns.
    labels: [Frame; 5],
}

impl<'a> Cloze<'a> {
    pub(crate) fn new(bank: &'a Bank, pool: &'a Pool) -> Self {
        Cloze {
            bank,
            pool,
            labels: [45, 25, 16, 13, 10].map(|share| label(pool.key_width.max(3), share)),
        }
    }

    /// The fields of `question`.
    pub(crate) fn gaps(&self, question: &Question) -> Result<Vec<Gap>, Error> {
        self.pool.refuse_all_or_nothing("Moodle", question)?;
        let mut gaps = Vec::with_capacity(question.field_count());
        for (field, weight) in question.fields().zip(question.field_weights()) {
            gaps.push(field::gap(self.pool, field, weight)?);
        }
        Ok(gaps)
    }

    /// Writes the HTML of `question`. `gap` writes the field at an index.
    pub(crate) fn text(
        &self,
        html: &mut Xml,
        question: &Question,
        gap: impl FnMut(&mut Xml, usize),
    ) {
        if question.has_parts() {
            // A user's formula in running text may be wider than a phone.
            let scrolling = [("class", "table-responsive position-relative p-1")];
            html.element("div", &scrolling, |html| self.content(html, question, gap));
        } else {
            self.content(html, question, gap);
        }
    }

    fn content(&self, html: &mut Xml, question: &Question, mut gap: impl FnMut(&mut Xml, usize)) {
        let Cloze { bank, pool, .. } = *self;
        let mut index = 0..;
        let mut next = |html: &mut Xml| gap(html, index.next().unwrap_or_default());
        let list = if question.has_list() { &pool.instructions.list } else { &Text::default() };
        Page.stem(
            html,
            bank,
            question,
            &[&pool.instructions.fixed_scale, &pool.instructions.entry, list],
        );
        html.element("div", &[LEFT_TO_RIGHT], |html| {
            for part in &question.form {
                match part {
                    Part::Text(blocks) => Page.part_text(html, bank, blocks),
                    Part::Menu(menu) => html.element("p", &bank.prose(), |html| {
                        html.group("label", |html| {
                            Page.text(html, &menu.label);
                            html.text(" ");
                            next(html);
                        });
                    }),
                    Part::Ticks(_) => {
                        let own = [("class", "mb-3")];
                        html.element("div", &[&bank.prose()[..], &own].concat(), &mut next);
                    }
                    Part::Grid(grid) => {
                        let label = match grid.whole {
                            Some(_) => &label(grid.cells.len() * (pool.key_width + 2), 45),
                            None => {
                                // What is printed beside the boxes takes about as much room as they do.
                                let columns =
                                    grid.columns * if grid.beside.is_empty() { 1 } else { 2 };
                                &self.labels[columns.min(self.labels.len()) - 1]
                            }
                        };
                        let field = |html: &mut Xml, field: Field<'_>| {
                            html.framed(label, |html| {
                                html.framed(&HIDDEN, |html| {
                                    Page.alone_words(html, &box_name(&bank.words, field))
                                });
                                next(html);
                            });
                        };
                        html.framed(&SCROLLING, |html| {
                            form::table(html, &Page, &form::INLINE, grid, field)
                        });
                        html.text(" ");
                    }
                }
            }
        });
    }
}
