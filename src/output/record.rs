//! One line of `bank.jsonl`.

use serde_json::json;

use crate::authored::Record;
use crate::exact::{Q, Surd};
use crate::phrase::Posed;
use crate::problem::slot::{DECIMALS, Shape, Slot};
use crate::problem::{Kind, Values};
use crate::spec::Pool;

fn push_string(out: &mut String, text: &str) {
    if text.bytes().all(|byte| byte >= b' ' && byte != b'"' && byte != b'\\') {
        out.extend(["\"", text, "\""]);
    } else {
        out.push_str(&serde_json::Value::from(text).to_string());
    }
}

fn push_list<T>(
    out: &mut String,
    items: impl IntoIterator<Item = T>,
    mut push: impl FnMut(&mut String, T),
) {
    out.push('[');
    for (i, item) in items.into_iter().enumerate() {
        if i > 0 {
            out.push(',');
        }
        push(out, item);
    }
    out.push(']');
}

/// Numbers that may have square roots, as `2*sqrt(3)` or `3-i`.
fn push_exact(out: &mut String, slot: &Slot, values: &Values) {
    let exact = slot.exact(values);
    let number = |out: &mut String, entry: &Surd| push_string(out, &entry.to_string());
    match slot.shape {
        Shape::Number => number(out, &exact.entries[0]),
        Shape::List => push_list(out, &exact.entries, number),
        _ => push_list(out, 0..exact.rows, |out, i| push_list(out, exact.row(i), number)),
    }
}

fn push_values(out: &mut String, slots: &[Slot], values: &Values) {
    let number = |out: &mut String, entry: &Q| {
        out.push('"');
        entry.push_to(out);
        out.push('"');
    };
    let present = slots.iter().filter(|slot| values.has(slot));
    out.push('{');
    for (i, slot) in present.enumerate() {
        let value = values.get(slot).grid();
        out.extend([if i == 0 { "\"" } else { ",\"" }, slot.name, "\":"]);
        match slot.shape {
            _ if slot.radical.is_some() => push_exact(out, slot, values),
            Shape::Number | Shape::Count => number(out, &value.entries[0]),
            Shape::Decimal => push_string(
                out,
                &nicebank_formats::Tolerance::Places(DECIMALS)
                    .padded_answer(value.entries[0].into()),
            ),
            Shape::Verdict(_) => push_string(out, values.verdict(*slot).0),
            Shape::Words | Shape::Ticks => {
                push_list(out, slot.words_in(values).unwrap_or_default(), push_string)
            }
            Shape::Vector | Shape::List => push_list(out, &value.entries, number),
            Shape::Matrix | Shape::Vectors => {
                push_list(out, 0..value.rows, |out, i| push_list(out, value.row(i), number))
            }
        }
    }
    out.push('}');
}

/// Appends the members `given` and `answer` of a JSON object.
pub(crate) fn push_given_and_answer(
    out: &mut String,
    kind: &Kind,
    given: &Values,
    answer: &Values,
) {
    out.push_str("\"given\":");
    push_values(out, kind.given, given);
    out.push_str(",\"answer\":");
    push_values(out, kind.answer, answer);
}

/// The record of a problem, with its line end.
pub(super) fn line(pool: &Pool, given: &Values, posed: &Posed) -> String {
    let mut out = String::with_capacity(512);
    out.extend(["{\"id\":\"", &posed.question.id, "\",\"pool\":"]);
    push_string(&mut out, &pool.name);
    out.extend([",\"kind\":\"", pool.kind.name, "\","]);
    if !pool.kind.task.is_empty() {
        out.extend(["\"task\":\"", pool.kind.task, "\","]);
    }
    match pool.question.as_ref().zip(posed.written.as_ref()) {
        Some((own, written)) => {
            let members = json!({ "question": own.file.title, "given": written.given, "answer": written.answer, "draws": Record::from_values(given).to_text() }).to_string();
            out.push_str(&members[1..members.len() - 1]);
        }
        None => push_given_and_answer(&mut out, pool.kind, given, &posed.answer),
    }
    out.push_str(",\"fields\":");
    push_list(&mut out, &posed.fields(pool), |out, field| push_string(out, field));
    out.extend([",\"effort\":", itoa::Buffer::new().format(posed.question.effort), "}\n"]);
    out
}
