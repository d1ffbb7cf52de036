//! `nicebank show`.

use std::path::PathBuf;

use nicebank_formats::{Block, Field, Question, Style};

use super::Report;
use super::deliver::DEFAULT_OUT;
use super::terminal;
use crate::Error;
use crate::files::stored;
use crate::output::posed;
use crate::phrase::{Marks, Needs, describe_pool};
use crate::problem::Values;
use crate::spec::{Feedback, Pool};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The question's name in the LMS, such as Inverse 0007; the code that it shows, without the #; or its id
    #[arg(required = true)]
    id: Vec<String>,
    /// The output folder, zip or bank.jsonl that holds it
    #[arg(long, short, visible_alias = "bank", value_name = "PATH", default_value = DEFAULT_OUT)]
    out: PathBuf,
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    let (mut spec, index, given) = stored::find(&args.out, &args.id.join(" "))?;
    let pool = &mut spec.pools[index];
    // A disputed mark needs the working, whatever students were shown.
    pool.presentation.feedback = Feedback::Worked;
    let (question, text) = problem(pool, &given)?;
    let effort = if pool.question.is_none() {
        format!(" effort {},", question.effort)
    } else {
        String::new()
    };
    let tolerance = pool.presentation.tolerance;
    Ok(format!("{}\nPool \"{}\",{effort} tolerance {tolerance}\n\n{text}", question.id, pool.name)
        .into())
}

/// A problem with its key and its solution.
pub(super) fn problem(pool: &Pool, given: &Values) -> Result<(Question, String), Error> {
    let posed = posed(pool, given, Needs { solution: true, ..Needs::default() })?;
    let (question, look) = (&posed.question, &pool.presentation);
    let instructions = describe_pool(pool, 1, [0; 2], &Marks::default(), false).instructions;
    let mut prompt = terminal::asked(question, look.style);
    if pool.question.is_some() && look.style == Style::Typed {
        prompt = terminal::with_boxes(question);
    }
    prompt.push(Block::Paragraph(instructions.fixed_scale));
    prompt.extend((look.style == Style::Typed).then_some(Block::Paragraph(instructions.entry)));
    let mut text = terminal::blocks(&prompt);
    if let Some(choices) = &question.choices {
        for (i, option) in choices.options.iter().enumerate() {
            text.push_str(&format!(
                "  ({}) {}\n",
                if i == choices.correct { '*' } else { ' ' },
                option.plain
            ));
        }
        text.push('\n');
    }
    let entered = |field: Field<'_>| match field {
        Field::Ticks(ticks) => {
            ticks.right().iter().map(|place| format!("({})", place + 1)).collect()
        }
        other => vec![other.model_answer(look.tolerance)],
    };
    let fields: Vec<String> = match look.style {
        Style::Typed => question.fields().flat_map(entered).collect(),
        Style::Choice => posed.fields(pool),
    };
    text.push_str(&format!(
        "A correct student enters: {}\n\nSolution\n--------\n\n",
        fields.join(if fields.iter().any(|field| field.contains(',')) { "; " } else { ", " })
    ));
    text.push_str(&terminal::blocks(&question.solution));
    Ok((posed.question, format!("{}\n", text.trim_end())))
}
