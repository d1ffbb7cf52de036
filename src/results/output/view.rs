//! An answer beside its key, in HTML.

use std::collections::HashMap;
use std::fmt::Write;

use nicebank_formats::{
    Cell, Field, Grid, Part, Span, Style, Text, Ticks, blocks_as_html, question_code, text_as_html,
};

use crate::results::judge::{Filled, Shown, ticks_of};
use crate::results::marked::Answer;
use crate::results::problem::Problem;

pub(super) fn escape(text: &str) -> String {
    quick_xml::escape::escape(text.replace('\n', "↵").replace(char::is_control, " ")).into_owned()
}

/// What a student typed, cut where it would swamp the page.
pub(super) fn typed(text: &str, most: usize) -> String {
    let cut = text.char_indices().nth(most).map(|(at, _)| [&text[..at], "…"].concat());
    format!("<bdi>{}</bdi>", escape(cut.as_deref().unwrap_or(text)))
}

/// Sets answers. It remembers labels, which recur in every answer.
#[derive(Default)]
pub(super) struct View(HashMap<String, String>);

/// The text of a field, and whether it differs from the key.
type Entry = (String, bool);

fn boxed((text, differs): &Entry) -> String {
    let text = if text.is_empty() { "<i>blank</i>".into() } else { typed(text, 60) };
    if *differs { format!("<mark>{text}</mark>") } else { text }
}

/// The statements on which the student and the key disagree.
fn misjudged(ticks: &Ticks, ticked: &str) -> String {
    let wrong = ticks
        .options
        .iter()
        .zip(ticks_of(ticked))
        .filter(|(own, is_ticked)| own.right != *is_ticked);
    let line = |(own, is_ticked): (&nicebank_formats::Tick, bool)| {
        format!(
            "<p><mark>{}</mark> {}</p>",
            if is_ticked { "ticked" } else { "not ticked" },
            text_as_html(&own.text)
        )
    };
    wrong.map(line).collect()
}

impl View {
    fn math(&mut self, tex: &str) -> &str {
        self.0
            .entry(tex.into())
            .or_insert_with(|| text_as_html(&Text::from_iter([Span::Math(tex)])))
    }

    fn grid(&mut self, grid: &Grid, entries: &mut impl Iterator<Item = Entry>) -> String {
        let mut html = format!("<span class=part>{}", self.math(&grid.label.0));
        let mut next = || entries.next().map(|own| boxed(&own)).unwrap_or_default();
        if grid.whole.is_some() || grid.is_single() {
            return format!("{html}<span>{}</span></span>", next());
        }
        let _ = write!(html, "<span class=matrix style=\"--columns:{}\">", grid.columns);
        for (place, cell) in grid.cells.iter().enumerate() {
            let [before, after] = [0, 1].map(|side| {
                let tex = grid.beside.get(place).and_then(|own| own[side].as_ref());
                tex.map(|tex| self.math(&tex.0).to_owned()).unwrap_or_default()
            });
            let content = if let Cell::Printed(value) = cell { value.to_string() } else { next() };
            let _ = write!(html, "<span>{before}{content}{after}</span>");
        }
        html + "</span></span>"
    }

    /// The form with what a student entered, or else with the key. In a right answer, what stands
    /// out is each other spelling.
    fn form(&mut self, problem: &Problem<'_>, filled: Option<(&[Filled], bool)>) -> String {
        let model = |field: Field<'_>| field.model_answer(problem.topic.described.tolerance);
        let entry = |(index, field): (usize, Field<'_>)| match filled {
            Some((filled, is_right)) => {
                let Filled { text, is_key, .. } = &filled[index];
                let is_respelled = is_right && !field.keys().is_empty() && *text != model(field);
                (text.clone(), !is_key || is_respelled)
            }
            None => (model(field), false),
        };
        let mut entries = problem.question.fields().enumerate().map(entry);
        let part = |part: &Part| match part {
            Part::Grid(grid) => self.grid(grid, &mut entries),
            Part::Menu(menu) => {
                let word = entries.next().map(|own| boxed(&own)).unwrap_or_default();
                format!("<span class=part><span>{} {word}</span></span>", text_as_html(&menu.label))
            }
            Part::Ticks(ticks) => match entries.next().unwrap_or_default() {
                (ticked, true) => misjudged(ticks, &ticked),
                _ => format!("<span class=part>Tick {}</span>", model(Field::Ticks(ticks))),
            },
            Part::Text(_) => String::new(),
        };
        problem.question.form.iter().map(part).collect()
    }

    /// What the student gave, and the key.
    pub(super) fn beside_key(&mut self, answer: &Answer<'_>) -> [String; 2] {
        let (Some(problem), Ok(judged)) = (&answer.problem, &answer.judged) else {
            return Default::default();
        };
        let choices = problem
            .question
            .choices
            .as_ref()
            .filter(|_| problem.topic.described.style == Style::Choice);
        match (&judged.shown, choices) {
            (Shown::Option(place), Some(choices)) => {
                [*place, choices.correct].map(|place| text_as_html(&choices.options[place].typeset))
            }
            (Shown::Fields(filled), _) => [
                self.form(problem, Some((filled, judged.verdict.is_solved()))),
                self.form(problem, None),
            ],
            (Shown::Text(text), _) => [typed(text, 300), self.form(problem, None)],
            (Shown::Option(_), None) => Default::default(),
        }
    }

    /// The problem, the answer and the key.
    pub(super) fn example(&mut self, answer: &Answer<'_>) -> String {
        let [given, key] = self.beside_key(answer);
        let problem = answer.problem.as_deref().map(task).unwrap_or_default();
        format!(
            "<div class=example>{problem}<div><h4>Answer</h4>{given}</div><div><h4>Key</h4>{key}</div></div>"
        )
    }
}

pub(super) fn task(problem: &Problem<'_>) -> String {
    let question = &problem.question;
    let parts = question
        .form
        .iter()
        .map(|part| if let Part::Text(own) = part { blocks_as_html(own) } else { String::new() });
    let prompt = question.open.as_ref().map_or(&question.prompt, |open| {
        // Without its conventions it is shorter, but it lists the statements.
        if open.texts.is_empty() && open.prompt.len() < question.prompt.len() {
            &open.prompt
        } else {
            &question.prompt
        }
    });
    format!(
        "<div class=task><h4>Problem #{}</h4>{}{}</div>",
        question_code(&question.id),
        blocks_as_html(prompt),
        parts.collect::<String>()
    )
}
