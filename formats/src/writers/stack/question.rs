//! One STACK question. It states every option, since STACK fills in the rest from site settings.

use itertools::Itertools;

use super::maxima::{self, VARIANT, input_name};
use super::tree::{self, Tree, text};
use crate::grading;
use crate::grading::decimal::trimmed;
use crate::grading::widen;
use crate::shared::typeset::{LEFT_TO_RIGHT, Typeset};
use crate::shared::xml::Xml;
use crate::writers::moodle::{Page, hint, html_element, name_text, stored_name, tags};
use crate::{Bank, Entry, Error, Input, Item, OpenForm, Pool};

/// The extras of an item are its prompt, its solution and its assignments, and from here on the
/// text and the label of each part.
const FIRST_PART: usize = 3;

/// HTML in which nothing starts a block or an expression. Only a user's formula could.
pub(super) fn literal(html: &str) -> String {
    // The first pass leaves a pair in `[[[`.
    html.replace("[[", "[ [").replace("[[", "[ [").replace("{@", "{ @").replace("{#", "{ #")
}

/// The text of each variant, in a block that shows only for it. Strings in the question variables
/// would slow every call.
fn by_variant<'a>(variants: &'a [Item], own: impl Fn(&'a Item) -> &'a str) -> String {
    let block = |(k, item)| format!("[[if test=\"is({VARIANT}={k})\"]]{}[[/if]]\n", own(item));
    (1..).zip(variants).map(block).collect()
}

pub(super) fn render(
    bank: &Bank,
    pool: &Pool,
    number: usize,
    variants: &[Item],
) -> Result<String, Error> {
    let form = pool.open()?;
    let name = stored_name(&format!("{} set {:02}", pool.name, number + 1))?;
    let rows: Vec<String> = variants.iter().map(|item| item.body.clone()).collect();
    let penalty = trimmed(widen(pool.penalty), 7);
    let trees = tree::trees(pool, form);
    let content = |xml: &mut Xml| {
        xml.group("name", |xml| name_text(xml, &name));
        html_element(
            xml,
            "questiontext",
            &(by_variant(variants, |item| &item.extras[0]) + &fields(bank, form, variants, &trees)),
        );
        html_element(xml, "generalfeedback", &by_variant(variants, |item| &item.extras[1]));
        xml.leaves(&[
            ("defaultgrade", &grading::points(pool.points)),
            ("penalty", &penalty),
            ("idnumber", &format!("{}_set", variants[0].id)),
        ]);
        text(xml, "stackversion", "2026010500");
        text(xml, "questionvariables", &maxima::variables(form, &rows, &variants[0].extras[2]));
        let whole = if let [tree] = &trees[..] { feedback(tree) } else { String::new() };
        html_element(xml, "specificfeedback", &whole);
        // The note is how a teacher gets from an attempt to `nicebank show`.
        html_element(xml, "questionnote", &by_variant(variants, |item| &item.id));
        for outcome in ["correct", "partiallycorrect", "incorrect"] {
            html_element(
                xml,
                &format!("prt{outcome}"),
                &format!("[[commonstring key=\"defaultprt{outcome}feedback\"/]]"),
            );
        }
        xml.leaves(&[
            ("questionsimplify", "1"),
            ("assumepositive", "0"),
            ("assumereal", "0"),
            ("decimals", "."),
            ("complexno", "i"),
            ("sqrtsign", "1"),
            ("matrixparens", "["),
            ("variantsselectionseed", ""),
        ]);
        (0..form.inputs.len()).for_each(|index| input(xml, form, index));
        trees.iter().for_each(|tree| tree.write(xml));
        (1..=variants.len()).for_each(|seed| xml.leaf("deployedseed", &[], &seed.to_string()));
        question_tests(xml, form, &trees, &penalty);
        hint(xml, bank, pool, false);
        tags(xml, pool);
    };
    Ok(Xml::render(|xml| xml.line(|xml| xml.element("question", &[("type", "stack")], content))))
}

/// A text of each variant, written once if all have the same.
fn varying(variants: &[Item], extra: usize) -> String {
    match variants.iter().map(|item| &item.extras[extra]).all_equal_value() {
        Ok(text) => text.clone(),
        Err(_) => by_variant(variants, |item| &item.extras[extra]),
    }
}

