//! What a run tells its user.

use std::fmt::Write;
use std::path::Path;

use nicebank_formats::{FAIR_GUESS, Quiz};
use serde_json::json;

use super::Report;
use super::terminal::table;
use crate::output::{BANK, CHANGES, MANIFEST, Written};
use crate::results::counted;
use crate::{Bank, files};

/// How many differences a check lists.
const MOST_LISTED: usize = 12;

pub(super) fn written(
    bank: &Bank,
    Written { manifest, described, blind, mut notes, by_hand }: Written,
    out: &Path,
    as_json: bool,
) -> String {
    for (pool, record) in bank
        .spec
        .pools
        .iter()
        .zip(&manifest.pools)
        .filter(|(pool, record)| record.count < pool.least())
    {
        notes.insert(
            0,
            format!(
                "pool \"{}\" is short: it has {} of the {} problems asked for",
                pool.name,
                record.count,
                pool.wanted()
            ),
        );
    }
    notes.extend(bank.spec.notes().chain(files::notes::take()));
    for (pool, drawn) in
        bank.spec.pools.iter().zip(&bank.pools).filter(|(_, drawn)| drawn.own_again > 0)
    {
        notes.push(format!(
            "pool \"{}\" keeps {} of its own matrices that an earlier term had too",
            pool.name, drawn.own_again
        ));
    }
    // A format that pays more says so itself.
    let guessable = described.pools.iter().filter(|pool| pool.blind > Some(FAIR_GUESS));
    let mut guessable: Vec<String> = guessable.map(|pool| format!("\"{}\"", pool.origin)).collect();
    guessable.dedup();
    // The table has each figure.
    if guessable.len() > 4 {
        guessable = vec![counted(guessable.len(), "pool")];
    }
    if !guessable.is_empty() {
        notes.push(format!(
            "a blind guess earns more than {FAIR_GUESS}% in {}; give such a pool few points, or see docs/grading.md",
            guessable.join(", ")
        ));
    }
    let new: Option<usize> = manifest.pools.iter().map(|pool| pool.new).sum();
    let (described, quizzes): (_, Vec<&Quiz>) = match &described.addition {
        Some(added) => (&*added.term, added.new_quizzes().collect()),
        None => (&described, described.quizzes.iter().collect()),
    };
    notes.extend(new.map(|new| match new {
        0 if !quizzes.is_empty() => "no problem is new, only a quiz".into(),
        0 => "no problem is new, so there is nothing to import".into(),
        _ => format!(
            "the files to import hold only the {}; {BANK} has them all",
            counted(new, "new problem")
        ),
    }));
    if as_json {
        let quiz = |quiz: &Quiz| {
            let [opens, closes] =
                [&quiz.opens, &quiz.closes].map(|moment| moment.as_ref().map(|moment| &moment.utc));
            let [name, purpose, _, points, ..] = quiz.facts(described);
            let pools: Vec<&str> =
                quiz.groups.iter().map(|group| &*described.pools[group.pool].name).collect();
            json!({
                "name": name, "purpose": purpose, "pools": pools, "questions": quiz.questions(), "points": points.parse::<f64>().ok(),
                "minutes_of_work": quiz.working_time(|pool| described.pools[pool].minutes), "opens": opens, "closes": closes, "same_problem": quiz.overlap(described),
            })
        };
        let quizzes: Vec<_> = quizzes.into_iter().map(quiz).collect();
        let pools = bank.spec.pools.iter().zip(&manifest.pools).zip(&blind).map(
            |((pool, record), blind)| {
                json!({
                    "name": record.name,
                    "kind": record.kind,
                    "count": record.count,
                    "requested": pool.wanted(),
                    "new": record.new,
                    "rejected_duplicates": record.rejected_duplicates,
                    "effort_band": record.effort_band,
                    "blind_percent": blind,
                })
            },
        );
        let files: Vec<&str> =
            manifest.files.keys().map(String::as_str).chain([MANIFEST]).collect();
        let (spec, pools) = (&bank.spec, pools.collect::<Vec<_>>());
        let summary = json!({
            "title": spec.title, "seed": spec.seed, "out": out.to_string_lossy(), "count": manifest.count, "pools": pools, "quizzes": quizzes, "files": files, "notes": notes, "by_hand": by_hand,
        });
        return format!("{summary:#}\n");
    }

    let mut text = format!(
        "{} (seed {}): {} in {}\n\n",
        bank.spec.title,
        bank.spec.seed,
        counted(manifest.count, "problem"),
        counted(manifest.pools.len(), "pool")
    );
    let rows = manifest.pools.iter().zip(&blind).map(|(pool, blind)| {
        let effort = pool.effort_band.map_or("any".into(), |(low, high)| format!("{low}-{high}"));
        vec![
            pool.name.clone(),
            pool.count.to_string(),
            effort,
            blind.map_or("-".into(), |percent| format!("{percent}%")),
            pool.rejected_duplicates.to_string(),
        ]
    });
    text.push_str(&table(
        &["Pool", "Problems", "Effort", "Blind guess", "Duplicates dropped"],
        rows,
    ));
    if !quizzes.is_empty() {
        text.push('\n');
        text.push_str(&table(
            &Quiz::HEADINGS,
            quizzes.iter().map(|quiz| quiz.facts(described).into()),
        ));
        text.push_str(
            "  \"Work\" is a rough time by hand. \"Same problem\" is the chance that two students get at least one in common.\n",
        );
    }
    for format in &bank.spec.formats {
        let files: Vec<&String> =
            manifest.files.keys().filter(|path| format.writes(path)).collect();
        let shown = match files[..] {
            [] => continue,
            [only] => out.join(only).display().to_string(),
            [first, ..] => format!("{} and {} more", out.join(first).display(), files.len() - 1),
        };
        let _ = write!(
            text,
            "\n{}: {shown}\n  {}\n",
            format.name(),
            format.usage().replace('\n', "\n  ")
        );
    }
    let _ = writeln!(
        text,
        "\nKeep {} and {MANIFEST}: next term, pass their folder to --avoid.",
        out.join(BANK).display()
    );
    notes.iter().for_each(|note| text.extend(["note: ", note, "\n"]));
    if !by_hand.is_empty() {
        let _ =
            writeln!(text, "\nTo do by hand, in order (also in {}):", out.join(CHANGES).display());
        for (number, step) in (1..).zip(&by_hand) {
            let _ = writeln!(text, "  {number}. {step}");
        }
    }
    text
}

pub(super) fn checked(out: &Path, differences: &[String], as_json: bool) -> Report {
    let text = if as_json {
        format!(
            "{:#}\n",
            json!({ "out": out.to_string_lossy(), "up_to_date": differences.is_empty(), "differences": differences })
        )
    } else if differences.is_empty() {
        format!("{} is up to date.\n", out.display())
    } else {
        let more = differences
            .len()
            .checked_sub(MOST_LISTED)
            .filter(|&more| more > 0)
            .map(|more| format!("and {more} more"));
        let lines: String = differences
            .iter()
            .take(MOST_LISTED)
            .chain(&more)
            .map(|line| format!("  {line}\n"))
            .collect();
        format!("{} is not what this build would write:\n{lines}", out.display())
    };
    Report { text, status: u8::from(!differences.is_empty()) }
}
