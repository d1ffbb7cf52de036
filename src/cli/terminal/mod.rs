//! Tables and questions as plain text.

mod formula;

use nicebank_formats::{Block, Part, Question, Span, Style, Tex};
use unicode_width::UnicodeWidthStr;

use formula::Picture;

const WIDTH: usize = 88;

/// Aligned columns. Those that hold only numbers are set to the right.
pub(super) fn table(header: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    let rows: Vec<Vec<String>> =
        std::iter::once(header.iter().map(|&title| title.into()).collect()).chain(rows).collect();
    let layout: Vec<(usize, bool)> = (0..header.len())
        .map(|j| {
            (
                rows.iter().map(|row| row[j].width()).max().unwrap_or(0),
                rows[1..].iter().all(|row| row[j].parse::<usize>().is_ok()),
            )
        })
        .collect();
    let line = |row: &Vec<String>| {
        let cell = |(text, &(width, numeric)): (&String, &(usize, bool))| {
            let gap = " ".repeat(width - text.width());
            if numeric { format!("  {gap}{text}") } else { format!("  {text}{gap}") }
        };
        format!("{}\n", row.iter().zip(&layout).map(cell).collect::<String>().trim_end())
    };
    rows.iter().map(line).collect()
}

/// Pictures side by side, each after its gap, on as many lines as they need.
fn flow(pictures: impl IntoIterator<Item = (usize, Picture)>, indent: usize) -> String {
    let mut lines: Vec<Picture> = Vec::new();
    for (gap, picture) in pictures {
        match lines.last_mut().filter(|line| line.width() + gap + picture.width() <= WIDTH) {
            Some(line) => *line = line.beside(&Picture::text(&" ".repeat(gap))).beside(&picture),
            None => lines.push(Picture::text(&" ".repeat(indent)).beside(&picture)),
        }
    }
    let spacing = if indent > 0 && lines.iter().any(Picture::is_tall) { "\n" } else { "" };
    lines.iter().map(Picture::to_string).collect::<Vec<_>>().join(spacing)
}

/// The prompt of `question`, and each part's text with its statements or options.
pub(super) fn asked(question: &Question, style: Style) -> Vec<Block> {
    if !question.has_parts() {
        return [question.prompt.clone(), question.without_fields(style)].concat();
    }
    with_boxes(question)
}

/// The same with each part's fields, as a student sees them.
pub(super) fn with_boxes(question: &Question) -> Vec<Block> {
    let own = |part: &Part| match part {
        Part::Text(blocks) => blocks.clone(),
        Part::Ticks(ticks) => ticks.statements().collect(),
        Part::Menu(menu) => {
            let mut line = menu.label.clone();
            line.push(Span::Words(if line.is_empty() { "" } else { " " }));
            line.push(Span::Words(&format!("[ {} ]", menu.options.join(" | "))));
            vec![Block::Paragraph(line)]
        }
        Part::Grid(grid) => vec![Block::Formulas(vec![grid.blank()])],
    };
    question.prompt.iter().cloned().chain(question.form.iter().flat_map(own)).collect()
}

pub(super) fn blocks(blocks: &[Block]) -> String {
    let block = |block: &Block| match block {
        Block::Paragraph(text) => {
            let mut words = vec![Picture::text("")];
            for span in text.spans() {
                let pieces = match span {
                    Span::Words(words) => words.split(' ').map(Picture::text).collect(),
                    Span::Math(tex) => vec![Picture::from_tex(tex)],
                };
                // A span's first piece touches the word before it.
                let joined = words.pop().unwrap_or_default().beside(&pieces[0]);
                words.extend(std::iter::once(joined).chain(pieces.into_iter().skip(1)));
            }
            flow(words.into_iter().map(|word| (1, word)), 0)
        }
        Block::Picture(picture) => {
            flow(picture.alternative.split(' ').map(|word| (1, Picture::text(word))), 0)
        }
        Block::Formulas(formulas) => {
            let gap = |tex: &Tex| if tex.continues() { 0 } else { 4 };
            flow(formulas.iter().map(|tex| (gap(tex), Picture::from_tex(&tex.0))), 4)
        }
        Block::Reduction(reduction) => {
            let stages = reduction.stages.iter().map(|stage| {
                let operations =
                    Picture::stack(stage.operations.iter().map(|tex| Picture::from_tex(&tex.0)));
                operations.beside(&Picture::text("  ")).beside(&Picture::from_tex(&stage.result.0))
            });
            let pictures = std::iter::once(Picture::from_tex(&reduction.start.0)).chain(stages);
            flow(pictures.map(|picture| (3, picture)), 4)
        }
    };
    blocks
        .iter()
        .map(block)
        .filter(|text| !text.trim().is_empty())
        .map(|text| text + "\n")
        .collect()
}
