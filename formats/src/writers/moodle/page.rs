//! HTML as Moodle shows it.

use std::sync::LazyLock;

use crate::shared::mathjax;
use crate::shared::typeset::{LEFT_TO_RIGHT, Typeset};
use crate::shared::xml::{Attributes, Frame, Xml, has_any};

/// All text sits in such spans. Otherwise an activity called "Rank" becomes a link inside
/// a formula, and `(n)` becomes an emoticon.
const NO_LINK: (&str, &str) = ("class", "nolink");
const SCROLLING: (&str, &str) = ("class", "table-responsive position-relative py-1");
/// Without the gap, matrices on successive lines touch.
const WRAPPING: (&str, &str) =
    ("style", "display:flex;flex-wrap:wrap;align-items:center;gap:.6em .3em");

static UNFILTERED: LazyLock<Frame> = LazyLock::new(|| Frame::element("span", &[NO_LINK]));
static PARAGRAPH: LazyLock<Frame> = LazyLock::new(|| paragraph(&[], &[NO_LINK]));
static FORMULA: LazyLock<Frame> =
    LazyLock::new(|| paragraph(&[SCROLLING, LEFT_TO_RIGHT], &[NO_LINK]));
static FORMULAS: LazyLock<Frame> =
    LazyLock::new(|| paragraph(&[SCROLLING, LEFT_TO_RIGHT], &[NO_LINK, WRAPPING]));

fn paragraph(outer: Attributes<'_>, span: Attributes<'_>) -> Frame {
    Frame::around(|html| html.element("p", outer, |html| html.element("span", span, Xml::gap)))
}

pub(crate) struct Page;

/// Keeps Moodle's filters away from `content`.
pub(super) fn unfiltered(html: &mut Xml, content: impl FnOnce(&mut Xml)) {
    html.framed(&UNFILTERED, content);
}

impl Typeset for Page {
    fn math(&self, html: &mut Xml, tex: &str) {
        if has_any(tex, |byte| byte == b':') {
            // Only a user's formula has a colon, and `{1:SA:x}` in it would become a field.
            mathjax::formula(html, &tex.replace(':', "{:}"));
        } else {
            mathjax::formula(html, tex);
        }
    }

    fn label(&self, html: &mut Xml, tex: &str) {
        unfiltered(html, |html| self.math(html, tex));
    }

    fn words(&self, html: &mut Xml, words: &str) {
        mathjax::words(html, words);
    }

    fn in_paragraph(&self, html: &mut Xml, content: impl FnOnce(&mut Xml)) {
        html.framed(&PARAGRAPH, content);
    }

    fn in_formula_line(&self, html: &mut Xml, several: bool, content: impl FnOnce(&mut Xml)) {
        html.framed(if several { &FORMULAS } else { &FORMULA }, content);
    }
}
