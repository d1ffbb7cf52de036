//! One STACK question. It states every option, since STACK fills in the rest from site settings.

use super::maxima::{self, VARIANT, input_name};
use crate::grading;
use crate::grading::decimal::trimmed;
use crate::grading::widen;
use crate::shared::typeset::{LEFT_TO_RIGHT, Typeset};
use crate::shared::xml::Xml;
use crate::writers::moodle::{Page, hint, html_element, name_text, stored_name, tags};
use crate::{Bank, Entry, Error, Input, Item, OpenForm, Pool};

const TREE: &str = "prt1";

/// HTML in which nothing starts a block or an expression. Only a user's formula could.
pub(super) fn literal(html: &str) -> String {
    html.replace("[[", "[ [").replace("{@", "{ @").replace("{#", "{ #")
}

fn text(xml: &mut Xml, name: &str, content: &str) {
    xml.group(name, |xml| xml.group("text", |xml| xml.cdata(content)));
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
    let content = |xml: &mut Xml| {
        xml.group("name", |xml| name_text(xml, &name));
        html_element(
            xml,
            "questiontext",
            &(by_variant(variants, |item| &item.extras[0]) + &fields(bank, form)),
        );
        html_element(xml, "generalfeedback", &by_variant(variants, |item| &item.extras[1]));
        xml.leaves(&[
            ("defaultgrade", &grading::points(pool.points)),
            ("penalty", &penalty),
            ("idnumber", &format!("{}_set", variants[0].id)),
        ]);
        text(xml, "stackversion", "2026010500");
        text(xml, "questionvariables", &maxima::variables(form, &rows, &variants[0].extras[2]));
        html_element(xml, "specificfeedback", &format!("[[feedback:{TREE}]]"));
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
        tree(xml, form);
        (1..=variants.len()).for_each(|seed| xml.leaf("deployedseed", &[], &seed.to_string()));
        question_tests(xml, form, &penalty);
        hint(xml, bank, pool, false);
        tags(xml, pool);
    };
    Ok(Xml::render(|xml| xml.line(|xml| xml.element("question", &[("type", "stack")], content))))
}

fn fields(bank: &Bank, form: &OpenForm) -> String {
    let set = |content: &dyn Fn(&mut Xml)| literal(&Xml::render(content));
    Xml::render(|html| {
        html.embed(&set(&|html| {
            Page.prose(html, bank, |html| Page.paragraph(html, &form.instructions))
        }));
        for (index, input) in form.inputs.iter().enumerate() {
            let (name, is_menu) = (input_name(index), matches!(input.entry, Entry::Menu(_)));
            let direction = if is_menu { &bank.prose()[..] } else { &[LEFT_TO_RIGHT] };
            html.element("div", &[direction, &[("class", "nolink mb-2")]].concat(), |html| {
                html.embed(&set(&|html| Page.text(html, &input.label)));
                html.text(&format!(" [[input:{name}]] [[validation:{name}]]"));
            });
        }
    })
}

fn input(xml: &mut Xml, form: &OpenForm, index: usize) {
    let input = &form.inputs[index];
    // Behind a menu, the numbers may not be needed.
    let checked = match form.inputs[0].entry {
        Entry::Menu(_) => "validator:nb_valid, allowempty",
        _ => "validator:nb_valid",
    };
    let (kind, size, key, options, shown) = match input.entry {
        Entry::Menu(_) => ("dropdown", "15", "nb_menu".into(), "", "0"),
        Entry::Ticks(_) => ("checkbox", "15", "nb_menu".into(), "", "0"),
        Entry::Number => ("algebraic", "15", maxima::key(input), checked, "2"),
        Entry::Grid => ("matrix", "6", maxima::key(input), checked, "2"),
        Entry::Rows => ("varmatrix", "20", maxima::key(input), checked, "2"),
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

/// What the tree notes when the test with this number fails.
fn failure(form: &OpenForm, number: usize) -> String {
    number
        .checked_sub(1)
        .map_or("command".into(), |test| format!("{number}-not-{}", form.tests[test].call().0))
}

/// A chain of nodes, of which only the last gives the mark.
fn tree(xml: &mut Xml, form: &OpenForm) {
    xml.group("prt", |xml| {
        xml.leaves(&[
            ("name", TREE),
            ("value", "1"),
            ("autosimplify", "1"),
            ("feedbackstyle", "1"),
        ]);
        text(xml, "feedbackvariables", &maxima::tests(form));
        for number in 0..=form.tests.len() {
            let (score, next, note) = match number == form.tests.len() {
                true => ("1", "-1".into(), "right".into()),
                false => ("0", (number + 1).to_string(), format!("{number}-passed")),
            };
            xml.group("node", |xml| {
                xml.leaves(&[
                    ("name", &number.to_string()),
                    ("answertest", "AlgEquiv"),
                    ("sans", &format!("nb_t{number}")),
                    ("tans", "true"),
                    ("testoptions", ""),
                    ("quiet", "1"),
                    ("truescoremode", "="),
                    ("truescore", score),
                    ("truenextnode", &next),
                    ("trueanswernote", &note),
                    // Left out, this score would be 1.
                    ("falsescoremode", "="),
                    ("falsescore", "0"),
                    ("falsenextnode", "-1"),
                    ("falseanswernote", &failure(form, number)),
                ]);
                html_element(xml, "falsefeedback", if number == 0 { "{@nb_refusal@}" } else { "" });
            });
        }
    });
}

/// The key gets the mark. With its first input spoiled, it fails the first test.
fn question_tests(xml: &mut Xml, form: &OpenForm, penalty: &str) {
    let spoiled = |input: &Input| match (&input.entry, maxima::key(input)) {
        (Entry::Menu(options), key) => format!("mod({key}, {}) + 1", options.len()),
        (&Entry::Ticks(count), _) => maxima::numbers(count),
        (_, key) => format!("0*{key} + (if nb_zero(nb_grid({key})) then 97 else 0)"),
    };
    for (case, score, penalty, note) in
        [("1", "1", "0", "right".into()), ("2", "0", penalty, failure(form, 1))]
    {
        xml.group("qtest", |xml| {
            xml.leaf("testcase", &[], case);
            for (index, input) in form.inputs.iter().enumerate() {
                let value =
                    if score == "0" && index == 0 { spoiled(input) } else { maxima::key(input) };
                xml.group("testinput", |xml| {
                    xml.leaves(&[
                        ("name", &input_name(index)),
                        ("value", &format!("ev({value}, simp)")),
                    ]);
                });
            }
            xml.group("expected", |xml| {
                xml.leaves(&[
                    ("name", TREE),
                    ("expectedscore", score),
                    ("expectedpenalty", penalty),
                    ("expectedanswernote", &note),
                ]);
            });
        });
    }
}
