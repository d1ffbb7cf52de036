//! HTML as Moodle shows it.

use crate::shared::mathjax;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;

/// All text sits in such spans. Otherwise an activity called "Rank" becomes a link inside
/// a formula, and `(n)` becomes an emoticon.
const NO_LINK: (&str, &str) = ("class", "nolink");
/// Without the gap, matrices on successive lines touch.
const WRAPPING: (&str, &str) =
    ("style", "display:flex;flex-wrap:wrap;align-items:center;gap:.6em .3em");

pub(super) struct Page;

/// Keeps Moodle's filters away from `content`.
pub(super) fn unfiltered(html: &mut Xml, content: impl FnOnce(&mut Xml)) {
    html.element("span", &[NO_LINK], content);
}

impl Typeset for Page {
    fn math(&self, html: &mut Xml, tex: &str) {
        if tex.contains(':') {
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
        html.group("p", |html| unfiltered(html, content));
    }

    fn in_formula_line(&self, html: &mut Xml, several: bool, content: impl FnOnce(&mut Xml)) {
        html.element("p", &[("class", "table-responsive position-relative py-1")], |html| {
            html.element("span", if several { &[NO_LINK, WRAPPING] } else { &[NO_LINK] }, content);
        });
    }
}
