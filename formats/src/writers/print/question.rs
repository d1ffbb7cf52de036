//! One question as HTML for paper.

use crate::shared::mathml::MathMl;
use crate::shared::paper::{self, Document, Marker, Piece};
use crate::shared::reduction::Detail;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::{Block, Error, Pool, Question, Text};

pub(super) fn render(
    pool: &Pool,
    question: &Question,
    document: Document,
) -> Result<String, Error> {
    let pieces = paper::sheet(pool, question, document)?;
    Ok(Xml::render(|html| {
        pieces.into_iter().for_each(|own| piece(html, own));
        if document == Document::Solutions && !question.solution.is_empty() {
            html.element("div", &[("class", "solution")], |html| {
                MathMl.blocks(html, &question.solution, Detail::FULL);
            });
        }
    }))
}

fn piece(html: &mut Xml, piece: Piece) {
    match piece {
        Piece::Blocks(blocks) => MathMl.blocks(html, &blocks, Detail::FULL),
        Piece::Options(label, marker, own) => options(html, &label, marker, &own),
        Piece::Room(centimetres) => {
            html.leaf(
                "div",
                &[("class", "room"), ("style", &format!("height:{centimetres}cm"))],
                "",
            );
        }
        Piece::Answer(formulas) => html.element("div", &[("class", "answer")], |html| {
            MathMl.blocks(html, &[Block::Formulas(formulas)], Detail::FULL);
        }),
        Piece::Remark(text) => {
            html.element("p", &[("class", "remark")], |html| MathMl.text(html, &text))
        }
    }
}

fn options(html: &mut Xml, label: &Text, marker: Marker, options: &[(Text, bool)]) {
    let class = match marker {
        Marker::Letter => "options lettered",
        Marker::InLine => "options in-line",
        Marker::Square => "options",
    };
    html.element("div", &[("class", class)], |html| {
        MathMl.paragraph(html, label);
        for (letter, (text, is_picked)) in ('A'..).zip(options) {
            html.element(
                "p",
                &[("class", if *is_picked { "option picked" } else { "option" })],
                |html| {
                    let sign =
                        if marker == Marker::Letter { letter.to_string() } else { String::new() };
                    html.leaf("b", &[], &sign);
                    html.group("span", |html| MathMl.text(html, text));
                },
            );
        }
    });
}
