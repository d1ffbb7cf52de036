//! The part of the report that is for the teacher alone.

use super::class::counted;
use super::view::{View, escape, typed};
use crate::results::export::Lms;
use crate::results::grades::{Student, mark};
use crate::results::judge::Verdict;
use crate::results::marked::{Answer, Marked, Sitting, Standing};

/// A browser slows down with more rows than this in one table.
const MOST_ROWS: usize = 1_000;

/// A table that is folded away, or nothing if it has no rows.
fn table<T>(
    title: &str,
    about: &str,
    headings: &[&str],
    rows: Vec<T>,
    row: impl FnMut(T) -> String,
) -> String {
    if rows.is_empty() {
        return String::new();
    }
    let (count, headings) =
        (rows.len(), headings.iter().map(|own| format!("<th>{own}")).collect::<String>());
    let cut = if count > MOST_ROWS {
        format!(" These are the first {MOST_ROWS}; the CSV files have all.")
    } else {
        String::new()
    };
    format!(
        "<details class=card><summary><span class=count>{count}</span><span><b>{title}</b> {about}{cut}</span></summary>\
         <div class=scrolling><table class=list><tr>{headings}{}</table></div></details>",
        rows.into_iter().take(MOST_ROWS).map(row).collect::<String>()
    )
}

fn who(sitting: &Sitting<'_>) -> String {
    format!(
        "<tr><td>{} <span class=faint>row&nbsp;{}</span>",
        typed(&sitting.attempt.name, 60),
        sitting.attempt.row
    )
}

fn change(view: &mut View, (sitting, answer): (&Sitting<'_>, &Answer<'_>)) -> String {
    let [given, key] = view.beside_key(answer);
    let [old, new] = [answer.lms_mark(), answer.mark()]
        .map(|own| own.map(|own| mark(own, 4)).unwrap_or_default());
    let marks = if answer.gain() > 0.0 {
        format!("{old} → <b>{new}</b>")
    } else {
        format!("stays {old}")
    };
    format!("{}<td>{}<td>{given}<td>{key}<td class=share>{marks}", who(sitting), answer.slot)
}

fn steps(lms: Lms, known_by: &str) -> String {
    match lms {
        Lms::Moodle => format!(
            "<b>After the quiz has closed</b>, go to Grades &gt; Import &gt; CSV file in the course and upload <code>grades.csv</code>. \
             Under “Identify user by”, map “{}” to the same field, and map “Grade” to the quiz. \
             The import overrides these grades, so a later attempt would not count.",
            escape(known_by)
        ),
        Lms::Canvas => "<b>After the quiz has closed</b>, go to Grades &gt; Import in the course, upload <code>grades.csv</code> \
            and check the changes that Canvas lists. This file follows Canvas’s source code, and was not tried on a live Canvas."
            .into(),
    }
}

pub(super) fn marks(view: &mut View, marked: &Marked<'_>, students: &[Student<'_>]) -> String {
    let (lms, decimals) = (marked.export.lms.name(), marked.decimals());
    let raised: Vec<&Student<'_>> = students.iter().filter(|own| marked.is_raised(own)).collect();
    let mut html = format!(
        "<h2>Marks to give back</h2><p>{}</p>",
        match raised.len() {
            0 => "There is nothing to import: <code>grades.csv</code> raises no grade.".into(),
            count => format!(
                "The best attempt of {} rises. {}",
                counted(count, "student"),
                steps(marked.export.lms, &marked.export.known_by)
            ),
        }
    );
    let count =
        |counts| if counts { "These count." } else { "These do not count, unless you choose so." };
    let sorts = [
        (
            Verdict::Equal,
            "The key in another spelling.",
            format!("{lms} refused these. They count."),
        ),
        (Verdict::Valid, "Another right answer.", count(marked.counting.valid).into()),
        (
            Verdict::Arguable,
            "Arguable.",
            format!(
                "Right, but typed against the instructions. {}",
                count(marked.counting.arguable)
            ),
        ),
        (Verdict::Wrong, "Partly right.", format!("{lms} refused a part that is right.")),
    ];
    for (verdict, title, about) in sorts {
        let is_listed = |own: &Answer<'_>| {
            own.verdict() == verdict && (verdict != Verdict::Wrong || own.gain() > 0.0)
        };
        let rows = marked.answers().filter(|(_, own)| is_listed(own)).collect();
        html +=
            &table(title, &about, &["Student", "Question", "Answer", "Key", "Mark"], rows, |row| {
                change(view, row)
            });
    }
    html += &table(
        "New grades.",
        "These are in <code>grades.csv</code>.",
        &["Student", "Grade"],
        raised,
        |own| {
            format!(
                "<tr><td>{}<td>{} → <b>{}</b>",
                typed(&own.attempt.name, 60),
                mark(own.before, decimals),
                mark(own.after, decimals)
            )
        },
    );
    let rows = students.iter().filter_map(|own| Some((own, own.by_hand?))).collect();
    html += &table(
        "To change by hand.",
        "These students gain marks that <code>grades.csv</code> leaves out. They are in <code>by-hand.csv</code>.",
        &["Student", "Why"],
        rows,
        |(own, why)| format!("<tr><td>{}<td>{why}", typed(&own.attempt.name, 60)),
    );
    let rows = marked
        .answers()
        .filter_map(|(sitting, own)| Some((sitting, own, *own.judged.as_ref().err()?)))
        .collect();
    html += &table(
        "Not read.",
        "These answers keep their marks.",
        &["Student", "Question", "In the export", "Why"],
        rows,
        |(sitting, own, why)| {
            format!("{}<td>{}<td>{}<td>{why}", who(sitting), own.slot, typed(&own.text, 300))
        },
    );
    let differing = marked.sittings.iter().filter_map(|own| {
        if let Standing::Differs(ours) = own.standing { Some((own, ours)) } else { None }
    });
    let about = "A mark may have been overridden, or a retry may have cost a penalty.";
    html + &table(
        "Totals that differ.",
        about,
        &["Student", lms, "Worked out"],
        differing.collect(),
        |(own, ours)| {
            format!(
                "{}<td>{}<td>{}",
                who(own),
                mark(own.attempt.total.unwrap_or_default(), decimals),
                mark(ours, decimals)
            )
        },
    )
}
