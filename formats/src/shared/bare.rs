//! HTML for a site that takes neither a style sheet nor a script, and has its own MathML renderer.

use super::mathml::MathMl;
use super::typeset::Typeset;
use super::xml::Xml;

/// What the attributes of MathML say in place of our classes. Blackboard breaks on a tag that
/// closes itself.
const REPAIRS: [(&str, &str); 2] = [
    (r#"<mtable class="menv-alignlike">"#, r#"<mtable columnalign="right" columnspacing="0.1em">"#),
    (" />", "></mspace>"),
];
const RULED: &str = r#" class="ruled""#;

/// Sets formulas as `<math>` elements, and a picture as its text.
pub(crate) struct Bare;

impl Typeset for Bare {
    fn math(&self, html: &mut Xml, tex: &str) {
        let math = Xml::render(|html| MathMl.math(html, tex));
        let repaired = REPAIRS.iter().fold(math, |math, (from, to)| math.replace(from, to));
        html.embed(&with_column_lines(repaired));
    }
}

/// Gives each augmented matrix the bar that our style sheet would draw.
fn with_column_lines(mut math: String) -> String {
    while let Some(cell) = math.find(RULED) {
        let Some(table) = math[..cell].rfind("<mtable") else { break };
        let end = math[cell..].find("</mtable>").map_or(math.len(), |length| cell + length);
        let before = "none ".repeat(math[table..cell].matches("</mtd>").count());
        let rest = math[table + "<mtable".len()..end].replace(RULED, "");
        math.replace_range(
            table..end,
            &format!(r#"<mtable columnlines="{before}solid none"{rest}"#),
        );
    }
    math
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_augmented_matrix_gets_its_own_bar_and_no_tag_closes_itself() {
        let tex =
            r"\begin{array}{cc|c}1&2&3\\4&5&6\end{array}\,\begin{array}{c|cc}1&2&3\end{array}";
        let math = Xml::render(|html| Bare.math(html, tex));
        let document = roxmltree::Document::parse(&math).unwrap();
        let lines = document.descendants().filter_map(|node| node.attribute("columnlines"));
        assert_eq!(Vec::from_iter(lines), ["none solid none", "solid none"]);
        assert!(!math.contains("class") && !math.contains("/>"), "{math}");
    }
}
