//! A condition and its values in Maxima. `rules.mac` defines the functions that it calls.

use itertools::Itertools;

use crate::{Entry, Input, Numbers, OpenForm, OpenProblem, Table, Term, Test};

/// The variable that says which problem a variant is, from 1.
pub(super) const VARIANT: &str = "nb_k";

pub(super) fn input_name(index: usize) -> String {
    format!("ans{}", index + 1)
}

/// Text for a page, as a string.
fn string(text: &str) -> String {
    let html = quick_xml::escape::partial_escape(text);
    format!("\"{}\"", html.replace('\\', "&#92;").replace('"', "&quot;"))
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

/// One problem: whether its menu suffices, and then its known values.
pub(super) fn row(problem: &OpenProblem) -> String {
    let table = |table: &Table| {
        let rows =
            table.iter().map(|row| format!("[{}]", row.join(",").replace('i', "%i"))).join(",");
        format!("[{rows}]")
    };
    let known = problem.known.iter().map(|(_, values)| table(values)).join(",");
    format!("[{},{known}]", problem.menu_suffices)
}

/// What gives names to the values of a [`row`].
pub(super) fn assignments(problem: &OpenProblem) -> String {
    let assign = |(i, &(name, _)): (usize, &(Term, Table))| {
        format!("{}: apply(matrix, nb_row[{}]);", term(name), i + 2)
    };
    problem.known.iter().enumerate().map(assign).join("\n")
}

/// The list `[1,2,3]`.
pub(super) fn numbers(count: usize) -> String {
    format!("[{}]", (1..=count).join(","))
}

/// The model answer of an input.
pub(super) fn key(input: &Input) -> String {
    let key = term(Term::Key(input.name));
    match input.entry {
        Entry::Number | Entry::Menu(_) => key + "[1,1]",
        Entry::Grid | Entry::Rows => key,
        Entry::Ticks(count) => {
            format!("sublist({}, lambda([k], is({key}[k,1] = 1)))", numbers(count))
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
    for input in &form.inputs {
        let (relation, words) = match &input.entry {
            Entry::Menu(options) => ("equal", options.clone()),
            Entry::Ticks(count) => {
                ("member", (1..=*count).map(|place| format!("({place})")).collect())
            }
            _ => continue,
        };
        let option = |(place, word): (usize, &String)| {
            format!("[{place}, is({relation}({place}, {})), {}]", key(input), string(word))
        };
        lines.push(format!("nb_menu: [{}];", (1..).zip(&words).map(option).join(", ")));
    }
    lines.join("\n")
}

/// The feedback variables: `nb_t0` says that no command was typed, and each later one that a test
/// holds.
pub(super) fn tests(form: &OpenForm) -> String {
    let inputs = || form.inputs.iter().enumerate().map(|(i, input)| (input_name(i), input));
    let no_call = inputs()
        .map(|(name, _)| format!("nb_nocall(stackmap_get(_INPUT_STRING, \"{name}\"))"))
        .join(" and ");
    let typed = inputs().map(|(name, input)| {
        let value = match input.entry {
            Entry::Ticks(count) => {
                format!(
                    "apply(matrix, makelist([if member(k, {name}) then 1 else 0], k, 1, {count}))"
                )
            }
            Entry::Rows => format!("nb_lying(nb_exact({name}), {})", key(input)),
            _ => format!("nb_exact({name})"),
        };
        format!("{}: {value};", term(Term::Typed(input.name)))
    });
    let call = |test: &Test| {
        let (rule, terms) = test.call();
        format!("nb_{rule}({})", terms.into_iter().map(term).join(", "))
    };
    // Whether the vectors of a square answer are its rows or its columns, only the tests can tell.
    let turned = form.inputs.iter().filter(|input| input.entry == Entry::Rows).map(|input| {
        let (own, all) = (term(Term::Typed(input.name)), form.tests.iter().map(call).join(" and "));
        format!("{own}: if length({own}) = nb_width({own}) and not is({all}) then transpose({own}) else {own};")
    });
    let test = |(number, test): (usize, &Test)| {
        let unless_done = if number > 1 { "nb_done or " } else { "" };
        format!("nb_t{number}: is({unless_done}{});", call(test))
    };
    typed
        .chain(turned.take(usize::from(form.has_one_list())))
        .chain([format!("nb_t0: is({no_call});")])
        .chain((1..).zip(&form.tests).map(test))
        .join("\n")
}
