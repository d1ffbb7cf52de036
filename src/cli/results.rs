//! `nicebank results`.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use super::Report;
use super::deliver::DEFAULT_OUT;
use crate::Error;
use crate::files::results::{export_at, save, terms_at};
use crate::results::{self, Choices, Counting, Summary, counted};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Moodle's Responses report with the question text, or Canvas's Student Analysis: CSV, xlsx or ods
    export: PathBuf,
    /// The output folder or zip that the quiz came from, or a folder of terms
    #[arg(long, short, value_name = "PATH", default_value = DEFAULT_OUT)]
    bank: PathBuf,
    /// The folder for the report and the grades
    #[arg(long, short, value_name = "DIR", default_value = "results")]
    out: PathBuf,
    /// Give no marks back for another right answer, such as another basis
    #[arg(long)]
    refuse_valid: bool,
    /// Give marks back for `=3`, a blank for 0, a decimal comma, or arithmetic left undone
    #[arg(long)]
    accept_arguable: bool,
    /// The maximum mark of each question in Moodle, if the quiz was changed there: 1,1,2
    #[arg(long, value_name = "LIST")]
    points: Option<String>,
    /// What the LMS calls the quiz, if that is not its name in the spec
    #[arg(long, value_name = "NAME")]
    quiz: Option<String>,
    /// Print the summary as JSON
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: &Args) -> Result<Report, Error> {
    let counting = Counting { valid: !args.refuse_valid, arguable: args.accept_arguable };
    let choices = Choices {
        counting,
        points: args.points.clone().unwrap_or_default(),
        quiz: args.quiz.clone(),
    };
    let outcome = results::mark(export_at(&args.export)?, || terms_at(&args.bank), choices)?;
    save(&outcome.files, &args.out, &args.export)?;
    Ok(match args.json {
        true => format!("{:#}\n", serde_json::json!(outcome.summary)),
        false => in_words(&outcome.summary, counting, &args.out),
    }
    .into())
}

fn in_words(summary: &Summary, counting: Counting, out: &Path) -> String {
    let Summary { lms, quiz, .. } = summary;
    let mut text = format!(
        "Marked \"{quiz}\" again: {} by {} in {lms}.\n\n",
        counted(summary.attempts, "finished attempt"),
        counted(summary.students, "student")
    );
    let meanings = [
        format!("{lms} gave full marks"),
        "the key in another spelling: counted".into(),
        format!(
            "another right answer: {}",
            if counting.valid { "counted, unless you pass --refuse-valid" } else { "not counted" }
        ),
        format!(
            "right, but against the instructions: {}",
            if counting.arguable {
                "counted"
            } else {
                "not counted, unless you pass --accept-arguable"
            }
        ),
    ];
    for ((verdict, count), meaning) in
        summary.verdicts.iter().zip(meanings.iter().map(|own| &**own).chain([""; 3]))
    {
        let _ = writeln!(
            text,
            "{}",
            format!("{:>7}  {verdict:<9} {meaning}", count.to_string()).trim_end()
        );
    }
    let grades = match summary.raised_grades {
        0 => "no grade changes, so there is nothing to import".into(),
        count => format!("{}: import it after the quiz has closed", counted(count, "new grade")),
    };
    text.push('\n');
    for (name, about) in [
        ("report.html", "read this first"),
        ("class.html", "the same without names, to show in class"),
        ("grades.csv", &grades),
        ("by-hand.csv", "each change, to enter in the quiz instead"),
        ("answers.csv", "every answer"),
    ] {
        let _ = writeln!(
            text,
            "{:<width$}  {about}",
            out.join(name).display().to_string(),
            width = out.join("answers.csv").to_string_lossy().chars().count()
        );
    }
    for note in &summary.notes {
        let _ = writeln!(text, "note: {note}");
    }
    if summary.needs_points {
        text.push_str("help: pass --points with the maximum mark of each question, as the quiz's Questions page lists them\n");
    }
    text
}
