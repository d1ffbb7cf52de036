//! HTML as Moodle shows it.

use std::sync::LazyLock;

use crate::shared::typeset::{LEFT_TO_RIGHT, Typeset};
use crate::shared::xml::{Attributes, Frame, Xml, has_any};
use crate::shared::{mathjax, picture};
use crate::{Picture, Span, Text};

/// All text sits in such spans. Otherwise an activity called "Rank" becomes a link inside
/// a formula, and `(n)` becomes an emoticon.
const NO_LINK: (&str, &str) = ("class", "nolink");
const SCROLLING: (&str, &str) = ("class", "table-responsive position-relative py-1");
/// Without the gap, matrices on successive lines touch.
const WRAPPING: (&str, &str) =
    ("style", "display:flex;flex-wrap:wrap;align-items:center;gap:.6em .3em");

static UNFILTERED: LazyLock<Frame> = LazyLock::new(|| Frame::element("span", &[NO_LINK]));
static FORMULA: LazyLock<Frame> =
    LazyLock::new(|| paragraph(&[SCROLLING, LEFT_TO_RIGHT], &[NO_LINK]));
static FORMULAS: LazyLock<Frame> =
    LazyLock::new(|| paragraph(&[SCROLLING, LEFT_TO_RIGHT], &[NO_LINK, WRAPPING]));

fn paragraph(outer: Attributes<'_>, span: Attributes<'_>) -> Frame {
    Frame::around(|html| html.element("p", outer, |html| html.element("span", span, Xml::gap)))
}

pub(crate) struct Page;

/// Keeps Moodle's filters away from `content`.
fn unfiltered(html: &mut Xml, content: impl FnOnce(&mut Xml)) {
    html.framed(&UNFILTERED, content);
}

/// A user's formula without what Moodle would misread. `{1:SA:x}` and `{#1}` would become fields,
/// and the MathJax filter escapes all HTML from a lone `{` to the next `}`.
fn defused(tex: &str) -> String {
    let (mut safe, mut characters) = (String::with_capacity(tex.len() + 16), tex.chars());
    while let Some(c) = characters.next() {
        match c {
            '#' if safe.ends_with('{') => safe.push_str(" #"),
            ':' => safe.push_str("{:}"),
            '\\' => match characters.next() {
                Some('{') => safe.push_str(r"\lbrace "),
                Some('}') => safe.push_str(r"\rbrace "),
                Some(':') => safe.push_str(r"\;"),
                other => safe.extend([c].into_iter().chain(other)),
            },
            _ => safe.push(c),
        }
    }
    safe
}

impl Typeset for Page {
    fn math(&self, html: &mut Xml, tex: &str) {
        if has_any(tex, |byte| matches!(byte, b':' | b'#'))
            || tex.contains(r"\{")
            || tex.contains(r"\}")
        {
            mathjax::formula(html, &defused(tex));
        } else {
            mathjax::formula(html, tex);
        }
    }

    /// The MathJax filter puts a span of its own around a formula, and the other filters resume
    /// where that ends. So no words follow a formula in one span.
    fn text(&self, html: &mut Xml, text: &Text) {
        let mut spans = text.spans().peekable();
        while spans.peek().is_some() {
            unfiltered(html, |html| {
                for span in spans.by_ref() {
                    match span {
                        Span::Words(words) => self.words(html, words),
                        Span::Math(tex) => return self.math(html, tex),
                    }
                }
            });
        }
    }

    fn alone_words(&self, html: &mut Xml, words: &str) {
        unfiltered(html, |html| self.words(html, words));
    }

    fn label(&self, html: &mut Xml, tex: &str) {
        unfiltered(html, |html| self.math(html, tex));
    }

    fn words(&self, html: &mut Xml, words: &str) {
        mathjax::words(html, words);
    }

    /// In an address, no filter reaches its labels. A site with `forceclean` drops the image, and
    /// with it the style that hides its text.
    fn picture(&self, html: &mut Xml, own: &Picture) {
        let words = Xml::render(|html| self.words(html, &own.alternative));
        mathjax::image(html, &picture::data_address(own), &words);
        html.element("p", &[("style", "display:none")], |html| {
            unfiltered(html, |html| html.embed(&words));
        });
    }

    fn in_formula_line(&self, html: &mut Xml, several: bool, content: impl FnOnce(&mut Xml)) {
        html.framed(if several { &FORMULAS } else { &FORMULA }, content);
    }
}
