//! XHTML as an item holds it.

use crate::shared::mathml::MathMl;
use crate::shared::picture;
use crate::shared::typeset::Typeset;
use crate::shared::xml::Xml;
use crate::{Bank, Picture};

/// Formulas are MathML. A picture is a file beside the item, since the schemas allow no SVG in it.
pub(super) struct Page;

impl Typeset for Page {
    fn math(&self, html: &mut Xml, tex: &str) {
        MathMl.math(html, tex);
    }

    fn prose(&self, html: &mut Xml, bank: &Bank, content: impl FnOnce(&mut Xml)) {
        MathMl.prose(html, bank, content);
    }

    fn in_formula_line(&self, html: &mut Xml, several: bool, content: impl FnOnce(&mut Xml)) {
        MathMl.in_formula_line(html, several, content);
    }

    fn picture(&self, html: &mut Xml, own: &Picture) {
        let (name, _) = picture::file(own);
        html.group("p", |html| {
            html.empty("img", &[("class", "picture"), ("src", &name), ("alt", &own.alternative)]);
        });
    }
}
