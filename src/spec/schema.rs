//! The JSON schema of a spec, for editors.

use nicebank_formats::Format;
use serde_json::{Map, Value, json};

use super::keys::{DRAW_KEYS, KEYS, Key, QUIZ_KEYS, Scope, Syntax};
use super::limits::{LONGEST_NAME, MOST_POOLS};
use super::question::{QUESTION_KEYS, QuestionKey, Shape};
use crate::kinds;
use crate::problem::LARGEST;

fn property(key: &Key) -> (String, Value) {
    let mut schema = match key.syntax {
        Syntax::Name => {
            json!({ "type": ["string", "integer"], "minLength": 1, "maxLength": LONGEST_NAME })
        }
        Syntax::Attempts => {
            json!({ "anyOf": [{ "type": "integer", "minimum": 1 }, { "const": "unlimited" }] })
        }
        Syntax::Draws => {
            json!({ "type": "array", "minItems": 1, "items": { "anyOf": [{ "type": "string" }, table("pool", DRAW_KEYS)] } })
        }
        Syntax::Language | Syntax::Path | Syntax::Moment | Syntax::Prose => {
            json!({ "type": "string" })
        }
        Syntax::Paths => json!({ "type": ["array", "string"], "items": { "type": "string" } }),
        Syntax::Flag => json!({ "type": "boolean" }),
        Syntax::Integer(low, high) => json!({ "type": "integer", "minimum": low, "maximum": high }),
        Syntax::Amount(high) => {
            json!({ "type": ["number", "string"], "minimum": 0, "maximum": high })
        }
        Syntax::Range(..) => {
            json!({ "type": ["integer", "string", "array"], "pattern": r"^-?\d+(\.\.-?\d+)?$" })
        }
        Syntax::Word(words) => json!({ "enum": words }),
        Syntax::Kind => {
            json!({ "enum": kinds::ALL.iter().map(|kind| kind.name).collect::<Vec<_>>() })
        }
        Syntax::Size => {
            json!({ "type": ["integer", "string"], "minimum": 1, "maximum": LARGEST, "pattern": "^[1-6](x[1-6])?$" })
        }
        Syntax::Tolerance => {
            json!({ "type": ["string", "number"], "examples": ["exact", "3dp", "3sf", "0.001", "1%"] })
        }
        Syntax::Formats => {
            let names: Vec<&str> =
                Format::all().iter().map(|format| format.name()).chain(["jsonl"]).collect();
            json!({ "type": "array", "items": { "enum": names } })
        }
        Syntax::Pins | Syntax::Wording => json!({ "type": "object" }),
        Syntax::Matrices => {
            json!({ "type": "array", "items": { "type": ["string", "array", "object"] } })
        }
    };
    schema["description"] = key.help.into();
    (key.name.into(), schema)
}

fn table(required: &str, keys: &[Key]) -> Value {
    let properties: Map<_, _> = keys.iter().map(property).collect();
    json!({ "type": "object", "required": [required], "additionalProperties": false, "properties": properties })
}

pub(crate) fn schema() -> Value {
    let properties = |wanted: fn(Scope) -> bool| {
        KEYS.iter().filter(|key| wanted(key.scope)).map(property).collect::<Map<_, _>>()
    };
    let sources = ["kind", "question", "question-text"].map(|key| json!({ "required": [key] }));
    let pool = json!({ "type": "object", "anyOf": sources, "additionalProperties": false, "properties": properties(|scope| scope != Scope::Bank) });
    let mut top = properties(|scope| matches!(scope, Scope::Bank | Scope::Both));
    top.insert(
        "pool".into(),
        json!({ "type": "array", "minItems": 1, "maxItems": MOST_POOLS, "items": pool }),
    );
    top.insert("quiz".into(), json!({ "type": "array", "items": table("name", QUIZ_KEYS) }));
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "nicebank spec",
        "type": "object",
        "required": ["pool"],
        "additionalProperties": false,
        "properties": top,
    })
}

fn question_table(keys: &[QuestionKey]) -> Value {
    let property = |&(name, shape, help): &QuestionKey| {
        let mut schema = match shape {
            Shape::Text => json!({ "type": ["string", "number", "boolean"] }),
            Shape::Texts => json!({ "type": ["array", "string"], "items": { "type": "string" } }),
            Shape::Number => json!({ "type": ["number", "string"] }),
            Shape::Word(words) => json!({ "enum": words }),
            Shape::Tables(keys) => {
                json!({ "type": "array", "items": { "anyOf": [question_table(keys), { "type": ["string", "number"] }] } })
            }
        };
        schema["description"] = help.into();
        (name.to_owned(), schema)
    };
    let properties: Map<_, _> = keys.iter().map(property).collect();
    json!({ "type": "object", "additionalProperties": false, "properties": properties })
}

/// The same for a question file.
pub(crate) fn question_schema() -> Value {
    let mut schema = question_table(QUESTION_KEYS);
    schema["$schema"] = "http://json-schema.org/draft-07/schema#".into();
    schema["title"] = "nicebank question file".into();
    schema["required"] = json!(["part"]);
    schema
}
