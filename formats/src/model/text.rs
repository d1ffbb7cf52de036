//! Words and formulas. Neither holds markup: each writer escapes them once.

use std::ops::Range;

use crate::Picture;

/// A formula in the part of TeX and amsmath that MathJax, LaTeX and the MathML converter share.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tex(pub String);

impl Tex {
    /// Whether it carries on the formula before it, and so needs no gap.
    pub fn continues(&self) -> bool {
        self.0.starts_with('=') || self.0.starts_with("{}")
    }
}

impl From<&str> for Tex {
    fn from(source: &str) -> Self {
        Tex(source.to_owned())
    }
}

/// Running text with inline formulas.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text {
    content: String,
    /// Where in the content each formula is.
    formulas: Vec<Range<usize>>,
}

/// A stretch of a [`Text`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Span<'a> {
    /// Literal characters.
    Words(&'a str),
    /// The source of a [`Tex`] formula.
    Math(&'a str),
}

impl Text {
    /// Appends a span.
    pub fn push(&mut self, span: Span<'_>) {
        let (Span::Words(content) | Span::Math(content)) = span;
        let start = self.content.len();
        self.content.push_str(content);
        if matches!(span, Span::Math(_)) {
            self.formulas.push(start..self.content.len());
        }
    }

    /// The spans in order. None is empty.
    pub fn spans(&self) -> impl Iterator<Item = Span<'_>> {
        let (mut at, mut formulas) =
            (0, self.formulas.iter().filter(|range| !range.is_empty()).peekable());
        std::iter::from_fn(move || {
            let formula = formulas.next_if(|range| range.start == at);
            let end = formula.map_or_else(
                || formulas.peek().map_or(self.content.len(), |range| range.start),
                |range| range.end,
            );
            let content = &self.content[std::mem::replace(&mut at, end)..end];
            (!content.is_empty())
                .then(|| if formula.is_some() { Span::Math(content) } else { Span::Words(content) })
        })
    }

    /// Whether there is nothing to show.
    pub fn is_empty(&self) -> bool {
        self.content.is_empty()
    }

    /// An empty text with room for this many bytes.
    pub fn with_capacity(bytes: usize) -> Self {
        Text { content: String::with_capacity(bytes), formulas: Vec::new() }
    }
}

impl<'a> FromIterator<Span<'a>> for Text {
    fn from_iter<I: IntoIterator<Item = Span<'a>>>(spans: I) -> Self {
        let mut text = Text::default();
        spans.into_iter().for_each(|span| text.push(span));
        text
    }
}

impl From<&str> for Text {
    fn from(words: &str) -> Self {
        Text::from_iter([Span::Words(words)])
    }
}

/// A paragraph-level piece of a prompt or a solution.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Block {
    /// Running text.
    Paragraph(Text),
    /// Formulas set apart, side by side. The line may break between them.
    Formulas(Vec<Tex>),
    /// A chain of row operations.
    Reduction(Reduction),
    /// A drawing, or its text where it cannot be shown.
    Picture(Picture),
}

/// A matrix, and what successive stages of work turn it into.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reduction {
    /// The matrix before any operation.
    pub start: Tex,
    /// The stages in order. A writer that is short of room merges neighbours.
    pub stages: Vec<Stage>,
}

/// Some operations and their result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stage {
    /// The operations in the order of their use, such as `R_2 \to R_2 - 3R_1`.
    pub operations: Vec<Tex>,
    /// The matrix after them.
    pub result: Tex,
}
