//! TeX as MathML that needs no style sheet.

use std::cell::RefCell;
use std::collections::HashMap;

use pulldown_latex::{Parser, RenderConfig, Storage, push_mathml};

use super::picture;
use super::typeset::Typeset;
use super::xml::Xml;
use crate::{Bank, Picture};

/// The converter aligns cells through classes of its own style sheet, and leaves `<` and `>`
/// unescaped as operators. It also uses an entity that XML lacks, which for `~` it escapes, and
/// it runs two attributes of `\big` together.
const REPAIRS: [(&str, &str); 9] = [
    (r#"<mtable class="menv-arraylike">"#, "<mtable>"),
    (r#"<mtd class="cell-right">"#, r#"<mtd columnalign="right">"#),
    (r#"<mtd class="cell-left">"#, r#"<mtd columnalign="left">"#),
    (r#" class="menv-right-solid""#, r#" class="ruled""#),
    (r#""minsize="#, r#"" minsize="#),
    ("&nbsp;", "&#160;"),
    ("&amp;nbsp;", "&#160;"),
    ("><</m", ">&lt;</m"),
    (">></m", ">&gt;</m"),
];

/// Commands that define others, which would let a formula expand without end; and `char`, on
/// which the converter can panic.
const DEFINITIONS: [&str; 8] =
    ["char", "def", "let", "futurelet", "newcommand", "renewcommand", "providecommand", "global"];

/// Sets formulas as `<math>` elements.
pub(crate) struct MathMl;

impl Typeset for MathMl {
    fn math(&self, html: &mut Xml, tex: &str) {
        if tex.is_empty() {
            return;
        }
        // One thread sets a question in each format in turn, and labels recur in every question.
        const MOST_KEPT: usize = 200;
        thread_local!(static RECENT: RefCell<HashMap<String, String>> = RefCell::default());
        RECENT.with_borrow_mut(|recent| {
            if recent.len() == MOST_KEPT {
                recent.clear();
            }
            html.embed(
                recent
                    .entry(tex.into())
                    .or_insert_with(|| converted(tex).unwrap_or_else(|| as_typed(tex))),
            );
        });
    }

    /// QTI 2.1 has no `dir` attribute, so the style sheet sets the direction.
    fn prose(&self, html: &mut Xml, bank: &Bank, content: impl FnOnce(&mut Xml)) {
        html.element("div", &[("class", bank.prose()[0].1)], content);
    }

    fn in_formula_line(&self, html: &mut Xml, _: bool, content: impl FnOnce(&mut Xml)) {
        html.element("p", &[("class", "formulas")], content);
    }

    fn picture(&self, html: &mut Xml, own: &Picture) {
        html.group("p", |html| picture::inline(html, own));
    }
}

/// The source of a formula that cannot be converted.
fn as_typed(tex: &str) -> String {
    Xml::render(|html| html.leaf("code", &[("class", "ltr")], tex))
}

/// A command of `tex` that defines another, or a character by its number.
pub(crate) fn definition(tex: &str) -> Option<&str> {
    let mut commands = tex
        .split('\\')
        .skip(1)
        .filter_map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next());
    commands.find(|name| DEFINITIONS.contains(name) || name.ends_with("def"))
}

/// A `<math>` element, unless the converter fails or copies some of `tex` as markup.
fn converted(tex: &str) -> Option<String> {
    if definition(tex).is_some() {
        return None;
    }
    let math = unchecked(tex);
    let tags = |math: &str| math.matches('<').count();
    let copies_tag = tex.contains('<') && tags(&math) != tags(&unchecked(&tex.replace('<', ">")));
    let is_entity =
        |rest: &str| ["amp;", "lt;", "gt;", "#160;"].iter().any(|name| rest.starts_with(name));
    let is_sound =
        !copies_tag && !math.contains("<merror") && math.split('&').skip(1).all(is_entity);
    is_sound.then_some(math)
}

fn unchecked(tex: &str) -> String {
    let storage = Storage::new();
    let config = RenderConfig { xml: true, ..RenderConfig::default() };
    let mut math = String::with_capacity(tex.len() * 12);
    // Writing to a string cannot fail.
    let _ = push_mathml(&mut math, Parser::new(tex, &storage), config);
    for (from, to) in REPAIRS {
        if math.contains(from) {
            math = math.replace(from, to);
        }
    }
    without_row_styles(math)
}

/// The converter puts `displaystyle` and the like on an `mrow`, where the schemas of QTI allow
/// only an `mstyle` to have them.
fn without_row_styles(math: String) -> String {
    if !math.contains("<mrow ") {
        return math;
    }
    let (mut out, mut styled) = (String::new(), Vec::new());
    for tag in math.split_inclusive('>') {
        let opens = tag.contains("<mrow") && !tag.ends_with("/>");
        styled.extend(opens.then(|| tag.contains("<mrow ")));
        let renamed = if tag.ends_with("</mrow>") {
            styled.pop() == Some(true)
        } else {
            tag.contains("<mrow ")
        };
        out.push_str(&if renamed { tag.replace("mrow", "mstyle") } else { tag.into() });
    }
    out
}

/// Says why a formula that a user wrote would not work in every format.
pub fn check_formula(tex: &str) -> Result<(), String> {
    const DEEPEST: usize = 64;
    if let Some(name) = definition(tex) {
        return Err(format!("\\{name} is not allowed"));
    }
    if tex.matches(['{', '\\', '^', '_']).count() > DEEPEST {
        return Err(format!("it has more than {DEEPEST} commands and groups"));
    }
    if let Some(c) = tex.replace(r"\%", "").chars().find(|c| matches!(c, '%' | '$' | '#')) {
        return Err(format!("`{c}` has a meaning of its own in TeX"));
    }
    let storage = Storage::new();
    if let Some(error) = Parser::new(tex, &storage).find_map(Result::err) {
        let is_unknown = |name: &&str| {
            let alone = Parser::new(&format!("\\{name}"), &Storage::new()).find_map(Result::err);
            alone.is_some_and(|error| error.to_string().contains("unknown primitive"))
        };
        let names = tex
            .split('\\')
            .skip(1)
            .filter_map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next());
        let message = error.to_string();
        if let Some(name) = names
            .filter(|name| !name.is_empty() && message.contains("unknown primitive"))
            .find(is_unknown)
        {
            return Err(format!("there is no command \\{name}"));
        }
        let reason = message.lines().next().unwrap_or_default();
        return Err(reason.trim_start_matches("parsing error: ").into());
    }
    let has_markup = tex.contains(r"\text") && tex.contains(['<', '&']);
    if has_markup || converted(tex).is_none_or(|math| roxmltree::Document::parse(&math).is_err()) {
        return Err("it cannot be written as MathML; put `<` and `&` in the words around it".into());
    }
    Ok(())
}
