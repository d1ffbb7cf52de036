//! The part of the report that names nobody.

use std::fmt::Write;

use nicebank_formats::text_as_html;

use super::view::{View, escape, task};
use crate::results::findings::{Alike, Findings, Hard, Question};

/// More than these would not be read before a class.
const SLIPS: usize = 4;
const ANSWERS: usize = 2;

pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn bar(question: &Question<'_>) -> String {
    let [right, equal, valid, arguable, wrong, blank, _] = question.verdicts;
    let counts = [right, equal + valid, arguable, wrong, blank];
    let all = counts.iter().sum::<usize>().max(1);
    let piece = |(count, class): (usize, &str)| {
        let label = if 25 * count >= all { count.to_string() } else { String::new() };
        format!(
            "<span class={class} style=\"flex:{count}\" title=\"{class}: {count}\">{label}</span>"
        )
    };
    let pieces = counts.into_iter().zip(["right", "refused", "arguable", "wrong", "blank"]);
    let number = match question.slots {
        [first, last] if first == last => first.to_string(),
        [first, last] => format!("{first}–{last}"),
    };
    format!(
        "<tr><th><span class=faint>{number}</span> {}<td><div class=bar>{}</div><td class=share>{:.0}%",
        escape(question.pool),
        pieces.filter(|&(count, _)| count > 0).map(piece).collect::<String>(),
        100.0 * (right + equal + valid + arguable) as f64 / all as f64,
    )
}

pub(super) fn questions(findings: &Findings<'_>, lms: &str) -> String {
    format!(
        "<h2>How each question went</h2><p class=legend><span class=right></span>right \
         <span class=refused></span>right, but {lms} refused it <span class=arguable></span>arguable \
         <span class=wrong></span>wrong <span class=blank></span>blank</p>\
         <table class=bars><tr><td><td><td class=\"share faint\">solved{}</table>",
        findings.questions.iter().map(bar).collect::<String>()
    )
}

fn card(view: &mut View, own: &Alike<'_>, students: usize, is_open: bool) -> String {
    let said = match own.slip {
        Some((name, text)) if name.contains(' ') => text_as_html(text),
        Some((name, text)) => format!("{} <code>{}</code>", text_as_html(text), escape(name)),
        None => "They all gave this answer.".into(),
    };
    format!(
        "<details class=card{}><summary><span class=count>{}<span class=meter><span style=\"width:{:.0}%\"></span></span></span>\
         <span><b>{}</b> · {said}</span></summary>{}</details>",
        if is_open { " open" } else { "" },
        counted(own.students.len(), "student"),
        100.0 * own.students.len() as f64 / students.max(1) as f64,
        escape(own.pool),
        view.example(own.example),
    )
}

/// The commonest of the first `open` pools show their examples. Twice as many are listed, and the
/// rest are folded away.
fn cards(view: &mut View, all: &[Alike<'_>], students: usize, open: usize) -> String {
    const MOST: usize = 40;
    let mut opened = Vec::new();
    let mut each = all.iter().take(MOST).map(|own| {
        let is_open = opened.len() < open && !opened.contains(&own.pool);
        opened.extend(is_open.then_some(own.pool));
        card(view, own, students, is_open)
    });
    let mut html: String = each.by_ref().take(2 * open).collect();
    if all.len() > 2 * open {
        let more = all.len().min(MOST) - 2 * open;
        let _ = write!(
            html,
            "<details><summary>{more} more</summary>{}</details>",
            each.collect::<String>()
        );
    }
    html
}

fn hard(findings: &Findings<'_>) -> String {
    let one = |Hard { problem, own, rest }: &Hard<'_>| {
        format!(
            "<div class=card><p><b>{}.</b> {} of {} solved this one, and {} of {} the others.</p><div class=example>{}</div></div>",
            escape(&problem.topic.pool.name),
            own[0],
            own[1],
            rest[0],
            rest[1],
            task(problem)
        )
    };
    let Findings { problems, testable, .. } = *findings;
    let said = match () {
        _ if testable == 0 && findings.hard.is_empty() => {
            "The class is too small to tell: so few students got each problem that even one which nobody solved could be chance.".into()
        }
        _ if !findings.hard.is_empty() => "Chance hardly explains how much worse these went than the rest of their pools.".into(),
        _ if testable < problems => format!(
            "None went much worse than its pool. For {} of the {problems} problems, the class is too small to tell.",
            problems - testable
        ),
        _ => "None went much worse than its pool.".into(),
    };
    format!(
        "<h2>Was a problem unfairly hard?</h2><p>{said}</p>{}",
        findings.hard.iter().take(10).map(one).collect::<String>()
    )
}

pub(super) fn mistakes(view: &mut View, findings: &Findings<'_>, students: usize) -> String {
    let mut html = String::from("<h2>The commonest slips</h2>");
    html += &match findings.slips.is_empty() {
        true => "<p>No wrong answer matches a slip that nicebank knows.</p>".into(),
        false => cards(view, &findings.slips, students, SLIPS),
    };
    html += "<h2>Wrong answers that several students gave</h2>";
    html += &match findings.unexplained.is_empty() {
        true => "<p>There are none beyond those slips.</p>".into(),
        false => format!(
            "<p>These match no slip.</p>{}",
            cards(view, &findings.unexplained, students, ANSWERS)
        ),
    };
    html + &hard(findings)
}