/// What follows the prompt. An input may stand only once, so it is outside the variants' blocks.
fn fields(bank: &Bank, form: &OpenForm, variants: &[Item], trees: &[Tree<'_>]) -> String {
    let set = |content: &dyn Fn(&mut Xml)| literal(&Xml::render(content));
    let field = |html: &mut Xml, index: usize, label: &str| {
        let (name, entry) = (input_name(index), &form.inputs[index].entry);
        let is_menu = matches!(entry, Entry::Menu(_));
        let direction = if is_menu { &bank.prose()[..] } else { &[LEFT_TO_RIGHT] };
        html.element("div", &[direction, &[("class", "nolink mb-2")]].concat(), |html| {
            html.embed(label);
            html.text(&format!(" [[input:{name}]] [[validation:{name}]]"));
        });
    };
    Xml::render(|html| {
        html.embed(&set(&|html| {
            Page.prose(html, bank, |html| Page.paragraph(html, &form.instructions))
        }));
        for (index, input) in form.inputs.iter().enumerate().filter(|_| form.parts.is_empty()) {
            field(html, index, &set(&|html| Page.text(html, &input.label)));
        }
        for (index, part) in form.parts.iter().enumerate() {
            html.embed(&varying(variants, FIRST_PART + 2 * index));
            field(html, part.input, &varying(variants, FIRST_PART + 2 * index + 1));
            if trees.len() > 1 {
                html.text(&feedback(&trees[index]));
            }
        }
    })
}

fn feedback(tree: &Tree<'_>) -> String {
    format!("[[feedback:{}]]", tree.name)
}

fn input(xml: &mut Xml, form: &OpenForm, index: usize) {
    let input = &form.inputs[index];
    // Behind a menu, the numbers may not be needed.
    let checked = match form.inputs[0].entry {
        Entry::Menu(_) if form.parts.is_empty() => "validator:nb_valid, allowempty",
        _ => "validator:nb_valid",
    };
    let (kind, size, key, options, shown) = match input.entry {
        Entry::Menu(_) => ("dropdown", "15", maxima::menu_name(form, index), "", "0"),
        Entry::Ticks(_) => ("checkbox", "15", maxima::menu_name(form, index), "", "0"),
        Entry::Number => ("algebraic", "15", maxima::key(form, input), checked, "2"),
        Entry::Grid => ("matrix", "6", maxima::key(form, input), checked, "2"),
        Entry::Rows => ("varmatrix", "20", maxima::key(form, input), checked, "2"),
    };
    xml.group("input", |xml| {
        xml.leaves(&[
            ("name", &input_name(index)),
            ("type", kind),
            ("tans", &key),
            ("boxsize", size),
            ("strictsyntax", "1"),
            ("insertstars", "1"),
            ("syntaxhint", ""),
            ("syntaxattribute", "0"),
            ("forbidwords", "matrix"),
            ("allowwords", ""),
            ("forbidfloat", "0"),
            ("requirelowestterms", "0"),
            ("checkanswertype", "0"),
            ("mustverify", if shown == "0" { "0" } else { "1" }),
            ("showvalidation", shown),
            ("options", options),
        ]);
    });
}

/// The key gets the mark. With its first input spoiled, it fails the first test of a kind. What a
/// user's condition makes of that is not known.
fn question_tests(xml: &mut Xml, form: &OpenForm, trees: &[Tree<'_>], penalty: &str) {
    let spoiled = |input: &Input| match (&input.entry, maxima::key(form, input)) {
        (Entry::Menu(options), key) => format!("mod({key}, {}) + 1", options.len()),
        (&Entry::Ticks(count), _) => maxima::numbers(count),
        (_, key) => format!("0*{key} + (if nb_zero(nb_grid({key})) then 97 else 0)"),
    };
    let wrong = form.parts.is_empty().then(|| ("2", "0", penalty, trees[0].failure(1)));
    for (case, score, penalty, note) in [("1", "1", "0", "right".into())].into_iter().chain(wrong) {
        xml.group("qtest", |xml| {
            xml.leaf("testcase", &[], case);
            for (index, input) in form.inputs.iter().enumerate() {
                let is_spoiled = score == "0" && index == 0;
                let value = if is_spoiled { spoiled(input) } else { maxima::key(form, input) };
                xml.group("testinput", |xml| {
                    xml.leaves(&[
                        ("name", &input_name(index)),
                        ("value", &format!("ev({value}, simp)")),
                    ]);
                });
            }
            for tree in trees {
                xml.group("expected", |xml| {
                    xml.leaves(&[
                        ("name", &tree.name),
                        ("expectedscore", score),
                        ("expectedpenalty", penalty),
                        ("expectedanswernote", &note),
                    ]);
                });
            }
        });
    }
}
