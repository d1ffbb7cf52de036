//! A condition and its values in Maxima. The `.mac` files define the functions that it calls.

use itertools::Itertools;

use crate::shared::mathjax;
use crate::shared::xml::Xml;
use crate::{Entry, Input, Numbers, OpenForm, OpenPart, OpenProblem, Table, Term};

/// The variable that says which problem a variant is, from 1.
pub(super) const VARIANT: &str = "nb_k";

pub(super) fn input_name(index: usize) -> String {
    format!("ans{}", index + 1)
}

/// The variable that lists the options of an input.
pub(super) fn menu_name(form: &OpenForm, index: usize) -> String {
    if form.parts.is_empty() { "nb_menu".into() } else { format!("nb_menu{}", index + 1) }
}

/// Text for a page, as a string.
fn string(text: &str) -> String {
    let html = quick_xml::escape::partial_escape(text);
    format!("\"{}\"", html.replace('\\', "&#92;").replace('"', "&quot;"))
}

/// The same for an option of a user's, in which nothing may start a formula or name an input.
fn option(text: &str) -> String {
    let html = Xml::render(|html| mathjax::words(html, text));
    let hidden = ['"', '@', '*']
        .iter()
        .fold(html, |html, &c| html.replace(c, &format!("&#{};", u32::from(c))));
    format!("\"{hidden}\"")
}

pub(super) fn term(term: Term) -> String {
    match term {
        Term::Transpose(inner) => format!("nb_flip({})", self::term(*inner)),
        Term::Diagonal(inner) => format!("apply(diag_matrix, nb_cells({}))", self::term(*inner)),
        Term::Product(factors) => {
            let factors = factors.iter().map(|&factor| self::term(factor));
            factors.reduce(|left, right| format!("nb_times({left}, {right})")).unwrap_or_default()
        }
        // STACK checks each part of a name with underscores against its forbidden words.
        _ => format!("nb_{}", term.name().unwrap_or_default().replace('_', "")),
    }
}

/// One problem: whether its menu suffices, its known values, and the options of each part.
pub(super) fn row(problem: &OpenProblem) -> String {
    let table = |table: &Table| {
        let rows =
            table.iter().map(|row| format!("[{}]", row.join(",").replace('i', "%i"))).join(",");
        format!("[{rows}]")
    };
    let known = problem.known.iter().map(|(_, values)| table(values));
    let list =
        |words: &Vec<String>| format!("[{}]", words.iter().map(|word| option(word)).join(","));
    format!(
        "[{},{}]",
        problem.menu_suffices,
        known.chain(problem.options.iter().map(list)).join(",")
    )
}

/// What gives names to the values of a [`row`].
pub(super) fn assignments(problem: &OpenProblem) -> String {
    let assign = |(i, &(name, _)): (usize, &(Term, Table))| {
        format!("{}: apply(matrix, nb_row[{}]);", term(name), i + 2)
    };
    let options = (0..problem.options.len()).filter(|&part| !problem.options[part].is_empty());
    let options =
        options.map(|part| format!("nb_words{part}: nb_row[{}];", problem.known.len() + part + 2));
    problem.known.iter().enumerate().map(assign).chain(options).join("\n")
}

/// The list `[1,2,3]`.
pub(super) fn numbers(count: usize) -> String {
    format!("[{}]", (1..=count).join(","))
}

/// The model answer of an input.
pub(super) fn key(form: &OpenForm, input: &Input) -> String {
    let key = term(Term::Key(input.name));
    match input.entry {
        Entry::Number | Entry::Menu(_) => key + "[1,1]",
        Entry::Grid | Entry::Rows => key,
        Entry::Ticks(count) => {
            let all = match form.parts.is_empty() {
                true => numbers(count),
                false => format!("makelist(k, k, 1, length({key}))"),
            };
            format!("sublist({all}, lambda([k], is({key}[k,1] = 1)))")
        }
    }
}

/// The question variables. Only the row of the variant is kept: a variable that holds them all
/// slows every call.
pub(super) fn variables(form: &OpenForm, rows: &[String], assignments: &str) -> String {
    let mut lines = vec![
        format!("nb_rounded: {};", form.numbers == Numbers::Rounded),
        format!("nb_sums: {};", form.numbers == Numbers::Quadratic),
        format!("nb_refusal: {};", string(&form.refusal)),
        include_str!("rules.mac").trim_end().into(),
        format!("{VARIANT}: mod(stack_seed - 1, {}) + 1;", rows.len()),
        format!("nb_row: [\n{}][{VARIANT}];", rows.join(",\n")),
        "nb_done: nb_row[1];".into(),
        assignments.into(),
    ];
    if !form.parts.is_empty() {
        lines.push(include_str!("operations.mac").trim_end().into());
    }
    for (part, OpenPart { input: index, .. }) in form.parts.iter().enumerate() {
        let input = &form.inputs[*index];
        let key = term(Term::Key(input.name));
        let (option, list) = match input.entry {
            Entry::Menu(_) => {
                (format!("is(k = {key}[1,1]), nb_words{part}[k]"), format!("nb_words{part}"))
            }
            Entry::Ticks(_) => (format!("is({key}[k,1] = 1), sconcat(\"(\", k, \")\")"), key),
            _ => continue,
        };
        lines.push(format!(
            "{}: makelist([k, {option}], k, 1, length({list}));",
            menu_name(form, *index)
        ));
    }
    for input in form.inputs.iter().filter(|_| form.parts.is_empty()) {
        let (relation, words) = match &input.entry {
            Entry::Menu(options) => ("equal", options.clone()),
            Entry::Ticks(count) => {
                ("member", (1..=*count).map(|place| format!("({place})")).collect())
            }
            _ => continue,
        };
        let option = |(place, word): (usize, &String)| {
            format!("[{place}, is({relation}({place}, {})), {}]", key(form, input), string(word))
        };
        lines.push(format!("nb_menu: [{}];", (1..).zip(&words).map(option).join(", ")));
    }
    lines.join("\n")
}
