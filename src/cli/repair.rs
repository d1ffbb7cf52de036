//! `nicebank repair`.

use serde_json::json;

use super::generate::one_pool;
use super::{Report, terminal};
use crate::error::{Error, Place};
use crate::output::record::push_given_and_answer;
use crate::phrase::plain_values;
use crate::problem::{Kind, Values};
use crate::repair::{Edit, Repair, repairs};
use crate::spec::{Node, matrices};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The kind of problem, such as system, eigenvalues or inverse
    kind: String,
    /// The matrix, as "2 5; -1 8" or "[[2, 5], [-1, 8]]"
    #[arg(long, allow_hyphen_values = true)]
    matrix: String,
    /// The right-hand side, or the kind's second given value, as "16 11"
    #[arg(long, allow_hyphen_values = true)]
    rhs: Option<String>,
    /// How many repairs to list
    #[arg(long, value_name = "N", default_value_t = 20, value_parser = clap::value_parser!(u16).range(1..))]
    limit: u16,
    /// Print an array of objects with `given`, `answer` and `edits`
    #[arg(long)]
    json: bool,
}

fn given(args: &Args, kind: &Kind) -> Result<Values, Error> {
    let flags = [("--matrix", Some(&args.matrix)), ("--rhs", args.rhs.as_ref())];
    if args.rhs.is_some() && kind.given.len() < 2 {
        return Err(Error::usage(format!("kind `{}` takes no --rhs", kind.name)));
    }
    let read = |(slot, (flag, text)): (_, (&str, Option<&String>))| {
        let text = text.ok_or_else(|| {
            Error::usage(format!("kind `{}` also needs {flag}", kind.name))
                .help("for example --rhs \"16 11\"")
        })?;
        matrices::value(&Node::from_text(text, Place::Named(flag.into())), slot)
    };
    let given = kind.given.iter().zip(flags).map(read).collect::<Result<Vec<_>, _>>()?;
    let given = Values::from_grids(kind.given, given);
    kind.size_of(&given).map_err(Error::usage)?;
    Ok(given)
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    let spec = one_pool(vec![("kind", Node::from_text(&args.kind, Place::Unknown))])?;
    let (pool, kind) = (&spec.pools[0], spec.pools[0].kind);
    if !kind.is_repairable() || kind.given.len() > 2 {
        let error = Error::usage(format!(
            "a problem of kind `{}` is more than a matrix and a vector",
            kind.name
        ));
        return Err(error.help(format!("`nicebank generate {}` builds nice ones", kind.name)));
    }
    let found =
        repairs(kind, &given(args, kind)?, 3 * pool.recipe.bounds.answer, args.limit.into());
    if found.is_empty() {
        let error = Error::unmet("no small edit of up to three numbers makes this problem nice");
        return Err(error.help(format!(
            "`nicebank generate {}` builds nice ones, and --pin keeps the parts that you want",
            kind.name
        )));
    }
    if args.json {
        let objects: Vec<String> = found.iter().map(|repair| object(kind, repair)).collect();
        return Ok(format!("[\n{}\n]\n", objects.join(",\n")).into());
    }
    // A solution says all that the outcome and the reduced form would.
    let answer = |repair: &Repair| {
        let asked = kind.asked(&pool.recipe);
        if asked.clone().all(|slot| repair.answer.has(slot)) {
            plain_values(pool, asked, &repair.answer)
        } else {
            plain_values(pool, kind.answer, &repair.answer)
        }
    };
    if found[0].edits.is_empty() {
        return Ok(format!("This problem is nice already: {}\n", answer(&found[0])).into());
    }
    let rows = found.iter().map(|repair| {
        let changes: Vec<String> = repair.edits.iter().map(Edit::to_string).collect();
        vec![changes.join(", "), plain_values(pool, kind.given, &repair.given), answer(repair)]
    });
    Ok(terminal::table(&["Change", "Problem", "Answer"], rows).into())
}

fn object(kind: &Kind, repair: &Repair) -> String {
    let edit = |edit: &Edit| json!({ "in": edit.slot.name, "row": edit.row + 1, "column": edit.column + 1, "from": edit.from.to_string(), "to": edit.to.to_string() });
    let mut object = String::from("{");
    push_given_and_answer(&mut object, kind, &repair.given, &repair.answer);
    format!("{object},\"edits\":{}}}", json!(repair.edits.iter().map(edit).collect::<Vec<_>>()))
}
